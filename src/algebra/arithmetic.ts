import type { Arithmetic, PolynomialOver } from '../math/arithmetic.js';
import { rational } from '../math/rational.js';
import { evaluate, type Values } from './evaluate.js';
import { Formula } from './formula.js';
import { cosineOf, sineOf } from './functions.js';

/** The field of formulas. `values` are the sample numbers of the symbols. */
export function formulasAt(values: Values): Arithmetic<Formula> {
  return {
    zero: Formula.ZERO,
    one: Formula.ONE,
    of: Formula.of,
    approximately: Formula.approximately,
    isZero: (value) => value.isZero,
    sample: (value) => evaluate(value, values),
    sin: sineOf,
    cos: cosineOf,
    polynomial: (...coefficients) => new Curve(coefficients),
  };
}

/** A polynomial whose coefficients are formulas. */
export class Curve implements PolynomialOver<Formula> {
  private readonly terms: readonly Formula[];

  constructor(coefficients: readonly Formula[]) {
    this.terms = coefficients.slice(0, coefficients.findLastIndex((one) => !one.isZero) + 1);
  }

  /** The number of terms in all its coefficients. */
  get size(): number {
    return this.terms.reduce((total, { size }) => total + size, 0);
  }

  coefficients(): Formula[] {
    return [...this.terms];
  }

  plus(other: PolynomialOver<Formula>): Curve {
    const theirs = other.coefficients();
    const [longer, shorter] = theirs.length > this.terms.length ? [theirs, this.terms] : [this.terms, theirs];
    return new Curve(longer.map((one, power) => one.add(shorter[power] ?? Formula.ZERO)));
  }

  minus(other: PolynomialOver<Formula>): Curve {
    return this.plus(new Curve(other.coefficients().map((one) => one.neg())));
  }

  times(factor: Formula): Curve {
    return new Curve(this.terms.map((one) => one.mul(factor)));
  }

  integral(): Curve {
    return new Curve([Formula.ZERO, ...this.terms.map((one, power) => one.times(rational(1, power + 1)))]);
  }

  derivative(): Curve {
    return new Curve(this.terms.slice(1).map((one, power) => one.times(rational(power + 1))));
  }

  shifted(offset: Formula): Curve {
    const terms = [...this.terms];
    for (let start = 0; start < terms.length - 1; start++) {
      for (let power = terms.length - 2; power >= start; power--)
        terms[power] = terms[power]!.add(offset.mul(terms[power + 1]!));
    }
    return new Curve(terms);
  }

  at(t: Formula): Formula {
    return this.terms.reduceRight((total, one) => total.mul(t).add(one), Formula.ZERO);
  }

  constantAt(t: Formula): Curve {
    return new Curve([this.at(t)]);
  }
}
