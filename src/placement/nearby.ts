import { Axis } from '../geometry/axis.js';
import { heading, type Point } from '../geometry/plane.js';
import type { Typeset } from '../typeset/types.js';
import { type LabelRequest, merged, type Spot, spotTowards } from './spots.js';

const PLACES = [2.8, 5, 8]
  .flatMap((gap) =>
    [0, 30, -30, 55, -55, 90, -90, 125, -125].map((degrees) => {
      return { gap, turn: heading(degrees), extra: (gap - 2.8) * 0.6 + Math.abs(degrees) / 45 };
    }),
  )
  .sort((a, b) => a.extra - b.extra);

/** Spots all around a point. The cheapest lies in the given direction. */
export function* spotsAround(content: Typeset, point: Point, direction: Point, cost = 0): Iterable<Spot> {
  const axis = new Axis(point, direction);
  for (const { gap, turn, extra } of PLACES) yield spotTowards(content, point, axis.turn(turn), gap, cost + extra);
}

/** A label next to a point. `settings` are the ways to write its text, with the best one first. */
export function labelNear(
  settings: readonly Typeset[],
  anchor: Point,
  direction: Point,
  look: Pick<LabelRequest, 'priority' | 'color'>,
): LabelRequest {
  const outward = (anchor.y || direction.y) > 0 ? 1 : -1;
  const spots = (): Iterable<Spot> =>
    merged(settings.map((content, rank) => spotsAround(content, anchor, direction, 2 * rank)));
  return { ...look, anchor, outward, content: settings[0]!, spots };
}
