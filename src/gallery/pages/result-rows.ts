import type { Formula } from '../../algebra/formula.js';
import { UnitChoice } from '../../figure/units.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import { CONVENTIONS } from '../../model/conventions.js';
import type { ConventionName } from '../../model/figure-options.js';
import { inShownUnits } from '../../model/shown-units.js';
import { STRESS } from '../../model/units.js';
import { numericValues, type ResultValues } from '../../results/numeric-values.js';
import { collect, type Results } from '../../results/results.js';
import { assumptionsOf, symbolicValues } from '../../results/symbolic-values.js';
import { subscripted } from '../../typeset/markup.js';
import { italic, plainText, upright } from '../../typeset/rich-text.js';
import type { ReadoutField, ResultRow } from '../site-data.js';
import { forcePowers, forceSymbols, forceUnit, NO_FORMULA, numberAsFormula, RowWriter } from './row-writer.js';

/** A number is a formula with no symbols. Nothing stands for a result that no one formula gives. */
type Value = Formula | undefined;

type Force = ReadoutField['key'];

/** The tables beside a figure, with values written as that figure writes them. */
export class ResultRows {
  private readonly solved: SolvedBeam;
  private readonly writer: RowWriter;
  private readonly results: Results<Value>;

  constructor(given: SolvedBeam) {
    const solved = inShownUnits(given);
    this.solved = solved;
    this.results = collect(solved, valuesOf(solved));
    this.writer = new RowWriter(solved);
  }

  reactions(): ResultRow[] {
    return this.writer.reactions(this.results.reactions);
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
      ...this.writer.assumptions(
        this.solved.file.figure.values === 'symbolic' ? assumptionsOf(this.solved, ['N', 'V', 'M']) : [],
      ),
    ];
  }

  private stresses(): ResultRow[] {
    const { spans, factor } = new UnitChoice(this.solved).stress();
    return Object.entries(this.results.stresses ?? {}).map(([kind, { at, value }]) => ({
      symbol: subscripted([italic(kind === 'shear' ? 'τ' : 'σ')], [upright(kind === 'shear' ? 'max' : kind[0]!)]),
      value: value ? this.writer.written(value.times(factor), plainText(spans), STRESS) : [upright('?')],
      remark: at ? this.writer.places([at]) : [NO_FORMULA],
    }));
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
          ? this.writer.written(
              sign > 0 ? value : value.neg(),
              forceUnit(force, this.results.units),
              forcePowers(force),
            )
          : [upright('?')],
        remark: at ? this.writer.places([at]) : [NO_FORMULA],
      };
    });
  }

  /** One row lists the places that can be written, and another stands for the rest. */
  private zeros(force: Force, places: readonly Value[]): ResultRow[] {
    const known = places.filter((at) => at !== undefined);
    const remarks = [
      ...(known.length > 0 ? [this.writer.places(known)] : []),
      ...(known.length < places.length ? [[upright('at a place that '), NO_FORMULA]] : []),
    ];
    const symbol = forceSymbols(this.solved.file.figure)[force];
    return remarks.map((remark) => ({ symbol, value: [upright('0')], remark }));
  }
}

function valuesOf(solved: SolvedBeam): ResultValues<Value> {
  const { figure } = solved.file;
  return figure.values === 'symbolic'
    ? symbolicValues(solved, (formula) => formula)
    : numericValues(solved, numberAsFormula(figure));
}
