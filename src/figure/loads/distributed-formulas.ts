import { Curve } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { isZero, type Rational } from '../../math/rational.js';
import type { SymbolicSolution } from '../../model/symbolic-solution.js';
import { distanceBetween, type Place } from '../body/places.js';
import type { Amount } from '../notation.js';
import { type Indexed, sameLoad } from './kind.js';

type Item = Indexed<'distributed'>;

/** An irrational position is stored as a close fraction, which can be recognised by its long denominator. */
export function isExactPosition(at: Rational): boolean {
  return at.d < 10n ** 18n;
}

export function endOf(item: Item, end: 'from' | 'to'): Place {
  return { at: item.load[end], formula: ({ beam }) => sameLoad(beam, item)[end] };
}

/**
 * A place that follows from the load's shape: a zero, a peak or a centroid. It has a formula only if the symbols
 * cannot change that shape, because then it always lies at the same fraction of the loaded length.
 */
export function placeWithin(item: Item, at: Rational): Place {
  const [start, end] = [endOf(item, 'from'), endOf(item, 'to')];
  const formula: Place['formula'] = (symbolic) => {
    const span = distanceBetween(start, end).formula(symbolic)!;
    if (!keepsItsShape(item, symbolic, span)) return undefined;
    const share = at.sub(start.at).div(end.at.sub(start.at));
    return start
      .formula(symbolic)!
      .add(span.mul(isExactPosition(at) ? Formula.of(share) : Formula.approximately(share)));
  };
  return { at, formula };
}

export function intensityFormula(item: Item, place: Place): Amount['formula'] {
  return (symbolic) => {
    const offset = distanceBetween(endOf(item, 'from'), place).formula(symbolic);
    return offset && new Curve(sameLoad(symbolic.beam, item).coefficients).at(offset);
  };
}

/** The total force between two places. */
export function totalFormula(item: Item, from: Place, to: Place): Amount['formula'] {
  return (symbolic) => {
    const integral = new Curve(sameLoad(symbolic.beam, item).coefficients).integral();
    const [start, end] = [from, to].map((place) => distanceBetween(endOf(item, 'from'), place).formula(symbolic));
    return start && end && integral.at(end).sub(integral.at(start));
  };
}

/** Whether the terms of the intensity at the end of the load stay in the same ratio, whatever the symbols are. */
function keepsItsShape(item: Item, { beam }: SymbolicSolution, span: Formula): boolean {
  const { coefficients, from, to } = item.load;
  const numbers = coefficients.map((one, power) => one.mul(to.sub(from).pow(power)));
  const terms = sameLoad(beam, item).coefficients.map((one, power) => one.mul(span.pow(power)));
  const first = numbers.findIndex((one) => !isZero(one));
  return terms.every((term, power) => term.equals(terms[first]!.times(numbers[power]!.div(numbers[first]!))));
}
