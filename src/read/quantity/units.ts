import { fromDecimal, ONE, type Rational, rational } from '../../math/rational.js';
import { ANGLE, type Dimension, FORCE, INTENSITY, LENGTH, PURE, STRESS } from './dimension.js';

export interface Unit {
  /** In newtons, metres and degrees. */
  readonly size: Rational;
  readonly dimension: Dimension;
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

function entries(sizes: Sizes, dimension: Dimension): [string, Unit][] {
  return Object.entries(sizes).flatMap(([names, size]) => {
    const unit = { size, dimension };
    return names.split(' ').map((name): [string, Unit] => [name, unit]);
  });
}

export const UNITS: ReadonlyMap<string, Unit> = new Map([
  ...entries({ ...LENGTHS, pt: INCH.div(72) }, LENGTH),
  ...entries(FORCES, FORCE),
  ...entries(STRESSES, STRESS),
  ...entries({ plf: POUND.div(FOOT), klf: KIP.div(FOOT) }, INTENSITY),
  ...entries({ 'deg degree degrees': ONE }, ANGLE),
  ...entries({ rad: ONE, mrad: rational(1, 1000) }, PURE),
]);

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
