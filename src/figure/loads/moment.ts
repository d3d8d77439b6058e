import { arc, circle } from '../../geometry/paths.js';
import { along, heading } from '../../geometry/plane.js';
import { NUMBERS } from '../../math/arithmetic.js';
import { fractionText, signOf } from '../../math/rational.js';
import { actionsOf } from '../../model/loads/index.js';
import { MOMENT } from '../../model/units.js';
import { spotsAround } from '../../placement/nearby.js';
import { merged, type Spot } from '../../placement/spots.js';
import type { RichText } from '../../typeset/rich-text.js';
import type { Body } from '../body/body.js';
import { type FigureContext, settingsOf } from '../context.js';
import { curvedArrow } from '../symbols/arrows.js';
import { type Indexed, sameLoad } from './indexed.js';
import type { LoadKind } from './kind.js';
import { loadText } from './load-text.js';

const RADIUS = 13;
const NEXT_RADIUS = 5.5;

type Sweep = readonly [from: number, to: number];

export const moment: LoadKind<'moment'> = {
  draw: drawCouples,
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
  const { hinges } = context.solution.beam;
  const color = context.theme.load;
  const drawnAt = new Map<string, number>();

  loads.forEach((item) => {
    const { load } = item;
    if (!body.carriesLoad(load)) return;
    const isAtHinge = hinges.some((hinge) => hinge.at.equals(load.at));
    const fellows = loads.filter((other) => other.load.at.equals(load.at));
    // Couples at one point take its two sides in turn, so that each has its value beside its own arc.
    const isShared = !isAtHinge && fellows.length > 1 && body.endAt(load.at) === 0;
    const side = isAtHinge ? (load.side === 'right' ? 1 : -1) : isShared ? (fellows.indexOf(item) % 2 ? 1 : -1) : 0;
    const key = `${fractionText(load.at)} ${side}`;
    const rank = drawnAt.get(key) ?? 0;
    drawnAt.set(key, rank + 1);

    const centre = { x: body.xScale.x(load.at), y: 0 };
    body.couples.push(centre.x);
    const isClockwise = signOf(actionsOf(load, NUMBERS)[0]!.Mz) < 0;
    const arcs = [0, 6, 12, 18].flatMap((extra) =>
      sweeps(isClockwise, side).map(([from, to]) => ({
        radius: RADIUS + extra + Math.min(rank, 6) * NEXT_RADIUS,
        from,
        to,
      })),
    );
    const { radius, from, to } =
      arcs.find((one) => !body.meetsSupport(arc(centre, one.radius, one.from, one.to))) ?? arcs[0]!;
    canvas.draw('load couple', ...curvedArrow(centre, radius, from, to, { color, weight: 'heavy' }));
    if (!isAtHinge) canvas.paint('load', { path: circle(centre, 1.3), fill: color });

    const text = textOf(context, item);
    if (!text) return;
    const settings = settingsOf(context, text);
    const angles = [90, 125, 55, ...(isShared ? [220, -40] : [])].filter((angle) => (angle - from) * (angle - to) < 0);
    const spots = (): Iterable<Spot> =>
      merged(
        settings.flatMap((content, choice) =>
          angles.map((angle, place) =>
            spotsAround(content, along(centre, heading(angle), radius + 1), heading(angle), 2 * choice + place * 0.5),
          ),
        ),
      );
    const anchor = along(
      centre,
      heading(side === 0 && angles.length > 1 ? (isClockwise ? 115 : 65) : angles[0]!),
      radius,
    );
    body.otherLabels.push({ anchor, content: settings[0]!, color, priority: 6, outward: -1, spots });
  });
}

/**
 * The angles from which and to which the arrow may run, with the best first. The head always ends clear of the beam.
 * If `side` is −1 or 1, the arc crosses the beam only on that side: at a hinge, the part that carries the couple.
 */
function sweeps(isClockwise: boolean, side: number): Sweep[] {
  const inSense = ([low, high]: Sweep): Sweep => (isClockwise ? [high, low] : [low, high]);
  const onRight = (
    [
      [-70, 70],
      [-45, 80],
      [15, 80],
    ] satisfies Sweep[]
  ).map(inSense);
  const onLeft = (
    [
      [110, 250],
      [100, 225],
      [100, 165],
    ] satisfies Sweep[]
  ).map(inSense);
  if (side !== 0) return side > 0 ? onRight : onLeft;
  const around = [55, 25].map((below): Sweep => (isClockwise ? [180 + below, 20] : [-below, 160]));
  return [...around, onRight[0]!, onLeft[0]!, inSense([35, 145])];
}
