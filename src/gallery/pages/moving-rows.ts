import type { Formula } from '../../algebra/formula.js';
import type { Real } from '../../math/real.js';
import type { Effect, Influenced } from '../../model/beam.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import { BOUNDS, type Bound, otherBound } from '../../model/influence.js';
import { inShownUnits } from '../../model/shown-units.js';
import type { UnitPowers } from '../../model/units.js';
import { ordinateUnit } from '../../results/symbolic-values.js';
import { subscripted } from '../../typeset/markup.js';
import { type Span, upright } from '../../typeset/rich-text.js';
import type { ResultRow } from '../site-data.js';
import { effectSymbol, effectUnit, reactionEffects } from './effects.js';
import { forceSymbols, NO_FORMULA, numberAsFormula, RowWriter } from './row-writer.js';

/** The tables beside the figure of a beam with influence lines or moving loads. `shearSign` is the convention's. */
export class MovingRows {
  private readonly solved: SolvedBeam;
  private readonly writer: RowWriter;
  private readonly number: (value: Real) => Formula;

  constructor(given: SolvedBeam) {
    this.solved = inShownUnits(given);
    this.writer = new RowWriter(this.solved);
    this.number = numberAsFormula(this.solved.file.figure);
  }

  /** The greatest and the least ordinate of each line, unless it is zero. */
  ordinates(shearSign: number): ResultRow[] {
    return (this.solved.file.beam.influence ?? []).flatMap((effect) => {
      const { curve } = this.solved.influenceLine(effect);
      return signedBounds(effect.what, shearSign).flatMap(({ shown, bound, sign }) => {
        const peak = curve.solution.keyPoints('deflection')[bound];
        if (peak.value.approx === 0) return [];
        const found =
          this.solved.file.figure.values === 'symbolic'
            ? curve.formulas().extreme('deflection', bound)
            : { at: this.number(peak.at), value: this.number(peak.value), conditions: () => [] };
        return {
          symbol: [upright(`${shown}\u00a0`), ...effectSymbol(this.solved, effect)],
          value: found
            ? this.signed(found.value, sign, effectUnit(this.solved, effect.what, true), ordinateUnit(effect.what))
            : [upright('?')],
          remark: found
            ? [upright('load '), ...this.writer.places([found.at]), ...this.writer.provided(found.conditions())]
            : [NO_FORMULA],
        };
      });
    });
  }

  /** The worst of all sections. */
  absolute(shearSign: number): ResultRow[] {
    return (['M', 'V'] as const).flatMap((what) =>
      signedBounds(what, shearSign).flatMap(({ shown, bound, sign }) => {
        const { at, value } = this.solved.moving().absolute(what, bound);
        if (value.approx === 0) return [];
        return {
          symbol: subscripted(forceSymbols(this.solved.file.figure)[what], [upright(shown)]),
          value: this.signed(this.number(value), sign, effectUnit(this.solved, what, false)),
          remark: this.writer.places([this.number(at)]),
        };
      }),
    );
  }

  /** The extremes of every reaction, and at the sections that have influence lines. */
  atSections(shearSign: number): ResultRow[] {
    const sections = (this.solved.file.beam.influence ?? []).filter(({ what }) => what !== 'Fy' && what !== 'Mz');
    return [...reactionEffects(this.solved), ...sections].flatMap((effect) => this.extremesOf(effect, shearSign));
  }

  private extremesOf(effect: Effect, shearSign: number): ResultRow[] {
    const extremes = this.solved.moving().extremesOf(effect);
    return signedBounds(effect.what, shearSign)
      .filter(({ bound }) => extremes[bound].value.approx !== 0)
      .map(({ shown, bound, sign }) => ({
        symbol: [upright(`${shown}\u00a0`), ...effectSymbol(this.solved, effect)],
        value: this.signed(this.number(extremes[bound].value), sign, effectUnit(this.solved, effect.what, false)),
        remark: [],
      }));
  }

  private signed(value: Formula, sign: number, unit: string, powers?: UnitPowers): Span[] {
    return this.writer.written(sign > 0 ? value : value.neg(), unit, powers);
  }
}

/** A convention that turns the sign of V also swaps its bounds. */
function signedBounds(what: Influenced, shearSign: number): { shown: Bound; bound: Bound; sign: number }[] {
  const sign = what === 'V' ? shearSign : 1;
  return BOUNDS.map((shown) => ({ shown, bound: sign > 0 ? shown : otherBound(shown), sign }));
}
