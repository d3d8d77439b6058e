import type { KeyPath } from '../../model/diagnostics.js';
import { type Dimension, LENGTH, PURE, STRESS, sameDimension } from '../quantity/dimension.js';

/** What an amount is judged against. Lengths are in metres. */
export interface Scale {
  /** The length of the beam, or of the longest member. */
  readonly length: number;
  /** Whether the material or the section has a unit, and so is a real one. */
  readonly hasRealSection: boolean;
  /** Whether a length of the file is written in a smaller unit than that of bare numbers. */
  readonly hasSmallerUnit: boolean;
}

/** Amounts that an author gives in the same unit. */
export interface Kind {
  readonly name: string;
  /** Whether no real structure has this size, which is in newtons, metres and radians. */
  isAbsurd?(size: number, scale: Scale): boolean;
  /** Set where an absurd size is too small, and not too large. */
  readonly isTooSmall?: boolean;
  /** A usual unit for it, in metric and in customary files. */
  readonly usual?: readonly [metric: string, customary: string];
}

const SMALL_LENGTH = ['mm', 'in'] as const;

/** A file in millimetres that names no unit at all is this long, and its results are right for millimetres. */
const LONGEST_SPAN = 1000;

export const POSITION: Kind = {
  name: 'position',
  isAbsurd: (size, { length, hasSmallerUnit }) => (size >= LONGEST_SPAN && hasSmallerUnit) || size > 1000 * length,
  usual: SMALL_LENGTH,
};

const ARM: Kind = { name: 'arm', isAbsurd: (size, { length }) => size > 10 * length, usual: SMALL_LENGTH };

const SPACING: Kind = { ...POSITION, isAbsurd: (size, { length }) => size > 100 && size > 10 * length };

const SECTION_SIZE: Kind = {
  name: 'size',
  isAbsurd: (size, { length }) => size > 2 && size >= length / 2,
  usual: SMALL_LENGTH,
};

const MOVEMENT: Kind = {
  name: 'movement',
  isAbsurd: (size, { length }) => (size > 0.3 && size > length / 10) || (size > 2 && length < LONGEST_SPAN),
  usual: SMALL_LENGTH,
};

const ROTATION: Kind = { name: 'rotation', isAbsurd: (size) => size > 0.1, usual: ['deg', 'deg'] };

/** The softest timber is several times stiffer. */
const MODULUS: Kind = {
  name: 'E',
  isAbsurd: (size, { hasRealSection }) => hasRealSection && size < 1e9,
  isTooSmall: true,
  usual: ['GPa', 'ksi'],
};

/** With no unit anywhere, E and I may be mere ratios, so only a far greater value is out of place. */
function sectionProperty(power: number, shareOfLength: number): Kind {
  return {
    name: `property ${power}`,
    isAbsurd: (size, { length, hasRealSection }) =>
      hasRealSection ? size > Math.max(1, (shareOfLength * length) ** power) : size > Math.max(1000, length ** power),
    usual: [`mm^${power}`, `in^${power}`],
  };
}

const [AREA, INERTIA] = [sectionProperty(2, 1 / 5), sectionProperty(4, 1 / 10)];

/** No metal weighs so much. */
const DENSITY: Kind = { name: 'density', isAbsurd: (size) => size > 3e5, usual: ['kg/m^3', 'pcf'] };

const LENGTHS_BY_KEY: Readonly<Record<string, Kind>> = {
  section: SECTION_SIZE,
  depth: SECTION_SIZE,
  I: SECTION_SIZE,
  A: SECTION_SIZE,
  EI: SECTION_SIZE,
  EA: SECTION_SIZE,
  settlement: MOVEMENT,
  arm: ARM,
  spacing: SPACING,
  gap: SPACING,
  patch: SPACING,
};

const STIFFNESS_KEYS: readonly unknown[] = ['E', 'I', 'A', 'EI', 'EA', 'section'];

export function isOfStiffness(path: KeyPath): boolean {
  return keysOf(path).some((key) => STIFFNESS_KEYS.includes(key)) && !isPosition(path) && path[0] !== 'figure';
}

/** The length of a beam and the coordinates of a frame, which every other position lies within. */
export function isExtent([block]: KeyPath): boolean {
  return block === 'length' || block === 'nodes';
}

/** A printed answer that is read in the wrong unit is a miss, which shows both values. */
export function isAnswer(path: KeyPath): boolean {
  return path[0] === 'expect' && !isPosition(path);
}

/** A support that moves by 1 is how a course finds the coefficients of stiffness. */
export function isUnitMovement({ kind, size }: { kind: Kind; size: number }, { hasRealSection }: Scale): boolean {
  return size === 1 && !hasRealSection && (kind === MOVEMENT || kind === ROTATION);
}

/** `path` leads to the quantity that the amount stands in. A pure number or an angle has no kind. */
export function kindOf(path: KeyPath, dimension: Dimension): Kind | undefined {
  const keys = keysOf(path);
  if (dimension[2] !== 0) return undefined;
  if (sameDimension(dimension, PURE)) return keys.at(-1) === 'rotation' ? ROTATION : undefined;
  if (sameDimension(dimension, LENGTH)) {
    if (isPosition(path) || keys[0] === 'figure') return POSITION;
    return keys[0] === 'find' ? MOVEMENT : (keys.map((key) => LENGTHS_BY_KEY[key]).find(Boolean) ?? POSITION);
  }
  if (isOfStiffness(path)) {
    if (sameDimension(dimension, STRESS)) return MODULUS;
    if (dimension[0] === 0) return [AREA, INERTIA][dimension[1] / 2 - 1];
  }
  if (keys.at(-1) === 'density' && dimension[1] === -3) return DENSITY;
  const isLoad = ['loads', 'moving', 'find'].includes(keys[0]!);
  return { name: `${isLoad ? 'load' : 'stiffness'} ${dimension}` };
}

function isPosition(path: KeyPath): boolean {
  return ['at', 'from', 'to'].includes(keysOf(path).at(-1)!);
}

/** The author's own names of nodes and points are no keys. */
function keysOf(path: KeyPath): string[] {
  const keys = path.filter((step) => typeof step === 'string');
  return keys[0] === 'nodes' || keys[0] === 'points' ? [keys[0]] : keys;
}
