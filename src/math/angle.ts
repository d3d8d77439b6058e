import type { Approximation } from './irrational.js';
import { ONE, type Rational, rational, ZERO } from './rational.js';

const WORKING_UNIT = 10n ** 40n;
const PI_UNITS = 31415926535897932384626433832795028841972n;
const DROPPED = 10n ** 16n;

export const PI: Rational = rational(PI_UNITS, WORKING_UNIT);

/** It is good to 24 decimals. Angles with equal sines get the very same number, so symmetric loads cancel exactly. */
export function sinDegrees(degrees: Rational): Approximation {
  if (isDownward(degrees)) return { value: ONE, isExact: true };
  const turn = degrees.mod(360).add(360).mod(360);
  const half = turn.mod(180);
  const { value, isExact } = acuteSine(half.gt(90) ? rational(180).sub(half) : half);
  return { value: turn.gt(180) ? value.neg() : value, isExact };
}

export function cosDegrees(degrees: Rational): Approximation {
  return isDownward(degrees) ? { value: ZERO, isExact: true } : sinDegrees(degrees.add(90));
}

/** Nearly every load is at 90°, so that is tested first, and without any arithmetic. */
function isDownward({ s, n, d }: Rational): boolean {
  return s * n === 90n && d === 1n;
}

function acuteSine(degrees: Rational): Approximation {
  // By Niven's theorem these are the only rational sines.
  if (degrees.equals(0)) return { value: ZERO, isExact: true };
  if (degrees.equals(30)) return { value: rational(1, 2), isExact: true };
  if (degrees.equals(90)) return { value: ONE, isExact: true };

  const radians = (PI_UNITS * degrees.n) / (180n * degrees.d);
  const square = (radians * radians) / WORKING_UNIT;
  let total = 0n;
  for (let term = radians, order = 2n; term !== 0n; order += 2n) {
    total += term;
    term = (-term * square) / (WORKING_UNIT * order * (order + 1n));
  }
  return { value: rational(total / DROPPED, WORKING_UNIT / DROPPED), isExact: false };
}
