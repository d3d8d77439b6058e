import { gcd, lcm, ratioToNumber } from './integer.js';
import { type Rational, rational } from './rational.js';
import type { Real } from './real.js';

/**
 * A polynomial with rational coefficients in ascending powers, kept as integers over one denominator.
 * The terms are not reduced: on a beam of many spans they are long, and reducing them would dominate the cost.
 */
export class Polynomial {
  static readonly ZERO: Polynomial = new Polynomial([], 1n);

  readonly numerators: readonly bigint[];
  readonly denominator: bigint;

  private constructor(numerators: bigint[], denominator: bigint) {
    while (numerators.length > 0 && numerators[numerators.length - 1] === 0n) numerators.pop();
    this.numerators = numerators;
    this.denominator = numerators.length === 0 ? 1n : denominator;
  }

  static of(...coefficients: readonly Rational[]): Polynomial {
    let denominator = 1n;
    for (const { d } of coefficients) denominator = lcm(denominator, d);
    const numerators: bigint[] = [];
    for (const { s, n, d } of coefficients) numerators.push(d === denominator ? s * n : s * n * (denominator / d));
    return new Polynomial(numerators, denominator);
  }

  /** −1 for the zero polynomial. */
  get degree(): number {
    return this.numerators.length - 1;
  }

  get isZero(): boolean {
    return this.numerators.length === 0;
  }

  /** Empty for the zero polynomial. */
  coefficients(): Rational[] {
    return this.numerators.map((n) => rational(n, this.denominator));
  }

  /** The coefficients as their nearest doubles; empty for the zero polynomial. */
  toNumbers(): number[] {
    return this.numerators.map((n) => ratioToNumber(n, this.denominator));
  }

  plus(other: Polynomial): Polynomial {
    if (other.isZero) return this;
    if (this.isZero) return other;
    const denominator = lcm(this.denominator, other.denominator);
    const mine = denominator / this.denominator;
    const theirs = denominator / other.denominator;
    const numerators: bigint[] = [];
    for (const n of this.numerators) numerators.push(n * mine);
    for (let power = 0; power <= other.degree; power++) {
      const term = other.numerators[power]! * theirs;
      if (power < numerators.length) numerators[power]! += term;
      else numerators.push(term);
    }
    return new Polynomial(numerators, denominator);
  }

  minus(other: Polynomial): Polynomial {
    return this.plus(other.negated());
  }

  negated(): Polynomial {
    if (this.isZero) return this;
    return new Polynomial(
      this.numerators.map((n) => -n),
      this.denominator,
    );
  }

  times(factor: Rational): Polynomial {
    const top = factor.s * factor.n;
    if (top === factor.d) return this;
    return new Polynomial(
      this.numerators.map((n) => n * top),
      this.denominator * factor.d,
    );
  }

  derivative(): Polynomial {
    return new Polynomial(
      this.numerators.slice(1).map((n, index) => n * BigInt(index + 1)),
      this.denominator,
    );
  }

  /** The antiderivative that is zero at zero. */
  integral(): Polynomial {
    if (this.isZero) return this;
    const factors = integralFactors(this.degree);
    const raised = [0n];
    for (let power = 0; power <= this.degree; power++) raised.push(this.numerators[power]! * factors[power]!);
    return new Polynomial(raised, this.denominator * factors[0]!);
  }

  /** p(t + offset). */
  shifted(offset: Rational): Polynomial {
    if (offset.n === 0n || this.degree < 1) return this;
    const step = offset.s * offset.n;
    const terms = this.numerators.map((n, power) => n * offset.d ** BigInt(this.degree - power));
    for (let start = 0; start < this.degree; start++) {
      for (let power = this.degree - 1; power >= start; power--) terms[power]! += step * terms[power + 1]!;
    }
    return new Polynomial(
      terms.map((n, power) => n * offset.d ** BigInt(power)),
      this.denominator * offset.d ** BigInt(this.degree),
    );
  }

  /** p(factor · t). */
  stretched(factor: Rational): Polynomial {
    if (this.degree < 1) return this;
    const top = factor.s * factor.n;
    const numerators = this.numerators.slice();
    let rising = 1n;
    let falling = 1n;
    for (let step = 1; step <= this.degree; step++) {
      rising *= top;
      falling *= factor.d;
      numerators[step]! *= rising;
      numerators[this.degree - step]! *= falling;
    }
    return new Polynomial(numerators, this.denominator * falling);
  }

  /** The value at t as a constant polynomial, which spares reducing it. */
  constantAt(t: Rational): Polynomial {
    if (this.degree < 1) return this;
    if (t.n === 0n) return new Polynomial([this.numerators[0]!], this.denominator);
    const value = scaledValue(this.numerators, t.s * t.n, t.d);
    if (t.d === 1n) return new Polynomial([value], this.denominator);
    // Cancelling what t brought in is cheap, and stops denominators from compounding along a beam.
    let power = t.d;
    for (let step = 1; step < this.degree; step++) power *= t.d;
    const common = gcd(value, power);
    return new Polynomial([value / common], this.denominator * (power / common));
  }

  at(t: Rational): Rational {
    return this.constantAt(t).coefficients()[0] ?? rational(0);
  }

  realAt(t: Rational): Real {
    const { numerators, denominator } = this.constantAt(t);
    const numerator = numerators[0] ?? 0n;
    return { approx: ratioToNumber(numerator, denominator), exact: () => rational(numerator, denominator) };
  }
}

const INTEGRAL_FACTORS: bigint[][] = [];

/** 1, 1/2 … 1/(degree + 1), each times their least common denominator. */
function integralFactors(degree: number): readonly bigint[] {
  if (!INTEGRAL_FACTORS[degree]) {
    const divisors = Array.from({ length: degree + 1 }, (_, power) => BigInt(power + 1));
    const common = divisors.reduce(lcm);
    INTEGRAL_FACTORS[degree] = divisors.map((divisor) => common / divisor);
  }
  return INTEGRAL_FACTORS[degree];
}

/** p(top / bottom) · bottom^degree, for integer coefficients. */
export function scaledValue(coefficients: readonly bigint[], top: bigint, bottom: bigint): bigint {
  let value = 0n;
  let power = 1n;
  for (let index = coefficients.length - 1; index >= 0; index--) {
    value = value * top + coefficients[index]! * power;
    power *= bottom;
  }
  return value;
}

/** Evaluates ascending coefficients in doubles. */
export function horner(coefficients: readonly number[], t: number): number {
  let value = 0;
  for (let index = coefficients.length - 1; index >= 0; index--) value = value * t + coefficients[index]!;
  return value;
}

/** How many digits are lost to cancelling when the terms are added up between `low` and `high`. */
export function digitsLost(coefficients: readonly number[], low: number, high: number): number {
  const size = Math.max(...[0, 0.3, 0.6, 1].map((t) => Math.abs(horner(coefficients, low + t * (high - low)))));
  const largest = Math.max(...coefficients.map((coefficient, power) => Math.abs(coefficient * high ** power)));
  return size > 0 && largest > 10 * size ? Math.floor(Math.log10(largest / size)) : 0;
}
