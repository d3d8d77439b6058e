import type { MovingView, Stance } from '../../../src/gallery/moving-data.js';
import type { Heading } from '../../../src/model/beam.js';
import { type Stops, stopsBetween } from '../readout-stops.js';

/** From the front to the last load. */
export function lengthOfVehicle({ axles, patch }: MovingView): number {
  return patch?.far ?? axles.at(-1)?.offset ?? 0;
}

/** Where the front can rest: from reaching the beam until the last load leaves it. */
export function stopsOfFront(moving: MovingView, heading: Heading): Stops {
  const { points, axles, patch, fromRight } = moving;
  const way = heading === 'right' ? 1 : -1;
  const offsets = [...axles.map(({ offset }) => offset), ...(patch ? [patch.near, patch.far] : [])];
  const length = points.at(-1)!;
  const withLoadOnPoint = offsets.flatMap((offset) => points.map((point) => point + way * offset));
  return stopsBetween(withLoadOnPoint, { origin: fromRight ? length : 0, length });
}

/** The vehicle covers the same stretch, and faces the other way. */
export function turnedRound(moving: MovingView, { front, heading, lane }: Stance): Stance {
  const length = lengthOfVehicle(moving);
  return heading === 'right'
    ? { front: front - length, heading: 'left', lane }
    : { front: front + length, heading: 'right', lane };
}
