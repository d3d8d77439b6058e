import type { Arithmetic, Scalar } from '../../math/arithmetic.js';
import type { Rational } from '../../math/rational.js';
import type { LoadOf, LoadType, Side } from '../beam.js';
import type { UnitPowers } from '../units.js';

/** What a load does to the beam's axis at one place: x right, y up, Mz counter-clockwise. */
export interface Action<Q = Rational> {
  readonly at: Q;
  readonly Fx: Q;
  readonly Fy: Q;
  readonly Mz: Q;
  /** At a hinge, the part that carries it. */
  readonly side?: Side;
}

/** A downward intensity over part of the beam, in ascending powers of x − `from`. */
export interface Spread<Q = Rational> {
  readonly from: Q;
  readonly to: Q;
  readonly coefficients: readonly Q[];
  /** Set where it acts to the right instead. */
  readonly isAxial?: boolean;
  /** Set where the polynomial only follows another function closely. */
  readonly isApproximate?: boolean;
}

/** How part of the beam would deform with no force on it. */
export interface Strain<Q = Rational> {
  readonly from: Q;
  readonly to: Q;
  /** Sagging is positive. */
  readonly curvature: Q;
  /** The gain in length per length. */
  readonly stretch: Q;
}

export type Convert<A, B> = (quantity: A, unit: UnitPowers) => B;

/** Whether a load's share in stretching the beam, and in bending it, is rational. */
export interface Exactness {
  readonly axial: boolean;
  readonly bending: boolean;
}

/** What a kind of load is made of, and what it does to the beam. Leave out the optional members that do not apply. */
export interface LoadKind<T extends LoadType> {
  /** Where it acts: one place, or its two ends. */
  positions<Q>(load: LoadOf<T, Q>): Q[];
  /** The quantities that every result is linear in. */
  sizes<Q>(load: LoadOf<T, Q>): readonly Q[];
  map<A, B>(load: LoadOf<T, A>, convert: Convert<A, B>): LoadOf<T, B>;
  actions?<Q extends Scalar<Q>>(load: LoadOf<T, Q>, arithmetic: Arithmetic<Q>): Action<Q>[];
  spreads?<Q extends Scalar<Q>>(load: LoadOf<T, Q>, arithmetic: Arithmetic<Q>): Spread<Q>[];
  strains?<Q extends Scalar<Q>>(load: LoadOf<T, Q>, arithmetic: Arithmetic<Q>): Strain<Q>[];
  exactness?(load: LoadOf<T>): Exactness;
}
