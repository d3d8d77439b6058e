import { Formula } from '../../algebra/formula.js';
import { arc, polyline } from '../../geometry/paths.js';
import type { Point } from '../../geometry/plane.js';
import { along, boxOf, crossing, heading } from '../../geometry/plane.js';
import { acuteAngle, NUMBERS } from '../../math/arithmetic.js';
import { toNumber } from '../../math/rational.js';
import type { Algebra } from '../../model/symbolic-solution.js';
import { spotsAround } from '../../placement/nearby.js';
import { cheapestFirst, type LabelRequest, type Spot, spotAt } from '../../placement/spots.js';
import { inline, upright } from '../../typeset/rich-text.js';
import type { Body } from '../body/body.js';
import type { Shaft } from '../body/force-labels.js';
import type { PageContext } from '../context.js';
import { pen, SMALL_TYPE, setText } from '../context.js';
import { amount } from '../notation.js';
import type { Indexed } from './indexed.js';
import { sameLoad } from './indexed.js';

const RADIUS = 15;

/** Whether the wedge between a shaft and the beam is empty, so that its angle can be marked there. */
export function hasRoomAtFoot(body: Body, shaft: Shaft, all: readonly Shaft[]): boolean {
  const { foot, direction } = shaft;
  const corner = { x: foot.x + Math.sign(direction.x) * (RADIUS + 14), y: foot.y + Math.sign(direction.y) * 14 };
  const start = { x: foot.x + Math.sign(direction.x) * 5, y: foot.y + Math.sign(direction.y) * 2 };
  const wedge = boxOf(start, corner);
  const crosses = (other: Shaft): boolean =>
    other !== shaft && crossing(other.foot, along(other.foot, other.direction, other.length), wedge) !== undefined;
  return !body.canvas.obstacles.touches(wedge) && !all.some(crosses);
}

/** An arc between a `ray` and the horizontal. */
export interface AngleMark {
  readonly vertex: Point;
  readonly ray: Point;
  readonly radius: number;
  /** The length of its level line, which is 0 where a member serves as that. */
  readonly level: number;
}

/** Marks the acute angle between a force and the horizontal, at the foot of its shaft or at the free end. */
export function drawAngle(
  body: Body,
  item: Indexed<'point'>,
  { foot, direction, length }: Shaft,
  atFoot: boolean,
): void {
  const end = foot.x + Math.sign(direction.x) * (RADIUS + 5);
  const liesOnBeam = Math.abs(foot.y) < 5 && end >= body.left && end <= body.right;
  const mark = atFoot
    ? { vertex: foot, ray: direction, radius: RADIUS, level: liesOnBeam ? 0 : RADIUS + 5 }
    : { vertex: along(foot, direction, length), ray: { x: -direction.x, y: -direction.y }, radius: 11, level: 16 };
  markAngle(body, item, mark, { outward: direction.y > 0 ? 1 : -1, priority: 7 });
}

export function markAngle(
  body: Pick<Body, 'canvas' | 'otherLabels'> & { readonly context: PageContext },
  item: Indexed<'point'>,
  { vertex, ray, radius, level: reach }: AngleMark,
  look: Pick<LabelRequest, 'outward' | 'priority'>,
): void {
  const { context, canvas } = body;
  const { angle } = item.load;
  const acute = acuteAngle(angle, NUMBERS);
  const size = amount(acute, (symbolic: Algebra) =>
    acuteAngle(sameLoad(symbolic, item).angle, { of: Formula.of, sample: () => angle }),
  );
  const text = context.notation.given(size);
  if (!text) return;

  const level = ray.x > 0 ? 0 : 180;
  const opening = toNumber(acute) * -Math.sign(ray.x * ray.y);
  const reference = reach > 0 ? polyline(vertex, along(vertex, heading(level), reach)) : [];
  const path = [...arc(vertex, radius, level, level + opening), ...reference];
  canvas.draw('angle', { path, stroke: pen(context.theme.ink, 'thin') });

  const content = setText(
    context,
    [[...inline(text), upright(context.notation.hasSymbols(size) ? '' : '°')]],
    SMALL_TYPE,
  );
  const bisector = heading(level + opening / 2);
  const anchor = along(vertex, bisector, radius);
  // In the wedge, as far out as it takes to fit; failing that, on the other side of the level line.
  const spots = (): Spot[] =>
    cheapestFirst([
      ...[2, 4, 6, 9, 12, 16].flatMap((gap) =>
        [0.5, 0.8, 0.2].map((down, rank) => {
          return spotAt(content, along(anchor, bisector, gap), ray.x > 0 ? 0 : 1, down, gap * 0.3 + rank * 0.2);
        }),
      ),
      ...spotsAround(content, along(vertex, heading(level), radius), { x: 0, y: -Math.sign(ray.y) }, 5),
    ]);
  body.otherLabels.push({ anchor, content, color: context.theme.ink, ...look, spots });
}
