import { symbolsOf } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import { plainWriter, type Writer } from '../../algebra/writer.js';
import { areReadable } from '../../algebra/written.js';
import { UnitChoice } from '../../figure/units.js';
import { fromNumber, signOf } from '../../math/rational.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import { CONVENTIONS } from '../../model/conventions.js';
import type { ConventionName, FigureOptions } from '../../model/figure-options.js';
import { inShownUnits } from '../../model/shown-units.js';
import { numericValues, type ResultValues } from '../../results/numeric-values.js';
import { collect, type Results } from '../../results/results.js';
import { assumptionsOf, symbolicValues } from '../../results/symbolic-values.js';
import { formulaSpans, inequalitySpans } from '../../typeset/formulas.js';
import { fromMarkup, fromName, subscripted } from '../../typeset/markup.js';
import { fractionSpans } from '../../typeset/numbers.js';
import { italic, plainText, type Span, spansOf, upright } from '../../typeset/rich-text.js';
import type { ReadoutField, ResultRow } from '../site-data.js';

/** A number is a formula with no symbols. Nothing stands for a result that no one formula gives. */
type Value = Formula | undefined;

type Force = ReadoutField['key'];

const REACTIONS = [
  { component: 'Fy', symbol: 'R', like: 'V', senses: ['upward', 'downward'] },
  { component: 'Fx', symbol: 'H', like: 'N', senses: ['to the right', 'to the left'] },
  { component: 'Mz', symbol: 'M', like: 'M', senses: ['counter-clockwise', 'clockwise'] },
] as const;

const NO_FORMULA: Span = upright('has no short formula');

export function forceSymbols({ symbols }: FigureOptions): Record<Force, Span[]> {
  return { N: fromMarkup(symbols.axial), V: fromMarkup(symbols.shear), M: fromMarkup(symbols.moment) };
}

export function forceUnit(force: Force, units: Results['units']): string {
  return force === 'M' ? `${units.force}·${units.length}` : units.force;
}

/** The tables beside a figure, with values written as that figure writes them. */
export class ResultRows {
  private readonly solved: SolvedBeam;
  private readonly writer: Writer;
  private readonly results: Results<Value>;

  constructor(given: SolvedBeam) {
    const solved = inShownUnits(given);
    this.solved = solved;
    this.results = collect(solved, valuesOf(solved));
    this.writer = solved.file.figure.values === 'symbolic' ? solved.formulas().writer : plainWriter();
  }

  /** Each by its size and its true sense, which no convention changes. */
  reactions(): ResultRow[] {
    return this.results.reactions.flatMap((reaction) =>
      REACTIONS.flatMap(({ component, symbol, like, senses }) => {
        const value = reaction[component]!;
        const isReversed = this.sign(value) < 0;
        if (value.isZero && component !== 'Fy') return [];
        return {
          symbol: subscripted([italic(symbol)], fromName(reaction.name)),
          value: this.written(isReversed ? value.neg() : value, forceUnit(like, this.results.units)),
          remark: value.isZero ? [] : [upright(senses[isReversed ? 1 : 0])],
        };
      }),
    );
  }

  principalValues(convention: ConventionName): ResultRow[] {
    const { zeroShear, contraflexure } = this.results;
    return [
      ...this.extremes('M', 1),
      ...this.extremes('V', CONVENTIONS[convention].shearSign),
      ...this.extremes('N', 1),
      ...this.zeros('V', zeroShear),
      ...this.zeros('M', contraflexure),
      ...this.stresses(),
      ...this.assumptions(),
    ];
  }

  private stresses(): ResultRow[] {
    const { spans, factor } = new UnitChoice(this.solved).stress();
    return Object.entries(this.results.stresses ?? {}).map(([kind, { at, value }]) => ({
      symbol: subscripted([italic(kind === 'shear' ? 'τ' : 'σ')], [upright(kind === 'shear' ? 'max' : kind[0]!)]),
      value: value ? this.written(value.times(factor), plainText(spans)) : [upright('?')],
      remark: at ? this.places([at]) : [NO_FORMULA],
    }));
  }

  private assumptions(): ResultRow[] {
    const { figure } = this.solved.file;
    const written = figure.values === 'symbolic' ? assumptionsOf(this.solved, ['N', 'V', 'M']) : [];
    const list = written.flatMap((one) => [upright(', '), ...spansOf(inequalitySpans(one, figure))]).slice(1);
    const remark = areReadable(written) ? list : [upright('proportions like those drawn')];
    return written.length > 0 ? [{ symbol: [upright('for')], value: [], remark }] : [];
  }

  /** The greatest positive and the greatest negative value, where there is one. */
  private extremes(force: Force, sign: 1 | -1): ResultRow[] {
    const symbol = forceSymbols(this.solved.file.figure)[force];
    return ([1, -1] as const).flatMap((side) => {
      const which = side === sign ? 'max' : 'min';
      if (this.solved.solution.keyPoints(force)[which].value.approx * sign * side <= 0) return [];
      const { at, value } = this.results.extremes[force][which];
      return {
        symbol: subscripted(symbol, [upright(side > 0 ? 'max' : 'min')]),
        value: value
          ? this.written(sign > 0 ? value : value.neg(), forceUnit(force, this.results.units))
          : [upright('?')],
        remark: at ? this.places([at]) : [NO_FORMULA],
      };
    });
  }

  /** One row lists the places that can be written, and another stands for the rest. */
  private zeros(force: Force, places: readonly Value[]): ResultRow[] {
    const known = places.filter((at) => at !== undefined);
    const remarks = [
      ...(known.length > 0 ? [this.places(known)] : []),
      ...(known.length < places.length ? [[upright('at a place that '), NO_FORMULA]] : []),
    ];
    const symbol = forceSymbols(this.solved.file.figure)[force];
    return remarks.map((remark) => ({ symbol, value: [upright('0')], remark }));
  }

  /** Given from left to right, and listed from the origin. */
  private places(places: readonly Formula[]): Span[] {
    const { length, units } = this.results;
    const { origin, decimal } = this.solved.file.figure;
    const xs = origin === 'right' ? places.map((at) => length!.add(at.neg())).reverse() : places;
    const separator = upright(decimal === ',' ? '; ' : ', ');
    const list = xs.flatMap((x) => [separator, ...this.written(x, units.length)]).slice(1);
    return [upright('at\u00a0'), italic('x'), upright('\u00a0=\u00a0'), ...list];
  }

  /** Symbols carry their own units. */
  private written(value: Formula, unit: string): Span[] {
    const { figure } = this.solved.file;
    const isNumber = symbolsOf(value).length === 0;
    const text =
      value.asNumber && !value.isApproximate
        ? fractionSpans(value.asNumber, figure)
        : formulaSpans(this.writer.readable(value), figure);
    return [...spansOf(text), ...(isNumber && !value.isZero ? [upright(`\u00a0${unit}`)] : [])];
  }

  private sign(value: Formula): number {
    return signOf(value.asNumber ?? this.solved.formulas().sample(value));
  }
}

function valuesOf(solved: SolvedBeam): ResultValues<Value> {
  const { values } = solved.file.figure;
  if (values === 'symbolic') return symbolicValues(solved, (formula) => formula);
  return numericValues(solved, (value) => {
    const exact = values === 'fraction' ? value.exact() : undefined;
    return exact ? Formula.of(exact) : Formula.approximately(fromNumber(value.approx));
  });
}
