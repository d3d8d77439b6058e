import { fromDecimal, ONE, type Rational, rational } from '../../math/rational.js';
import type { Units } from '../../model/units.js';
import {
  ANGLE,
  combineDimensions,
  type Dimension,
  FORCE,
  forceTimesLength,
  INTENSITY,
  LENGTH,
  PURE,
  STRESS,
} from './dimension.js';

export interface Unit {
  /** As it is printed. */
  readonly name: string;
  /** In newtons, metres and degrees. */
  readonly size: Rational;
  readonly dimension: Dimension;
  /** The power of g that `size` is still to be multiplied by. A mass counts as its weight. */
  readonly gravity?: number;
  readonly isRadians?: boolean;
  /** Degrees of temperature are only labels: a load uses one scale throughout, so nothing is converted. */
  readonly scale?: 'celsius' | 'fahrenheit';
}

export interface UnitPower {
  readonly unit: Unit;
  readonly power: number;
}

const INCH = fromDecimal('0.0254');
const FOOT = INCH.mul(12);
const POUND = fromDecimal('4.4482216152605');
const KIP = POUND.mul(1000);

/** Each key is a unit's printed name followed by its other spellings. */
type Sizes = Readonly<Record<string, Rational>>;

const LENGTHS: Sizes = {
  'mm millimetres millimeters': rational(1, 1000),
  'cm centimetres centimeters': rational(1, 100),
  'm metre metres meter meters': ONE,
  'in inch inches': INCH,
  'ft foot feet': FOOT,
};
const FORCES: Sizes = {
  'N newtons': ONE,
  'kN kilonewtons': rational(1e3),
  MN: rational(1e6),
  'lb lbf lbs pounds': POUND,
  'kip kips': KIP,
};
const STRESSES: Sizes = {
  Pa: ONE,
  kPa: rational(1e3),
  MPa: rational(1e6),
  GPa: rational(1e9),
  psi: POUND.div(INCH.pow(2)),
  ksi: KIP.div(INCH.pow(2)),
  psf: POUND.div(FOOT.pow(2)),
  ksf: KIP.div(FOOT.pow(2)),
};

/** What `units` may name. */
export const LENGTH_UNITS: readonly string[] = Object.keys(LENGTHS);
export const FORCE_UNITS: readonly string[] = Object.keys(FORCES);

function entries(
  sizes: Sizes,
  dimension: Dimension,
  more: Pick<Unit, 'gravity' | 'scale' | 'isRadians'> = {},
): [string, Unit][] {
  return Object.entries(sizes).flatMap(([names, size]) => {
    const unit = { name: names.split(' ')[0]!, size, dimension, ...more };
    return names.split(' ').map((name): [string, Unit] => [name, unit]);
  });
}

export const UNITS: ReadonlyMap<string, Unit> = new Map([
  ...entries({ ...LENGTHS, pt: INCH.div(72) }, LENGTH),
  ...entries(FORCES, FORCE),
  ...entries(STRESSES, STRESS),
  ...entries({ plf: POUND.div(FOOT), klf: KIP.div(FOOT) }, INTENSITY),
  ...entries({ 'deg degree degrees': ONE }, ANGLE),
  ...entries({ rad: ONE, mrad: rational(1, 1000) }, PURE, { isRadians: true }),
]);

/** These are units only in a file that does not use the same word as a name. */
export const YIELDING_UNITS: ReadonlyMap<string, Unit> = new Map([
  ...entries({ 'kg kilograms': ONE, kgf: ONE, 't tonne tonnes': rational(1000), tf: rational(1000) }, FORCE, {
    gravity: 1,
  }),
  ...entries({ pcf: POUND.div(FOOT.pow(3)) }, forceTimesLength(-3)),
  // With this second, an acceleration is a pure number: its ratio to g.
  ...entries({ s: ONE }, [0, 1 / 2, 0], { gravity: 1 / 2 }),
  ...entries({ '°C degC': ONE, K: ONE }, PURE, { scale: 'celsius' }),
  ...entries({ '°F degF': ONE }, PURE, { scale: 'fahrenheit' }),
]);

/** `kN·m^2` or `kip/ft`. The radians of a rotational spring are left out. */
export function unitName(units: readonly UnitPower[]): string {
  const shown = units.length > 1 ? units.filter(({ unit }) => unit.name !== 'rad') : units;
  const side = (sign: number): string[] =>
    shown.flatMap(({ unit, power }) =>
      power * sign > 0 ? `${unit.name}${power * sign > 1 ? `^${power * sign}` : ''}` : [],
    );
  return [side(1).join('·') || '1', ...side(-1)].join('/');
}

export function isCustomaryUnit(name: string): boolean {
  return /^(in|ft|lb|kip|[pk]s[if]|[pk]lf|pcf)$/.test(name);
}

export function dimensionOf(units: readonly UnitPower[]): Dimension {
  return units.reduce((all, { unit, power }) => combineDimensions(all, unit.dimension, power), PURE);
}

export function gravityIn(units: readonly UnitPower[]): number {
  return units.reduce((total, { unit, power }) => total + (unit.gravity ?? 0) * power, 0);
}

export function unitsNamed(length: string, force: string): Units {
  return { length, force, metres: UNITS.get(length)!.size, newtons: UNITS.get(force)!.size };
}

/** A force and a length run together, or a length with its power and no `^`: `kNm`, `mm4`, `kNm2`, `ftlb`. */
const RUN_TOGETHER = /^(?:(N|kN|MN|lbf?|kips?)?(mm|cm|m|in|ft)([234])?|(in|ft)(lb[fs]?|kips?))$/;

/** The units that a word stands for, if it does. */
export function unitsOf(word: string): UnitPower[] | undefined {
  const unit = UNITS.get(word);
  if (unit) return [{ unit, power: 1 }];
  const match = RUN_TOGETHER.exec(word);
  if (!match) return undefined;
  const [first, last] = [match[1] ?? match[4], (match[2] ?? match[5])!];
  return [
    ...(first ? [{ unit: UNITS.get(first)!, power: 1 }] : []),
    { unit: UNITS.get(last)!, power: Number(match[3] ?? 1) },
  ];
}

export function isOnly(units: readonly UnitPower[], name: string): boolean {
  return units.length === 1 && units[0]!.unit === UNITS.get(name) && units[0]!.power === 1;
}

/** The unit that a word would be in its right letter case: `kN` for `KN`. */
export function unitInOtherCase(word: string): string | undefined {
  // A millinewton, or a metre times a newton: never a meganewton.
  if (word === 'mN') return undefined;
  const lower = word.toLowerCase();
  const simple = [...UNITS.keys()].find((name) => name.toLowerCase() === lower);
  const joined = lower.replace(/^kn/, 'kN').replace(/^n/, 'N');
  return simple ?? (unitsOf(joined) ? joined : undefined);
}
