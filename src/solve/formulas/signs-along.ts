import type { Curve } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { fromMonomials, monomialsOf } from '../../algebra/poly.js';
import { lazy } from '../../math/lazy.js';
import { Polynomial } from '../../math/polynomial.js';
import { fromNumber, ONE, rational, ZERO } from '../../math/rational.js';
import { signChanges } from '../../math/roots.js';
import type { Claim, Reasoner } from './conditions.js';
import { ALWAYS, deferred, UNPROVED } from './conditions.js';

export type Sign = 1 | -1;
export type End = 'start' | 'end';

/** No diagram of a book changes its sign more often within one interval. */
const MOST_CHANGES = 5;

/** Claims about the signs of a polynomial between 0 and `length`. */
export class SignsAlong {
  private readonly patterns = new Map<string, Claim>();
  readonly derivative: () => SignsAlong;
  private readonly ends = {
    start: lazy(() => this.curve.at(Formula.ZERO)),
    end: lazy(() => this.curve.at(this.length)),
  };
  /** Its coefficients in powers of the share of the length. */
  private readonly scaled = lazy(() => this.curve.coefficients().map((one, power) => one.mul(this.length.pow(power))));

  /** `cleaned` takes the rounding errors out of a value of the derivative of some order. */
  constructor(
    private readonly reasoner: Reasoner,
    readonly curve: Curve,
    private readonly length: Formula,
    private readonly cleaned: (value: Formula, order: number) => Formula,
  ) {
    this.derivative = lazy(
      () => new SignsAlong(reasoner, curve.derivative(), length, (value, order) => cleaned(value, order + 1)),
    );
  }

  get degree(): number {
    return this.curve.coefficients().length - 1;
  }

  valueAt(end: End): Formula {
    return this.cleaned(this.ends[end](), 0);
  }

  /** The claim that a value of the polynomial has a sign, or is zero. */
  has(sign: Sign, value: () => Formula): Claim {
    return this.reasoner.notNegative(() => this.cleaned(value(), 0).times(rational(sign)));
  }

  /** The same just inside an end. */
  hasNear(end: End, sign: Sign): Claim {
    return deferred(() =>
      this.degree > 0 && this.valueAt(end).isZero
        ? this.derivative().hasNear(end, end === 'start' ? sign : opposite(sign))
        : this.has(sign, this.ends[end]),
    );
  }

  /**
   * The claim that its signs are `first` and then so many `changes`, or a part of that sequence. The signs of the
   * derivative allow one more change, and the value at an end rules one out: this is the rule of Budan and Fourier.
   * `atEnd` may give another reason for the sign at an end.
   */
  follows(first: Sign, changes: number, atEnd?: (end: End) => Claim): Claim {
    if (atEnd) return this.pattern(first, changes, atEnd);
    const key = `${first} ${changes}`;
    if (!this.patterns.has(key)) {
      const own = (end: End): Claim => this.has(end === 'start' ? first : after(first, changes), this.ends[end]);
      this.patterns.set(
        key,
        deferred(() => this.pattern(first, changes, own)),
      );
    }
    return this.patterns.get(key)!;
  }

  private pattern(first: Sign, changes: number, atEnd: (end: End) => Claim): Claim {
    if (this.degree < changes) return ALWAYS;
    if (changes > MOST_CHANGES) return UNPROVED;
    const { reasoner } = this;
    const [start, end, slope] = [atEnd('start'), atEnd('end'), this.derivative()];
    return reasoner.any([
      ...(changes > 0 ? [slope.follows(opposite(first), changes - 1)] : []),
      reasoner.all([start, slope.follows(first, changes)]),
      reasoner.all([end, slope.follows(opposite(first), changes)]),
      reasoner.all([start, end, slope.follows(first, changes + 1)]),
      ...(this.degree > 1 ? [this.byControlPoints(first, changes)] : []),
      ...(changes === 0 && this.curve.coefficients().some((one) => one.isApproximate) ? [this.byShapes(first)] : []),
    ]);
  }

  /**
   * A polynomial that follows a load such as √x has wild control points. But it is a sum of products of symbols, each
   * times a shape in numbers, and it keeps its sign if it does so with each shape at its worst.
   */
  private byShapes(sign: Sign): Claim {
    return deferred(() => {
      const shapes = new Map<string, { product: Formula; shape: Polynomial }>();
      for (const [power, coefficient] of this.scaled().entries()) {
        for (const monomial of monomialsOf(coefficient.isZero ? 0n : coefficient.numerator)) {
          const { scale, numerator, denominator } = coefficient.withNumerator(fromMonomials([monomial]));
          const product = denominator.reduce(
            (rest, one) => rest.div(Formula.fromPoly(one.poly).pow(one.power)),
            Formula.fromPoly(numerator),
          );
          const term = Polynomial.of(...Array.from({ length: power }, () => ZERO), scale.mul(sign));
          shapes.set(product.key, { product, shape: term.plus(shapes.get(product.key)?.shape ?? Polynomial.ZERO) });
        }
      }
      const least = (shape: Polynomial): Formula => {
        const places = [ZERO, ONE, ...signChanges(shape.derivative(), ONE).map(({ near }) => near)];
        return Formula.approximately(fromNumber(Math.min(...places.map((at) => shape.realAt(at).approx))));
      };
      const all = [...shapes.values()];
      return this.reasoner.all([
        ...all.map(({ product }) => this.reasoner.notNegative(() => product)),
        this.has(1, () => Formula.sum(all.map(({ product, shape }) => product.mul(least(shape))))),
      ]);
    });
  }

  /** A polynomial changes its sign no more often than its coefficients in Bernstein's form do. */
  private byControlPoints(first: Sign, changes: number): Claim {
    return deferred(() => {
      const points = Array.from({ length: this.degree + 1 }, (_, index) => lazy(() => this.controlPoint(index)));
      const claims: Claim[] = [];
      let made = 0;
      for (const point of points) {
        const claim = this.has(after(first, made), point);
        // The point at which the sign changes needs no claim, because either sign fits there.
        if (claim.holds()) claims.push(claim);
        else if (++made > changes) return UNPROVED;
      }
      return this.reasoner.all(claims);
    });
  }

  private controlPoint(index: number): Formula {
    let [weight, total] = [rational(1), Formula.ZERO];
    for (const [power, coefficient] of this.scaled()
      .slice(0, index + 1)
      .entries()) {
      if (power > 0) weight = weight.mul(rational(index - power + 1, this.degree - power + 1));
      total = total.add(coefficient.times(weight));
    }
    return total;
  }
}

export function opposite(sign: Sign): Sign {
  return sign > 0 ? -1 : 1;
}

export function after(first: Sign, changes: number): Sign {
  return changes % 2 === 0 ? first : opposite(first);
}
