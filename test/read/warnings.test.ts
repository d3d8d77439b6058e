import { expect, it } from 'vitest';
import { readBeam } from '../../src/read/read-beam.js';
import { expectError, expectWarning, SPAN } from '../support/reading.js';

it('warns of two names for one point', () => expectWarning(`${SPAN}points: {C: 2, ▸D: 2}`, 'the same point'));

it.each([
  [`${SPAN}hinges: [▸2,5]`, 'is ambiguous', 'write 2.5'],
  [`${SPAN}title: Problem ▸#4`, 'starts a comment', 'in quotes'],
  [`${SPAN}let: {x: 2}\nloads: [{type: function, value: ▸3x}]`, 'x is ambiguous', 'another letter'],
])('refuses %j, where a warning would leave a wrong result', expectError);

it.each([
  `${SPAN}loads: [{type: point, at: 1, value: -10}]`,
  `${SPAN}hinges: [2, 5]`,
  `${SPAN}hinges: [2,5]\npoints: {C: 1.5}`,
  `${SPAN}let: {a: 2}\npoints: {C: a}\nvary: {a: [2,5]}`,
  `${SPAN}moving: {axles: [10,20], spacing: 2}`,
  '{"length":6,"hinges":[2,5]}',
  `${SPAN}title: Problem 4 # from the exam`,
])('does not warn of %j', (text) => expect(readBeam(text).warnings).toEqual([]));
