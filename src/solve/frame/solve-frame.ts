import { NUMBERS } from '../../math/arithmetic.js';
import type { Eliminate, GeneralSolution } from '../../math/elimination.js';
import { eliminate } from '../../math/elimination.js';
import { lazy } from '../../math/lazy.js';
import { eliminateByLifting, TooManyDigits } from '../../math/lifting.js';
import type { LinearForm } from '../../math/linear-system.js';
import type { Polynomial } from '../../math/polynomial.js';
import { type Rational, toNumber } from '../../math/rational.js';
import { eliminateRounded } from '../../math/rounded-elimination.js';
import type { Load } from '../../model/beam.js';
import { withPositions } from '../../model/diagnostics.js';
import type { Frame } from '../../model/frame/frame.js';
import type { FrameFile, FrameMember, FrameSolution, SolvedFrame } from '../../model/frame/frame-file.js';
import { excessOf, isTruss } from '../../model/frame/layout.js';
import { LIMITS } from '../../model/limits.js';
import { exactnessOf } from '../../model/loads/index.js';
import { straightLine } from '../../model/member.js';
import { checkFrameExpectable } from '../expectable.js';
import { checkRange } from '../range.js';
import { memberSolutionOf } from '../solution.js';
import { FrameEquations } from './equations.js';
import { solveFrameFormulas } from './formulas.js';
import { denoisedNodes, noiseInFrame } from './noise.js';
import type { FrameResponse } from './response.js';
import { frameResponse } from './response.js';
import { checkRounding } from './rounding.js';
import { checkFrameStability } from './stability.js';
import { solveInSurds } from './surds.js';
/** Solves a frame file. Throws a `BeamError`. */
export function solveFrame(file: FrameFile): SolvedFrame {
  const solved = withPositions(file, () => {
    const outcome = respond(file.frame);
    checkRounding(file.frame, file.nearLines, outcome.response, (other) => respond(other).response);
    return solvedFrom(file, outcome);
  });
  checkFrameExpectable(solved);
  return solved;
}

interface Outcome {
  readonly response: FrameResponse<Rational>;
  readonly isExact: boolean;
}

function solvedFrom(file: FrameFile, { response, isExact }: Outcome): SolvedFrame {
  const { frame } = file;
  const noise = isExact ? undefined : noiseInFrame(frame, response);
  const quality = { hasDeflection: true, isExact: { axial: isExact, bending: isExact }, noise };
  const solutions = response.members.map((member) => memberSolutionOf(member.beam, member, quality));
  solutions.forEach(checkRange);
  const formulas = lazy(() => solveFrameFormulas(file, solutions));
  const points = frame.nodes.map(({ x, y }) => ({ x: toNumber(x), y: toNumber(y) }));
  const members = frame.members.map(
    ({ from, to }, index): FrameMember => ({
      file,
      line: straightLine(points[from]!, points[to]!),
      solution: solutions[index]!,
      formulas: () => formulas().members[index]!,
      shifts: response.members[index]!.shifts as Polynomial[],
    }),
  );
  const solution: FrameSolution = {
    ...(noise
      ? denoisedNodes(response, noise)
      : { reactions: response.reactions, displacements: response.displacements }),
    frame,
    kind: isTruss(frame) ? 'truss' : 'frame',
    indeterminacy: excessOf(frame),
    isExact,
    noiseIn: (field) => noise?.[field] ?? 0,
  };
  const surds = lazy(() => (isExact ? undefined : solveInSurds(file, solutions)));
  return { file, solution, members, formulas, surds, solveOther: (other) => solvedFrom(other, respond(other.frame)) };
}

function respond(frame: Frame): Outcome {
  const system = new FrameEquations(frame, NUMBERS);
  const respondBy = (solver: Eliminate<Rational>): FrameResponse<Rational> => {
    checkFrameStability(frame, system, solver);
    return frameResponse(frame, system, NUMBERS, solver);
  };
  try {
    if (isRationalFrame(frame)) return { response: respondBy(eliminateExactly), isExact: true };
  } catch (error) {
    if (!(error instanceof TooManyDigits)) throw error;
  }
  return { response: respondBy(eliminateRounded), isExact: false };
}

/** Up to so many unknowns, the fractions stay short enough for plain elimination to be the quicker. */
const FEW_UNKNOWNS = 60;

function eliminateExactly(equations: readonly LinearForm<Rational>[], unknowns: number): GeneralSolution<Rational> {
  return unknowns <= FEW_UNKNOWNS
    ? eliminate(equations, unknowns, NUMBERS)
    : eliminateByLifting(equations, unknowns, LIMITS.frameDigits);
}

function isRationalFrame({ isRounded, loads, supports }: Frame): boolean {
  const isRationalLoad = (load: Load): boolean =>
    load.type !== 'function' && Object.values(exactnessOf(load)).every(Boolean);
  return (
    !isRounded &&
    loads.every(({ load }) => isRationalLoad(load)) &&
    supports.every(({ incline }) => !incline || incline.mod(90).equals(0))
  );
}
