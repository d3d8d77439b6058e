import { roughBitLength } from './integer.js';
import { isZero, type Rational, rational } from './rational.js';

/** A number that may be irrational. If it is, `value` is close to it, and is the same on every machine. */
export interface Approximation {
  readonly value: Rational;
  readonly isExact: boolean;
}

/** The digits that are carried while irrational numbers are combined. */
export const WORKING_DIGITS = 40;
/** The digits that are kept in the end. They are few enough that √2 · √2 comes out as 2. */
export const FINAL_DIGITS = 22;

/** Whether a number is as long as rounding to `FINAL_DIGITS` leaves it. A shorter one has lost nothing by rounding. */
export function hasRoundedDigits({ n }: Rational): boolean {
  return n >= 10n ** 14n;
}

/** The square root, rounded down. */
export function integerRoot(value: bigint): bigint {
  if (value < 2n) return value;
  let root = 1n << BigInt(roughBitLength(value) / 2);
  while (root * root > value) root = (root + value / root) / 2n;
  return root;
}

export function squareRoot({ n, d }: Rational): Approximation {
  const unit = 10n ** BigInt(WORKING_DIGITS);
  const square = n * d * unit * unit;
  const root = integerRoot(square);
  const isExact = root * root === square;
  const value = rational(root, d * unit);
  return { value: isExact ? value : roundedTo(WORKING_DIGITS, value), isExact };
}

/** To about this many significant digits. */
export function roundedTo(digits: number, value: Rational): Rational {
  if (isZero(value)) return value;
  const places = digits + `${value.d}`.length - `${value.n}`.length;
  const [up, down] = [10n ** BigInt(Math.max(0, places)), 10n ** BigInt(Math.max(0, -places))];
  const rounded = (2n * value.n * up + value.d * down) / (2n * value.d * down);
  return rational(value.s * rounded * down, up);
}
