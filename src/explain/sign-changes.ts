import type { Polynomial } from '../math/polynomial.js';
import { type Rational, signOf, ZERO } from '../math/rational.js';
import type { Solution } from '../model/solution.js';
import type { Stretch } from './working.js';

/** The signs of a field just before and just after some place. Beyond the ends of the beam there is none, so 0. */
export interface Neighbours {
  readonly before: number;
  readonly after: number;
}

export interface Jump extends Neighbours {
  readonly at: Rational;
}

export interface Flat extends Neighbours, Stretch {}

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

/** The longest stretches over which a field is zero, from left to right. With `breaks`, none runs over such a point. */
export function zeroStretches(
  { intervals }: Solution,
  field: 'V' | 'M',
  breaks: (at: Rational) => boolean = () => false,
): Flat[] {
  const flats: Flat[] = [];
  intervals.forEach(({ from, to, [field]: piece }, index) => {
    if (!piece.isZero) return;
    const [left, right] = [intervals[index - 1], intervals[index + 1]];
    const after = right ? signAfter(right[field]) : 0;
    if (flats.at(-1)?.to.equals(from) && !breaks(from)) flats.push({ ...flats.pop()!, to, after });
    else flats.push({ from, to, before: left ? signBefore(left[field], left.to.sub(left.from)) : 0, after });
  });
  return flats;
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
