import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rational } from '../../src/math/rational.js';
import { BeamError } from '../../src/model/diagnostics.js';
import { POINTS_PER_MM } from '../../src/model/figure-options.js';
import { figureOf, figureOfBeam, textsOf } from '../support/figures.js';
import { faultsOf } from '../support/ink.js';
import { sampleBeams } from '../support/random-beams.js';
import { beamText } from '../symbolic/beam-text.js';

const COUNT = Number(process.env.BEAMFIG_RANDOM_FIGURES ?? 120);
const PANELS = ['beam', 'free-body', 'load', 'shear', 'moment', 'slope', 'deflection', 'superposition', 'section'];

const anyOptions = fc.record({
  panels: fc.shuffledSubarray(PANELS, { minLength: 1, maxLength: 2 }),
  cut: fc.integer({ min: 1, max: 39 }),
  width: fc.constantFrom(75, 100, 150, 180).map((mm) => mm * POINTS_PER_MM),
  fontSize: fc.constantFrom(8, 10, 11),
  values: fc.constantFrom('decimal', 'decimal', 'fraction', 'none'),
  digits: fc.constantFrom(2, 4, 6),
  fill: fc.constantFrom('hatch', 'tint', 'none'),
  origin: fc.constantFrom('left', 'right'),
  blank: fc.constantFrom(false, false, false, false, true),
  reactions: fc.boolean(),
});

it('any panel under any options keeps its labels clear, or says why it does not apply', { timeout: 900_000 }, () => {
  const choices = fc.sample(anyOptions, { numRuns: COUNT, seed: 7, unbiased: true });
  const faults = sampleBeams(COUNT, 7).flatMap((beam, index) => {
    const { cut, panels: names, ...rest } = choices[index];
    const at = { value: beam.length.mul(rational(cut, 40)) };
    const panels = names.map((name) => (name === 'section' ? { name, at } : name));
    try {
      const scene = figureOfBeam(beam, { ...rest, panels });
      const garbled = textsOf(scene).filter((text) => /NaN|Infinity|undefined|−0(?![.,\d])/.test(text));
      return [...faultsOf(scene), ...garbled].map((fault) => `beam ${index}, ${names}: ${fault}`);
    } catch (error) {
      const isFair = error instanceof BeamError && beam.loads.length === 1 && names.includes('superposition');
      return isFair ? [] : [`beam ${index}, ${names}: ${error}`];
    }
  });
  expect(faults).toEqual([]);
});

it('formulas keep clear too, however long they get', { timeout: 900_000 }, () => {
  const faults = sampleBeams(COUNT / 3, 8).flatMap((beam, index) => {
    const yaml = beamText(beam, index % 2 === 0 ? 'one' : 'several');
    try {
      return faultsOf(figureOf(yaml, 'figure.values=symbolic')).map((fault) => `beam ${index}: ${fault}`);
    } catch (error) {
      return [`beam ${index}: ${error}`];
    }
  });
  expect(faults).toEqual([]);
});
