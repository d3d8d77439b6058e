import { ONE, type Rational, rational } from '../math/rational.js';
import type { Influenced } from '../model/beam.js';
import type { FigureOptions } from '../model/figure-options.js';
import type { SolvedFrame } from '../model/frame/frame-file.js';
import { unitOfEffect } from '../model/influence.js';
import type { SolvedMember } from '../model/member.js';
import { membersOf, stiffnessOf } from '../model/structure.js';
import type { SmallUnits } from '../model/units.js';
import {
  FORCE,
  LENGTH,
  type NamedUnit,
  NO_UNIT,
  STRESS,
  sizeIn,
  smallUnitsOf,
  type UnitPowers,
} from '../model/units.js';
import { peakOf } from '../model/value-at.js';
import { type Span, upright } from '../typeset/rich-text.js';

/** A unit as a figure writes it. A value in the beam's units is multiplied by `factor`. */
export interface ShownUnit {
  readonly spans: readonly Span[];
  readonly factor: Rational;
  /** Missing for a unit that is put together from others. */
  readonly powers?: UnitPowers;
}

export const UNITLESS: ShownUnit = { spans: [], factor: ONE };

/** Each is used for slopes of its `least` size or more. */
const ANGLES = [
  { least: 0.1, text: 'rad', size: ONE },
  { least: 1e-5, text: 'mrad', size: rational(1, 1000) },
  { least: 0, text: 'µrad', size: rational(1, 1e6) },
] as const;

/** Chooses the unit of each kind of value. `figure.units` wins, then the unit that the author wrote, then custom. */
export class UnitChoice {
  private readonly known = new Map<string, ShownUnit>();

  constructor(private readonly solved: SolvedMember | SolvedFrame) {}

  /** For results along the beam, and for the given values that have no unit of their own. */
  usual(powers: UnitPowers): ShownUnit {
    const key = powers.join();
    if (!this.known.has(key)) this.known.set(key, this.ofResult(this.asked(powers), powers));
    return this.known.get(key)!;
  }

  deflection(): ShownUnit {
    return this.ofResult(this.options.deflection ?? this.small.length, LENGTH);
  }

  slope(size: number = this.steepest): ShownUnit {
    return this.ofResult(this.options.slope ?? ANGLES.find(({ least }) => size >= least)!, NO_UNIT, 'rad');
  }

  stress(): ShownUnit {
    return this.ofResult(this.options.stress ?? this.small.stress, STRESS);
  }

  /** For what an influence line is the line of. The beam's own loads say nothing of the size of such a slope. */
  effect(what: Influenced): ShownUnit {
    const powers = unitOfEffect(what, stiffnessOf(this.solved));
    if (powers[0] === 1) return this.usual(powers);
    return what === 'slope' ? this.slope(0.001) : this.deflection();
  }

  /** For the ordinates of that line, which are per unit of force. */
  ordinate(what: Influenced): ShownUnit {
    const [force, length] = unitOfEffect(what, stiffnessOf(this.solved));
    if (force === 1) return this.usual([0, length]);
    const { spans, factor } = this.effect(what);
    return { factor, spans: [...spans, upright('/'), ...this.usual(FORCE).spans] };
  }

  /** For a value that the file gives. */
  given(value: Rational, powers: UnitPowers): ShownUnit {
    const { length, force } = this.options;
    const isOverruled = (powers[0] !== 0 && force) || (powers[1] !== 0 && length);
    const unit = this.asked(powers) ?? (isOverruled ? undefined : this.written(value, powers));
    return unit ? this.shown(unit, powers) : this.usual(powers);
  }

  /** For a property of the material or the section. A `power` of length alone is in mm or in. */
  property(value: Rational, powers: UnitPowers): ShownUnit {
    const [force, power] = powers;
    const { length, stress } = this.small;
    const small = { text: power === 1 ? length.text : `${length.text}^${power}`, size: length.size.pow(power) };
    const usual = force === 0 ? small : power === -2 ? stress : undefined;
    return this.shown(this.written(value, powers, force === 0 && power === 1) ?? usual, powers);
  }

  settlement(value: Rational): ShownUnit {
    return this.options.deflection ? this.shown(this.options.deflection, LENGTH) : this.property(value, LENGTH);
  }

  private get options(): FigureOptions['units'] {
    return this.solved.file.figure.units;
  }

  private get steepest(): number {
    return Math.max(...membersOf(this.solved).map(({ solution }) => peakOf(solution, 'slope')));
  }

  private get small(): SmallUnits {
    return smallUnitsOf(this.solved.file.units);
  }

  private asked([force, length]: UnitPowers): NamedUnit | undefined {
    if (force !== 1) return undefined;
    return length === 1 ? this.options.moment : length === -1 ? this.options.load : undefined;
  }

  private written(value: Rational, powers: UnitPowers, isDetail = false): NamedUnit | undefined {
    const { writtenUnits, units } = this.solved.file;
    return writtenUnits.unitOf(value, units, powers, isDetail);
  }

  /** The numbers in formulas are in the beam's units, so a symbolic figure converts no result. */
  private ofResult(unit: NamedUnit | undefined, powers: UnitPowers, plain?: string): ShownUnit {
    if (this.solved.file.figure.values !== 'symbolic') return this.shown(unit, powers);
    return this.shown(plain ? { text: plain, size: ONE } : undefined, powers);
  }

  private shown(unit: NamedUnit | undefined, powers: UnitPowers): ShownUnit {
    const { units } = this.solved.file;
    if (unit) return { spans: unitSpans(unit.text), factor: sizeIn(units, powers).div(unit.size), powers };
    const [force, length] = powers;
    const lengths = length === 0 ? '' : `${units.length}${Math.abs(length) > 1 ? `^${Math.abs(length)}` : ''}`;
    const joint = length < 0 ? '/' : force !== 0 && length > 0 ? '·' : '';
    return {
      spans: unitSpans(`${force !== 0 ? units.force : length < 0 ? '1' : ''}${joint}${lengths}`),
      factor: ONE,
      powers,
    };
  }
}

function unitSpans(text: string): Span[] {
  return text.split(/\^(\d+)/).flatMap((part, index): Span[] => {
    return part === '' ? [] : [index % 2 === 0 ? upright(part) : { text: part, script: 'sup' }];
  });
}
