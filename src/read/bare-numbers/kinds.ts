import type { KeyPath } from '../../model/diagnostics.js';
import { type Dimension, forceTimesLength, LENGTH, PURE, STRESS, sameDimension } from '../quantity/dimension.js';

/** What an amount is judged against. Lengths are in metres. */
export interface Scale {
  /** The length of the beam, or of the longest member. */
  readonly length: number;
  /** Whether the material or the section has a unit, and so is a real one. */
  readonly hasRealSection: boolean;
  /** A file that names no unit may be in any set of units that agree with each other. */
  readonly hasUnits: boolean;
  /** Whether a length of the file is written in a smaller unit than that of bare numbers. */
  readonly hasSmallerUnit: boolean;
}

/** Amounts that an author gives in the same unit. */
export interface Kind {
  readonly name: string;
  /** Whether no real structure has this size, which is in newtons, metres and radians. */
  isAbsurd?(size: number, scale: Scale): boolean;
  /** The units that books give it in. A hint names the one that brings it nearest to a `typical` size. */
  readonly usual?: {
    readonly metric: readonly string[];
    readonly customary: readonly string[];
    readonly typical: number;
  };
}

const SMALL_LENGTH = { metric: ['mm'], customary: ['in'], typical: 0.1 };

/** A file in millimetres that names no unit at all is this long, and its results are right for millimetres. */
const LONGEST_SPAN = 1000;

export const POSITION: Kind = {
  name: 'position',
  isAbsurd: (size, { length, hasSmallerUnit }) => (size >= LONGEST_SPAN && hasSmallerUnit) || size > 1000 * length,
  usual: SMALL_LENGTH,
};

/** Forces, couples and intensities share a unit of force. */
export const LOAD: Kind = { name: 'load' };

const ARM: Kind = { name: 'arm', isAbsurd: (size, { length }) => size > 10 * length, usual: SMALL_LENGTH };

const SPACING: Kind = { ...POSITION, isAbsurd: (size, { length }) => size > 100 && size > 10 * length };

export const SECTION_SIZE: Kind = {
  name: 'size',
  isAbsurd: (size, { length }) => size > 2 && size >= length / 2,
  usual: SMALL_LENGTH,
};

const MOVEMENT: Kind = {
  name: 'movement',
  isAbsurd: (size, { length }) => (size > 0.3 && size > length / 10) || (size > 2 && length < LONGEST_SPAN),
  usual: SMALL_LENGTH,
};

const ROTATION: Kind = {
  name: 'rotation',
  isAbsurd: (size) => size > 0.1,
  usual: { metric: ['deg'], customary: ['deg'], typical: 0.01 },
};

/** The softest timber is stiffer than the lower limit, and diamond is softer than the upper one. */
const MODULUS: Kind = {
  name: 'E',
  isAbsurd: (size, { hasRealSection, hasUnits }) => (hasRealSection && size < 2e9) || (hasUnits && size > 2e12),
  usual: { metric: ['GPa', 'MPa', 'Pa'], customary: ['ksi', 'psi'], typical: 7e10 },
};

/** The EI of a whole structure. That of one stretch may be huge, to make it nearly rigid. */
const RIGIDITY: Kind = {
  name: 'EI',
  isAbsurd: (size, { hasUnits }) => hasUnits && size > 1e14,
  usual: { metric: ['N*mm^2', 'kN*cm^2'], customary: ['lb*in^2', 'kip*in^2'], typical: 1e7 },
};

/** With no unit anywhere, E and I may be mere ratios, so only a far greater value is out of place. */
function sectionProperty(power: number, shareOfLength: number): Kind {
  return {
    name: `property ${power}`,
    isAbsurd: (size, { length, hasRealSection }) =>
      hasRealSection ? size > Math.max(1, (shareOfLength * length) ** power) : size > Math.max(1000, length ** power),
    usual: { metric: [`mm^${power}`, `cm^${power}`], customary: [`in^${power}`], typical: 0.07 ** power },
  };
}

const [AREA, INERTIA] = [sectionProperty(2, 1 / 5), sectionProperty(4, 1 / 10)];

/** No metal weighs so much. */
const DENSITY: Kind = {
  name: 'density',
  isAbsurd: (size) => size > 3e5,
  usual: { metric: ['kg/m^3'], customary: ['pcf'], typical: 3e4 },
};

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
    if (path.join() === 'EI' && sameDimension(dimension, forceTimesLength(2))) return RIGIDITY;
    if (dimension[0] === 0) return [AREA, INERTIA][dimension[1] / 2 - 1];
  }
  if (keys.at(-1) === 'density' && dimension[1] === -3) return DENSITY;
  const isLoad = ['loads', 'moving', 'find'].includes(keys[0]!) && dimension[0] === 1;
  return isLoad ? LOAD : { name: `stiffness ${dimension}` };
}

function isPosition(path: KeyPath): boolean {
  return ['at', 'from', 'to'].includes(keysOf(path).at(-1)!);
}

/** The author's own names of nodes and points are no keys. */
function keysOf(path: KeyPath): string[] {
  const keys = path.filter((step) => typeof step === 'string');
  return keys[0] === 'nodes' || keys[0] === 'points' ? [keys[0]] : keys;
}
