// The lines of `beamfig solve --json`. These types are public.

import type { BeamKind } from '../model/solution.js';

/** One entry for each field. A beam that only the balance of its loads holds has no slope or deflection. */
export interface PerField<T> {
  readonly N: T;
  readonly V: T;
  readonly M: T;
  readonly slope?: T;
  readonly deflection?: T;
}

/**
 * A solved beam as plain data: a line of `beamfig solve --json`. Signs never depend on `figure`: x right, y up,
 * Mz counter-clockwise, N tension, M sagging, V = dM/dx, deflection up.
 */
export interface Results<Value = number> {
  readonly file: string;
  readonly units: { readonly length: string; readonly force: string };
  readonly length: Value;
  readonly kind: BeamKind;
  readonly indeterminacy: number;
  /** The unknown of `find`. */
  readonly found?: { readonly symbol: string; readonly value: Value };
  readonly reactions: readonly {
    readonly name: string;
    readonly at: Value;
    readonly Fx: Value;
    readonly Fy: Value;
    readonly Mz: Value;
  }[];
  /** Coefficients ascend in powers of x − `from`. Without `EI`, slope and deflection are for EI = 1. */
  readonly intervals: readonly ({ readonly from: Value; readonly to: Value } & PerField<readonly Value[]>)[];
  readonly extremes: PerField<Readonly<Record<'max' | 'min', { readonly at: Value; readonly value: Value }>>>;
  readonly zeroShear: readonly Value[];
  readonly contraflexure: readonly Value[];
  /** Only where the file has a section. `top` and `bottom` are the distances from the centroid to the faces. */
  readonly section?: { readonly A?: Value; readonly I: Value; readonly top: Value; readonly bottom: Value };
  /** The greatest size of each kind, in force per length squared. A section with no shape has no `shear`. */
  readonly stresses?: {
    readonly tension: { readonly at: Value; readonly value: Value };
    readonly compression: { readonly at: Value; readonly value: Value };
    readonly shear?: { readonly at: Value; readonly value: Value };
  };
  /** Only where the file has `influence` or `moving`. */
  readonly influence?: readonly InfluenceResult<Value>[];
  readonly moving?: MovingResults<Value>;
  /** With `symbolic`: what the symbols must satisfy, such as `"a < L"`. Symbols are positive unless it says otherwise. */
  readonly assumes?: readonly string[];
}

export interface ResultOptions {
  /** Rational results as strings, such as `"625/14"`, and a frame's square roots too: `"2*sqrt(2)/3"`. */
  readonly exact?: boolean;
  /** Results as formulas in the names of `let`, such as `"w*L^2/8"`; `null` for a result that has no formula. */
  readonly symbolic?: boolean;
}

export interface Section<Value> {
  readonly what: 'Fy' | 'Mz' | 'V' | 'M' | 'slope' | 'deflection';
  readonly at: Value;
  /** Only where the file gives one. */
  readonly side?: 'left' | 'right';
}

/** One influence line, for a unit load that acts downward. */
export interface InfluenceResult<Value = number>
  extends Section<Value>,
    Readonly<Record<'max' | 'min', { readonly at: Value; readonly value: Value }>> {
  /** Coefficients ascend in powers of x − `from`, where x is the position of the load. */
  readonly intervals: readonly { readonly from: Value; readonly to: Value; readonly value: readonly Value[] }[];
}

/** An extreme, and the position of the front axle that gives it. Under a lane load alone there is no vehicle. */
export interface Worst<Value> {
  readonly value: Value;
  readonly front: Value | null;
  readonly heading: 'right' | 'left' | null;
}

export interface MovingResults<Value = number> {
  /** One for each influence line. */
  readonly sections: readonly (Section<Value> & Readonly<Record<'max' | 'min', Worst<Value>>>)[];
  readonly extremes: Readonly<
    Record<'M' | 'V', Readonly<Record<'max' | 'min', Worst<Value> & { readonly at: Value }>>>
  >;
}

type Extreme<Value> = { readonly at: Value; readonly value: Value };

/**
 * A solved frame as plain data: a line of `beamfig solve --json`. x is right, y up, Mz and rz counter-clockwise and N
 * tension. M is positive with tension on the right of someone who walks from `from` to `to`, and V = dM/ds.
 */
export interface FrameResults<Value = number> {
  readonly file: string;
  readonly units: { readonly length: string; readonly force: string };
  readonly kind: 'frame' | 'truss';
  readonly indeterminacy: number;
  readonly reactions: readonly { readonly name: string; readonly Fx: Value; readonly Fy: Value; readonly Mz: Value }[];
  /** A hinge has no `rz`. Without `EI`, these are for EI = 1. */
  readonly nodes: readonly { readonly name: string; readonly ux: Value; readonly uy: Value; readonly rz?: Value }[];
  readonly members: readonly {
    readonly name: string;
    readonly length: Value;
    /** Coefficients ascend in powers of s − `from`. */
    readonly intervals: readonly ({ readonly from: Value; readonly to: Value } & Readonly<
      Record<'N' | 'V' | 'M', readonly Value[]>
    >)[];
    readonly extremes: Readonly<Record<'N' | 'V' | 'M', Readonly<Record<'max' | 'min', Extreme<Value>>>>>;
  }[];
  /** With `symbolic`: what the symbols must satisfy. */
  readonly assumes?: readonly string[];
}

export type AnyResults = Results<number | string | null> | FrameResults<number | string | null>;
