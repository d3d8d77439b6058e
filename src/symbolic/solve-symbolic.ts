import type { Rational } from '../math/rational.js';
import type { SymbolicBeam } from '../model/beam.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { Solution } from '../model/solution.js';
import type { SymbolicSolution } from '../model/symbolic-solution.js';
import { solveLoadCases } from './load-cases.js';
import { scalesOf } from './scales.js';
import { Superposition } from './superpose.js';
import { filledIn, solveForUnknown } from './unknown.js';

/** A beam's results as formulas in the names of `let`. Throws a `Refusal` where they are no sums of products. */
export function solveSymbolic({ file, solution, condition }: SolvedBeam): SymbolicSolution {
  const beam = file.symbolicBeam();
  const open = solveFormulas(solution, beam, file.symbolValues);
  if (!condition) return open;

  const value = solveForUnknown(solution, open, condition, condition.symbolicTarget());
  const found = { symbol: condition.symbol, value };
  return solveFormulas(solution, filledIn(beam, found), file.symbolValues, found);
}

/** The formulas for `beam`, which is the beam of `solution` when its symbols have these `values`. */
export function solveFormulas(
  solution: Solution,
  beam: SymbolicBeam,
  values: ReadonlyMap<string, Rational>,
  found?: SymbolicSolution['found'],
): SymbolicSolution {
  const scales = scalesOf(beam, values);
  return new Superposition(beam, solution, solveLoadCases(solution, beam, scales), scales, values, found);
}
