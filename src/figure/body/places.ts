import type { Rational } from '../../math/rational.js';
import type { SymbolicSolution } from '../../model/symbolic-solution.js';
import { type Amount, amount } from '../notation.js';

/** A position on the beam, together with the way to find its formula. */
export interface Place<F = SymbolicSolution> {
  readonly at: Rational;
  readonly formula: Amount<F>['formula'];
}

/** A characteristic point. */
export function placeAt(at: Rational): Place {
  return { at, formula: (symbolic) => symbolic.position(at) };
}

export function distanceBetween<F = SymbolicSolution>(from: Place<F>, to: Place<F>): Amount<F> {
  return amount(to.at.sub(from.at), (symbolic) => {
    const [start, end] = [from.formula(symbolic), to.formula(symbolic)];
    return start && end?.sub(start);
  });
}
