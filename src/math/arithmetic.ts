import { cosDegrees, sinDegrees } from './angle.js';
import { Polynomial } from './polynomial.js';
import { isZero, ONE, type Rational, ZERO } from './rational.js';

/** An element of a field: an exact number, or a formula. */
export interface Scalar<T> {
  add(other: T): T;
  sub(other: T): T;
  mul(other: T): T;
  div(other: T): T;
  neg(): T;
  inverse(): T;
}

/** A polynomial in the distance along a beam. */
export interface PolynomialOver<T> {
  plus(other: PolynomialOver<T>): PolynomialOver<T>;
  minus(other: PolynomialOver<T>): PolynomialOver<T>;
  times(factor: T): PolynomialOver<T>;
  /** The antiderivative that is zero at zero. */
  integral(): PolynomialOver<T>;
  /** p(t + offset). */
  shifted(offset: T): PolynomialOver<T>;
  at(t: T): T;
  /** The value at t, as a polynomial of degree zero. */
  constantAt(t: T): PolynomialOver<T>;
  /** They ascend, and the last is never zero. */
  coefficients(): T[];
}

/** A field that the solver can work in. */
export interface Arithmetic<T> {
  readonly zero: T;
  readonly one: T;
  of(value: Rational): T;
  /** A number that only stands for an irrational one. */
  approximately(value: Rational): T;
  isZero(value: T): boolean;
  /** The number that a value stands for, which decides the order of positions. */
  sample(value: T): Rational;
  sin(degrees: T): T;
  cos(degrees: T): T;
  polynomial(...coefficients: readonly T[]): PolynomialOver<T>;
}

export const NUMBERS: Arithmetic<Rational> = {
  zero: ZERO,
  one: ONE,
  of: (value) => value,
  approximately: (value) => value,
  isZero,
  sample: (value) => value,
  sin: (degrees) => sinDegrees(degrees).value,
  cos: (degrees) => cosDegrees(degrees).value,
  polynomial: Polynomial.of,
};

/** The angle between a direction and the horizontal, from 0 to 90 degrees. */
export function acuteAngle<T extends Scalar<T>>(degrees: T, { of, sample }: Pick<Arithmetic<T>, 'of' | 'sample'>): T {
  const nearest = sample(degrees).div(180).round().mul(180);
  return sample(degrees).lt(nearest) ? of(nearest).sub(degrees) : degrees.sub(of(nearest));
}
