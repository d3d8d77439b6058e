import { listed, type Text, text } from '../explain/document.js';
import { symbol } from '../explain/expression.js';
import type { Rational } from '../math/rational.js';
import type { Beam, Stiffness } from '../model/beam.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { Traffic } from '../model/influence.js';
import { rollsOnSlope } from '../model/restraints.js';
import { FORCE, INTENSITY, LENGTH, RIGIDITY, STRESS } from '../model/units.js';
import { asFacts, type Equation, type Fact, factOf } from './facts.js';
import { isMovement, isStress, type Measured } from './questions.js';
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
    ...asFacts(beam.moving ? trafficSentences(beam.moving, wording) : []),
  ];
}

function bendingFacts({ stiffness, isRelative, needsNoEI }: Beam, wording: Wording): Fact[] {
  if (needsNoEI) return [];
  if (stiffness.length === 0) return asFacts([text`The beam has the same ${symbol('EI')} throughout.`]);
  return stepFacts(stiffness, 'does not bend', wording, (value, { factors }) => {
    if (isRelative) return [['EI', wording.multipleOfEI(value)]];
    if (!factors) return [['EI', wording.property(value, RIGIDITY)]];
    return [
      ['E', wording.property(factors.E, STRESS)],
      ['I', wording.property(factors.I, [0, 4])],
    ];
  });
}

function stretchingFacts({ axialStiffness }: Beam, wording: Wording): Fact[] {
  if (!axialStiffness) return asFacts([text`The beam has the same, very large ${symbol('EA')} throughout.`]);
  return stepFacts(axialStiffness, 'does not stretch', wording, (value) => [['EA', wording.property(value, FORCE)]]);
}

function stepFacts(
  steps: readonly Stiffness[],
  rigidity: string,
  wording: Wording,
  equationsOf: (value: Rational, step: Stiffness) => Equation[],
): Fact[] {
  return steps.map((step): Fact => {
    const [from, to] = [wording.point(step.from), wording.point(step.to)];
    const part = steps.length === 1 ? 'The beam' : `From ${from} to ${to}, the beam`;
    if (!step.value) return { sentence: [`${part} ${rigidity}.`] };
    return factOf(equationsOf(step.value, step), (equations) => text`${part} has ${equations}.`);
  });
}

/** The stress panel has all the sizes of a shape. Of any other section, it has only the distances to the faces. */
function sectionFacts({ section }: Beam, wording: Wording): Fact[] {
  if (!section || section.shape) return [];
  const area: Equation[] = section.A ? [['A', wording.property(section.A, [0, 2])]] : [];
  const properties: Equation[] = [...area, ['I', wording.property(section.I, [0, 4])]];
  return [factOf(properties, (equations) => text`The section has ${equations}.`)];
}

/** A figure may show only a part of the vehicle, or none of it, and never says which way it may travel. */
function trafficSentences({ axles, spacing, patch, lane, heading }: Traffic, wording: Wording): Text[] {
  const loads = listed(axles.map((load) => wording.given(load, FORCE)));
  const distances = listed(spacing.map((distance) => wording.given(distance, LENGTH)));
  const sentences: Text[] = [];
  if (axles.length === 1) sentences.push(text`A load of ${loads} moves along the beam.`);
  if (axles.length > 1) {
    sentences.push(
      text`A vehicle moves along the beam. From the front to the back, its axles carry ${loads}.`,
      axles.length === 2 ? text`They are ${distances} apart.` : text`The distances between them are ${distances}.`,
    );
  }
  if (patch) {
    const [value, length] = [wording.given(patch.value, INTENSITY), wording.given(patch.length, LENGTH)];
    sentences.push(
      axles.length === 0
        ? text`A uniform load of ${value}, which is ${length} long, moves along the beam.`
        : patch.gap
          ? text`A uniform load of ${value}, which is ${length} long, follows ${wording.given(patch.gap, LENGTH)} behind.`
          : text`A uniform load of ${value}, which is ${length} long, follows directly behind.`,
    );
  }
  if (axles.length + (patch ? 1 : 0) > 1) sentences.push([HEADINGS[heading]]);
  if (lane) sentences.push(text`A lane load of ${wording.given(lane, INTENSITY)} may cover any parts of the beam.`);
  return sentences;
}

const HEADINGS: Readonly<Record<Traffic['heading'], string>> = {
  right: 'These loads travel to the right.',
  left: 'These loads travel to the left.',
  both: 'These loads may travel in either direction.',
};
