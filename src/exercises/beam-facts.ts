import { symbol } from '../explain/expression.js';
import type { Rational } from '../math/rational.js';
import { messages } from '../messages/index.js';
import type { Point } from '../messages/point.js';
import type { Beam, MovingLoads, Stiffness } from '../model/beam.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { Measured } from '../model/measured.js';
import { rollsOnSlope } from '../model/restraints.js';
import { FORCE, INTENSITY, LENGTH, RIGIDITY, STRESS } from '../model/units.js';
import { asFacts, type Equation, type Fact, factOf } from './facts.js';
import { isMovement, isStress } from './questions.js';
import type { Wording } from './wording.js';

/** What these results rest on, besides the loads and what the drawing of a beam always shows. */
export function beamFacts({ solution }: SolvedBeam, results: readonly Measured[], wording: Wording): Fact[] {
  const { beam, redundants } = solution;
  const bends = results.some(isMovement) || redundants.bending > 0;
  const stretches =
    (redundants.axial > 0 && !solution.keyPoints('N').isZero) || (bends && beam.supports.some(rollsOnSlope));
  return [
    ...(bends ? bendingFacts(beam, wording) : []),
    ...(stretches ? stretchingFacts(beam, wording) : []),
    ...(results.some(isStress) ? sectionFacts(beam, wording) : []),
    ...asFacts(beam.moving ? movingSentences(beam.moving, wording) : []),
  ];
}

function bendingFacts({ stiffness, isRelative, needsNoEI }: Beam, wording: Wording): Fact[] {
  if (needsNoEI) return [];
  const say = messages().statement;
  if (stiffness.length === 0) return asFacts([say.sameEI(symbol('EI'))]);
  return stepFacts(stiffness, say.doesNotBend, wording, (value, { factors }) => {
    if (isRelative) return [['EI', wording.multipleOfEI(value)]];
    if (!factors) return [['EI', wording.property(value, RIGIDITY)]];
    return [
      ['E', wording.property(factors.E, STRESS)],
      ['I', wording.property(factors.I, [0, 4])],
    ];
  });
}

function stretchingFacts({ axialStiffness }: Beam, wording: Wording): Fact[] {
  const say = messages().statement;
  if (!axialStiffness) return asFacts([say.sameEA(symbol('EA'))]);
  return stepFacts(axialStiffness, say.doesNotStretch, wording, (value) => [['EA', wording.property(value, FORCE)]]);
}

function stepFacts(
  steps: readonly Stiffness[],
  sayRigid: (part: readonly [Point, Point] | undefined) => string,
  wording: Wording,
  equationsOf: (value: Rational, step: Stiffness) => Equation[],
): Fact[] {
  return steps.map((step): Fact => {
    const part = steps.length === 1 ? undefined : ([wording.place(step.from), wording.place(step.to)] as const);
    if (!step.value) return { sentence: [sayRigid(part)] };
    return factOf(equationsOf(step.value, step), (equations) => messages().statement.beamHas(part, equations));
  });
}

/** The stress panel has all the sizes of a shape. Of any other section, it has only the distances to the faces. */
function sectionFacts({ section }: Beam, wording: Wording): Fact[] {
  if (!section || section.shape) return [];
  const area: Equation[] = section.A ? [['A', wording.property(section.A, [0, 2])]] : [];
  const properties: Equation[] = [...area, ['I', wording.property(section.I, [0, 4])]];
  return [factOf(properties, messages().statement.sectionHas)];
}

/** A figure may show only a part of the vehicle, or none of it, and never says which way it may travel. */
function movingSentences({ axles, spacing, patch, lane, heading }: MovingLoads, wording: Wording): string[] {
  const say = messages().statement;
  const loads = axles.map((load) => wording.given(load, FORCE));
  const distance = (value: Rational): string => wording.given(value, LENGTH);
  const sentences: string[] = [];
  if (axles.length === 1) sentences.push(say.movingLoad(loads[0]!));
  if (axles.length > 1) sentences.push(say.vehicle(loads), say.spacing(spacing.map(distance)));
  if (patch) {
    const [value, length] = [wording.given(patch.value, INTENSITY), distance(patch.length)];
    sentences.push(
      axles.length === 0
        ? say.patchMoves(value, length)
        : say.patchFollows(value, length, patch.gap && distance(patch.gap)),
    );
  }
  if (axles.length + (patch ? 1 : 0) > 1) sentences.push(say.heading[heading]);
  if (lane) sentences.push(say.lane(wording.given(lane, INTENSITY)));
  return sentences;
}
