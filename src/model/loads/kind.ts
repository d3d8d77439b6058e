import type { Arithmetic, Scalar } from '../../math/arithmetic.js';
import type { Rational } from '../../math/rational.js';
import type { LoadOf, LoadType, Side } from '../beam.js';

/** What a load does to the beam's axis at one place: x right, y up, Mz counter-clockwise. */
export interface Action<Q = Rational> {
  readonly at: Q;
  readonly Fx: Q;
  readonly Fy: Q;
  readonly Mz: Q;
  /** At a hinge, the part that carries the couple. */
  readonly side?: Side;
}

/** A downward intensity over part of the beam, in ascending powers of x − `from`. */
export interface Spread<Q = Rational> {
  readonly from: Q;
  readonly to: Q;
  readonly coefficients: readonly Q[];
}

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
  map<A, B>(load: LoadOf<T, A>, convert: (quantity: A) => B): LoadOf<T, B>;
  actions?<Q extends Scalar<Q>>(load: LoadOf<T, Q>, arithmetic: Arithmetic<Q>): Action<Q>[];
  spreads?<Q>(load: LoadOf<T, Q>): Spread<Q>[];
  exactness?(load: LoadOf<T>): Exactness;
}
