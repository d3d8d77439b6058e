import { lazy } from '../math/lazy.js';
import type { BeamFile, SolvedBeam, Unknown } from '../model/beam-file.js';
import { withPositions } from '../model/diagnostics.js';
import { LEVEL_LINE } from '../model/member.js';
import { checkExpectable } from './expectable.js';
import { findUnknown } from './find.js';
import { solveFormulas } from './formulas/solve-formulas.js';
import { influenceOn } from './influence/influence.js';
import { checkRange } from './range.js';
import { solveInNumbers } from './solution.js';

/** Solves a beam file, finding its unknown first where it has one. Throws a `BeamError`. */
export function solveBeam(file: BeamFile): SolvedBeam {
  return withPositions(file, () => {
    const solved = file.find ? withUnknownFound(file.find) : solveAsGiven(file);
    checkRange(solved.solution);
    checkInfluence(solved);
    checkExpectable(solved);
    return solved;
  });
}

function withUnknownFound(condition: Unknown): SolvedBeam {
  const found = { symbol: condition.symbol, value: findUnknown(condition) };
  return { ...solveAsGiven(condition.assume(found.value).file, condition), found, condition };
}

/** Asks for each line now, so that a beam that has none is refused by every command. */
function checkInfluence({ solution: { beam }, influenceLine, moving }: SolvedBeam): void {
  for (const effect of beam.influence ?? []) checkRange(influenceLine(effect).curve.solution);
  if (beam.moving) moving();
}

/** Solves a file that has a number for everything. Its formulas have the unknown of `condition` filled in. */
export function solveAsGiven(file: BeamFile, condition?: Unknown): SolvedBeam {
  const solution = solveInNumbers(file.beam);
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
