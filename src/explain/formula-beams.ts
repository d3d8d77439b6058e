import { addFormulas, constantFormula, type Formula, scaleFormula, symbolFormula } from '../math/formula.js';
import { ONE, type Rational, ZERO } from '../math/rational.js';
import type { Beam, SymbolicBeam } from '../model/beam.js';
import type { SolvedBeam, Unknown } from '../model/beam-file.js';
import { mapBeam } from '../read/beam/map-beam.js';
import { solveFormulas, solveSymbolic } from '../symbolic/solve-symbolic.js';
import { Working } from './working.js';

/** The condition of `find`, with the beam solved while the unknown is still a symbol. */
export interface OpenProblem {
  readonly condition: Unknown;
  readonly working: Working;
  readonly target: Formula;
  /** The unknown, as found. */
  readonly value: Formula;
}

/** The beam as the steps see it, in symbols or in plain numbers. Throws a `Refusal`. */
export function workingsOf(solved: SolvedBeam): { readonly working: Working; readonly open?: OpenProblem } {
  const { file, solution, condition, found } = solved;
  const over = (beam: SymbolicBeam): Working => new Working(solved, solveFormulas(solution, beam, file.symbolValues));
  if (file.figure.values === 'symbolic') {
    const beam = file.symbolicBeam();
    if (!condition) return { working: over(beam) };
    const results = solveSymbolic(solved);
    const open = { condition, working: over(beam), target: condition.symbolicTarget(), value: results.found!.value };
    return { working: new Working(solved, results), open };
  }

  const working = over(mapBeam(file.beam, constantFormula));
  if (!condition || !found) return { working };
  const [atZero, atOne] = [condition.assume(ZERO), condition.assume(ONE)];
  const linear = (start: Rational, next: Rational): Formula =>
    addFormulas(constantFormula(start), scaleFormula(symbolFormula(condition.symbol), next.sub(start)));
  const beam = zipBeams(atZero.file.beam, atOne.file.beam, linear);
  const target = linear(atZero.target, atOne.target);
  return { working, open: { condition, working: over(beam), target, value: constantFormula(found.value) } };
}

/** Combines two beams of one shape, quantity by quantity. */
function zipBeams(first: Beam, second: Beam, combine: (a: Rational, b: Rational) => Formula): SymbolicBeam {
  const others: Rational[] = [];
  mapBeam(second, (quantity) => others.push(quantity));
  let next = 0;
  return mapBeam(first, (quantity) => combine(quantity, others[next++]!));
}
