import { decimalText } from '../math/decimal.js';
import { type Formula, negateFormula, type Term } from '../math/formula.js';
import { orderFormula } from '../math/order-formula.js';
import { fromDecimal, type Rational, signOf, toNumber } from '../math/rational.js';
import type { Units } from '../model/beam.js';
import type { FigureOptions } from '../model/figure-options.js';
import {
  type Expression,
  juxtapose,
  minus,
  number,
  over,
  plus,
  power,
  type Signed,
  sum,
  symbol,
} from './expression.js';
import type { FormulaPolynomial } from './formulas.js';

export type UnitKind = 'length' | 'force' | 'moment' | 'intensity' | 'rigidity' | 'rotational';

/** `given` is for data: a short decimal is written in full, however few digits the results get. */
export type Precision = 'result' | 'given' | { readonly extraDigits: number };

const GIVEN_DIGITS = 7;

/** A fraction with a numerator or denominator this large is harder to read than a decimal. */
const LONGEST_TERM = 10n ** 9n;

/** Writes formulas with the figure's digits and kind of value. */
export class FormulaWriter {
  constructor(
    private readonly figure: FigureOptions,
    private readonly units: Units,
  ) {}

  formula(formula: Formula, precision: Precision = 'result'): Expression {
    return sum(orderFormula(formula).map((term) => this.term(term, precision)));
  }

  /** As one term of a longer sum. If all its own terms are negative, the minus sign goes in front. */
  signed(formula: Formula, precision: Precision = 'result'): Signed {
    const isNegative = formula.length > 0 && formula.every((term) => signOf(term.coefficient) < 0);
    return isNegative ? minus(this.formula(negateFormula(formula), precision)) : plus(this.formula(formula, precision));
  }

  /** With its unit, unless it is zero or has symbols, which carry their own. */
  measure(formula: Formula, unitKind: UnitKind, precision: Precision = 'result'): Expression {
    const value = this.formula(formula, precision);
    const isPlain = formula.length === 1 && formula[0]!.powers.size === 0;
    return isPlain ? { kind: 'measure', value, unit: this.unit(unitKind) } : value;
  }

  /** Whether what is written differs from the value. */
  rounds(formula: Formula, precision: Precision = 'result'): boolean {
    return formula.some(
      (term) =>
        !this.isFraction(term, precision) && !fromDecimal(this.decimal(term, precision)).equals(term.coefficient.abs()),
    );
  }

  angle(degrees: Rational): Expression {
    return number(this.decimal({ coefficient: degrees, powers: new Map() }, 'given'));
  }

  unit(unitKind: UnitKind): string {
    const { length, force } = this.units;
    const moment = `${force}·${length}`;
    const intensity = `${force}/${length}`;
    return { length, force, moment, intensity, rigidity: `${moment}²`, rotational: `${moment}/rad` }[unitKind];
  }

  polynomial(polynomial: FormulaPolynomial, variable: Expression, precision: Precision = 'result'): Expression {
    return sum(
      polynomial.flatMap((coefficient, exponent) => {
        if (exponent === 0) return orderFormula(coefficient).map((term) => this.term(term, precision));
        return coefficient.length === 0 ? [] : [this.multiple(coefficient, power(variable, exponent), precision)];
      }),
    );
  }

  /** A coefficient times a factor, which goes on top of a fraction: wx²/2. */
  multiple(coefficient: Formula, factor: Expression, precision: Precision = 'result'): Signed {
    if (coefficient.length === 1 && factor.kind !== 'sum') {
      return this.term(orderFormula(coefficient)[0]!, precision, factor);
    }
    const { sign, size } = this.signed(coefficient, precision);
    return { sign, size: juxtapose(size, factor) };
  }

  private term(term: Term, precision: Precision, factor: Expression = number(1)): Signed {
    const { coefficient, powers } = term;
    const symbols = (side: number): Expression[] =>
      [...powers].filter(([, n]) => n * side > 0).map(([name, n]) => power(symbol(name), n * side));
    const [top, bottom] = this.isFraction(term, precision)
      ? [coefficient.n, coefficient.d]
      : [this.decimal(term, precision), 1];
    const size = over(juxtapose(number(top), ...symbols(1), factor), juxtapose(number(bottom), ...symbols(-1)));
    return signOf(coefficient) < 0 ? minus(size) : plus(size);
  }

  private isFraction({ coefficient, approximate, powers }: Term, precision: Precision): boolean {
    if (this.figure.values === 'decimal' || approximate) return false;
    if (precision === 'given' && powers.size === 0 && inFull(coefficient)) return false;
    return coefficient.n < LONGEST_TERM && coefficient.d < LONGEST_TERM;
  }

  private decimal({ coefficient, approximate }: Term, precision: Precision): string {
    const given = precision === 'given' && !approximate ? inFull(coefficient) : undefined;
    const extra = typeof precision === 'object' ? precision.extraDigits : 0;
    return given ?? decimalText(Math.abs(toNumber(coefficient)), Math.min(15, this.figure.digits + extra));
  }
}

/** The size of a number, if a short decimal gives it exactly. */
function inFull(value: Rational): string | undefined {
  const text = decimalText(Math.abs(toNumber(value)), GIVEN_DIGITS);
  return fromDecimal(text).equals(value.abs()) ? text : undefined;
}
