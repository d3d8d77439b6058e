import type { BeamFile, SolvedBeam } from '../model/beam-file.js';
import { withPositions } from '../model/diagnostics.js';
import { checkExpectable } from './expectations.js';
import { findUnknown } from './find.js';
import { checkRange } from './range.js';
import { solve } from './solve.js';

/** Solves a beam file, finding its unknown first where it has one. Throws a `BeamError`. */
export function solveBeam(file: BeamFile): SolvedBeam {
  const solved = withPositions(file, (): SolvedBeam => {
    if (!file.find) return { file, solution: solve(file.beam) };
    const value = findUnknown(file.find);
    const filled = file.find.assume(value).file;
    const found = { symbol: file.find.symbol, value };
    return { file: filled, solution: solve(filled.beam), found, condition: file.find };
  });
  withPositions(file, () => checkRange(solved.solution));
  checkExpectable(solved);
  return solved;
}
