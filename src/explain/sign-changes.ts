import type { Polynomial } from '../math/polynomial.js';
import { type Rational, signOf } from '../math/rational.js';
import type { Solution } from '../model/solution.js';
import type { Reach } from '../model/value-at.js';
import { reachesOf, valueAt } from '../model/value-at.js';
import type { Portion } from './beam-working.js';

/** The signs of a field just before and just after some place. Beyond the ends of the beam there is none, so 0. */
export interface SignsAround {
  readonly before: number;
  readonly after: number;
}

export interface Jump extends SignsAround {
  readonly at: Rational;
}

export interface ZeroPortion extends SignsAround, Portion {}

/** The characteristic points at which a field changes its sign by a jump, from left to right. */
export function jumpsAcrossZero(solution: Solution, field: 'V' | 'M'): Jump[] {
  const reaches = reachesOf(solution);
  return reaches.slice(1).flatMap(({ from: at }, index) => {
    const [before, after] = [
      signAt(solution, field, reaches[index], 'to'),
      signAt(solution, field, reaches[index + 1], 'from'),
    ];
    const isJump =
      before * after < 0 && !valueAt(solution, field, at, 'left').equals(valueAt(solution, field, at, 'right'));
    return isJump ? [{ at, before, after }] : [];
  });
}

/** The longest portions over which a field is zero, from left to right. With `breaks`, none runs over such a point. */
export function zeroPortions(
  solution: Solution,
  field: 'V' | 'M',
  breaks: (at: Rational) => boolean = () => false,
): ZeroPortion[] {
  const portions: ZeroPortion[] = [];
  const reaches = reachesOf(solution);
  reaches.forEach(({ from, to, first, last }, index) => {
    if (!solution.intervals.slice(first, last + 1).every((interval) => interval[field].isZero)) return;
    const after = signAt(solution, field, reaches[index + 1], 'from');
    if (portions.at(-1)?.to.equals(from) && !breaks(from)) portions.push({ ...portions.pop()!, to, after });
    else portions.push({ from, to, before: signAt(solution, field, reaches[index - 1], 'to'), after });
  });
  return portions;
}

/** The sign just inside one end of a reach. The lowest terms of an approximation may be noise, so it is read further in. */
function signAt(solution: Solution, field: 'V' | 'M', reach: Reach | undefined, end: 'from' | 'to'): number {
  if (!reach) return 0;
  const { from, to, [field]: piece } = solution.intervals[end === 'from' ? reach.first : reach.last]!;
  if (!solution.isApproximate) return end === 'from' ? signAfter(piece) : signBefore(piece, to.sub(from));
  const step = reach.to.sub(reach.from).div(end === 'from' ? 50 : -50);
  const valueIn = (at: Rational): number => signOf(valueAt(solution, field, at, end === 'from' ? 'right' : 'left'));
  return valueIn(reach[end]) || valueIn(reach[end].add(step));
}

/** Just right of zero, the lowest term decides. */
export function signAfter(polynomial: Polynomial): number {
  return (
    polynomial
      .coefficients()
      .map(signOf)
      .find((sign) => sign !== 0) ?? 0
  );
}

function signBefore(polynomial: Polynomial, at: Rational): number {
  const signs = polynomial.shifted(at).coefficients().map(signOf);
  const order = signs.findIndex((sign) => sign !== 0);
  return order < 0 ? 0 : signs[order]! * (-1) ** order;
}
