import type { Formula } from '../../algebra/formula.js';
import { answeredReactions } from '../../explain/reaction-symbols.js';
import { UnitChoice } from '../../figure/units.js';
import { type Messages, messages } from '../../messages/index.js';
import type { Effect } from '../../model/beam.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import { CONVENTIONS } from '../../model/conventions.js';
import { withPositions } from '../../model/diagnostics.js';
import type { ConventionName } from '../../model/figure-options.js';
import { MEMBER_FIELDS, type MemberField } from '../../model/frame/frame-file.js';
import { BOUNDS, type Bound, otherBound } from '../../model/influence.js';
import { reactionName } from '../../model/reaction-names.js';
import { frameInShownUnits, inShownUnits } from '../../model/shown-units.js';
import { isFrame, type Solved } from '../../model/structure.js';
import type { Conditions } from '../../model/symbolic-solution.js';
import { FORCE } from '../../model/units.js';
import { checkHasNumbers } from '../../results/json.js';
import { ResultList } from '../../results/list.js';
import { componentOf } from '../../results/points.js';
import { type Extremes, inConvention, type Result, type Value } from '../../results/result.js';
import { fromName, subscripted } from '../../typeset/markup.js';
import { italic, plainText, type Span, upright } from '../../typeset/rich-text.js';
import type { ResultRow, ResultTable } from '../site-data.js';
import { effectSymbol, effectUnit, hasFixedDiagrams, reactionEffects } from './effects.js';
import { forceSymbols, forceUnit, RowWriter, spansOfLine } from './row-writer.js';

/** The tables beside a figure, with values written as that figure writes them. Every convention has the same ones. */
export function tablesOf(solved: Solved): (convention: ConventionName) => ResultTable[] {
  if (solved.file.figure.values !== 'symbolic') checkHasNumbers(solved);
  const list = new ResultList(isFrame(solved) ? frameInShownUnits(solved) : inShownUnits(solved));
  return (convention) => withPositions(solved.file, () => new Tables(list, CONVENTIONS[convention].shearSign).all());
}

class Tables {
  private readonly say: Messages['tables'] = messages().tables;
  private readonly writer: RowWriter;
  private readonly symbols: Record<MemberField, Span[]>;

  constructor(
    private readonly list: ResultList,
    private readonly shearSign: number,
  ) {
    this.writer = new RowWriter(list.solved);
    this.symbols = forceSymbols(list.solved.file.figure);
  }

  all(): ResultTable[] {
    const { beam } = this.list;
    return [
      ...(!beam || hasFixedDiagrams(beam) ? this.ofFixedLoads() : []),
      ...(beam?.file.beam.moving ? this.ofMovingLoads(beam) : []),
      ...(beam?.file.beam.influence?.length ? [{ title: this.say.peaks, rows: this.peaks(beam) }] : []),
    ];
  }

  private ofFixedLoads(): ResultTable[] {
    const { list, say, writer } = this;
    const isTruss = list.solved.solution.kind === 'truss';
    const diagrams = list.members.flatMap(({ diagram }) => MEMBER_FIELDS.map(diagram));
    const rows = [
      ...(isTruss ? this.barForces() : MEMBER_FIELDS.toReversed().flatMap((field) => this.extremes(field))),
      ...(list.beam ? [...this.zeros('V'), ...this.zeros('M'), ...this.stresses()] : []),
      ...writer.assumptions(writer.isSymbolic ? list.assumptions(diagrams) : []),
    ];
    return [
      { title: say.reactions, rows: this.reactions() },
      { title: isTruss ? say.barForces : say.principalValues, rows },
    ];
  }

  /** Each by its size and its true sense, which no convention changes. */
  private reactions(): ResultRow[] {
    const { figure, units } = this.list.solved.file;
    return this.list.supports.flatMap((support, index) =>
      (['Fy', 'Fx', 'Mz'] as const).flatMap((what) => {
        const reaction = componentOf(support, what);
        const value = this.writer.formulaOf(reaction)!;
        if (value.isZero && what !== 'Fy') return [];
        const size = this.writer.sign(value) < 0 ? value.neg() : value;
        return {
          symbol: reactionName({ reactions: answeredReactions(figure) }, support.name, index, what),
          value: this.writer.written(size, forceUnit(what === 'Mz' ? 'M' : 'V', units), reaction.unit),
          remark: this.sense(what, value),
        };
      }),
    );
  }

  private barForces(): ResultRow[] {
    const { list, writer } = this;
    return list.members.map(({ name, diagram }) => {
      const force = writer.formulaOf(diagram('N').coefficients(0, writer.isSymbolic)[0]!)!;
      return {
        symbol: subscripted(this.symbols.N, fromName(name!)),
        value: writer.written(force, list.solved.file.units.force, FORCE),
        remark: this.sense('N', force),
      };
    });
  }

  private sense(what: keyof Messages['tables']['senses'], value: Formula): Span[] {
    return value.isZero ? [] : [upright(this.say.senses[what][this.writer.sign(value) < 0 ? 'negative' : 'positive'])];
  }

  /** The greatest positive and the greatest negative value in the whole structure, where there is one. */
  private extremes(field: MemberField): ResultRow[] {
    const { list, say, writer } = this;
    return this.shown(list.extremes(field))
      .filter(({ bound, result }) => result.number().approx > 0 === (bound === 'max'))
      .map(({ bound, result }) => {
        const where = (): Span[] =>
          list.beam
            ? this.at(writer.formulaOf(result.at!)!)
            : writer.provided(
                spansOfLine(say.inMember(fromName(list.memberOf(result).name!))),
                this.leads(field, bound, result),
              );
        const unit = forceUnit(field, list.solved.file.units);
        return this.row(this.subscripted(field, bound), writer.formulaOf(result), unit, result, where);
      });
  }

  /** When no other member has a value beyond this extreme. */
  private leads(field: MemberField, shown: Bound, result: Result): Conditions {
    if (!this.writer.isSymbolic) return [];
    const isTurned = field === 'V' && this.shearSign < 0;
    const [bound, limit] = isTurned ? [otherBound(shown), result.formula()!.neg()] : [shown, result.formula()!];
    const others = this.list.members.filter(({ along }) => along !== result.along);
    return result
      .along!.formulas()
      .combined(others.map(({ along }) => along.formulas().staysWithin(field, bound, limit)));
  }

  /** One row lists the places that can be written, and another stands for the rest. */
  private zeros(field: MemberField): ResultRow[] {
    const places = this.list.members[0]!.diagram(field).zeros();
    const known = places.flatMap((at) => this.writer.formulaOf(at) ?? []);
    const remarks = [
      ...(known.length > 0 ? [this.at(...known)] : []),
      ...(known.length < places.length ? [[upright(this.say.zeroWithNoFormula)]] : []),
    ];
    return remarks.map((remark) => ({ symbol: this.symbols[field], value: [upright('0')], remark }));
  }

  private stresses(): ResultRow[] {
    const { list, say, writer } = this;
    const { spans, factor } = new UnitChoice(list.solved).stress();
    return list.stresses().map((stress) => {
      const kind = stress.what === 'shear' ? 'max' : stress.what === 'tension' ? 'tension' : 'compression';
      const symbol = subscripted([italic(kind === 'max' ? 'τ' : 'σ')], [upright(say.subscripts[kind])]);
      const value = writer.formulaOf(stress)?.times(factor);
      return this.row(symbol, value, plainText(spans), stress, () => this.at(writer.formulaOf(stress.at!)!));
    });
  }

  /** The worst of all sections; then the extremes of every reaction, and at the sections that have influence lines. */
  private ofMovingLoads(beam: SolvedBeam): ResultTable[] {
    const { list, say, writer } = this;
    const anywhere = (['M', 'V'] as const).flatMap((field) =>
      this.shown(list.absolute(field)).map(({ bound, result }) => ({
        symbol: this.subscripted(field, bound),
        value: writer.written(writer.inNumbers(result), effectUnit(beam, field, false)),
        remark: this.at(writer.inNumbers(result.at!)),
      })),
    );
    const { influence = [] } = beam.file.beam;
    const sections = influence.filter(({ what }) => what !== 'Fy' && what !== 'Mz');
    const atSections = [...reactionEffects(beam), ...sections].flatMap((effect) =>
      this.shown(list.moving(effect)).map(({ bound, result }) => ({
        symbol: this.extremeOf(beam, effect, bound),
        value: writer.written(writer.inNumbers(result), effectUnit(beam, effect.what, false)),
        remark: [],
      })),
    );
    return [
      { title: say.worstAnywhere, rows: anywhere },
      { title: influence.length > 0 ? say.worstReactionsAndSections : say.worstReactions, rows: atSections },
    ];
  }

  /** Each row states the conditions of its own formula. */
  private peaks(beam: SolvedBeam): ResultRow[] {
    const { list, say, writer } = this;
    const formulaOf = (value: Value): Formula | undefined =>
      writer.isSymbolic ? value.formula() : writer.inNumbers(value);
    return list.lines().flatMap(({ effect, diagram }) =>
      this.shown(diagram.extremes).map(({ bound, result }) => {
        const where = (): Span[] =>
          writer.provided(
            spansOfLine(say.loadAt(writer.places(beam, [formulaOf(result.at!)!]))),
            writer.isSymbolic ? result.conditions!() : [],
          );
        const unit = effectUnit(beam, effect.what, true);
        return this.row(this.extremeOf(beam, effect, bound), formulaOf(result), unit, result, where);
      }),
    );
  }

  /** Both extremes as the convention shows them, less any that is zero. */
  private shown(extremes: Extremes): { bound: Bound; result: Result }[] {
    return BOUNDS.map((bound) => ({ bound, result: inConvention(extremes[bound], this.shearSign) })).filter(
      ({ result }) => result.number().approx !== 0,
    );
  }

  private row(
    symbol: Span[],
    value: Formula | undefined,
    unit: string,
    result: Result,
    remark: () => Span[],
  ): ResultRow {
    return value
      ? { symbol, value: this.writer.written(value, unit, result.unit), remark: remark() }
      : { symbol, value: [upright('?')], remark: [upright(this.say.noFormula)] };
  }

  private at(...places: Formula[]): Span[] {
    return spansOfLine(this.say.at(this.writer.places(this.list.beam!, places)));
  }

  private subscripted(field: MemberField, bound: Bound): Span[] {
    return subscripted(this.symbols[field], [upright(this.say.subscripts[bound])]);
  }

  private extremeOf(beam: SolvedBeam, effect: Effect, bound: Bound): Span[] {
    return spansOfLine(this.say.extremeOf(bound, effectSymbol(beam, effect)));
  }
}
