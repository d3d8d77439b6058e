import type { Formula } from '../algebra/formula.js';
import type { Rational } from '../math/rational.js';

/** The units of every quantity in a beam, as they are printed: `m` and `kN`. */
export interface Units {
  readonly length: string;
  readonly force: string;
}

export type Side = 'left' | 'right';

export type SupportType = 'pin' | 'roller' | 'fixed' | 'guided' | 'spring';

/** What each type of support holds rigidly. Springs come on top, as `ky` and `kr`. */
export const HOLDS: Readonly<Record<SupportType, { x: boolean; y: boolean; rotation: boolean }>> = {
  pin: { x: true, y: true, rotation: false },
  roller: { x: false, y: true, rotation: false },
  fixed: { x: true, y: true, rotation: true },
  guided: { x: true, y: false, rotation: true },
  spring: { x: false, y: false, rotation: false },
};

export interface Support<Q = Rational> {
  readonly type: SupportType;
  readonly at: Q;
  readonly name?: string;
  /** Down is positive. */
  readonly settlement?: Q;
  /** Spring stiffnesses; positive where given. */
  readonly ky?: Q;
  readonly kr?: Q;
}

export interface PointLoad<Q = Rational> {
  readonly type: 'point';
  readonly at: Q;
  /** A negative value reverses the arrow. */
  readonly value: Q;
  /** Where the arrow points, in degrees clockwise from +x: 90 is down. */
  readonly angle: Q;
  /** The force acts on a rigid bracket, x to the right of and y above `at`. */
  readonly arm?: { readonly x: Q; readonly y: Q };
  /** At a hinge, the part that carries the bracket. */
  readonly side?: Side;
  readonly label?: string;
}

export interface MomentLoad<Q = Rational> {
  readonly type: 'moment';
  readonly at: Q;
  /** A negative value reverses `direction`. */
  readonly value: Q;
  readonly direction: 'cw' | 'ccw';
  /** At a hinge, the part that carries the couple. */
  readonly side?: Side;
  readonly label?: string;
}

/** Uniform, linear and polynomial loads alike. */
export interface DistributedLoad<Q = Rational> {
  readonly type: 'distributed';
  readonly from: Q;
  readonly to: Q;
  /** The downward intensity, in ascending powers of x − `from`. */
  readonly coefficients: readonly Q[];
  /** Set where the author gave a uniform load by its total. */
  readonly total?: Q;
  readonly label?: string;
}

export type Load<Q = Rational> = PointLoad<Q> | MomentLoad<Q> | DistributedLoad<Q>;

export type LoadType = Load['type'];

/** Lets a table of kinds give each entry its own type of load: `{ [T in LoadType]: Kind<LoadOf<T>> }`. */
export type LoadOf<T extends LoadType, Q = Rational> = Extract<Load<Q>, { readonly type: T }>;

export interface Stiffness<Q = Rational> {
  readonly from: Q;
  readonly to: Q;
  readonly value: Q;
}

/**
 * A valid beam, with every quantity in `units` and every position on the beam, measured from its left end.
 * Supports, hinges and loads keep the order of the file, so that an index leads back to a line.
 */
export interface Beam<Q = Rational> {
  readonly units: Units;
  readonly length: Q;
  readonly points: readonly { readonly name: string; readonly at: Q }[];
  readonly supports: readonly Support<Q>[];
  readonly hinges: readonly Q[];
  /** EI from left to right, covering the beam. Empty where the file gives none: then EI = 1. */
  readonly stiffness: readonly Stiffness<Q>[];
  readonly loads: readonly Load<Q>[];
  /** Set where some quantity is irrational, such as √2, and so has been rounded. */
  readonly isRounded?: boolean;
}

/** The same beam, item for item, with each quantity as a formula in the names of `let`. */
export type SymbolicBeam = Beam<Formula>;
