import type { Rational } from '../math/rational.js';
import { fromNumber, isZero, rational, toNumber } from '../math/rational.js';
import type { Side } from '../model/beam.js';
import type { MemberSolution } from '../model/solution.js';

/** A place at which a table has a row. A place where anything jumps has a station for each side. */
export interface Station {
  readonly at: Rational;
  readonly side: Side;
  /** Only at a characteristic point. */
  readonly name?: string;
}

/** The even steps are at least this many, which is enough for a smooth plot. */
const STEPS = 50;

/** Both sides of each characteristic point, even steps between them, and the places of the `extra` values. */
export function stationsOf({ beam: { length }, points }: MemberSolution, extra: readonly number[]): Station[] {
  const step = roundStep(length.div(STEPS));
  const even = Array.from({ length: Math.floor(toNumber(length.div(step))) }, (_, index) => step.mul(index + 1));
  const places: { at: Rational; name?: string }[] = [...points];
  for (const at of [...even, ...extra.map((x) => fromNumber(x))]) {
    const isNew = places.every((other) => Math.abs(toNumber(other.at.sub(at))) > 1e-9 * toNumber(length));
    if (isNew) places.push({ at });
  }
  return places
    .sort((a, b) => a.at.compare(b.at))
    .flatMap((place): Station[] => [
      ...(isZero(place.at) ? [] : [{ ...place, side: 'left' as const }]),
      ...(place.name === undefined || place.at.equals(length) ? [] : [{ ...place, side: 'right' as const }]),
    ]);
}

/** The greatest of 1, 2 or 5 times a power of ten that does not exceed `most`. */
function roundStep(most: Rational): Rational {
  const power = rational(10).pow(Math.floor(Math.log10(toNumber(most))));
  return [5, 2].map((factor) => power.mul(factor)).find((step) => step.lte(most)) ?? power;
}
