import type { Arithmetic, Scalar } from '../../math/arithmetic.js';
import type { Load, LoadType } from '../beam.js';
import { distributed } from './distributed.js';
import { functionLoad } from './function.js';
import type { Action, Convert, Exactness, LoadKind, Spread, Strain } from './kind.js';
import { moment } from './moment.js';
import { point } from './point.js';
import { temperature } from './temperature.js';

const KINDS: { readonly [T in LoadType]: LoadKind<T> } = {
  point,
  moment,
  distributed,
  function: functionLoad,
  temperature,
};

function kindOf({ type }: Load<unknown>): LoadKind<LoadType> {
  return KINDS[type] as LoadKind<LoadType>;
}

/** Where a load acts: one place, or its two ends. */
export function positionsOf<Q>(load: Load<Q>): Q[] {
  return kindOf(load).positions(load);
}

/** The quantities of a load that every result is linear in. */
export function sizesOf<Q>(load: Load<Q>): readonly Q[] {
  return kindOf(load).sizes(load);
}

/** The same load with each quantity converted. */
export function mapLoad<A, B>(load: Load<A>, convert: Convert<A, B>): Load<B> {
  return kindOf(load).map(load, convert);
}

/** The forces and couples that a load applies at single points. */
export function actionsOf<Q extends Scalar<Q>>(load: Load<Q>, arithmetic: Arithmetic<Q>): Action<Q>[] {
  return kindOf(load).actions?.(load, arithmetic) ?? [];
}

/** What a load spreads along the beam. */
export function spreadsOf<Q extends Scalar<Q>>(load: Load<Q>, arithmetic: Arithmetic<Q>): Spread<Q>[] {
  return kindOf(load).spreads?.(load, arithmetic) ?? [];
}

export function strainsOf<Q extends Scalar<Q>>(load: Load<Q>, arithmetic: Arithmetic<Q>): Strain<Q>[] {
  return kindOf(load).strains?.(load, arithmetic) ?? [];
}

export function exactnessOf(load: Load): Exactness {
  return kindOf(load).exactness?.(load) ?? { axial: true, bending: true };
}
