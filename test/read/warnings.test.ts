import { expect, it } from 'vitest';
import { readBeam } from '../../src/read/read-beam.js';
import { expectWarning, SPAN } from '../support/reading.js';

it.each([
  ['length: 20 ft\nsupports: [{type: fixed, at: 0}]\nhinges: [▸5]', 'so it is in m', 'units: {length: ft}'],
  ['length: 5 ft 6 in\nloads: [{type: point, at: ▸1, value: 1}]', 'given in ft', 'units: {length: ft}'],
  ['length: 6000 mm\npoints: {C: ▸2}', 'given in mm', 'units: {length: mm}'],
  ['length: 6\nEI: 1\nsupports: [{type: fixed, at: 0, settlement: ▸10}]', 'in m, which makes it very large', '10 mm'],
  [`${SPAN}E: 200 GPa\nI: ▸8e6`, 'in m^4, which makes it very large', 'mm^4'],
  [`${SPAN}E: ▸210000\nI: 8e6 mm^4`, 'in kN/m^2, which makes it very small', 'GPa'],
  [`${SPAN}hinges: [▸2,5]`, 'read as two numbers', 'write 2.5'],
  [`${SPAN}title: Problem ▸#4`, 'starts a comment', 'in quotes'],
  [`${SPAN}points: {C: 2, ▸D: 2}`, 'the same point', undefined],
])('warns of %j', expectWarning);

it.each([
  'length: 20 ft\nsupports: [{type: pin, at: 0}, {type: roller, at: 20 ft}]',
  'units: {length: mm}\nlength: 6 m\nhinges: [2000]',
  'length: 6 metres\nhinges: [2]',
  'length: 6\nEI: 1\nsupports: [{type: fixed, at: 0, settlement: 0.01}]',
  `${SPAN}E: 1\nI: 1000`,
  `${SPAN}E: 200 GPa\nI: 8e-6`,
  `${SPAN}E: 2.1e8\nI: 8e6 mm^4`,
  `${SPAN}loads: [{type: point, at: 1, value: -10}]`,
  `${SPAN}hinges: [2, 5]`,
  '{"length":6,"hinges":[2,5]}',
  `${SPAN}title: Problem 4 # from the exam`,
])('does not warn of %j', (text) => expect(readBeam(text).warnings).toEqual([]));
