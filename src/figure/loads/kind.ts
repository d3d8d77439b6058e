import type { Beam, LoadOf, LoadType } from '../../model/beam.js';
import type { Body } from '../body/body.js';
import type { Place } from '../body/places.js';

/** A load and its index in the beam's list of loads. */
export interface Indexed<T extends LoadType> {
  readonly load: LoadOf<T>;
  readonly index: number;
}

/** How one kind of load appears in a figure. Leave out the optional members that do not apply to it. */
export interface LoadKind<T extends LoadType> {
  /** Draws the loads of this kind. It gets all of them at once, so that they can share a scale or line up. */
  draw(body: Body, loads: readonly Indexed<T>[]): void;
  /** Draws the resultants for a free-body diagram, and returns the places where they act. */
  drawResultants?(body: Body, loads: readonly Indexed<T>[]): Place[];
}

/** The same load in another version of the structure, such as the one with formulas. */
export function sameLoad<T extends LoadType, Q>(
  { loads }: Pick<Beam<Q>, 'loads'>,
  { index }: Indexed<T>,
): LoadOf<T, Q> {
  return loads[index] as LoadOf<T, Q>;
}
