import type { Load, LoadType } from '../beam.js';
import { distributed } from './distributed.js';
import type { LoadKind } from './kind.js';
import { moment } from './moment.js';
import { point } from './point.js';

const KINDS: { readonly [T in LoadType]: LoadKind<T> } = { point, moment, distributed };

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
export function mapLoad<A, B>(load: Load<A>, convert: (quantity: A) => B): Load<B> {
  return kindOf(load).map(load, convert);
}
