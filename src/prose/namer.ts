import { quantityOf } from '../figure/diagram/quantities.js';
import { type Amount, AmountWriter, sizeOf, times } from '../figure/notation.js';
import { figureOptions } from '../figure/panel-options.js';
import type { ShownUnit } from '../figure/units.js';
import { lazy } from '../math/lazy.js';
import { isZero } from '../math/rational.js';
import { isPerEI } from '../model/beam.js';
import type { ResultField, SolvedBeam } from '../model/beam-file.js';
import { CONVENTIONS } from '../model/conventions.js';
import type { Bound } from '../model/influence.js';
import { BOUNDS } from '../model/influence.js';
import type { SolvedMember } from '../model/member.js';
import type { CharacteristicPoint, ReactionComponent } from '../model/solution.js';
import { LENGTH } from '../model/units.js';
import { realAt } from '../model/value-at.js';
import { italic, upright } from '../typeset/rich-text.js';
import type { Wording } from './catalogue.js';
import { agreed, type Catalogue } from './catalogue.js';

/** How one kind of result is shown. */
export interface Measure {
  readonly unit: ShownUnit;
  /** Multiplies the solver's value. */
  readonly sign: 1 | -1;
}

/** A greatest or a least value, and its place. */
interface Extreme {
  readonly at?: Amount;
  readonly value: Amount;
}

/** Enters the results of a beam, or of one member of a frame, in a catalogue. They are written as its figure has them. */
export class Namer<S extends SolvedMember = SolvedBeam> {
  readonly notation: AmountWriter;

  constructor(
    readonly catalogue: Catalogue,
    readonly solved: S,
  ) {
    this.notation = new AmountWriter(solved);
  }

  measureOf(what: ResultField | ReactionComponent): Measure {
    const { notation, solved } = this;
    const field = what === 'Mz' ? 'M' : what === 'Fx' || what === 'Fy' ? 'N' : what;
    const convention = CONVENTIONS[this.solved.file.figure.convention];
    const { unit, sign } = quantityOf({ options: figureOptions(this.solved), convention, notation, solved }, field);
    return { sign, unit: this.perEI(what, unit) };
  }

  /** Where EI has no size, a figure shows EI times a slope or a deflection. A text divides the unit by EI instead. */
  perEI(what: ResultField | ReactionComponent, unit: ShownUnit): ShownUnit {
    const { file, solution } = this.solved;
    const isTimesEI =
      (what === 'slope' || what === 'deflection') && isPerEI(solution.beam) && file.figure.values !== 'symbolic';
    return isTimesEI ? { ...unit, spans: [...unit.spans, upright('/'), italic('EI')] } : unit;
  }

  /** A result with its sign, and under `size` without it. */
  signed(name: readonly string[], value: () => Amount, measure: Measure): void {
    this.either(name, [value], measure);
  }

  /** A result that has a name only if all these values are written alike. */
  either(name: readonly string[], values: readonly (() => Amount)[], { unit, sign }: Measure): void {
    const wording = (change: (value: Amount) => Amount): Wording =>
      values
        .map(
          (value): Wording =>
            () =>
              this.notation.result(change(value()), unit),
        )
        .reduce(agreed);
    const signed = wording((value) => times(sign, value));
    const size = wording(sizeOf);
    this.catalogue.add(name, signed);
    this.catalogue.add([...name, 'size'], () => signed() && size());
  }

  position(name: readonly string[], at: () => Amount | undefined): void {
    this.catalogue.add(name, () => {
      const place = at();
      return place && this.notation.result(this.notation.position(place), LENGTH);
    });
  }

  /** `max` and `min` go by the values as they are shown, and so swap where the convention turns a sign. */
  extremes(name: readonly string[], extreme: (bound: Bound) => Extreme, measure: Measure): void {
    for (const [index, bound] of BOUNDS.entries()) {
      const own = lazy(() => extreme(BOUNDS[measure.sign > 0 ? index : 1 - index]!));
      this.signed([...name, bound], () => own().value, measure);
      this.position([...name, bound, 'at'], () => own().at);
    }
  }

  /** The extremes of a field, and its values at the `points`, with both sides of those that are inside. */
  field(name: readonly string[], field: ResultField, points: readonly CharacteristicPoint[], measure: Measure): void {
    const { solution } = this.solved;
    this.extremes(name, (bound) => this.extreme(field, bound), measure);
    for (const { name: point, at } of points) {
      const sides = (['left', 'right'] as const).filter((side) =>
        side === 'left' ? !isZero(at) : !at.equals(solution.beam.length),
      );
      const values = sides.map(
        (side) => (): Amount => ({
          value: realAt(solution, field, at, side),
          formula: (symbolic) => symbolic.valueAt(field, at, side),
        }),
      );
      this.either([...name, point], values, measure);
      for (const [index, side] of sides.entries()) this.signed([...name, point, side], values[index]!, measure);
    }
  }

  extreme(field: ResultField, bound: Bound): Extreme {
    const { at, value } = this.solved.solution.keyPoints(field)[bound];
    return {
      at: { value: at, formula: (symbolic) => symbolic.extreme(field, bound)?.at },
      value: { value, formula: (symbolic) => symbolic.extreme(field, bound)?.value },
    };
  }
}
