import { ABOVE, BELOW, type Vertical } from '../../geometry/plane.js';
import { Polynomial } from '../../math/polynomial.js';
import { type Rational, toNumber } from '../../math/rational.js';
import { signChanges } from '../../math/roots.js';
import type { DistributedLoad } from '../../model/beam.js';
import type { Place } from '../body/places.js';
import { INTENSITY } from '../notation.js';
import { endOf, intensityFormula, placeWithin } from './distributed-formulas.js';
import { type Indexed, sameLoad } from './kind.js';
import type { LoadSize } from './load-text.js';

/** A part of one distributed load that acts wholly downward or wholly upward. */
export interface LoadPart extends Indexed<'distributed'> {
  readonly from: Place;
  readonly to: Place;
  /** In powers of x − `from`. */
  readonly intensity: Polynomial;
  readonly isUpward: boolean;
  /** The side of the beam on which it is drawn. */
  readonly side: Vertical;
  /** Whether the whole load changes sign, so that it has parts on both sides of the beam. */
  readonly changesSign: boolean;
  /** The part's ends and turning points, except where the intensity is zero. */
  readonly peaks: readonly { readonly at: Rational; readonly value: number; readonly size: LoadSize }[];
  /** The greatest magnitude of the intensity. */
  readonly greatest: number;
}

/** Whether the arrows point away from the beam. */
export function pulls({ isUpward, side }: LoadPart): boolean {
  return isUpward && side === ABOVE;
}

/** The intensity in powers of x − `start`. */
export function intensityOf(load: DistributedLoad, start: Rational): Polynomial {
  return Polynomial.of(...load.coefficients).shifted(start.sub(load.from));
}

/** Splits a load wherever it changes sign. With `within`, only the length between those two places is kept. */
export function partsOf(item: Indexed<'distributed'>, within?: { from: Place; to: Place }): LoadPart[] {
  const { load } = item;
  const first = within?.from.at.gt(load.from) ? within.from : endOf(item, 'from');
  const last = within?.to.at.lt(load.to) ? within.to : endOf(item, 'to');
  const whole = intensityOf(load, first.at);
  if (whole.isZero || first.at.gte(last.at)) return [];
  const rootsOf = (polynomial: Polynomial, from: Place, to: Place): Place[] =>
    signChanges(polynomial, to.at.sub(from.at)).map((root) =>
      placeWithin(item, from.at.add(root.exact() ?? root.near)),
    );
  const cuts = [first, ...rootsOf(whole, first, last), last];

  return cuts.slice(1).map((to, rank): LoadPart => {
    const from = cuts[rank]!;
    const intensity = intensityOf(load, from.at);
    const places = [
      ...(from === first ? [from] : []),
      ...rootsOf(intensity.derivative(), from, to),
      ...(to === last ? [to] : []),
    ];
    const peaks = places
      .map((place) => {
        const size: LoadSize = {
          measure: (beam) => intensityOf(sameLoad(beam, item), load.from).at(place.at.sub(load.from)),
          formula: intensityFormula(item, place),
          unit: INTENSITY,
        };
        return { at: place.at, value: toNumber(intensity.at(place.at.sub(from.at))), size };
      })
      .filter(({ value }) => value !== 0);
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
