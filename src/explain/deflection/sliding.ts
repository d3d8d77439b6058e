import { Formula } from '../../algebra/formula.js';
import { messages } from '../../messages/index.js';
import { anchors, rollsOnSlope } from '../../model/restraints.js';
import type { BeamWorking, Portion } from '../beam-working.js';
import { type Block, equations, paragraph, type Row } from '../document.js';
import {
  bracketed,
  call,
  type Expression,
  equation,
  juxtapose,
  number,
  over,
  plus,
  product,
  type Signed,
  sum,
  withSign,
} from '../expression.js';
import { isConstant } from '../formulas.js';
import { strainsIn } from '../loads/index.js';
import type { Piece } from '../pieces.js';
import { overlaps, stiffnessPieces } from '../pieces.js';
import { stateOf } from '../states.js';
import type { ElasticCurve } from './elastic-curve.js';

/** The deflection at each inclined roller that moves along the beam. */
export function slidingBlocks(curve: ElasticCurve): Block[] {
  const say = messages().inclinedRollers;
  const { working } = curve;
  const { write, solution, results } = working;
  const rollers = solution.beam.supports.flatMap((support, index) => {
    const { settlement = Formula.ZERO, incline } = results.beam.supports[index]!;
    const deflection = curve.valueAt(0, support.at, 'left');
    const moves = rollsOnSlope(support) && !deflection.add(settlement).isZero;
    return moves ? [{ at: support.at, settlement, incline: incline!, deflection }] : [];
  });
  if (rollers.length === 0) return [];
  const anchor = solution.beam.supports.find(anchors)?.at;
  if (!anchor) return [paragraph(say.slides, say.unanchored)];
  const rows = rollers.map(({ at, settlement, incline, deflection }): Row => {
    const growth = growthOf(working, anchor.lt(at) ? { from: anchor, to: at } : { from: at, to: anchor });
    const { sign, size } = write.signed(incline, 'given');
    const tangent: Expression = { kind: 'trig', name: 'tan', angle: size, isInDegrees: isConstant(incline) };
    const rise = withSign(sign * at.compare(anchor), plus(juxtapose(bracketed(sum(growth)), tangent)));
    const terms = [...write.terms(settlement.neg(), 'given'), rise];
    return {
      equations: [equation(curve.symbolAt(0, working.place(at)), sum(terms), write.measure(deflection, 'length'))],
    };
  });
  return [paragraph(say.slides, say.movesFrom(working.point(anchor))), equations(rows)];
}

/** What the axial force and the temperature add to the length of a portion. */
function growthOf(working: BeamWorking, portion: Portion): Signed[] {
  const { write } = working;
  const whole = [{ ...portion, polynomial: [] }];
  const { axialForces } = stateOf(working, working.solution, working.results);
  const elastic = overlaps(whole, axialForces, stiffnessPieces(working, 'axialStiffness')).map((part) => {
    const [, force, step] = part.pieces as [Piece, Piece, Piece];
    const N = force.parts ? call(working.fieldSymbol('N'), working.x) : working.polynomialOver(force.polynomial, part);
    return plus(juxtapose(over(number(1), write.formula(step.polynomial[0]!, 'given')), working.integral(part, N)));
  });
  const strains = strainsIn(working).map(({ from, to, stretch }) => ({ from, to, polynomial: [stretch] }));
  const thermal = overlaps(whole, strains).map(({ from, to, pieces }) =>
    product(write.signed(pieces[1]!.polynomial[0]!), plus(working.distance(from, to))),
  );
  return [...elastic, ...thermal];
}
