import type { Polynomial } from '../math/polynomial.js';
import type { Rational } from '../math/rational.js';
import type { Real } from '../math/real.js';
import type { Beam, Support } from './beam.js';
import type { Exactness } from './loads/kind.js';

// One set of signs holds here: x right, y up, Mz counter-clockwise, N tension, M sagging, V = dM/dx, load down.

export type BeamKind =
  'simple' | 'overhanging' | 'cantilever' | 'propped-cantilever' | 'fixed' | 'continuous' | 'compound' | 'other';

export type Field = 'load' | 'N' | 'V' | 'M' | 'slope' | 'deflection';

export type ReactionComponent = 'Fx' | 'Fy' | 'Mz';

/** An end, a support, a hinge, a concentrated load, an end of a distributed one, a step in EI or a named point. */
export interface CharacteristicPoint {
  readonly name: string;
  readonly at: Rational;
}

export interface Reaction extends CharacteristicPoint, Readonly<Record<ReactionComponent, Rational>> {
  readonly support: Support;
}

/** The stretch between two characteristic points, with each field in ascending powers of x − `from`. */
export interface Interval extends Readonly<Record<Field, Polynomial>> {
  readonly from: Rational;
  readonly to: Rational;
}

/** A position and the value of a field there. */
export interface Ordinate {
  readonly at: Real;
  readonly value: Real;
  /** The interval that the value belongs to, which settles the side of a jump. */
  readonly interval: number;
}

/** What is worth saying about one field. Lists run from left to right. */
export interface KeyPoints {
  readonly isZero: boolean;
  /** For each interval, the values just inside its two ends. */
  readonly ends: readonly { readonly start: Ordinate; readonly end: Ordinate }[];
  /** Local extrema strictly inside an interval. */
  readonly turningPoints: readonly Ordinate[];
  /** Where the field passes through zero inside the beam, without a jump, and changes sign. */
  readonly zeros: readonly Ordinate[];
  /** The leftmost of the greatest and of the least values. */
  readonly max: Ordinate;
  readonly min: Ordinate;
}

export interface Solution {
  readonly beam: Beam;
  readonly kind: BeamKind;
  /** The redundant reactions. The degree of indeterminacy is the sum of the two. */
  readonly redundants: { readonly bending: number; readonly axial: number };
  /** From left to right; interval i runs from point i to point i + 1. */
  readonly points: readonly CharacteristicPoint[];
  readonly intervals: readonly Interval[];
  /** From left to right. */
  readonly reactions: readonly Reaction[];
  /** False for a beam that only the balance of its loads keeps in place: its slope and deflection mean nothing. */
  readonly hasDeflection: boolean;
  /** False where an irrational number went in: N and Fx are axial, everything else is bending. */
  readonly isExact: Exactness;
  /** Found on first use. */
  keyPoints(field: Field): KeyPoints;
}
