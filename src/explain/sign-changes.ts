import type { Polynomial } from '../math/polynomial.js';
import { type Rational, signOf, ZERO } from '../math/rational.js';
import type { Solution } from '../model/solution.js';
import type { Portion } from './working.js';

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
export function jumpsAcrossZero({ intervals }: Solution, field: 'V' | 'M'): Jump[] {
  return intervals.slice(1).flatMap((right, index) => {
    const left = intervals[index]!;
    const length = left.to.sub(left.from);
    const [before, after] = [signBefore(left[field], length), signAfter(right[field])];
    const isJump = !left[field].at(length).equals(right[field].at(ZERO));
    return isJump && before * after < 0 ? [{ at: right.from, before, after }] : [];
  });
}

/** The longest portions over which a field is zero, from left to right. With `breaks`, none runs over such a point. */
export function zeroPortions(
  { intervals }: Solution,
  field: 'V' | 'M',
  breaks: (at: Rational) => boolean = () => false,
): ZeroPortion[] {
  const portions: ZeroPortion[] = [];
  intervals.forEach(({ from, to, [field]: piece }, index) => {
    if (!piece.isZero) return;
    const [left, right] = [intervals[index - 1], intervals[index + 1]];
    const after = right ? signAfter(right[field]) : 0;
    if (portions.at(-1)?.to.equals(from) && !breaks(from)) portions.push({ ...portions.pop()!, to, after });
    else portions.push({ from, to, before: left ? signBefore(left[field], left.to.sub(left.from)) : 0, after });
  });
  return portions;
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
