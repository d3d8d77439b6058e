import { ABOVE, BELOW, type Vertical } from '../../geometry/plane.js';
import { roundedTo } from '../../math/irrational.js';
import { type Rational, toNumber } from '../../math/rational.js';
import type { LoadOf } from '../../model/beam.js';
import type { Algebra, SymbolicSolution } from '../../model/symbolic-solution.js';
import { INTENSITY } from '../../model/units.js';
import { NOISE } from '../../model/value-at.js';
import type { Place } from '../body/places.js';
import { endOf, intensityFormula, placeWithin } from './distributed-formulas.js';
import { type Indexed, sameLoad } from './indexed.js';
import type { SpreadType } from './intensity.js';
import { Intensity } from './intensity.js';
import type { LoadSize } from './load-text.js';

/** A part of one distributed load that acts wholly downward or wholly upward. */
export interface LoadPart<F = SymbolicSolution> extends Indexed<SpreadType> {
  readonly from: Place<F>;
  readonly to: Place<F>;
  /** That of the whole load. */
  readonly intensity: Intensity;
  readonly isUpward: boolean;
  /** The side of the beam on which it is drawn. */
  readonly side: Vertical;
  /** Whether the whole load changes sign, so that it has parts on both sides of the beam. */
  readonly changesSign: boolean;
  /** The part's ends and turning points, except where the intensity is zero. */
  readonly peaks: readonly { readonly at: Rational; readonly value: number; readonly size: LoadSize<F> }[];
  /** The greatest magnitude of the intensity. */
  readonly greatest: number;
}

/** Whether the arrows point away from the beam. */
export function pulls({ isUpward, side }: LoadPart): boolean {
  return isUpward && side === ABOVE;
}

/** Splits a load wherever it changes sign. With `within`, only the length between those two places is kept. */
export function partsOf<F extends Algebra = SymbolicSolution>(
  item: Indexed<SpreadType>,
  within?: { from: Place<F>; to: Place<F> },
): LoadPart<F>[] {
  const { load } = item;
  const first: Place<F> = within?.from.at.gt(load.from) ? within.from : endOf(item, 'from');
  const last: Place<F> = within?.to.at.lt(load.to) ? within.to : endOf(item, 'to');
  const intensity = new Intensity(load);
  if (intensity.degree < 0 || first.at.gte(last.at)) return [];

  const { zeros, turns } = intensity.landmarks();
  const between = (places: readonly Rational[], from: Place<F>, to: Place<F>): Place<F>[] =>
    places.filter((at) => at.gt(from.at) && at.lt(to.at)).map((at) => placeWithin(item, at));
  const cuts = [first, ...between(zeros, first, last), last];
  return cuts.slice(1).map((to, rank): LoadPart<F> => {
    const from = cuts[rank]!;
    const places = [...(from === first ? [from] : []), ...between(turns, from, to), ...(to === last ? [to] : [])];
    const peaks = places
      .map((place) => {
        const size: LoadSize<F> = {
          measure: (beam) => measured(sameLoad(beam, item), place.at),
          formula: intensityFormula(item, intensity, place),
          unit: INTENSITY,
        };
        return { at: place.at, value: toNumber(intensity.at(place.at)), size };
      })
      .filter(({ value }, _, all) => Math.abs(value) > NOISE * Math.max(...all.map((one) => Math.abs(one.value))));
    const greatest = Math.max(...peaks.map(({ value }) => Math.abs(value)));
    const isUpward = !peaks.some(({ value }) => value === greatest);
    return {
      ...item,
      from,
      to,
      intensity,
      isUpward,
      side: isUpward ? BELOW : ABOVE,
      changesSign: cuts.length > 2,
      peaks,
      greatest,
    };
  });
}

/** An approximate intensity is rounded, so that the peak of a sine reads as the number that the author wrote. */
function measured(load: LoadOf<SpreadType>, at: Rational): Rational {
  const value = new Intensity(load).at(at);
  return load.type === 'function' ? roundedTo(10, value) : value;
}
