import { NUMBERS } from '../math/arithmetic.js';
import { SingularSystem } from '../math/elimination.js';
import { type Rational, ZERO } from '../math/rational.js';
import type { Beam } from '../model/beam.js';
import { Refusal } from '../model/diagnostics.js';
import { findKeyPoints } from '../model/key-points.js';
import { exactnessOf } from '../model/loads/index.js';
import type { Exactness } from '../model/loads/kind.js';
import { withoutNoise } from '../model/noise.js';
import { isWedged } from '../model/restraints.js';
import type { AnyField, Field, Interval, KeyPoints, MemberSolution, Reaction, Solution } from '../model/solution.js';
import { isNoise, isRational } from '../model/value-at.js';
import { kindOf, redundantsOf } from './classify.js';
import { denoised, noiseOf } from './denoise.js';
import { namePoints } from './point-names.js';
import { type Response, responseOf } from './response.js';
import { checkStability } from './stability.js';

/** Solves a beam exactly. Throws a `Refusal` for one that would move. */
export function solveInNumbers(beam: Beam): Solution {
  const isHeld = checkStability(beam) === 'held';
  const response = refusingRigid(() => responseOf(beam, isHeld, NUMBERS));
  const isApproximate = response.nodes.some(({ approximations }) => approximations > 0);
  const noise = isApproximate ? noiseOf(beam, response.intervals as readonly Interval[]) : undefined;
  return solutionOf(beam, response, { hasDeflection: isHeld, isExact: exactnessOfResults(beam), noise });
}

interface Quality extends Pick<Solution, 'hasDeflection' | 'isExact'> {
  /** Where the response is only close: for each field, the size below which a value is taken for zero. */
  readonly noise: Readonly<Record<AnyField, number>> | undefined;
}

export function solutionOf(beam: Beam, response: Response<Rational>, quality: Quality): Solution {
  return { ...memberSolutionOf(beam, response, quality), kind: kindOf(beam), redundants: redundantsOf(beam) };
}

/** A response in numbers with its points named, its noise removed and its key points ready to be found. */
export function memberSolutionOf(
  beam: Beam,
  { nodes, ...response }: Response<Rational>,
  { hasDeflection, isExact, noise }: Quality,
): MemberSolution {
  const points = namePoints(
    beam,
    nodes.filter(({ isSeam }) => !isSeam),
  );
  // In the field of numbers, every polynomial is a `Polynomial`.
  const raw = response.intervals.map((interval, index) => {
    const { isSeam, approximations } = nodes[index]!;
    return { ...interval, startsAtSeam: isSeam, isApproximate: approximations > 0 } as Interval;
  });
  const isApproximate = noise !== undefined;
  const noiseIn = (field: AnyField): number => noise?.[field] ?? 0;
  const intervals = noise ? raw.map((interval) => denoised(interval, noise)) : raw;
  const known = new Map<AnyField, KeyPoints>();
  const keyPoints = (field: AnyField): KeyPoints => {
    if (!known.has(field)) {
      const found = findKeyPoints(intervals, field, isRational({ beam, isExact }, field));
      known.set(field, isApproximate ? withoutNoise(found, intervals) : found);
    }
    return known.get(field)!;
  };

  const clean = (field: Field, value: Rational): Rational =>
    isApproximate && isNoise({ noiseIn }, field, value) ? ZERO : value;
  const reactions = response.reactions.map(({ node, Fx, Fy, Mz }): Reaction => {
    const { at, support } = nodes[node]!;
    const point = points.find((one) => one.at === at)!;
    return { ...point, support: support!, Fx: clean('N', Fx), Fy: clean('V', Fy), Mz: clean('M', Mz) };
  });
  return {
    beam,
    points,
    intervals,
    reactions,
    hasDeflection,
    isExact,
    isApproximate,
    noiseIn,
    keyPoints,
  };
}

function refusingRigid(respond: () => Response<Rational>): Response<Rational> {
  try {
    return respond();
  } catch (error) {
    // A stable beam has one solution as long as all of it can bend.
    if (!(error instanceof SingularSystem)) throw error;
    throw new Refusal(
      'the reactions cannot be found, because a rigid stretch has more supports than it needs, and nothing says how they share its load',
      ['supports'],
      'give that stretch a stiffness, make a support a spring, or remove one',
    );
  }
}

export function exactnessOfResults(beam: Beam): Exactness {
  const loads = beam.loads.map(exactnessOf);
  const axial = !beam.isRounded && loads.every((load) => load.axial);
  const bending = !beam.isRounded && loads.every((load) => load.bending);
  const inclines = beam.supports.flatMap(({ incline }) => incline ?? []);
  if (inclines.length === 0) return { axial, bending };
  // An inclined roller passes its vertical reaction on to N. If it can move along its slope, it passes N back.
  const all = axial && bending && inclines.every((incline) => incline.mod(45).equals(0));
  const rides = isWedged(beam) || !!beam.axialStiffness || beam.loads.some(({ type }) => type === 'temperature');
  return { axial: all, bending: rides ? all : bending };
}
