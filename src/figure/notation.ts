import { symbolsOf } from '../algebra/evaluate.js';
import type { Formula } from '../algebra/formula.js';
import { isBareSum, shortSurdOf } from '../algebra/surds.js';
import { plainWriter } from '../algebra/writer.js';
import { areReadable } from '../algebra/written.js';
import { decimalText } from '../math/decimal.js';
import { ONE, type Rational, toNumber } from '../math/rational.js';
import { approximateReal, exactReal, negateReal, type Real } from '../math/real.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { FigureOptions } from '../model/figure-options.js';
import type { SolvedFrame } from '../model/frame/frame-file.js';
import type { Setting, SolvedMember } from '../model/member.js';
import type { Algebra, Conditions, SymbolicSolution } from '../model/symbolic-solution.js';
import type { UnitPowers } from '../model/units.js';
import { formulaSpans, inequalitySpans } from '../typeset/formulas.js';
import { decimalSpans, engineeringSpans, fractionSpans } from '../typeset/numbers.js';
import { asValue, bracketed, type RichText, type Span, upright } from '../typeset/rich-text.js';
import { surdSpans } from '../typeset/surds.js';
import type { ShownUnit } from './units.js';
import { UNITLESS, UnitChoice } from './units.js';
import { say } from './words.js';

/** A number together with the way to its formula, which is asked for only in a figure of symbols or surds. */
export interface Amount<F = SymbolicSolution> {
  readonly value: Real;
  readonly formula: (symbolic: F) => Formula | undefined;
}

export function amount<F = SymbolicSolution>(value: Rational, formula: Amount<F>['formula']): Amount<F> {
  return { value: exactReal(value), formula };
}

export function times<F = SymbolicSolution>(sign: number, given: Amount<F>): Amount<F> {
  if (sign >= 0) return given;
  return { value: negateReal(given.value), formula: (symbolic) => given.formula(symbolic)?.neg() };
}

/** For beside an arrow, which shows the sense. */
export function sizeOf<F = SymbolicSolution>(given: Amount<F>): Amount<F> {
  return times(given.value.approx, given);
}

/** An author's own figures are printed in full, up to so many digits. */
const GIVEN_DIGITS = 7;

/** Writes amounts as `figure.values` asks. Each method gives nothing where there is nothing to write. */
export class Notation<F extends Algebra = Algebra> {
  readonly symbolic: F | undefined;
  /** The exact values, where fractions are asked of a frame that has square roots. */
  readonly surds: F | undefined;
  readonly units: UnitChoice;
  protected readonly options: FigureOptions;
  private readonly perUnit: SolvedBeam['perUnit'];

  constructor(solved: (SolvedMember | SolvedFrame) & Setting<F> & Pick<SolvedBeam, 'perUnit'>) {
    this.options = solved.file.figure;
    this.units = new UnitChoice(solved);
    this.perUnit = solved.perUnit;
    const setting: Setting<F> = solved;
    this.symbolic = this.options.values === 'symbolic' ? setting.formulas() : undefined;
    this.surds = this.options.values === 'fraction' && setting.hasSurds ? setting.formulas() : undefined;
  }

  /** Something that was worked out, rounded to `figure.digits`. */
  result(given: Amount<F>, unit?: UnitPowers | ShownUnit): RichText | undefined {
    return this.write(given, unit && ('spans' in unit ? unit : this.units.usual(this.ofResult(unit))), 'result');
  }

  /** Something that is measured on the drawing, such as a scale, and so depends on the layout. */
  reading(given: Amount<F>, unit?: UnitPowers): RichText | undefined {
    return this.write(given, unit && this.units.usual(this.ofResult(unit)), 'reading');
  }

  /** Something that the author gave. Rounding a load of 12.5 to 13 would set another problem. */
  given(given: Amount<F>, unit?: UnitPowers | ShownUnit): RichText | undefined {
    return this.write(given, unit && ('spans' in unit ? unit : this.units.usual(unit)), 'given');
  }

  /** The same in the unit that it was written in. */
  asWritten(given: Amount<F>, powers: UnitPowers): RichText | undefined {
    return this.given(given, this.units.given(given.value.exact()!, powers));
  }

  /** A property of the material or the section, which may be very large or very small. */
  property(given: Amount<F>, powers?: UnitPowers): RichText | undefined {
    return this.write(given, powers && this.units.property(given.value.exact()!, powers), 'property');
  }

  /** A formula may be zero only for the sample numbers, and then it must still be shown. */
  isZero({ value, formula }: Amount<F>): boolean {
    return value.approx === 0 && (!this.symbolic || (formula(this.symbolic)?.isZero ?? true));
  }

  hasSymbols({ formula }: Amount<F>): boolean {
    const result = this.symbolic && formula(this.symbolic);
    return !!result && symbolsOf(result).length > 0;
  }

  /** Under a unit load, a result is per unit of that load: a moment is then a length, or a plain number. */
  ofResult([force, length]: UnitPowers): UnitPowers {
    return this.perUnit && force === 1 ? [0, this.perUnit === 'couple' ? length - 1 : length] : [force, length];
  }

  unit(powers: UnitPowers): readonly Span[] {
    return this.units.usual(powers).spans;
  }

  /** With the `powers` of its unit, a term that lacks some of them shows that: F(1 m). */
  formula(formula: Formula, isResult?: boolean, powers?: UnitPowers): RichText {
    const writer = this.symbolic?.writer ?? plainWriter();
    const terms = writer.readable(formula, isResult ? this.options.coefficients : 'exact');
    const written = writer.withUnits(terms, powers && this.ofResult(powers));
    return asValue(formulaSpans(written, this.options), formula.key, isResult);
  }

  /** "for a > b", as phrases that a line may break between. Nothing where the formulas always hold. */
  conditions(all: readonly Conditions[]): RichText[] {
    const { symbolic } = this;
    if (!symbolic || all.every((one) => one?.length === 0)) return [];
    const written = symbolic.combined(all)?.map((one) => symbolic.writer.inequality(one));
    const speaker = { options: this.options };
    if (!written || !areReadable(written)) return [say(speaker, 'likeDrawn')];
    return written.map((one, index) => {
      const condition = [
        ...inequalitySpans(symbolic.writer.inequalityWithUnits(one), this.options),
        upright(index < written.length - 2 ? ',' : ''),
      ];
      if (index === 0) return say(speaker, 'provided', { condition });
      return index === written.length - 1 ? say(speaker, 'and', { condition }) : condition;
    });
  }

  private write({ value, formula }: Amount<F>, unit: ShownUnit | undefined, kind: Kind): RichText | undefined {
    if (this.options.values === 'none') return undefined;
    if (this.symbolic) {
      const result = formula(this.symbolic);
      if (!result) return undefined;
      // Under a unit load, a ratio such as 5/16 is as general as any formula.
      const isRatio = this.perUnit && unit?.spans.length === 0;
      if (isRatio || symbolsOf(result).length > 0) return this.formula(result, kind === 'result', unit?.powers);
    }
    const { spans, factor } = unit ?? UNITLESS;
    const shown = factor === ONE ? value : scaledReal(value, factor);
    const surd =
      this.showsExactly(shown, kind) && this.surds && shortSurdOf(formula(this.surds)?.times(factor), shown.approx);
    const number = asValue(
      surd ? surdSpans(surd, this.options) : this.number(shown, kind),
      shown.approx,
      kind === 'result',
    );
    if (spans.length === 0 || value.approx === 0) return number;
    return [...(surd && isBareSum(surd) ? bracketed(number) : number), upright(' '), ...spans];
  }

  private showsExactly(value: Real, kind: Kind): boolean {
    return this.options.values === 'fraction' && kind !== 'property' && !isShortGiven(value, kind);
  }

  private number(value: Real, kind: Kind): RichText {
    const { digits, decimal } = this.options;
    const style = { digits: isShortGiven(value, kind) ? GIVEN_DIGITS : digits, decimal };
    if (kind === 'property') return engineeringSpans(value.approx, style);
    const exact = this.showsExactly(value, kind) && value.exact();
    return exact ? fractionSpans(exact, this.options) : decimalSpans(value.approx, style);
  }
}

/** The notation of a beam or of one member, which can also write the places along it. */
export class AmountWriter extends Notation<SymbolicSolution> {
  private readonly length: Rational;

  constructor(member: SolvedMember) {
    super(member);
    this.length = member.solution.beam.length;
  }

  /** A place on the beam, measured from `figure.origin`. */
  position({ value, formula }: Amount): Amount {
    if (this.options.origin === 'left') return { value, formula };
    const exact = (): Rational | undefined => value.exact()?.neg().add(this.length);
    const fromRight: Amount['formula'] = (symbolic) => {
      const fromLeft = formula(symbolic);
      return fromLeft && symbolic.beam.length.sub(fromLeft);
    };
    // The exact difference, where there is one, lest 0.3 − 0.1 print as 0.19999….
    const difference = exact();
    const approx = difference ? toNumber(difference) : toNumber(this.length) - value.approx;
    return { value: { approx, exact: () => difference }, formula: fromRight };
  }
}

type Kind = 'result' | 'reading' | 'given' | 'property';

function isShortGiven({ approx }: Real, kind: Kind): boolean {
  return (kind === 'given' || kind === 'property') && Number(decimalText(approx, GIVEN_DIGITS)) === approx;
}

/** From the exact value where there is one, lest 0.07 m become 70.00000000000001 mm. */
function scaledReal(value: Real, factor: Rational): Real {
  const exact = value.exact()?.mul(factor);
  return exact ? exactReal(exact) : approximateReal(value.approx * toNumber(factor));
}
