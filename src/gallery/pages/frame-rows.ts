import type { Formula } from '../../algebra/formula.js';
import { CONVENTIONS } from '../../model/conventions.js';
import type { ConventionName } from '../../model/figure-options.js';
import type { MemberField, SolvedFrame } from '../../model/frame/frame-file.js';
import { frameInShownUnits } from '../../model/shown-units.js';
import type { FrameResults } from '../../results/frame-results.js';
import {
  collectFrame,
  frameAssumptionsOf,
  numericFrameValues,
  symbolicFrameValues,
} from '../../results/frame-results.js';
import { fromName, subscripted } from '../../typeset/markup.js';
import { type Span, upright } from '../../typeset/rich-text.js';
import type { ResultRow } from '../site-data.js';
import { forcePowers, forceSymbols, forceUnit, NO_FORMULA, numberAsFormula, RowWriter } from './row-writer.js';

/** The tables beside the figure of a frame. */
export class FrameRows {
  private readonly solved: SolvedFrame;
  private readonly writer: RowWriter;
  private readonly results: FrameResults<Formula | undefined>;

  constructor(given: SolvedFrame) {
    const solved = frameInShownUnits(given);
    const { figure } = solved.file;
    const values =
      figure.values === 'symbolic'
        ? symbolicFrameValues(solved, (formula) => formula)
        : numericFrameValues(solved, numberAsFormula(figure));
    [this.solved, this.writer, this.results] = [
      solved,
      new RowWriter(solved.members[0]!),
      collectFrame(solved, values),
    ];
  }

  reactions(): ResultRow[] {
    return this.writer.reactions(this.results.reactions);
  }

  principalValues(convention: ConventionName): ResultRow[] {
    const forces =
      this.results.kind === 'truss'
        ? this.barForces()
        : [
            ...this.extremes('M', 1),
            ...this.extremes('V', CONVENTIONS[convention].shearSign),
            ...this.extremes('N', 1),
          ];
    return [
      ...forces,
      ...this.writer.assumptions(this.solved.file.figure.values === 'symbolic' ? frameAssumptionsOf(this.solved) : []),
    ];
  }

  private barForces(): ResultRow[] {
    const symbol = forceSymbols(this.solved.file.figure).N;
    return this.results.members.map(({ name, intervals }) => {
      const force = intervals[0]!.N[0]!;
      return {
        symbol: subscripted(symbol, fromName(name)),
        value: this.writer.written(force, this.results.units.force, forcePowers('N')),
        remark: force.isZero ? [] : [upright(this.writer.sign(force) > 0 ? 'tension' : 'compression')],
      };
    });
  }

  /** The greatest positive and the greatest negative value in the whole frame, where there is one. */
  private extremes(field: MemberField, sign: 1 | -1): ResultRow[] {
    const { members, units } = this.results;
    return ([1, -1] as const).flatMap((side) => {
      const which = side === sign ? 'max' : 'min';
      const sizes = this.solved.members.map(
        ({ solution }) => solution.keyPoints(field)[which].value.approx * sign * side,
      );
      const greatest = Math.max(...sizes);
      if (greatest <= 0) return [];
      const { name, extremes } = members[sizes.indexOf(greatest)]!;
      const { value } = extremes[field][which];
      const provided = value ? this.leads(field, which, sizes.indexOf(greatest), value) : [];
      return {
        symbol: subscripted(forceSymbols(this.solved.file.figure)[field], [upright(side > 0 ? 'max' : 'min')]),
        value: value
          ? this.writer.written(sign > 0 ? value : value.neg(), forceUnit(field, units), forcePowers(field))
          : [upright('?')],
        remark: value ? [upright('in\u00a0'), ...fromName(name), ...provided] : [NO_FORMULA],
      };
    });
  }

  /** When no other member has a value beyond the extreme of this one. */
  private leads(field: MemberField, which: 'max' | 'min', member: number, value: Formula): Span[] {
    const { file, members } = this.solved;
    if (file.figure.values !== 'symbolic') return [];
    const others = members.toSpliced(member, 1).map(({ formulas }) => formulas().staysWithin(field, which, value));
    return this.writer.provided(members[member]!.formulas().combined(others));
  }
}
