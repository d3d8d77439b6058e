import { addFormulas, negateFormula } from '../../math/formula.js';
import { isZero, type Rational } from '../../math/rational.js';
import type { Beam } from '../../model/beam.js';
import { positionsOf } from '../../model/loads/index.js';
import type { FigureContext } from '../context.js';
import { type Amount, amount } from '../notation.js';

/** A position on the beam, together with the way to find its formula. */
export interface Place {
  readonly at: Rational;
  readonly formula: Amount['formula'];
}

/** A characteristic point. Its formula is the one that the author wrote for whatever stands there. */
export function placeAt({ solution }: FigureContext, at: Rational): Place {
  const formula: Place['formula'] = ({ beam }) =>
    isZero(at) ? [] : positionsIn(beam)[positionsIn(solution.beam).findIndex((position) => position.equals(at))];
  return { at, formula };
}

export function distanceBetween(from: Place, to: Place): Amount {
  return amount(to.at.sub(from.at), (symbolic) => {
    const [start, end] = [from.formula(symbolic), to.formula(symbolic)];
    return start && end && addFormulas(end, negateFormula(start));
  });
}

function positionsIn<Q>({ length, points, supports, hinges, stiffness, loads }: Beam<Q>): Q[] {
  return [
    length,
    ...[...points, ...supports].map(({ at }) => at),
    ...hinges,
    ...stiffness.map(({ to }) => to),
    ...loads.flatMap((load) => positionsOf(load)),
  ];
}
