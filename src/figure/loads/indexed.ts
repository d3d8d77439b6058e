import type { Beam, LoadOf, LoadType } from '../../model/beam.js';

/** A load and its index in the beam's list of loads. */
export interface Indexed<T extends LoadType> {
  readonly load: LoadOf<T>;
  readonly index: number;
}

/** The same load in another version of the structure, such as the one with formulas. */
export function sameLoad<T extends LoadType, Q>(
  { loads }: Pick<Beam<Q>, 'loads'>,
  { index }: Indexed<T>,
): LoadOf<T, Q> {
  return loads[index] as LoadOf<T, Q>;
}
