import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BeamError } from '../../src/model/diagnostics.js';
import { POINTS_PER_MM } from '../../src/model/figure-options.js';
import { figureOfBeam, textsOf } from '../support/figures.js';
import { faultsOf } from '../support/ink.js';
import { sampleBeams } from '../support/random-beams.js';
import { scaled } from '../support/sweeps.js';

const COUNT = scaled(12);

const anyOptions = fc.record({
  width: fc.constantFrom(70, 100, 150, 180).map((mm) => mm * POINTS_PER_MM),
  fontSize: fc.constantFrom(8, 10),
  convention: fc.constantFrom('tension-side', 'sagging-up', 'right-hand'),
  values: fc.constantFrom('decimal', 'decimal', 'fraction', 'none'),
  fill: fc.constantFrom('hatch', 'tint', 'none'),
  origin: fc.constantFrom('left', 'right'),
  coordinates: fc.constantFrom('shared', 'shared', 'left', 'right', 'left-end', 'right-end'),
  blank: fc.constantFrom(false, false, false, false, true),
});

const isWeight = (load) => load.type === 'distributed' || (load.type === 'point' && !load.arm && load.angle.equals(90));

/** Each gives a panel for a beam, and the beam changed so that the panel applies. */
const CASES = {
  'general cuts': (beam, index) => [
    beam,
    {
      name: 'section',
      side: [undefined, 'left', 'right'][index % 3],
      interval: index % 2 || undefined,
      hasEquations: true,
    },
  ],
  'parts apart': (beam) => [beam, 'free-body'],
  superposition: (beam, index) => [
    { ...beam, loads: beam.loads.slice(0, 3) },
    {
      name: 'superposition',
      of: [['moment', 'shear', 'deflection'][index % 3]],
      isInverted: index % 4 > 0,
      hasBeams: true,
    },
  ],
  funicular: (beam, index) => [
    {
      ...beam,
      hinges: [],
      loads: beam.loads.filter(isWeight),
      supports: [
        { type: 'pin', at: beam.length.mul(index % 2, 5) },
        { type: 'roller', at: beam.length.mul(7 - (index % 3), 7) },
      ],
    },
    'funicular',
  ],
};

const FAIR_REFUSAL = /and this beam has [01]$|carries no load/;

it.each(Object.keys(CASES))('%s: labels stay clear on random beams', (name) => {
  const choices = fc.sample(anyOptions, { numRuns: COUNT, seed: 11, unbiased: true });
  const beams = sampleBeams(6 * COUNT, 11).filter(({ hinges }) => name !== 'parts apart' || hinges.length > 0);
  let drawn = 0;
  const faults = beams.slice(0, COUNT).flatMap((given, index) => {
    const [beam, panel] = CASES[name](given, index);
    try {
      const scene = figureOfBeam(beam, { ...choices[index], panels: [panel] });
      drawn++;
      const garbled = textsOf(scene).filter((text) => /NaN|Infinity|undefined|−0(?![.,\d])/.test(text));
      return [...faultsOf(scene), ...garbled].map((fault) => `beam ${index}: ${fault}`);
    } catch (error) {
      const isFair = error instanceof BeamError && FAIR_REFUSAL.test(error.diagnostics[0].message);
      return isFair ? [] : [`beam ${index}: ${error}`];
    }
  });
  expect(faults.join('\n')).toBe('');
  expect(drawn).toBeGreaterThan(COUNT / 4);
});
