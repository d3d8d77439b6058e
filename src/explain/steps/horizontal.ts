import { Curve } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { messages } from '../../messages/index.js';
import { answerRow, balanceTerms, checkRow, solveFor } from '../beam-equilibrium.js';
import type { BeamWorking, Portion } from '../beam-working.js';
import { type Block, equations, paragraph, type Row } from '../document.js';
import type { Signed } from '../expression.js';
import { equation, number, over, plus, sum, times } from '../expression.js';
import { type Force, termOf, type UnknownForce } from '../forces.js';
import { strainsIn } from '../loads/index.js';
import { stiffnessPieces, tidied } from '../pieces.js';
import { isOnSlope } from './slopes.js';

/** Beyond this many, the forces to the right of a span are written as their sum. */
const MOST_TERMS = 6;

/** The horizontal reactions: one from equilibrium, and each further one from a length that cannot change. */
export function horizontalBlocks(
  working: BeamWorking,
  loads: readonly Force[],
  reactions: readonly UnknownForce[],
): Block[] {
  const say = messages().reactions;
  const horizontal = reactions.filter(({ component }) => component === 'Fx');
  const axialReactions = horizontal.filter((one) => !isOnSlope(working, one));
  const axialLoads = [
    ...loads.filter(({ component }) => component === 'Fx'),
    ...horizontal.filter((one) => isOnSlope(working, one)),
  ];
  const isHeated = axialReactions.length > 1 && strainsIn(working).some(({ stretch }) => !stretch.isZero);
  const [first, ...others] = axialReactions;
  if (axialLoads.length === 0 && !isHeated && !working.fields.includes('N')) {
    const zero =
      axialReactions.length > 4 ? undefined : equation(...axialReactions.map(({ symbol }) => symbol), number(0));
    return first ? [paragraph(say.noAxialLoad(zero))] : [];
  }
  if (!first) {
    return [paragraph(say.horizontalLoadsBalance), equations([checkRow(working, 'Fx', axialLoads)])];
  }
  const balance = equations(solveFor(working, first, 'Fx', [...axialLoads, ...axialReactions], [first]));
  if (others.length === 0) return [paragraph(say.horizontalBalance), balance];

  const { axialStiffness = [], loads: given } = working.solution.beam;
  const byForces = !isHeated && axialStiffness.length <= 1 && !given.some((load) => 'isAxial' in load);
  return [
    paragraph(
      say.axialRedundants(others.map(({ symbol }) => symbol)),
      byForces ? say.stretchByForces : say.stretchByIntervals(isHeated),
    ),
    equations(
      others
        .map((right, index) =>
          byForces
            ? noExtensionRows(working, axialLoads, axialReactions, index)
            : extensionRows(working, axialReactions[index]!, right),
        )
        .toReversed()
        .flat(),
    ),
    paragraph(say.thenEquilibrium),
    balance,
  ];
}

function noExtensionRows(
  working: BeamWorking,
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

/** Interval by interval, which serves for any loads, stiffness and heat. */
function extensionRows(working: BeamWorking, left: UnknownForce, right: UnknownForce): Row[] {
  const { write, solution, results } = working;
  const isInside = ({ from, to }: Portion): boolean => from.gte(left.at) && to.lte(right.at);
  const steps = stiffnessPieces(working, 'axialStiffness').filter(
    ({ from, to }) => from.lt(right.at) && to.gt(left.at),
  );
  const strains = strainsIn(working);
  const terms = working.reaches.filter(isInside).flatMap((reach): Signed[] => {
    const length = working.distance(reach.from, reach.to);
    const areas = solution.intervals
      .slice(reach.first, reach.last + 1)
      .map(({ from, to }, index) =>
        new Curve(results.coefficients('N', reach.first + index)).integral().at(working.span(from, to)),
      );
    const rest = tidied(working, Formula.sum(areas).div(working.span(reach.from, reach.to)).sub(right.value));
    const pull = times(sum([plus(right.symbol), ...(rest.isZero ? [] : [write.signed(rest)])]), length);
    // If no part of it can stretch, the forces are those of any uniform stiffness.
    if (steps.length === 0) return [plus(pull)];
    const stiffness = steps.find(({ from, to }) => from.lte(reach.from) && to.gte(reach.to))?.polynomial[0];
    const heat = strains
      .filter(({ from, to, stretch }) => from.lte(reach.from) && to.gte(reach.to) && !stretch.isZero)
      .map(({ stretch }) => write.signed(stretch))
      .map(({ sign, size }) => ({ sign, size: times(size, length) }));
    return [...(stiffness ? [plus(over(pull, write.formula(stiffness, 'given')))] : []), ...heat];
  });
  return [
    { label: [working.nameOf({ from: left.at, to: right.at })], equations: [equation(sum(terms), number(0))] },
    answerRow(working, right),
  ];
}
