import { Curve, formulasAt } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { withPythagoras } from '../../algebra/pythagoras.js';
import { Writer } from '../../algebra/writer.js';
import type { Arithmetic } from '../../math/arithmetic.js';
import type { Eliminate } from '../../math/elimination.js';
import { eliminate } from '../../math/elimination.js';
import { lazy } from '../../math/lazy.js';
import { isZero, ONE, signOf, toNumber, ZERO } from '../../math/rational.js';
import { Refusal } from '../../model/diagnostics.js';
import type { Frame } from '../../model/frame/frame.js';
import { mapFrame, quantitiesInFrame } from '../../model/frame/frame.js';
import type { FrameFile, WholeFrameFormulas } from '../../model/frame/frame-file.js';
import { MEMBER_FIELDS, mapNodeResults } from '../../model/frame/frame-file.js';
import { excessOf, runOf } from '../../model/frame/layout.js';
import { LIMITS } from '../../model/limits.js';
import { positionsOf } from '../../model/loads/index.js';
import type { MemberSolution } from '../../model/solution.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import { peakOf } from '../../model/value-at.js';
import { CaseAlgebra } from '../formulas/algebra.js';
import { Reasoner } from '../formulas/conditions.js';
import { Formulas } from '../formulas/formulas.js';
import { measuresOf } from '../formulas/measures.js';
import { checkOrder, checkSize, extentOf, withinLimit } from '../formulas/refusals.js';
import { caseOf } from '../formulas/same-case.js';
import { loadSymbolsOf } from '../formulas/solve-formulas.js';
import { FrameEquations } from './equations.js';
import type { FrameResponse, MemberResponse } from './response.js';
import { frameResponse } from './response.js';
/**
 * Runs the solver on formulas, for the case that the members' `solutions` are the example of. It may take this `share`
 * of the limit on algebra. Throws a `Refusal`.
 */
export function solveFrameFormulas(
  file: FrameFile,
  solutions: readonly MemberSolution[],
  share = 1,
): WholeFrameFormulas {
  const degree = excessOf(file.frame);
  if (degree > LIMITS.frameDegreeInSymbols) {
    const message = `this frame is indeterminate to degree ${degree}, and the limit for formulas is ${LIMITS.frameDegreeInSymbols}`;
    throw new Refusal(message, ['nodes'], 'solve it in numbers');
  }
  const values = new Map([[UNIFORM_STIFFNESS, ONE], ...file.symbolValues]);
  const arithmetic = formulasAt(values);
  const frame = file.symbolicFrame();
  const extent = extentOf(frame);
  const quantities = quantitiesInFrame(frame);
  const loads = frame.loads.map(({ load }) => load);
  const writer = new Writer({
    values,
    definitions: file.definitions(),
    loads: loadSymbolsOf(extent, quantities),
    measures: measuresOf<Frame<Formula>>(frame, loads, mapFrame),
  });

  const solve = (): WholeFrameFormulas => {
    checkPlaces(file.frame, frame, writer);
    const solver: Eliminate<Formula> = (equations, count) => eliminate(equations, count, arithmetic);
    const { members, ...atNodes } = simplified(
      frameResponse(frame, new FrameEquations(frame, arithmetic), arithmetic, solver),
    );
    checkSize(
      extent,
      members.flatMap(({ intervals }) => intervals),
    );
    checkUsualCase(members, solutions, arithmetic);
    const parts = members.map((response) => ({ beam: response.beam, response }));
    const positives = signedRuns(frame, arithmetic);
    const reasoner = lazy(
      () => new Reasoner(caseOf(parts, { supports: frame.supports, quantities, positives }, values)),
    );
    return Object.assign(new CaseAlgebra(loads, writer, values, reasoner), {
      ...atNodes,
      frame,
      members: members.map((one, index) => new Formulas(one.beam, writer, solutions[index]!, one, values, reasoner)),
    });
  };
  return withinLimit(extent, solve, share);
}

/** A member at an angle α leaves sin²α + cos²α all through the results. */
function simplified({ members, ...atNodes }: FrameResponse<Formula>): FrameResponse<Formula> {
  const inMember = (member: MemberResponse<Formula>): MemberResponse<Formula> => ({
    ...member,
    intervals: member.intervals.map((interval) => {
      const fields = MEMBER_FIELDS.map((field) => [
        field,
        new Curve(interval[field].coefficients().map(withPythagoras)),
      ]);
      return { ...interval, ...Object.fromEntries(fields) };
    }),
  });
  return { ...mapNodeResults(atNodes, withPythagoras), members: members.map(inMember) };
}

/** The numbers may put nodes in a line that the symbols do not. The formulas are then those of another structure. */
function checkUsualCase(
  members: readonly MemberResponse<Formula>[],
  solutions: readonly MemberSolution[],
  { sample }: Arithmetic<Formula>,
): void {
  const size = Math.max(...solutions.flatMap((solution) => [peakOf(solution, 'N'), peakOf(solution, 'V')]));
  const agrees = ({ intervals }: MemberResponse<Formula>, index: number): boolean =>
    (['N', 'V'] as const).every((field) => {
      const formula = intervals[0]![field].at(Formula.ZERO);
      if (formula.denominator.some(({ poly }) => isZero(sample(Formula.fromPoly(poly))))) return false;
      return (
        Math.abs(toNumber(sample(formula).sub(solutions[index]!.intervals[0]![field].at(ZERO)))) <= 1e-8 * size + 1e-15
      );
    });
  if (members.every(agrees)) return;
  throw new Refusal(
    'there are no formulas, because some members are in line or parallel only for the numbers given',
    ['nodes'],
    'write their coordinates so that they always are, or change a number under let',
  );
}

/** Each member keeps leaning the way that it does for the sample numbers. */
function signedRuns(frame: Frame<Formula>, { sample }: Arithmetic<Formula>): Formula[] {
  return frame.members
    .flatMap((member) => Object.values(runOf(frame, member)))
    .filter((run) => !isZero(sample(run)))
    .map((run) => (signOf(sample(run)) < 0 ? run.neg() : run));
}

/** If two formulas are the same place on a member only by chance, the sample numbers do not say which comes first. */
function checkPlaces(numbers: Frame, formulas: Frame<Formula>, writer: Writer): void {
  numbers.members.forEach(({ length }, member) => {
    const onLoads = numbers.loads.flatMap((one, index) => {
      if (!('member' in one) || one.member !== member) return [];
      const written = positionsOf(formulas.loads[index]!.load);
      return positionsOf(one.load).map((at, rank) => ({ at, formula: written[rank]!, path: ['loads', one.item] }));
    });
    checkOrder([{ at: length, formula: formulas.members[member]!.length, path: ['members'] }, ...onLoads], writer);
  });
}
