import type { BeamFile, SolvedBeam } from '../model/beam-file.js';
import { BeamError, withPositions } from '../model/diagnostics.js';
import { checkExpectable } from './expectations.js';
import { findUnknown } from './find.js';
import { checkRange } from './range.js';
import { solve } from './solve.js';

/** Solves a beam file, finding its unknown first where it has one. Throws a `BeamError`. */
export function solveBeam(file: BeamFile): SolvedBeam {
  try {
    return solveChecked(file);
  } catch (error) {
    // A warning often names the cause: `hinges: [3,5]` read as two hinges makes a mechanism.
    throw error instanceof BeamError ? new BeamError([...error.diagnostics, ...file.warnings]) : error;
  }
}

function solveChecked(file: BeamFile): SolvedBeam {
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
