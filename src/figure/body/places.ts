import type { Rational } from '../../math/rational.js';
import { type Amount, amount } from '../notation.js';

/** A position on the beam, together with the way to find its formula. */
export interface Place {
  readonly at: Rational;
  readonly formula: Amount['formula'];
}

/** A characteristic point. */
export function placeAt(at: Rational): Place {
  return { at, formula: (symbolic) => symbolic.position(at) };
}

export function distanceBetween(from: Place, to: Place): Amount {
  return amount(to.at.sub(from.at), (symbolic) => {
    const [start, end] = [from.formula(symbolic), to.formula(symbolic)];
    return start && end?.sub(start);
  });
}
