import { abs, gcd, ratioToNumber, roughBitLength, sign } from './integer.js';
import { lazy } from './lazy.js';
import { horner, type Polynomial, scaledValue } from './polynomial.js';
import { type Rational, rational } from './rational.js';

export interface Root {
  /** Far closer to the root than a double can tell. */
  readonly near: Rational;
  /** The root itself, where it is rational. */
  readonly exact: () => Rational | undefined;
}

/** Integer coefficients, ascending, of a polynomial that is examined between 0 and 1. */
type UnitPolynomial = readonly bigint[];

/** Roots closer together than 2^−64 of the range count as one. */
const MAX_DEPTH = 64;
const BRACKET_BITS = 44;

/** The places strictly between 0 and `length` where a polynomial changes sign, in order. */
export function signChanges(polynomial: Polynomial, length: Rational): Root[] {
  if (polynomial.degree < 1) return [];
  const roots: Root[] = [];
  isolate(polynomial.stretched(length).numerators, 0n, 0, (unit, index, depth) => {
    const place = (t: Rational): Rational => t.add(index).mul(rational(length.n, length.d << BigInt(depth)));
    if (unit.length === 2) {
      const root = place(rational(-unit[0]!, unit[1]!));
      roots.push({ near: root, exact: () => root });
    } else {
      const exact = lazy(() => rationalRoot(unit));
      roots.push({ near: place(refine(unit)), exact: () => exact() && place(exact()!) });
    }
  });
  return roots;
}

/** Halves the range until Descartes' rule of signs shows one root in a cell, or none. */
function isolate(
  coefficients: UnitPolynomial,
  index: bigint,
  depth: number,
  found: (unit: UnitPolynomial, index: bigint, depth: number) => void,
): void {
  const unit = withoutEndRoots(coefficients);
  const bound = signVariations(shiftByOne(unit.toReversed()));
  if (bound <= 1 || depth === MAX_DEPTH) {
    if (bound % 2 === 1) found(unit, index, depth);
    return;
  }
  const left = unit.map((c, power) => c << BigInt(unit.length - 1 - power));
  const right = shiftByOne(left);
  isolate(left, 2n * index, depth + 1, found);
  const multiplicityAtMiddle = right.findIndex((c) => c !== 0n);
  if (multiplicityAtMiddle % 2 === 1) found([0n, 1n], 2n * index + 1n, depth + 1);
  isolate(right, 2n * index + 1n, depth + 1, found);
}

function withoutEndRoots(coefficients: UnitPolynomial): UnitPolynomial {
  let unit = coefficients.slice(coefficients.findIndex((c) => c !== 0n));
  while (unit.reduce((total, c) => total + c) === 0n) {
    // Dividing by 1 − t leaves the running sums.
    let running = 0n;
    unit = unit.slice(0, -1).map((c) => {
      running += c;
      return running;
    });
  }
  return unit;
}

function shiftByOne(coefficients: UnitPolynomial): bigint[] {
  const shifted = [...coefficients];
  for (let start = 0; start < shifted.length - 1; start++) {
    for (let power = shifted.length - 2; power >= start; power--) shifted[power]! += shifted[power + 1]!;
  }
  return shifted;
}

function signVariations(coefficients: UnitPolynomial): number {
  const signs = coefficients.map(sign).filter((s) => s !== 0);
  return signs.filter((s, index) => index > 0 && s !== signs[index - 1]).length;
}

/** Brackets the one sign change, then takes an exact secant step, which doubles the correct digits. */
function refine(unit: UnitPolynomial): Rational {
  const scale = 1n << BigInt(BRACKET_BITS);
  const isBracket = (cell: bigint): boolean =>
    sign(scaledValue(unit, cell, scale)) === sign(unit[0]!) &&
    sign(scaledValue(unit, cell + 1n, scale)) !== sign(unit[0]!);
  const guess = guessCell(unit);
  const cell = isBracket(guess) ? guess : bisect(unit, BRACKET_BITS);
  const before = scaledValue(unit, cell, scale);
  const after = scaledValue(unit, cell + 1n, scale);
  return rational(cell * scale + (before * scale) / (before - after), scale * scale);
}

/** `bisect` in doubles: quick, and nearly always right. */
function guessCell(unit: UnitPolynomial): bigint {
  const size = unit.reduce((total, c) => total + abs(c), 0n);
  const numbers = unit.map((c) => ratioToNumber(c, size));
  let low = 0;
  for (let bit = 1, step = 0.5; bit <= BRACKET_BITS; bit++, step /= 2) {
    if (horner(numbers, low + step) * numbers[0]! > 0) low += step;
  }
  return BigInt(low * 2 ** BRACKET_BITS);
}

/** The k for which the sign changes in (k, k + 1] / 2^bits. */
function bisect(unit: UnitPolynomial, bits: number): bigint {
  let cell = 0n;
  for (let bit = 1; bit <= bits; bit++) {
    cell *= 2n;
    if (sign(scaledValue(unit, cell + 1n, 1n << BigInt(bit))) === sign(unit[0]!)) cell += 1n;
  }
  return cell;
}

const SMALL_PRIMES = [3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n];

/** The denominator of a rational root divides the leading coefficient, so there is only one candidate to try. */
function rationalRoot(coefficients: UnitPolynomial): Rational | undefined {
  const content = coefficients.reduce(gcd);
  const unit = coefficients.map((c) => c / content);
  if (SMALL_PRIMES.some((prime) => hasNoRootModulo(unit, prime))) return undefined;
  const leading = abs(unit.at(-1)!);
  const bits = roughBitLength(leading) + 1;
  const cell = bisect(unit, bits);
  const candidate = ((cell + 1n) * leading) >> BigInt(bits);
  const isInCell = candidate << BigInt(bits) > cell * leading;
  return isInCell && scaledValue(unit, candidate, leading) === 0n ? rational(candidate, leading) : undefined;
}

/** A cheap proof that most roots are irrational. */
function hasNoRootModulo(unit: UnitPolynomial, prime: bigint): boolean {
  const residues = unit.map((c) => c % prime);
  if (residues.at(-1) === 0n) return false;
  for (let t = 0n; t < prime; t++) if (scaledValue(residues, t, 1n) % prime === 0n) return false;
  return true;
}
