import { Formula } from '../algebra/formula.js';
import { ONE, type Rational, ZERO } from '../math/rational.js';
import type { Beam, SymbolicBeam } from '../model/beam.js';
import type { SolvedBeam, Unknown } from '../model/beam-file.js';
import { Refusal } from '../model/diagnostics.js';
import { mapBeam, quantitiesIn } from '../model/map-beam.js';
import { UNIFORM_STIFFNESS } from '../model/symbolic-solution.js';
import { numbersAsFormulas } from '../solve/formulas/numbers-as-formulas.js';
import { solveAsGiven } from '../solve/solve-beam.js';
import { BeamWorking } from './beam-working.js';

/** The condition of `find`, with the beam solved while the unknown is still a symbol. */
export interface OpenProblem {
  readonly condition: Unknown;
  readonly working: BeamWorking;
  readonly target: Formula;
  /** The unknown, as found. */
  readonly value: Formula;
}

/** The beam as the steps see it, in symbols or in plain numbers. Throws a `Refusal`. */
export function workingsOf(solved: SolvedBeam): { readonly working: BeamWorking; readonly open?: OpenProblem } {
  const { file, solution, condition, found } = solved;
  const isSymbolic = file.figure.values === 'symbolic';
  const results = isSymbolic ? solved.formulas() : numbersAsFormulas(solution);
  const working = new BeamWorking(solved, results);
  if (!condition || !found) return { working };

  const { beam, target } = isSymbolic
    ? { beam: file.symbolicBeam(), target: condition.symbolicTarget() }
    : inTermsOfUnknown(condition);
  const value = results.found?.value ?? Formula.of(found.value);
  try {
    const posed = asPosed(solved, condition, found.value, beam);
    const early = new BeamWorking(posed, posed.formulas(), condition);
    return { working, open: { condition, working: early, target, value } };
  } catch (error) {
    // Any other value of the unknown would move the beam, so there are no reactions in terms of it.
    if (error instanceof Refusal) return { working };
    throw error;
  }
}

/** In numbers, but for the unknown. */
function inTermsOfUnknown(condition: Unknown): { beam: SymbolicBeam; target: Formula } {
  const [atZero, atOne] = [condition.assume(ZERO), condition.assume(ONE)];
  const linear = (start: Rational, next: Rational): Formula =>
    Formula.of(start).add(Formula.symbol(condition.symbol).times(next.sub(start)));
  const beam = zipBeams(atZero.file.beam, atOne.file.beam, linear);
  const unit = beam.isRelative ? Formula.symbol(UNIFORM_STIFFNESS) : Formula.ONE;
  const stiffness = beam.stiffness.map((step) => ({ ...step, value: step.value?.mul(unit) }));
  return { beam: { ...beam, stiffness }, target: linear(atZero.target, atOne.target) };
}

/** The beam as the problem shows it: the unknown has its name, and acts the way the file says, whatever is found. */
function asPosed({ file }: SolvedBeam, condition: Unknown, found: Rational, beam: SymbolicBeam): SolvedBeam {
  const assumed = condition.assume(found.equals(0) ? ONE : found.abs()).file;
  return solveAsGiven({ ...assumed, figure: file.figure, symbolicBeam: () => beam });
}

/** Combines two beams of one shape, quantity by quantity. */
function zipBeams(first: Beam, second: Beam, combine: (a: Rational, b: Rational) => Formula): SymbolicBeam {
  const others = quantitiesIn(second);
  let next = 0;
  return mapBeam(first, (quantity) => combine(quantity, others[next++]!));
}
