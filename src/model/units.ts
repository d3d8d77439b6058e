import { type Rational, rational } from '../math/rational.js';

/** The units of every quantity in a beam. */
export interface Units {
  /** As they are printed: `m` and `kN`. */
  readonly length: string;
  readonly force: string;
  /** Their sizes. */
  readonly metres: Rational;
  readonly newtons: Rational;
}

/** The powers of force and of length in a unit. */
export type UnitPowers = readonly [force: number, length: number];
export const NO_UNIT: UnitPowers = [0, 0];
export const LENGTH: UnitPowers = [0, 1];
export const FORCE: UnitPowers = [1, 0];
export const MOMENT: UnitPowers = [1, 1];
export const INTENSITY: UnitPowers = [1, -1];
export const STRESS: UnitPowers = [1, -2];
export const RIGIDITY: UnitPowers = [1, 2];

/** Any unit that a value may be shown in. */
export interface NamedUnit {
  /** With `^` before a power: `kN·m^2`. */
  readonly text: string;
  /** In newtons and metres, or in radians. */
  readonly size: Rational;
}

/** What the author's way of writing says about the units to show. */
export interface WrittenUnits {
  /** The units for results. They differ from the beam's in a file that is written wholly in other ones. */
  readonly results: Units;
  /** In m/s². */
  readonly gravity: Rational;
  /** Whether some quantity of the file is written as a mass, and so rests on `gravity`. */
  readonly hasMass: boolean;
  /**
   * The unit that a given value, which is in `units`, was written in. Failing that, the unit that all
   * values of its kind were written in. A `detail` is a small length, such as a settlement or a size of the section.
   */
  unitOf(value: Rational, units: Units, powers: UnitPowers, isDetail?: boolean): NamedUnit | undefined;
}

/** The size, in newtons and metres, of the unit that a beam has for these powers. */
export function sizeIn({ newtons, metres }: Units, [force, length]: UnitPowers): Rational {
  return newtons.pow(force).mul(metres.pow(length));
}

export function isCustomary({ length }: Pick<Units, 'length'>): boolean {
  return length === 'ft' || length === 'in';
}

const INCH: NamedUnit = { text: 'in', size: rational(254, 10_000) };
const KSI: NamedUnit = { text: 'ksi', size: rational(44_482_216_152_605n, 10n ** 10n).div(INCH.size.pow(2)) };

/** The customary units for what is small beside the beam: deflections, sections and their stresses. */
export interface SmallUnits {
  readonly length: NamedUnit;
  readonly stress: NamedUnit;
}

export function smallUnitsOf(units: Units): SmallUnits {
  if (isCustomary(units)) return { length: INCH, stress: KSI };
  return { length: { text: 'mm', size: rational(1, 1000) }, stress: { text: 'MPa', size: rational(1e6) } };
}
