import type { Polynomial } from '../math/polynomial.js';
import type { Rational } from '../math/rational.js';
import type { Real } from '../math/real.js';
import type { Beam, Support } from './beam.js';
import type { Exactness } from './loads/kind.js';

// One set of signs holds here: x right, y up, Mz counter-clockwise, N tension, M sagging, V = dM/dx, load down.

export type BeamKind =
  'simple' | 'overhanging' | 'cantilever' | 'propped-cantilever' | 'fixed' | 'continuous' | 'compound' | 'other';

export type Field = 'load' | 'N' | 'V' | 'M' | 'slope' | 'deflection';

/** The normal stress at each face, with tension positive, and the greatest shear stress, with the sign of V. */
export type StressField = 'topStress' | 'bottomStress' | 'shearStress';

/** Without a section, the stresses are zero. */
export type AnyField = Field | StressField;

export type ReactionComponent = 'Fx' | 'Fy' | 'Mz';

/** An end, a support, a hinge, a concentrated load, an end of a distributed one, a step in EI or a named point. */
export interface CharacteristicPoint {
  readonly name: string;
  readonly at: Rational;
}

export interface Reaction extends CharacteristicPoint, Readonly<Record<ReactionComponent, Rational>> {
  readonly support: Support;
}

/** A stretch over which each field is one polynomial, in ascending powers of x − `from`. */
export interface Interval extends Readonly<Record<AnyField, Polynomial>> {
  readonly from: Rational;
  readonly to: Rational;
  /** Set under a load that is no polynomial. The polynomials then follow the true fields closely. */
  readonly isApproximate: boolean;
  /** Set where `from` is no characteristic point, but only the place where the next such polynomial takes over. */
  readonly startsAtSeam: boolean;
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

/** The fields of one member. */
export interface MemberSolution {
  /** Its length, its stiffness and its loads, in its own axes. */
  readonly beam: Beam;
  /** From left to right. */
  readonly points: readonly CharacteristicPoint[];
  /** One from each point to the next, except under a load that needs several polynomials. */
  readonly intervals: readonly Interval[];
  /** From left to right. A member of a frame has none, since the frame's supports are at its nodes. */
  readonly reactions: readonly Reaction[];
  /** False for a beam that only the balance of its loads keeps in place: its slope and deflection mean nothing. */
  readonly hasDeflection: boolean;
  /** False where an irrational number went in: N and Fx are axial, everything else is bending. */
  readonly isExact: Exactness;
  /** Whether any interval is approximate. */
  readonly isApproximate: boolean;
  /** A value below this size is what the approximation leaves of a true zero. Without any, it is 0. */
  noiseIn(field: AnyField): number;
  /** Found on first use. */
  keyPoints(field: AnyField): KeyPoints;
}

/** A whole beam. */
export interface Solution extends MemberSolution {
  readonly kind: BeamKind;
  /** The redundant reactions. The degree of indeterminacy is the sum of the two. */
  readonly redundants: { readonly bending: number; readonly axial: number };
}
