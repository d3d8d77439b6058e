import { Axis } from '../../../geometry/axis.js';
import type { Point } from '../../../geometry/plane.js';
import { ABOVE, along, BELOW, boxOf, grown } from '../../../geometry/plane.js';
import type { Algebra } from '../../../model/symbolic-solution.js';
import type { Leader } from '../../../placement/canvas.js';
import { spotsAround } from '../../../placement/nearby.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { cheapestFirst, merged, spotAlong } from '../../../placement/spots.js';
import type { RichText } from '../../../typeset/rich-text.js';
import type { Typeset } from '../../../typeset/types.js';
import type { Place } from '../../body/places.js';
import type { Theme } from '../../themes.js';
import { WEIGHT } from '../../themes.js';
import { dot, reversed, UP } from '../directions.js';
import type { Sketch } from '../sketch.js';
import { armsAt } from '../sketch.js';

/** A picture of the structure while it is being drawn. Its labels are placed last, when all its lines are known. */
export interface Drawing extends Sketch {
  /** Half the depth of a member. */
  readonly half: number;
  readonly labels: LabelRequest[];
  /** For the legend under the picture. */
  readonly data: RichText[];
  /** For each node, the directions in which a member, a support or an arrow leaves it. */
  readonly taken: Point[][];
  /** For each member that is cut, the length of it whose loads are drawn. A load at the cut itself is left out. */
  readonly kept?: ReadonlyMap<number, { readonly from: Place<Algebra>; readonly to: Place<Algebra> }>;
}

/** Members are slimmer than a beam, because a frame is drawn smaller. */
const HALF_DEPTH_IN_FRAMES = { bar: 1.55, line: 0.45, deep: 3.2 };

export function drawingOn(sketch: Sketch): Drawing {
  const taken = sketch.nodes.map((_, node) => armsAt(sketch, node).map(({ direction }) => direction));
  return { ...sketch, half: HALF_DEPTH_IN_FRAMES[sketch.context.options.style.beam], labels: [], data: [], taken };
}

export function isFreeAt({ canvas }: Sketch, point: Point, radius: number): boolean {
  return !canvas.obstacles.touches(grown(boxOf(point, point), radius));
}

/** Whether nothing comes within `radius` of a line. */
export function isFreeAlong(sketch: Sketch, start: Point, direction: Point, length: number, radius: number): boolean {
  for (let travelled = 0; travelled <= length; travelled += 1.5 * radius) {
    if (!isFreeAt(sketch, along(start, direction, travelled), radius)) return false;
  }
  return true;
}

/** A faint line that breaks around any text in its way. */
export function guideLine({ guide }: Theme, ...points: readonly Point[]): Leader {
  return { points, role: 'guide', stroke: { color: guide, width: WEIGHT.thin, dash: [1.8, 2.2] } };
}

/** Beside a plumb line, text is turned rather than set at the end of a leader. */
const TURNED_COST = 7;
const SHIFTS = [0, 0.1, -0.1, 0.2, -0.2, 0.32, -0.32];

/** A label beside a stretch of a line, near its middle. `sides` gives the y from which it may start, best first. */
export function labelAlong(
  settings: readonly Typeset[],
  axis: Axis,
  [left, right]: readonly [number, number],
  sides: readonly number[],
  look: Pick<LabelRequest, 'color' | 'priority'>,
): LabelRequest {
  const middle = (left + right) / 2;
  function* spotsFrom(content: Typeset, y: number, cost: number, turned = false): Iterable<Spot> {
    for (const shift of SHIFTS) {
      const at = { x: middle + shift * (right - left), y: y + Math.sign(y) * 2.6 };
      yield spotAlong(axis, content, at, 0.5, y < 0 ? 1 : 0, cost + 6 * Math.abs(shift), turned);
    }
  }
  const spots = (): Iterable<Spot> =>
    merged([
      ...settings.flatMap((content, choice) => sides.map((y, rank) => spotsFrom(content, y, 2 * choice + rank))),
      ...(axis.direction.x === 0 ? [spotsFrom(settings[0]!, sides[0]!, TURNED_COST, true)] : []),
    ]);
  const anchor = axis.toPage({ x: middle, y: sides[0]! });
  return { ...look, anchor, axis, spots, content: settings.at(-1)!, outward: sides[0]! < 0 ? ABOVE : BELOW };
}

/** A label at the free end of an arrow that leaves its point in the given direction. A level arrow has it above. An upright one has it on `side`, if that is given. */
export function labelAtEnd(
  settings: readonly Typeset[],
  end: Point,
  direction: Point,
  look: Pick<LabelRequest, 'color' | 'priority'>,
  side?: Point,
): LabelRequest {
  const shaft = new Axis(end, reversed(direction));
  const isLevel = Math.abs(direction.y) < 0.3;
  const beside = (content: Typeset, cost: number): Spot[] =>
    cheapestFirst(
      [5.2, -5.2].flatMap((y) =>
        (side && !isLevel ? [12, 19, 5] : [19, 12, 5]).map((x, rank) => {
          const isWorseSide = dot(shaft.turn({ x: 0, y }), side && !isLevel ? side : UP) < 0;
          return spotAlong(
            shaft,
            content,
            { x: isLevel ? x : x - 4, y },
            isLevel ? 1 : 0.7,
            y < 0 ? 1 : 0,
            cost + 0.3 * rank + (isWorseSide ? 0.5 : 0),
          );
        }),
      ),
    );
  const spots = (): Iterable<Spot> =>
    merged(
      settings.flatMap((content, choice) => [
        spotsAround(content, end, direction, 1.5 * choice + (isLevel ? 1.6 : side ? 2.2 : 0)),
        beside(content, 1.5 * choice + (isLevel ? 0 : 1)),
      ]),
    );
  return { ...look, anchor: end, spots, content: settings.at(-1)!, outward: direction.y > 0 ? BELOW : ABOVE };
}
