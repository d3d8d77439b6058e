import { circle } from '../../geometry/paths.js';
import { along, heading } from '../../geometry/plane.js';
import { fractionText, signOf } from '../../math/rational.js';
import { actionOf } from '../../model/actions.js';
import { HOLDS } from '../../model/beam.js';
import { spotsAround } from '../../placement/nearby.js';
import { merged, type Spot } from '../../placement/spots.js';
import { type RichText, upright } from '../../typeset/rich-text.js';
import type { Body } from '../body/body.js';
import { settingsOf } from '../body/load-text.js';
import type { FigureContext } from '../context.js';
import { MOMENT } from '../notation.js';
import { curvedArrow } from '../symbols/arrows.js';
import { type Indexed, type LoadKind, sameLoad } from './kind.js';
import { loadText, located } from './load-text.js';

const RADIUS = 13;
const NEXT_RADIUS = 5.5;

export const moment: LoadKind<'moment'> = {
  draw: drawCouples,
  describe: (context, item) => located(context, textOf(context, item) ?? [upright('Couple')], item.load.at),
  action: (load) => ({ at: load.at, ...actionOf(load) }),
};

function textOf(context: FigureContext, item: Indexed<'moment'>): RichText | undefined {
  return loadText(context, item.load.label, {
    measure: (beam) => sameLoad(beam, item).value,
    formula: ({ beam }) => sameLoad(beam, item).value,
    unit: MOMENT,
  });
}

function drawCouples(body: Body, loads: readonly Indexed<'moment'>[]): void {
  const { context, canvas } = body;
  const { hinges, supports } = context.solution.beam;
  const color = context.theme.load;
  const drawnAt = new Map<string, number>();

  loads.forEach((item) => {
    const { load } = item;
    if (!body.carries(load.at)) return;
    const isAtHinge = hinges.some((hinge) => hinge.equals(load.at));
    const side = isAtHinge ? (load.side === 'right' ? 1 : -1) : 0;
    const key = `${fractionText(load.at)} ${side}`;
    const rank = drawnAt.get(key) ?? 0;
    drawnAt.set(key, rank + 1);

    const support = supports.find(({ at }) => at.equals(load.at));
    const isAtWall = support !== undefined && HOLDS[support.type].rotation;
    const radius = (isAtWall ? 19 : RADIUS) + Math.min(rank, 6) * NEXT_RADIUS;
    const centre = { x: body.xScale.x(load.at), y: 0 };
    const isClockwise = signOf(actionOf(load).Mz) < 0;
    const [from, to] = sweep(isClockwise, side, support !== undefined);
    canvas.draw('load couple', ...curvedArrow(centre, radius, from, to, { color, weight: 'heavy' }));
    if (!isAtHinge) canvas.paint('load', { path: circle(centre, 1.3), fill: color });

    const text = textOf(context, item);
    if (!text) return;
    const settings = settingsOf(context, text);
    const angles = side === 0 ? [90, 125, 55] : [90 - side * 35];
    const spots = (): Iterable<Spot> =>
      merged(
        settings.flatMap((content, choice) =>
          angles.map((angle, place) =>
            spotsAround(content, along(centre, heading(angle), radius + 1), heading(angle), 2 * choice + place * 0.5),
          ),
        ),
      );
    const anchor = along(centre, heading(side === 0 ? (isClockwise ? 115 : 65) : angles[0]!), radius);
    body.otherLabels.push({ anchor, content: settings[0]!, color, priority: 6, outward: -1, spots });
  });
}

/** The head always ends clear of the beam. At a hinge the arc crosses only the part that carries it. */
function sweep(isClockwise: boolean, side: number, isAtSupport: boolean): [from: number, to: number] {
  if (side !== 0) {
    const middle = side > 0 ? 0 : 180;
    const [low, high] = isAtSupport ? (side > 0 ? [-45, 80] : [-80, 45]) : [-70, 70];
    return isClockwise ? [middle + high, middle + low] : [middle + low, middle + high];
  }
  const below = isAtSupport ? 25 : 55;
  return isClockwise ? [180 + below, 20] : [-below, 160];
}
