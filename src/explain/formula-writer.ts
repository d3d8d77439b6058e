import { inDecimals } from '../algebra/evaluate.js';
import type { Formula } from '../algebra/formula.js';
import { hasLongNumbers } from '../algebra/plain-writer.js';
import { isBareSum, isShortSurd, writtenSurd } from '../algebra/surds.js';
import type { Writer } from '../algebra/writer.js';
import type { Written, WrittenFactor, WrittenTerm } from '../algebra/written.js';
import { areReadable, digitsFor, isLoneMeasure, isTallRoot, lengthOf, printedUnit } from '../algebra/written.js';
import { decimalText } from '../math/decimal.js';
import { rational, toNumber } from '../math/rational.js';
import { messages } from '../messages/index.js';
import type { Text } from '../messages/text.js';
import type { FigureOptions } from '../model/figure-options.js';
import type { Conditions } from '../model/symbolic-solution.js';
import type { UnitPowers, Units } from '../model/units.js';
import { withGreekLetter } from '../typeset/formulas.js';
import {
  bracketed,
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
  times,
} from './expression.js';
import type { FormulaPolynomial } from './formulas.js';
import { isConstant } from './formulas.js';

export type UnitKind =
  | 'length'
  | 'force'
  | 'moment'
  | 'intensity'
  | 'rigidity'
  | 'rotational'
  | 'area'
  | 'inertia'
  | 'stress'
  | 'angle'
  | 'curvature'
  | 'none'
  | UnitPowers;

const POWERS: Readonly<Record<UnitKind & string, UnitPowers | undefined>> = {
  length: [0, 1],
  force: [1, 0],
  moment: [1, 1],
  intensity: [1, -1],
  rigidity: [1, 2],
  rotational: [1, 1],
  area: [0, 2],
  inertia: [0, 4],
  stress: [1, -2],
  angle: [0, 0],
  curvature: [0, -1],
  none: undefined,
};

/**
 * `given` is for data: a short decimal is written in full, however few digits the results get. `exact` also writes a
 * short fraction in place of a decimal that would be rounded.
 */
export type Precision = 'result' | 'given' | 'exact' | { readonly extraDigits: number; readonly isExact?: boolean };

/** A fraction is short if its terms are below these. */
const SHORT = { numerator: 10n ** 6n, denominator: 1000n };
const GIVEN_DIGITS = 7;

/** A fraction with a numerator or denominator this large is harder to read than a decimal. */
const LONGEST_TERM = 10n ** 9n;

/** In characters. */
const LONGEST_NUMERATOR = 44;

/** Writes formulas with the figure's digits and kind of value. */
export class FormulaWriter {
  constructor(
    private readonly figure: FigureOptions,
    private readonly units: Units,
    private readonly writer: Writer,
    private readonly hasSurds = false,
  ) {}

  formula(formula: Formula, precision: Precision = 'result'): Expression {
    return this.sum(this.written(formula, precision), precision);
  }

  /** As one term of a longer sum. If all its own terms are negative, the minus sign goes in front. */
  signed(formula: Formula, precision: Precision = 'result'): Signed {
    const terms = this.written(formula, precision);
    if (terms.length === 0 || terms.some(({ isNegative }) => !isNegative)) return plus(this.sum(terms, precision));
    return minus(
      this.sum(
        terms.map((term) => ({ ...term, isNegative: false })),
        precision,
      ),
    );
  }

  /** With its unit, unless it is zero. Symbols carry their own, and so do the numbers among them: F(1 m). */
  measure(formula: Formula, unitKind: UnitKind, precision: Precision = 'result'): Expression {
    if (this.figure.values === 'symbolic' && !isConstant(formula)) {
      const powers = typeof unitKind === 'string' ? POWERS[unitKind] : unitKind;
      return this.sum(this.writer.withUnits(this.written(formula, precision), powers), precision);
    }
    const value = this.formula(formula, precision);
    if (formula.isZero || !isConstant(formula) || unitKind === 'none') return value;
    // As the one term of another sum, a sum gets brackets.
    const size: Expression =
      this.keepsRoots(formula) && isBareSum(formula) ? { kind: 'sum', terms: [plus(value)] } : value;
    return { kind: 'measure', value: size, unit: this.unit(unitKind) };
  }

  /** As the last sides of an equation: the short fraction that it equals, if any, and then its measure. */
  exactly(formula: Formula, unitKind: UnitKind): Expression[] {
    return [this.formula(formula, 'exact'), this.measure(formula, unitKind)];
  }

  /** A number that is already in `unit`. A very large or small one gets a power of ten that is a multiple of 3. */
  inUnit(formula: Formula, unit: string, precision: Precision = 'result'): Expression {
    const size = formula.isZero ? 1 : Math.abs(toNumber(inDecimals(formula).scale));
    const isExtreme = this.figure.values === 'decimal' && (size >= 1e6 || size < 1e-3);
    const exponent = isExtreme ? 3 * Math.floor(Math.log10(size) / 3) : 0;
    const { sign, size: digits } = this.signed(formula.times(rational(10).pow(-exponent)), precision);
    const value = sum([{ sign, size: isExtreme ? times(digits, power(number(10), exponent)) : digits }]);
    return formula.isZero || unit === '' ? value : { kind: 'measure', value, unit };
  }

  /** Whether what is written differs from the value. */
  rounds(formula: Formula, precision: Precision = 'result'): boolean {
    const factors = this.written(formula, precision).flatMap(({ over }) => over);
    return factors.some((one) => one.kind === 'decimal' && Number(this.decimal(one.value, precision)) !== one.value);
  }

  /** "a > b and 2a < L", or nothing if that would be too long to read. */
  conditions(conditions: Conditions): Text | undefined {
    const written = conditions?.map((one) => this.writer.inequality(one));
    if (!written || !areReadable(written)) return undefined;
    return messages().working.allOf(
      written.map((one): Expression => {
        const { left, sign, right } = this.writer.inequalityWithUnits(one);
        const sides = [left, right].map((side) => this.sum(side, 'result'));
        return { kind: 'relation', sign: ({ '<': '<', '>': '>', '<=': '≤', '>=': '≥' } as const)[sign], sides };
      }),
    );
  }

  unit(unitKind: UnitKind): string {
    const { length, force } = this.units;
    if (typeof unitKind !== 'string') {
      const [forces, lengths] = unitKind;
      return `${forces > 0 ? `${force}·` : ''}${length}${raised(lengths)}`;
    }
    const moment = `${force}·${length}`;
    const intensity = `${force}/${length}`;
    const ofSection = { area: `${length}²`, inertia: `${length}⁴`, stress: `${intensity}²` };
    const ofBending = { rigidity: `${moment}²`, rotational: `${moment}/rad`, angle: 'rad', curvature: `rad/${length}` };
    return { length, force, moment, intensity, ...ofSection, ...ofBending, none: '' }[unitKind];
  }

  polynomial(polynomial: FormulaPolynomial, variable: Expression, precision: Precision = 'result'): Expression {
    return sum(
      polynomial.flatMap((coefficient, exponent) =>
        exponent === 0
          ? this.terms(coefficient, precision)
          : this.multiples(coefficient, power(variable, exponent), precision),
      ),
    );
  }

  /** As terms of a longer sum, without brackets. Zero has none. */
  terms(formula: Formula, precision: Precision = 'result'): Signed[] {
    return this.written(formula, precision).map((term) => this.term(term, precision));
  }

  /** The same as `multiple`, but with no term for a coefficient of zero. */
  multiples(coefficient: Formula, factor: Expression, precision: Precision = 'result'): Signed[] {
    return coefficient.isZero ? [] : [this.multiple(coefficient, factor, precision)];
  }

  /** A coefficient times a factor, which goes on top of a fraction: wx²/2. */
  multiple(coefficient: Formula, factor: Expression, precision: Precision = 'result'): Signed {
    const terms = this.written(coefficient, precision);
    if (terms.length === 1 && factor.kind !== 'sum') return this.term(terms[0]!, precision, factor);
    const { sign, size } = this.signed(coefficient, precision);
    return { sign, size: juxtapose(size, factor) };
  }

  private keepsRoots(formula: Formula): boolean {
    return this.hasSurds && !formula.asNumber && isShortSurd(formula);
  }

  private written(given: Formula, precision: Precision): Written {
    const { values } = this.figure;
    if (this.keepsRoots(given)) return writtenSurd(given);
    const formula = values === 'symbolic' ? given : inDecimals(given);
    const { scale, asNumber, isApproximate } = formula;
    const keepsFraction = isExact(precision) && scale.n < SHORT.numerator && scale.d < SHORT.denominator;
    const isInFull = precision === 'given' || (isExact(precision) && values === 'decimal');
    const isShortDecimal = isInFull && asNumber && inFull(toNumber(asNumber));
    const isDecimal =
      (values === 'decimal' && !(keepsFraction && asNumber)) ||
      isApproximate ||
      isShortDecimal ||
      hasLongNumbers(formula, LONGEST_TERM);
    // Most values are plain numbers, which need no search for their shortest form.
    if (asNumber && isDecimal && !formula.isZero) {
      return [
        {
          isNegative: scale.s < 0n,
          over: [{ kind: 'decimal', value: Math.abs(toNumber(scale)), power: 1 }],
          under: [],
        },
      ];
    }
    return isDecimal ? this.writer.decimals(formula) : this.writer.formula(formula);
  }

  sum(terms: Written, precision: Precision): Expression {
    return sum(terms.map((term) => this.term(term, precision)));
  }

  private term(term: WrittenTerm, precision: Precision, extra: Expression = number(1)): Signed {
    const [first] = term.over;
    if (first?.kind === 'decimal' && isLoneMeasure(term)) return (term.isNegative ? minus : plus)(this.withUnit(first));
    const factors = (list: readonly WrittenFactor[]): Expression[] => list.map((one) => this.factor(one, precision));
    // A line cannot break inside a fraction, so a long sum goes behind it.
    const isLong = (one: WrittenFactor): boolean => one.kind === 'sum' && lengthOf(one.terms) > LONGEST_NUMERATOR;
    const behind = term.under.length > 0 ? term.over.filter((one) => isTallRoot(one) || isLong(one)) : [];
    const top = juxtapose(...factors(term.over.filter((one) => !behind.includes(one))), extra);
    const size = juxtapose(over(top, juxtapose(...factors(term.under))), ...factors(behind));
    return term.isNegative ? minus(size) : plus(size);
  }

  private factor(factor: WrittenFactor, precision: Precision): Expression {
    return power(this.base(factor, precision), factor.power);
  }

  private base(factor: WrittenFactor, precision: Precision): Expression {
    switch (factor.kind) {
      case 'integer':
        return number(factor.value);
      case 'decimal':
        return factor.unit ? bracketed(this.withUnit(factor)) : number(this.decimal(factor.value, precision));
      case 'symbol':
        return symbol(withGreekLetter(factor.name));
      case 'pi':
        return symbol('π');
      case 'sum':
        return this.sum(factor.terms, precision);
      case 'sqrt':
        return { kind: 'root', radicand: this.sum(factor.terms, precision) };
      case 'call':
        return {
          kind: 'trig',
          name: factor.name,
          angle: this.sum(factor.terms, precision),
          isInDegrees: factor.isInDegrees,
        };
    }
  }

  private withUnit(factor: Extract<WrittenFactor, { kind: 'decimal' }>): Expression {
    const value = number(decimalText(factor.value, digitsFor(factor, this.figure.digits)));
    return { kind: 'measure', value, unit: printedUnit(factor.unit!) };
  }

  private decimal(size: number, precision: Precision): string {
    const extra = typeof precision === 'object' ? precision.extraDigits : 0;
    return (
      ((precision === 'given' || isExact(precision)) && inFull(size)) ||
      decimalText(size, Math.min(15, this.figure.digits + extra))
    );
  }
}

function isExact(precision: Precision): boolean {
  return typeof precision === 'object' ? precision.isExact === true : precision === 'exact';
}

/** The power of a unit. */
export function raised(exponent: number): string {
  return ['', '²', '³', '⁴'][exponent - 1]!;
}

/** The size of a number, if a short decimal gives it exactly. */
function inFull(value: number): string | undefined {
  const text = decimalText(Math.abs(value), GIVEN_DIGITS);
  return Number(text) === Math.abs(value) ? text : undefined;
}
