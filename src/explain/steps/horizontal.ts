import { Formula } from '../../algebra/formula.js';
import { type Block, equations, listed, paragraph, plural, type Row, text } from '../document.js';
import { equation, number, plus, sum, times } from '../expression.js';
import { type Force, termOf, type UnknownForce } from '../forces.js';
import type { Working } from '../working.js';
import { answerRow, balanceTerms, checkRow, solveFor } from './equilibrium.js';

/** Beyond this many, the forces to the right of a span are written as their sum. */
const MOST_TERMS = 6;

/** The horizontal reactions: one from equilibrium, and each further one from a length that cannot change. */
export function horizontalBlocks(
  working: Working,
  loads: readonly Force[],
  reactions: readonly UnknownForce[],
): Block[] {
  const axialLoads = loads.filter(({ component }) => component === 'Fx');
  const axialReactions = reactions.filter(({ component }) => component === 'Fx');
  const [first, ...others] = axialReactions;
  if (axialLoads.length === 0) {
    const zero =
      axialReactions.length > 4
        ? 'the horizontal reactions are zero'
        : equation(...axialReactions.map(({ symbol }) => symbol), number(0));
    return first ? [paragraph(text`No load acts along the beam, so ${zero}.`)] : [];
  }
  if (!first) {
    return [paragraph('The horizontal loads balance each other:'), equations([checkRow(working, 'Fx', axialLoads)])];
  }
  const balance = equations(solveFor(working, first, 'Fx', [...axialLoads, ...axialReactions], [first]));
  if (others.length === 0) return [paragraph('The horizontal forces must balance:'), balance];

  const redundants = listed(others.map(({ symbol }) => symbol));
  return [
    paragraph(
      text`Along the beam, take ${redundants} as the ${plural(others.length, 'redundant')}.`,
      'The beam cannot change its length between two supports that hold it horizontally.',
      'A force between the two supports stretches the length from the left support to the force. A force at or beyond the right support stretches the whole length between them.',
      'The axial stiffness is uniform, so the products of each force and its length must add up to zero:',
    ),
    equations(
      others
        .map((_, index) => noExtensionRows(working, axialLoads, axialReactions, index))
        .toReversed()
        .flat(),
    ),
    paragraph('Equilibrium then gives'),
    balance,
  ];
}

function noExtensionRows(
  working: Working,
  axialLoads: readonly Force[],
  axialReactions: readonly UnknownForce[],
  index: number,
): Row[] {
  const [left, right] = [axialReactions[index]!, axialReactions[index + 1]!];
  const within = axialLoads.filter(({ at }) => at.gt(left.at) && at.lt(right.at)).sort((a, b) => a.at.compare(b.at));
  const beyond = [...axialLoads.filter(({ at }) => at.gte(right.at)), ...axialReactions.slice(index + 2)];
  const passed =
    beyond.length > MOST_TERMS ? [{ ...right, value: Formula.sum(beyond.map(({ value }) => value)) }] : beyond;
  const terms = within.map((load) => {
    const { sign, size } = termOf(working, load);
    return { sign, size: times(size, working.distance(left.at, load.at)) };
  });
  const pull = sum([plus(right.symbol), ...balanceTerms(working, 'Fx', passed)]);
  const stretch = sum([...terms, plus(times(pull, working.distance(left.at, right.at)))]);
  const label = [working.nameOf({ from: left.at, to: right.at })];
  return [{ label, equations: [equation(stretch, number(0))] }, answerRow(working, right)];
}
