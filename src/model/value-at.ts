import type { Rational } from '../math/rational.js';
import type { Side } from './beam.js';
import type { Field, Solution } from './solution.js';

/** The interval just to one side of a position; at an end of the beam, the one inside. */
export function intervalAt({ intervals }: Solution, at: Rational, side: Side): number {
  const index = intervals.findIndex(({ to }) => (side === 'left' ? at.lte(to) : at.lt(to)));
  return index < 0 ? intervals.length - 1 : index;
}

export function valueAt(solution: Solution, field: Field, at: Rational, side: Side): Rational {
  const interval = solution.intervals[intervalAt(solution, at, side)]!;
  return interval[field].at(at.sub(interval.from));
}
