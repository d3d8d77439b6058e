import type { LoadType } from '../../model/beam.js';
import type { Body } from '../body/body.js';
import type { Place } from '../body/places.js';
import type { Indexed } from './indexed.js';

/** How one kind of load appears in a figure. Leave out the optional members that do not apply to it. */
export interface LoadKind<T extends LoadType> {
  /** Draws the loads of this kind. It gets all of them at once, so that they can share a scale or line up. */
  draw(body: Body, loads: readonly Indexed<T>[]): void;
  /** Draws the resultants for a free-body diagram, and returns the places where they act. */
  drawResultants?(body: Body, loads: readonly Indexed<T>[]): Place[];
}
