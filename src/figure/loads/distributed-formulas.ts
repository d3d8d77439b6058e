import { Formula } from '../../algebra/formula.js';
import { withExactConstants } from '../../algebra/recognise.js';
import { isZero, type Rational } from '../../math/rational.js';
import { sizesOf } from '../../model/loads/index.js';
import type { Algebra } from '../../model/symbolic-solution.js';
import { distanceBetween, type Place } from '../body/places.js';
import type { Amount } from '../notation.js';
import { type Indexed, sameLoad } from './indexed.js';
import type { Intensity, SpreadType } from './intensity.js';

type Item = Indexed<SpreadType>;

/** An irrational position is stored as a close fraction, which can be recognised by its long denominator. */
export function isExactPosition(at: Rational): boolean {
  return at.d < 10n ** 18n;
}

export function endOf(item: Item, end: 'from' | 'to'): Place<Algebra> {
  return { at: item.load[end], formula: (symbolic) => sameLoad(symbolic, item)[end] };
}

/**
 * A place that follows from the load's shape: a zero, a peak or a centroid. It has a formula only if the symbols
 * cannot change that shape, because then it always lies at the same fraction of the loaded length.
 */
export function placeWithin(item: Item, at: Rational): Place<Algebra> {
  const [start, end] = [endOf(item, 'from'), endOf(item, 'to')];
  const formula: Place<Algebra>['formula'] = (symbolic) => {
    const span = distanceBetween(start, end).formula(symbolic)!;
    if (!keepsItsShape(item, symbolic, span)) return undefined;
    const share = at.sub(start.at).div(end.at.sub(start.at));
    return start
      .formula(symbolic)!
      .add(
        span.mul(
          isExactPosition(at) && item.load.type !== 'function'
            ? Formula.of(share)
            : withExactConstants(Formula.approximately(share)),
        ),
      );
  };
  return { at, formula };
}

/** Whether a place is at the same share of the load for all values of the symbols. A cut at x = a may lie anywhere in it. */
export function isFixedShare<F extends Algebra>(item: Item, { at, formula }: Place<F>, symbolic: F): boolean {
  if (at.equals(item.load.from) || at.equals(item.load.to)) return true;
  const own = formula(symbolic);
  return !!own && !!placeWithin(item, at).formula(symbolic)?.equals(own);
}

/** The polynomials that follow a function have no formula worth printing at a place that may move. */
function positionIn<F extends Algebra>(item: Item, place: Place<F>, symbolic: F): Formula | undefined {
  return item.load.type !== 'function' || isFixedShare(item, place, symbolic) ? place.formula(symbolic) : undefined;
}

export function intensityFormula<F extends Algebra>(
  item: Item,
  intensity: Intensity,
  place: Place<F>,
): Amount<F>['formula'] {
  return (symbolic) => {
    const position = positionIn(item, place, symbolic);
    return position && intensity.formulaAt(sameLoad(symbolic, item), place.at, position);
  };
}

/** The total force between two places. */
export function totalFormula(item: Item, intensity: Intensity, from: Place, to: Place): Amount['formula'] {
  return (symbolic) => {
    const [start, end] = [from, to].map((place) => {
      const position = positionIn(item, place, symbolic);
      return position && intensity.formulaUpTo(sameLoad(symbolic, item), place.at, position);
    });
    return start && end && withExactConstants(end.sub(start));
  };
}

/** Whether the terms of the intensity at the end of the load stay in the same ratio, whatever the symbols are. */
function keepsItsShape(item: Item, symbolic: Algebra, span: Formula): boolean {
  const { load } = item;
  const grows = (power: number): number => (load.type === 'function' ? 0 : power);
  const numbers = sizesOf(load).map((one, power) => one.mul(load.to.sub(load.from).pow(grows(power))));
  const terms = sizesOf<Formula>(sameLoad(symbolic, item)).map((one, power) => one.mul(span.pow(grows(power))));
  const first = numbers.findIndex((one) => !isZero(one));
  return terms.every((term, power) => term.equals(terms[first]!.times(numbers[power]!.div(numbers[first]!))));
}
