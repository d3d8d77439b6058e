import { isZero, ONE, type Rational, rational, ZERO } from '../math/rational.js';
import { collected, type Factor, factorise } from './factor.js';
import {
  add,
  coefficientsIn,
  contentOf,
  divideExactly,
  keyOf,
  multiply,
  negate,
  type Poly,
  polyOf,
  raise,
  termCount,
  type Variable,
  valueFrom,
  variablesOf,
} from './poly.js';

/**
 * A rational function of symbols, always in lowest terms: `scale` · `numerator` / `denominator`.
 *
 * The denominator is kept as irreducible factors, so cancelling needs only trial division. It has no square roots,
 * and the numerator has each at most to the first power.
 */
export class Formula {
  static readonly ZERO: Formula = new Formula(ZERO, 1n, [], false);
  static readonly ONE: Formula = new Formula(ONE, 1n, [], false);

  private constructor(
    readonly scale: Rational,
    /** It has no integer content, and a positive leading coefficient. */
    readonly numerator: Poly,
    readonly denominator: readonly Factor[],
    /** Whether its numbers stand for irrational ones, and so must be written as decimals. */
    readonly isApproximate: boolean,
  ) {}

  static of(value: Rational): Formula {
    return new Formula(value, 1n, [], false);
  }

  static approximately(value: Rational): Formula {
    return new Formula(value, 1n, [], !isZero(value));
  }

  static symbol(name: string): Formula {
    return Formula.fromPoly(polyOf({ name }));
  }

  static fromPoly(poly: Poly): Formula {
    return Formula.reduced(ONE, poly, [], false);
  }

  static sum(formulas: readonly Formula[]): Formula {
    return formulas.reduce((total, one) => total.add(one), Formula.ZERO);
  }

  private static reduced(scale: Rational, poly: Poly, denominator: readonly Factor[], isApproximate: boolean): Formula {
    const [numerator, rest] = cancelled(withoutSquaredRoots(poly), denominator);
    if (numerator === 0n || isZero(scale)) return Formula.ZERO;
    const content = contentOf(numerator);
    return new Formula(scale.mul(rational(content)), divideExactly(numerator, content)!, rest, isApproximate);
  }

  get isZero(): boolean {
    return isZero(this.scale);
  }

  /** Its value, if it is a plain number. */
  get asNumber(): Rational | undefined {
    return this.numerator === 1n && this.denominator.length === 0 ? this.scale : undefined;
  }

  get variables(): Variable[] {
    return variablesOf(this.numerator, ...this.denominator.map(({ poly }) => poly));
  }

  /** The number of terms above and below the line. */
  get size(): number {
    return this.denominator.reduce((total, { poly }) => total + termCount(poly), termCount(this.numerator));
  }

  /** Equal formulas have equal keys. */
  get key(): string {
    const below = this.denominator.map(({ key, power }) => `${key}^${power}`).sort();
    return `${this.isApproximate ? '~' : ''}${this.scale.toFraction()} ${keyOf(this.numerator)}/${below.join()}`;
  }

  /** Its factors, with negative powers for those below the line. Their product is the formula without its `scale`. */
  factors(): Factor[] {
    return [...factorise(this.numerator), ...this.denominator.map((one) => ({ ...one, power: -one.power }))];
  }

  equals(other: Formula): boolean {
    return this.sub(other).isZero;
  }

  neg(): Formula {
    return new Formula(this.scale.neg(), this.numerator, this.denominator, this.isApproximate);
  }

  times(factor: Rational): Formula {
    return isZero(factor)
      ? Formula.ZERO
      : new Formula(this.scale.mul(factor), this.numerator, this.denominator, this.isApproximate);
  }

  add(other: Formula): Formula {
    if (this.isZero || other.isZero) return this.isZero ? other : this;
    const [mine, theirs] = [
      lackedBy(this.denominator, other.denominator),
      lackedBy(other.denominator, this.denominator),
    ];
    const ratio = other.scale.div(this.scale);
    const sum = add(
      multiply(this.numerator, productOf(mine, ratio.d)),
      multiply(other.numerator, productOf(theirs, ratio.s * ratio.n)),
    );
    const denominator = mine.length > 0 ? collected([...this.denominator, ...mine]) : this.denominator;
    return Formula.reduced(
      this.scale.div(rational(ratio.d)),
      sum,
      denominator,
      this.isApproximate || other.isApproximate,
    );
  }

  sub(other: Formula): Formula {
    return this.add(other.neg());
  }

  mul(other: Formula): Formula {
    if (this.isZero || other.isZero) return Formula.ZERO;
    const [mine, belowTheirs] = cancelled(this.numerator, other.denominator);
    const [theirs, belowMine] = cancelled(other.numerator, this.denominator);
    const [scale, denominator] = [this.scale.mul(other.scale), collected([...belowMine, ...belowTheirs])];
    const isApproximate = this.isApproximate || other.isApproximate;
    return mine === 1n || theirs === 1n
      ? new Formula(scale, multiply(mine, theirs), denominator, isApproximate)
      : Formula.reduced(scale, multiply(mine, theirs), denominator, isApproximate);
  }

  inverse(): Formula {
    // A root inside another has the shorter name, and must be cleared after it.
    const [root] = variablesOf(this.numerator)
      .filter(({ radicand }) => radicand)
      .sort((a, b) => b.name.length - a.name.length);
    if (!root) {
      return Formula.reduced(
        this.scale.inverse(),
        productOf(this.denominator),
        factorise(this.numerator),
        this.isApproximate,
      );
    }
    const conjugate = Formula.fromPoly(valueFrom(coefficientsIn(this.numerator, root), negate(polyOf(root))));
    return conjugate.mul(this.mul(conjugate).inverse());
  }

  div(other: Formula): Formula {
    return this.mul(other.inverse());
  }

  pow(power: number): Formula {
    if (power < 0) return this.inverse().pow(-power);
    return power === 0 ? Formula.ONE : this.mul(this.pow(power - 1));
  }

  /** The same denominator under another numerator. */
  withNumerator(poly: Poly): Formula {
    return Formula.reduced(this.scale, poly, this.denominator, this.isApproximate);
  }

  /** Replaces a variable, except where it stands under a root or in an angle. */
  substitute(name: string, value: Formula): Formula {
    const replaced = (poly: Poly): Formula =>
      coefficientsIn(poly, { name }).reduceRight(
        (total, one) => total.mul(value).add(Formula.fromPoly(one)),
        Formula.ZERO,
      );
    const scale = new Formula(this.scale, 1n, [], this.isApproximate);
    return this.denominator.reduce(
      (rest, { poly, power }) => rest.mul(replaced(poly).pow(-power)),
      scale.mul(replaced(this.numerator)),
    );
  }
}

function productOf(factors: readonly Factor[], start: Poly = 1n): Poly {
  return factors.reduce((product, { poly, power }) => multiply(product, raise(poly, power)), start);
}

/** What `own` must be multiplied by to become a multiple of `other`. */
function lackedBy(own: readonly Factor[], other: readonly Factor[]): Factor[] {
  return other
    .map((factor) => ({ ...factor, power: factor.power - (own.find(({ key }) => key === factor.key)?.power ?? 0) }))
    .filter(({ power }) => power > 0);
}

function cancelled(numerator: Poly, denominator: readonly Factor[]): [Poly, readonly Factor[]] {
  if (typeof numerator === 'bigint') return [numerator, denominator];
  let above: Poly = numerator;
  const below = denominator.flatMap((factor) => {
    for (let power = factor.power; power > 0; power--) {
      const quotient = divideExactly(above, factor.poly);
      if (quotient === undefined) return [{ ...factor, power }];
      above = quotient;
    }
    return [];
  });
  return [above, below];
}

function withoutSquaredRoots(poly: Poly): Poly {
  for (const root of variablesOf(poly)) {
    const coefficients = root.radicand ? coefficientsIn(poly, root) : [];
    if (coefficients.length <= 2) continue;
    const parts = [0, 1].map((parity) =>
      valueFrom(
        coefficients.filter((_, power) => power % 2 === parity),
        root.radicand!,
      ),
    );
    return withoutSquaredRoots(valueFrom(parts, polyOf(root)));
  }
  return poly;
}
