import type { LoadOf, LoadType } from '../beam.js';

/** Where a kind of load keeps its quantities. */
export interface LoadKind<T extends LoadType> {
  /** Where it acts: one place, or its two ends. */
  positions<Q>(load: LoadOf<T, Q>): Q[];
  /** The quantities that every result is linear in. */
  sizes<Q>(load: LoadOf<T, Q>): readonly Q[];
  map<A, B>(load: LoadOf<T, A>, convert: (quantity: A) => B): LoadOf<T, B>;
}
