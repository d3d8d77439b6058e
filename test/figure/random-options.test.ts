import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rational } from '../../src/math/rational.js';
import { BeamError } from '../../src/model/diagnostics.js';
import { DEFAULT_FIGURE, POINTS_PER_MM } from '../../src/model/figure-options.js';
import { beamText } from '../solve/formulas/beam-text.js';
import { figureOf, figureOfBeam, textsOf } from '../support/figures.js';
import { faultsOf } from '../support/ink.js';
import { sampleBeams } from '../support/random-beams.js';
import { scaled } from '../support/sweeps.js';

const COUNT = scaled(120);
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

it('any panel under any options keeps its labels clear, or says why it does not apply', () => {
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
  expect(faults, faults.join('; ')).toEqual([]);
});

const fortieths = fc.integer({ min: 0, max: 40 });
const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });
const switches = (...keys) => fc.record(Object.fromEntries(keys.map((key) => [key, fc.boolean()])));
const height = sometimes(fc.record({ points: fc.constantFrom(15, 60, 140) }));
const SHOWN = ['beam', 'free-body', 'shear', 'moment', 'deflection'];

const anyControls = fc.record({
  panels: fc.shuffledSubarray(SHOWN, { minLength: 2, maxLength: 3 }),
  page: fc.constantFrom([75, 1], [110, 1], [150, 1], [150, 1], [240, 2]),
  show: switches(...Object.keys(DEFAULT_FIGURE.show)),
  dimensions: fc.oneof(
    fc.constantFrom('chain', 'from-left', 'from-right'),
    fc.array(fc.tuple(fortieths, fortieths, sometimes(fc.constantFrom('a', '?', 'clear span'))), { maxLength: 5 }),
  ),
  reactions: fc.record({
    names: fc.constantFrom('R_A', 'A_y', 'R_Ay', 'R_1'),
    values: fc.constantFrom(true, false, '?'),
  }),
  marks: fc.array(fortieths, { maxLength: 4 }),
  notes: fc.array(
    fc.tuple(
      fc.constantFrom(...SHOWN),
      fortieths,
      fc.constantFrom('splice', 'the top bars may be cut off from here on'),
    ),
    { maxLength: 4 },
  ),
  title: sometimes(fc.constantFrom('Q', 'Schnittgröße im Träger')),
  scale: fc.record({ shear: height, moment: height, deflection: height }),
  style: fc.record({ beam: fc.constantFrom('bar', 'line', 'deep'), supports: fc.constantFrom('triangles', 'wheels') }),
  blank: fc.subarray(SHOWN, { maxLength: 1 }),
  areas: fc.boolean(),
  captions: fc.boolean(),
  fill: fc.constantFrom('hatch', 'tint'),
  origin: fc.constantFrom('left', 'right'),
  values: fc.constantFrom('decimal', 'decimal', 'fraction', 'none'),
});

it("none of the author's controls brings back a collision", () => {
  const choices = fc.sample(anyControls, { numRuns: COUNT, seed: 9, unbiased: true });
  const faults = sampleBeams(COUNT, 9).flatMap((beam, index) => {
    const { page, dimensions, marks, notes, title, ...rest } = choices[index];
    const at = (count) => ({ value: beam.length.mul(rational(count, 40)) });
    const options = {
      ...rest,
      width: page[0] * POINTS_PER_MM,
      columns: page[1],
      marks: marks.map(at),
      notes: notes.map(([panel, count, text]) => ({ panel, at: at(count), text })),
      titles: { ...DEFAULT_FIGURE.titles, ...Object.fromEntries(SHOWN.map((name) => [name, title])) },
      dimensions: Array.isArray(dimensions)
        ? dimensions.filter(([a, b]) => a !== b).map(([a, b, label]) => ({ from: at(a), to: at(b), label }))
        : dimensions,
    };
    try {
      const scene = figureOfBeam(beam, options);
      const garbled = textsOf(scene).filter((text) => /NaN|Infinity|undefined|−0(?![.,\d])/.test(text));
      return [...faultsOf(scene), ...garbled].map((fault) => `beam ${index}, ${rest.panels}: ${fault}`);
    } catch (error) {
      return [`beam ${index}, ${rest.panels}: ${error}`];
    }
  });
  expect(faults, faults.join('; ')).toEqual([]);
});

it('formulas keep clear too, however long they get', () => {
  const faults = sampleBeams(COUNT / 3, 8).flatMap((beam, index) => {
    const yaml = beamText(beam, index % 2 === 0 ? 'one' : 'several');
    try {
      return faultsOf(figureOf(yaml, 'figure.values=symbolic', `figure.areas=${index % 3 === 0}`)).map(
        (fault) => `beam ${index}: ${fault}`,
      );
    } catch (error) {
      return [`beam ${index}: ${error}`];
    }
  });
  expect(faults, faults.join('; ')).toEqual([]);
});
