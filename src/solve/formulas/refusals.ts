import { within } from '../../algebra/budget.js';
import { Formula } from '../../algebra/formula.js';
import type { Writer } from '../../algebra/writer.js';
import { formulaText } from '../../algebra/written.js';
import { fractionText, ZERO } from '../../math/rational.js';
import type { Beam, SymbolicBeam } from '../../model/beam.js';
import type { Unknown } from '../../model/beam-file.js';
import { Refusal } from '../../model/diagnostics.js';
import { LIMITS } from '../../model/limits.js';
import { positionsOf, sizesOf } from '../../model/loads/index.js';
import { positionsIn } from '../../model/map-beam.js';
import type { Solution } from '../../model/solution.js';
import type { Response } from '../response.js';

// The cases in which a beam can be solved in numbers, but not in symbols.

function tooLarge(): never {
  throw new Refusal(
    `the formulas of this beam pass the limit of size, which is about ${LIMITS.solutionTerms} terms in one formula`,
    ['length'],
    'use fewer symbols: write some lengths or stiffnesses as multiples of others, such as L/2 or 2*EI',
  );
}

/** Does some algebra, or refuses the beam if that takes more than `share` times the limit. A long beam may take more. */
export function withinLimit<T>({ loads, supports }: Beam, work: () => T, share = 1): T {
  return within(share * LIMITS.algebraSteps * (1 + (loads.length + supports.length) / 100), work, tooLarge);
}

export function checkSize({ loads, supports }: SymbolicBeam, { intervals }: Response<Formula>): void {
  const formulas = intervals.flatMap(({ M, deflection }) => [...M.coefficients(), ...deflection.coefficients()]);
  const causes =
    loads.flatMap(sizesOf).length + supports.filter(({ settlement, rotation }) => settlement ?? rotation).length;
  if (formulas.some(({ size }) => size > LIMITS.solutionTerms + causes)) tooLarge();
}

/** If two formulas are the same place only by chance, the sample numbers do not say which comes first. */
export function checkPositions(
  beam: SymbolicBeam,
  solution: Solution,
  condition: Unknown | undefined,
  writer: Writer,
): void {
  const formulas = positionsIn(beam);
  const places = positionsIn(solution.beam).map(([at, path], index) => ({ at, path, formula: formulas[index]![0] }));
  const probe = condition?.probe;
  if (probe?.kind === 'ordinate') places.push({ at: probe.at, path: ['find', 'at'], formula: probe.position() });

  const known = new Map([[fractionText(ZERO), Formula.ZERO]]);
  for (const { at, path, formula } of places) {
    const other = known.get(fractionText(at)) ?? formula;
    known.set(fractionText(at), other);
    if (other.equals(formula)) continue;
    const [first, second] = [formula, other].map((one) => formulaText(writer.formula(one)));
    throw new Refusal(
      `${first} and ${second} are the same place only for the numbers given, so their order is not settled`,
      path,
      'write both in the same way if they are one point, or change a number under let if they are two',
    );
  }
}

/** The order of a point and a seam must not depend on the symbols, because no condition would mention the seam. */
export function checkSeams(beam: SymbolicBeam, solution: Solution): void {
  const [places, formulas] = [positionsIn(solution.beam), positionsIn(beam)];
  beam.loads.forEach((load, index) => {
    if (load.type !== 'function' || load.pieces.length === 1) return;
    const [from, to] = positionsOf(solution.beam.loads[index]!);
    const loose = formulas.find(
      ([at], rank) =>
        places[rank]![0].gt(from!) &&
        places[rank]![0].lt(to!) &&
        !at.sub(load.from).div(load.to.sub(load.from)).asNumber,
    );
    if (!loose) return;
    const message = 'there are no formulas for a point at a free place under a load that is not smooth';
    throw new Refusal(message, loose[1], "give its position as a share of the load's length, such as L/3");
  });
}

export function checkBalanced(unresisted: readonly Formula[], writer: Writer): void {
  const net = unresisted.find((one) => !one.isZero);
  if (!net) return;
  throw new Refusal(
    `there are no symbolic results, because the loads balance only for the numbers given: ${formulaText(writer.formula(net))} would move the beam`,
    ['loads'],
    'write the loads that balance each other with one symbol, such as W and -W/L',
  );
}
