import { lazy } from '../math/lazy.js';
import type { BeamFile, SolvedBeam, Unknown } from '../model/beam-file.js';
import { BeamError, withPositions } from '../model/diagnostics.js';
import { LEVEL_LINE } from '../model/member.js';
import { checkExpectable } from './expectations.js';
import { findUnknown } from './find.js';
import { solveFormulas } from './formulas/solve-formulas.js';
import { influenceOn } from './influence/influence.js';
import { checkRange } from './range.js';
import { solve } from './solve.js';

/** Solves a beam file, finding its unknown first where it has one. Throws a `BeamError`. */
export function solveBeam(file: BeamFile): SolvedBeam {
  try {
    return solveChecked(file);
  } catch (error) {
    // The author sees the warnings of a file whether or not it can be solved.
    throw error instanceof BeamError ? new BeamError([...error.diagnostics, ...file.warnings]) : error;
  }
}

function solveChecked(file: BeamFile): SolvedBeam {
  const solved = withPositions(file, (): SolvedBeam => {
    if (!file.find) return solveAsGiven(file);
    const value = findUnknown(file.find);
    const filled = file.find.assume(value).file;
    const found = { symbol: file.find.symbol, value };
    return { ...solveAsGiven(filled, file.find), found, condition: file.find };
  });
  withPositions(file, () => checkRange(solved.solution));
  withPositions(file, () => checkInfluence(solved));
  checkExpectable(solved);
  return solved;
}

/** Asks for each line now, so that a beam that has none is refused by every command. */
function checkInfluence({ solution: { beam }, influenceLine, moving }: SolvedBeam): void {
  for (const effect of beam.influence ?? []) checkRange(influenceLine(effect).curve.solution);
  if (beam.moving) moving();
}

/** Solves a file that has a number for everything. Its formulas have the unknown of `condition` filled in. */
export function solveAsGiven(file: BeamFile, condition?: Unknown): SolvedBeam {
  const solution = solve(file.beam);
  const formulas = lazy(() => solveFormulas(file, solution, condition));
  const variant: SolvedBeam['variant'] = (change) =>
    solveAsGiven({ ...file, beam: change(file.beam), symbolicBeam: () => change(formulas().beam) });
  const solved: SolvedBeam = {
    file,
    line: LEVEL_LINE,
    solution,
    formulas,
    variant,
    solveOther: solveAsGiven,
    ...influenceOn(() => solved),
  };
  return solved;
}
