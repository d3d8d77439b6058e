import { symbolsOf } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import { isBareSum, isSurd } from '../../algebra/surds.js';
import type { Writer } from '../../algebra/writer.js';
import { plainWriter } from '../../algebra/writer.js';
import { areReadable, type Written, type WrittenInequality } from '../../algebra/written.js';
import { fromNumber, signOf } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import type { FigureOptions } from '../../model/figure-options.js';
import type { MemberField } from '../../model/frame/frame-file.js';
import type { Solved } from '../../model/structure.js';
import type { Conditions } from '../../model/symbolic-solution.js';
import { FORCE, LENGTH, MOMENT, type UnitPowers, type Units } from '../../model/units.js';
import { distanceOn } from '../../results/diagram.js';
import { exactValueOf, statedFormula, type Value } from '../../results/result.js';
import { formulaSpans, inequalitySpans } from '../../typeset/formulas.js';
import { fromMarkup } from '../../typeset/markup.js';
import type { Span } from '../../typeset/rich-text.js';
import { bracketed, italic, spansOf, upright } from '../../typeset/rich-text.js';
import { surdSpans } from '../../typeset/surds.js';
import type { ResultRow } from '../site-data.js';

export function forceSymbols({ symbols }: FigureOptions): Record<MemberField, Span[]> {
  return { N: fromMarkup(symbols.axial), V: fromMarkup(symbols.shear), M: fromMarkup(symbols.moment) };
}

export function forceUnit(force: MemberField, units: Pick<Units, 'force' | 'length'>): string {
  return force === 'M' ? `${units.force}·${units.length}` : units.force;
}

export function forcePowers(force: MemberField): UnitPowers {
  return force === 'M' ? MOMENT : FORCE;
}

/** A message whose words stand upright. */
export function spansOfLine(line: readonly (string | readonly Span[])[]): Span[] {
  return line.flatMap((part) => (typeof part === 'string' ? upright(part) : part));
}

/** Writes the values of a page's tables as its figure writes them. */
export class RowWriter {
  readonly isSymbolic: boolean;
  private readonly figure: FigureOptions;
  private readonly writer: Writer;

  constructor(private readonly solved: Solved) {
    this.figure = solved.file.figure;
    this.isSymbolic = this.figure.values === 'symbolic';
    this.writer = this.isSymbolic ? solved.formulas().writer : plainWriter();
  }

  /** Nothing for a result that no one formula gives. */
  formulaOf(value: Value): Formula | undefined {
    return this.isSymbolic ? statedFormula(value) : this.inNumbers(value);
  }

  /** A number as a formula with no symbols: exact if the figure shows fractions, and otherwise a decimal. */
  inNumbers(value: Value): Formula {
    const exact = this.figure.values === 'fraction' && exactValueOf(value, this.solved);
    return exact || Formula.approximately(fromNumber(value.number().approx));
  }

  /** The row that says when the formulas hold, if they do not always. */
  assumptions(written: readonly WrittenInequality[]): ResultRow[] {
    if (written.length === 0) return [];
    return [{ symbol: [upright(messages().tables.holdFor)], value: [], remark: this.inequalities(written) }];
  }

  /** The remark of a row, with any conditions of its own: "in AB, for h > L/4". */
  provided(remark: Span[], conditions: Conditions): Span[] {
    if (conditions?.length === 0) return remark;
    const written = this.inequalities(conditions?.map((one) => this.writer.inequality(one)));
    return spansOfLine(messages().tables.provided(remark, written));
  }

  private inequalities(written: readonly WrittenInequality[] | undefined): Span[] {
    if (!written || !areReadable(written)) return [upright(messages().tables.likeDrawn)];
    return written
      .flatMap((one) => [upright(', '), ...spansOf(inequalitySpans(this.writer.inequalityWithUnits(one), this.figure))])
      .slice(1);
  }

  /** "x = 2 m, 5 m". The places are given from left to right, and listed from the origin. */
  places(beam: SolvedBeam, places: readonly Formula[]): Span[] {
    const length = (): Formula => this.formulaOf(distanceOn(beam, beam.solution.beam.length))!;
    const xs = this.figure.origin === 'right' ? places.map((at) => length().add(at.neg())).reverse() : places;
    const separator = upright(this.figure.decimal === ',' ? '; ' : ', ');
    const list = xs.flatMap((x) => [separator, ...this.written(x, beam.file.units.length, LENGTH)]).slice(1);
    return [italic('x'), upright('\u00a0=\u00a0'), ...list];
  }

  /** A number gets `unit`. Symbols carry their own, and the numbers among them get what is left of `powers`. */
  written(value: Formula, unit: string, powers?: UnitPowers): Span[] {
    const isNumber = symbolsOf(value).length === 0;
    const terms = (): Written => this.writer.readable(value, this.figure.coefficients);
    const isExact = isSurd(value) && (!!value.asNumber || !this.isSymbolic);
    const text = isExact
      ? surdSpans(value, this.figure)
      : formulaSpans(isNumber ? terms() : this.writer.withUnits(terms(), powers), this.figure);
    if (!isNumber || !unit || value.isZero) return [...spansOf(text)];
    return [...spansOf(isExact && isBareSum(value) ? bracketed(text) : text), upright(`\u00a0${unit}`)];
  }

  sign(value: Formula): number {
    return signOf(value.asNumber ?? this.solved.formulas().sample(value));
  }
}
