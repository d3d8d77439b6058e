import { symbolsOf } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import type { Writer } from '../../algebra/writer.js';
import { plainWriter } from '../../algebra/writer.js';
import { areReadable, type Written, type WrittenInequality } from '../../algebra/written.js';
import { answeredReactions } from '../../explain/reaction-symbols.js';
import { fromNumber, signOf } from '../../math/rational.js';
import type { Real } from '../../math/real.js';
import { exactReal } from '../../math/real.js';
import type { FigureOptions } from '../../model/figure-options.js';
import type { SolvedMember } from '../../model/member.js';
import { reactionName } from '../../model/reaction-names.js';
import type { ReactionComponent } from '../../model/solution.js';
import type { Conditions } from '../../model/symbolic-solution.js';
import { FORCE, LENGTH, MOMENT, type UnitPowers } from '../../model/units.js';
import type { Results } from '../../results/results.js';
import type { assumptionsOf } from '../../results/symbolic-values.js';
import { formulaSpans, inequalitySpans } from '../../typeset/formulas.js';
import { fromMarkup } from '../../typeset/markup.js';
import { fractionSpans } from '../../typeset/numbers.js';
import type { Span } from '../../typeset/rich-text.js';
import { italic, spansOf, upright } from '../../typeset/rich-text.js';
import type { ReadoutField, ResultRow } from '../site-data.js';

const REACTIONS = [
  { component: 'Fy', like: 'V', senses: ['upward', 'downward'] },
  { component: 'Fx', like: 'N', senses: ['to the right', 'to the left'] },
  { component: 'Mz', like: 'M', senses: ['counter-clockwise', 'clockwise'] },
] as const;

export const NO_FORMULA: Span = upright('has no short formula');

type Force = ReadoutField['key'];

export function forceSymbols({ symbols }: FigureOptions): Record<Force, Span[]> {
  return { N: fromMarkup(symbols.axial), V: fromMarkup(symbols.shear), M: fromMarkup(symbols.moment) };
}

export function forceUnit(force: Force, units: Results['units']): string {
  return force === 'M' ? `${units.force}·${units.length}` : units.force;
}

export function forcePowers(force: Force): UnitPowers {
  return force === 'M' ? MOMENT : FORCE;
}

/** Writes the values of a page's tables as its figure writes them. */
export class RowWriter {
  private readonly writer: Writer;

  /** `solved` is a beam, or any member of a frame. */
  constructor(private readonly solved: SolvedMember) {
    this.writer = solved.file.figure.values === 'symbolic' ? solved.formulas().writer : plainWriter();
  }

  /** Each by its size and its true sense, which no convention changes. */
  reactions(
    reactions: readonly ({ readonly name: string } & Readonly<Record<ReactionComponent, Formula | undefined>>)[],
  ): ResultRow[] {
    const { figure } = this.solved.file;
    const { beam } = this.solved.solution;
    return reactions.flatMap((reaction, index) =>
      REACTIONS.flatMap(({ component, like, senses }) => {
        const value = reaction[component]!;
        const isReversed = this.sign(value) < 0;
        if (value.isZero && component !== 'Fy') return [];
        return {
          symbol: reactionName({ reactions: answeredReactions(figure) }, reaction.name, index, component),
          value: this.written(isReversed ? value.neg() : value, forceUnit(like, beam.units), forcePowers(like)),
          remark: value.isZero ? [] : [upright(senses[isReversed ? 1 : 0])],
        };
      }),
    );
  }

  /** The row that says when the formulas hold, if they do not always. */
  assumptions(written: ReturnType<typeof assumptionsOf>): ResultRow[] {
    return written.length > 0 ? [{ symbol: [upright('for')], value: [], remark: this.inequalities(written) }] : [];
  }

  /** The end of the remark of a row that has conditions of its own: ", for h > L/4". */
  provided(conditions: Conditions): Span[] {
    if (conditions?.length === 0) return [];
    return [upright(', for '), ...this.inequalities(conditions?.map((one) => this.writer.inequality(one)))];
  }

  private inequalities(written: readonly WrittenInequality[] | undefined): Span[] {
    if (!written || !areReadable(written)) return [upright('proportions like those drawn')];
    return written
      .flatMap((one) => [
        upright(', '),
        ...spansOf(inequalitySpans(this.writer.inequalityWithUnits(one), this.solved.file.figure)),
      ])
      .slice(1);
  }

  /** Places on a beam, given from left to right, and listed from the origin. */
  places(places: readonly Formula[]): Span[] {
    const { figure } = this.solved.file;
    const { beam } = this.solved.solution;
    const length = (): Formula =>
      figure.values === 'symbolic'
        ? this.solved.formulas().beam.length
        : numberAsFormula(figure)(exactReal(beam.length));
    const xs = figure.origin === 'right' ? places.map((at) => length().add(at.neg())).reverse() : places;
    const separator = upright(figure.decimal === ',' ? '; ' : ', ');
    const list = xs.flatMap((x) => [separator, ...this.written(x, beam.units.length, LENGTH)]).slice(1);
    return [upright('at\u00a0'), italic('x'), upright('\u00a0=\u00a0'), ...list];
  }

  /** A number gets `unit`. Symbols carry their own, and the numbers among them get what is left of `powers`. */
  written(value: Formula, unit: string, powers?: UnitPowers): Span[] {
    const { figure } = this.solved.file;
    const isNumber = symbolsOf(value).length === 0;
    const terms = (): Written => this.writer.readable(value);
    const text =
      value.asNumber && !value.isApproximate
        ? fractionSpans(value.asNumber, figure)
        : formulaSpans(isNumber ? terms() : this.writer.withUnits(terms(), powers), figure);
    return [...spansOf(text), ...(isNumber && unit && !value.isZero ? [upright(`\u00a0${unit}`)] : [])];
  }

  sign(value: Formula): number {
    return signOf(value.asNumber ?? this.solved.formulas().sample(value));
  }
}

/** A number as a formula with no symbols: a fraction if the figure shows fractions, and otherwise a decimal. */
export function numberAsFormula({ values }: FigureOptions): (value: Real) => Formula {
  return (value) => {
    const exact = values === 'fraction' ? value.exact() : undefined;
    return exact ? Formula.of(exact) : Formula.approximately(fromNumber(value.approx));
  };
}
