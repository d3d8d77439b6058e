import { intervalAt } from '../../model/value-at.js';
import type { BeamWorking } from '../beam-working.js';
import type { Row } from '../document.js';
import { call, type Expression, equation, sum } from '../expression.js';
import type { SectionSums } from '../section-sums.js';
import type { State } from '../states.js';

/** A bending moment or an axial force, piece by piece. With `sums`, each is first written as the sum of the forces on one side. */
export function momentRows(
  working: BeamWorking,
  name: Expression,
  state: State,
  sums?: SectionSums,
  field: 'M' | 'N' = 'M',
): Row[] {
  return working.inOrder(field === 'M' ? state.moments : state.axialForces).map((piece) => {
    const interval = intervalAt(working.solution, piece.from, 'right');
    const summed = sums ? [sum(sums.terms(field, sums.freeBody(interval)))] : [];
    return {
      label: [working.range(piece)],
      equations: [
        equation(
          call(name, working.x),
          ...summed,
          ...(piece.parts ? [] : [working.polynomialOver(piece.polynomial, piece, true)]),
        ),
      ],
    };
  });
}
