import { abs } from '../math/integer.js';
import { type Rational, rational, toNumber } from '../math/rational.js';
import { inDecimals, PI_VARIABLE } from './evaluate.js';
import { Formula } from './formula.js';
import { PI_FORMULA } from './functions.js';
import { orderFactors, orderMonomials, orderShares } from './order.js';
import type { Monomial, Poly, Variable } from './poly.js';
import { fromMonomials, monomialsOf, multiply, termCount, variableIn, variablesOf } from './poly.js';
import type { Written, WrittenFactor, WrittenTerm } from './written.js';
import { positiveFirst, spread } from './written.js';

const LONGEST_INTEGER = 10n ** 6n;

/** Writes polynomials and formulas term by term, with no search for a short form. */
export class PlainWriter {
  /** `inner` writes what stands under a root or in an angle. */
  constructor(private readonly inner: (formula: Formula) => Written) {}

  /** Without factoring the numerator. An approximate formula gets one decimal for each term. */
  inFull(formula: Formula): Written {
    const plain = formula.isApproximate ? inDecimals(formula) : formula;
    if (plain.isApproximate) return this.withDecimals(plain);
    const { scale, numerator, denominator } = plain;
    const over = this.expanded(multiply(numerator, scale.s * scale.n));
    const number: WrittenFactor[] = scale.d === 1n ? [] : [{ kind: 'integer', value: scale.d, power: 1 }];
    const under = denominator.map(({ poly, power }) => this.factor(poly, power, () => this.expanded(poly)));
    return spread({
      isNegative: false,
      over: [{ kind: 'sum', terms: over, power: 1 }],
      under: orderFactors([...number, ...under]),
    });
  }

  /** Each sum below the line is scaled so that its first term has no number. */
  private withDecimals(formula: Formula): Written {
    const sums = formula.denominator.filter(({ poly }) => termCount(poly) > 1);
    if (sums.length === 0) return this.decimalTerms(formula);
    const scaled = sums.map(({ poly, power }) => {
      const lead = orderMonomials(monomialsOf(poly))[0]!.coefficient;
      return { sum: Formula.fromPoly(poly).times(rational(1, lead)), power };
    });
    const top = scaled.reduce((product, { sum, power }) => product.mul(sum.pow(power)), formula);
    const under = scaled.map(
      ({ sum, power }): WrittenFactor => ({ kind: 'sum', terms: this.decimalTerms(sum), power }),
    );
    return [{ isNegative: false, over: [{ kind: 'sum', terms: this.decimalTerms(top), power: 1 }], under }];
  }

  /** The denominator must have no sums. */
  private decimalTerms(formula: Formula): Written {
    const terms = orderMonomials(monomialsOf(formula.numerator)).map((monomial): WrittenTerm => {
      const { scale, numerator, denominator } = formula.withNumerator(fromMonomials([monomial]));
      const { size, factors } = this.decimalProduct(scale.abs(), monomialsOf(numerator)[0]!.powers);
      const number: WrittenFactor[] = size === 1 ? [] : [{ kind: 'decimal', value: size, power: 1 }];
      return {
        isNegative: scale.s < 0n,
        over: orderFactors([...number, ...factors]),
        under: orderFactors(denominator.map(({ poly, power }) => this.variable(variableIn(poly)!, power))),
      };
    });
    return orderShares(terms);
  }

  /** Long numbers under a root become decimals too, and the first of them moves out in front. */
  private decimalProduct(scale: Rational, powers: Monomial['powers']): { size: number; factors: WrittenFactor[] } {
    const radicand = powers.flatMap(([one]) => one.radicand ?? []).reduce(multiply, 1n);
    const inner = Formula.fromPoly(radicand);
    if (!hasLongNumbers(inner)) return { size: toNumber(scale), factors: this.powers(powers) };
    const lead = abs(orderMonomials(monomialsOf(radicand))[0]!.coefficient);
    const root: WrittenFactor = { kind: 'sqrt', terms: this.decimalTerms(inner.times(rational(1, lead))), power: 1 };
    const others = this.powers(powers.filter(([one]) => !one.radicand));
    return { size: Math.sqrt(toNumber(scale.pow(2).mul(lead))), factors: [...others, root] };
  }

  /** A variable, or else the terms that `sum` gives, in brackets. */
  factor(poly: Poly, power: number, sum: () => Written): WrittenFactor {
    const variable = variableIn(poly);
    return variable ? this.variable(variable, power) : { kind: 'sum', terms: sum(), power };
  }

  expanded(poly: Poly): Written {
    return positiveFirst(
      orderMonomials(monomialsOf(poly)).map(({ coefficient, powers }) => {
        const size = coefficient < 0n ? -coefficient : coefficient;
        const number: WrittenFactor[] = size === 1n ? [] : [{ kind: 'integer', value: size, power: 1 }];
        return { isNegative: coefficient < 0n, over: orderFactors([...number, ...this.powers(powers)]), under: [] };
      }),
    );
  }

  private powers(powers: Monomial['powers']): WrittenFactor[] {
    const roots = powers.flatMap(([{ radicand }]) => radicand ?? []);
    const others = powers
      .filter(([{ radicand }]) => !radicand)
      .map(([variable, power]) => this.variable(variable, power));
    return roots.length === 0
      ? others
      : [...others, { kind: 'sqrt', terms: this.inner(Formula.fromPoly(roots.reduce(multiply))), power: 1 }];
  }

  private variable({ name, radicand, angle }: Variable, power: number): WrittenFactor {
    if (radicand) return { kind: 'sqrt', terms: this.inner(Formula.fromPoly(radicand)), power };
    if (!angle) return name === PI_VARIABLE.name ? { kind: 'pi', power } : { kind: 'symbol', name, power };
    const degrees = Formula.fromPoly(angle.top).div(Formula.fromPoly(angle.bottom));
    const isInRadians = variablesOf(angle.bottom).some((one) => one.name === PI_VARIABLE.name);
    const terms = this.inner(isInRadians ? degrees.mul(PI_FORMULA).times(rational(1, 180)) : degrees);
    return { kind: 'call', name: angle.ratio, terms, isInDegrees: degrees.asNumber !== undefined, power };
  }
}

/** Whether a formula has an integer as large as `limit` in it, once it is written out. */
export function hasLongNumbers({ scale, numerator, denominator }: Formula, limit = LONGEST_INTEGER): boolean {
  const isLong = (poly: Poly, factor: bigint): boolean =>
    monomialsOf(poly).some(({ coefficient }) => abs(coefficient) * factor >= limit);
  return scale.d >= limit || isLong(numerator, scale.n) || denominator.some(({ poly }) => isLong(poly, 1n));
}
