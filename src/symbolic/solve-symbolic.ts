import type { SolvedBeam } from '../model/beam-file.js';
import type { SymbolicSolution } from '../model/symbolic-solution.js';
import { solveLoadCases } from './load-cases.js';
import { scalesOf } from './scales.js';
import { Superposition } from './superpose.js';

/** A beam's results as formulas in the names of `let`. Throws a `Refusal` where they are no sums of products. */
export function solveSymbolic({ file, solution }: SolvedBeam): SymbolicSolution {
  const beam = file.symbolicBeam();
  const scales = scalesOf(beam, file.symbolValues);
  return new Superposition(beam, solution, solveLoadCases(solution, beam, scales), scales, file.symbolValues);
}
