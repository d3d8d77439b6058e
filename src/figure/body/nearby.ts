import type { Typeset } from '../../model/scene.js';
import { along, heading, type Point } from '../geometry.js';
import { cheapestFirst, type LabelRequest, type Spot, spotTowards } from '../layout/spots.js';

const TURNS = [0, 30, -30, 55, -55, 90, -90, 125, -125];
const GAPS = [2.6, 5, 8];

/** Spots round a point, the best of them in the given direction. */
export function spotsAround(content: Typeset, point: Point, direction: Point, cost = 0): Spot[] {
  return GAPS.flatMap((gap) =>
    TURNS.map((turn) => {
      const { x: cos, y: sin } = heading(turn);
      const turned = along({ x: direction.x * cos, y: direction.y * cos }, { x: -direction.y, y: direction.x }, sin);
      return spotTowards(content, point, turned, gap, cost + (gap - GAPS[0]!) * 0.6 + Math.abs(turn) / 45);
    }),
  );
}

/** A label that belongs next to a point, in any of several settings. Each after the first costs a little more. */
export function labelNear(
  settings: readonly Typeset[],
  anchor: Point,
  direction: Point,
  look: Pick<LabelRequest, 'priority' | 'color'>,
): LabelRequest {
  const outward = (anchor.y || direction.y) > 0 ? 1 : -1;
  const spots = (): Spot[] =>
    cheapestFirst(settings.flatMap((content, rank) => spotsAround(content, anchor, direction, 2 * rank)));
  return { ...look, anchor, outward, content: settings[0]!, spots };
}
