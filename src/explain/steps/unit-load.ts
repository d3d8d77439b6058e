import type { Rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Side } from '../../model/beam.js';
import { hingeAt } from '../../model/restraints.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph } from '../document.js';
import { call, type Expression, equation, number, symbol, withSign } from '../expression.js';
import { overlaps } from '../pieces.js';
import { type Redundant, unitLoads } from '../primary-beam.js';
import type { LineLoad } from '../resultants.js';
import { SectionSums } from '../section-sums.js';
import { PrimaryBeam, stateOf } from '../states.js';
import { VirtualWork } from '../virtual-work.js';
import { momentRows } from './moment-rows.js';
import { axialForceBlocks, reactionValues } from './primary-states.js';

interface Movement {
  readonly what: 'slope' | 'deflection';
  readonly at: Rational;
  readonly side: Side;
}

/** θ(2) or y(2), as the figures name them. The slope has two values at a hinge, and the deflection at a shear hinge. */
export function displacementSymbol(working: BeamWorking, { what, at, side }: Movement): Expression {
  const limit =
    hingeAt(working.solution.beam, at)?.type === (what === 'slope' ? 'hinge' : 'shear')
      ? working.limitFrom(side)
      : undefined;
  return call(symbol(what === 'slope' ? 'θ' : 'y'), working.place(at), limit);
}

/** A slope or a deflection by the unit-load method. The unit load may act on any beam that statics can solve. */
export function byVirtualWork(
  working: BeamWorking,
  movement: Movement,
  lineLoads: readonly LineLoad[],
  redundants: readonly Redundant[],
): Block[] {
  const say = messages().virtualWork;
  const { what, at, side } = movement;
  const unit = new PrimaryBeam(working, redundants).under(
    unitLoads({ kind: what === 'slope' ? 'Mz' : 'Fy', at }, side),
  );
  const actual = stateOf(working, working.solution, working.results);
  const [m, M] = [symbol(working.freeLetter('m', 'μ')), working.fieldSymbol('M')];
  const work = new VirtualWork(working);
  const [strain, settling] = [work.underLoads(unit, actual), work.settling(unit)];
  const displacement = {
    terms: [...strain.terms, ...settling.terms.map((term) => withSign(-1, term))],
    shares: [...strain.shares, ...settling.shares.map((one) => one.neg())],
    value: strain.value.sub(settling.value),
  };
  const needed = { ...actual, moments: actual.moments.filter((piece) => overlaps([piece], unit.moments).length > 0) };
  const sums = new SectionSums(working, lineLoads);
  const rows = [...momentRows(working, m, unit), ...momentRows(working, M, needed, sums)];
  const axial = [
    ...momentRows(working, symbol(working.freeLetter('n', 'ν'), 'u'), unit, undefined, 'N'),
    ...momentRows(working, working.fieldSymbol('N'), actual, sums, 'N'),
  ];
  const name = displacementSymbol(working, movement);
  const place = equation(working.x, working.write.measure(working.coordinate(at), 'length', 'given'));
  return [
    paragraph(
      say.sign(what, name),
      say.putUnitLoad(what, redundants.length > 0, place),
      say.causes(reactionValues(working, unit, 'u'), m),
      say.actualMoment(M, m),
    ),
    equations(rows.length > 0 ? rows : [{ equations: [equation(m, number(0))] }]),
    ...(work.countsLength ? axialForceBlocks(axial) : []),
    paragraph(say.integral(what, m, M), ...work.additions(), work.movements.length > 0 ? say.movingSupports : ''),
    equations([{ equations: [equation(name, ...work.sides(displacement))] }]),
  ];
}
