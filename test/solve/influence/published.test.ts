import { describe, expect, it } from 'vitest';
import { recordedValues } from '../../../src/check/record.js';
import { valueChanges, valueChangeText } from '../../../src/check/value-changes.js';
import { checkExpectations } from '../../../src/results/expectations.js';
import { resultsOf } from '../../../src/results/json.js';
import { expectError, SPAN, solved } from '../../support/reading.js';

const span = (length) => `length: ${length}\nsupports: [{type: pin, at: 0}, {type: roller, at: ${length}}]\n`;
const TWO_SPANS = 'length: 2*L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}, {type: roller, at: 2*L}]\n';
const OVERHANG = 'length: 12\nsupports: [{type: pin, at: 4}, {type: roller, at: 12}]\n';
const SYMBOLIC = 'figure: {values: symbolic}\n';

describe.each([
  [
    'the AREMA alternate load, from table 15-1-16',
    `${span(28)}moving: {axles: [50, 50, 50, 50], spacing: [5, 6, 5]}`,
    [
      'M, moving: max, value: 866.07',
      'M, at: 7, moving: max, value: 650',
      'V, moving: max, value: 142.86',
      'V, at: 7, moving: max, value: 92.86',
    ],
  ],
  [
    "an overhang with a lane load, from Holtz's notes",
    `${OVERHANG}moving: {axles: [40, 25], spacing: 1, lane: 20}`,
    [
      'M, at: 6, moving: max, value: 211.25',
      'M, at: 6, moving: min, value: -296.25',
      'M, at: 6, influence: 0, value: -3',
      'V, at: 4, side: left, influence: 0, value: -1',
    ],
  ],
  [
    'pattern loading of two spans, from AWC Design Aid 6',
    `let: {L: 10}\n${TWO_SPANS}moving: {lane: 1}`,
    [
      'M, moving: max, value: 49*L^2/512',
      'Fy, at: 0, moving: max, value: 7*L/16',
      'Fy, at: 2*L, moving: min, value: -L/16',
      'M, moving: min, value: -L^2/8',
    ],
  ],
  [
    'a patch that is shorter than the span: w·c·(2L − c)/8',
    `${span(10)}moving: {patch: {value: 6, length: 4}}`,
    ['M, moving: max, value: 6*4*(20 - 4)/8', 'V, moving: max, value: 24*8/10'],
  ],
  [
    'a load at the tip of a cantilever',
    'length: 3\nsupports: [{type: fixed, at: 0}]\nmoving: {axles: 10}',
    ['V, at: 3, moving: max, value: 10', 'Mz, at: 0, moving: max, value: 30'],
  ],
  [
    'two axles that just reach both tips',
    'length: 10\nsupports: [{type: pin, at: 2}, {type: roller, at: 8}]\nmoving: {axles: [10, 10], spacing: 10}',
    ['M, at: 5, moving: min, value: -20'],
  ],
  [
    'the lines of a simple span in symbols',
    `${span('L')}${SYMBOLIC}influence: [{what: M, at: a}, {what: V, at: a}]`,
    [
      'M, at: a, influence: max, value: a*(L - a)/L',
      'V, at: a, influence: a, value: -a/L',
      'deflection, at: a, influence: a, value: -a^2*(L - a)^2/(3*EI*L)',
    ],
  ],
  [
    'the lines of two equal spans in symbols',
    `${TWO_SPANS}${SYMBOLIC}`,
    ['M, at: L, influence: min, value: -L/(6*sqrt(3))', 'Fy, at: L, influence: L/2, value: 11/16'],
  ],
])('%s', (_, beam, answers) => {
  const misses = (list) =>
    checkExpectations(solved(`${beam}\nexpect:\n${list.map((one) => `  - {what: ${one}}\n`).join('')}`));

  it('meets its answers', () => expect(misses(answers)).toEqual([]));

  it('misses a wrong one', () => expect(misses([`${answers[0]} + 1`])).toHaveLength(1));
});

it('gives the greatest moment under two axles as a fraction, with its place', () => {
  // The section is midway between the centre and the resultant: x = 6 + 15/32, and M = 80·(6 − 15/32)²/12.
  const { moving } = resultsOf(solved(`${span(12)}moving: {axles: [50, 30], spacing: [2.5], heading: right}`), {
    exact: true,
  });
  expect(moving.extremes.M.max).toEqual({ at: '207/32', value: '52215/256', front: '207/32', heading: 'right' });
});

it('writes a line in symbols', () => {
  const { influence } = resultsOf(solved(`let: {L: 6, a: 2, b: L - a}\n${span('L')}influence: [{what: M, at: a}]`), {
    symbolic: true,
  });
  expect(influence[0].max).toEqual({ at: 'a', value: 'a*b/L' });
});

it("leaves the file's loads and settlements out of a line", () => {
  const lines = (rest) =>
    resultsOf(
      solved(
        `length: 8\nEI: 900\ninfluence: [{what: M, at: 3}]\nsupports: [{type: fixed, at: 0}, {type: roller, at: 8${rest}`,
      ),
      {},
    ).influence;
  expect(lines(', settlement: 0.1}]\nloads: [{type: point, at: 5, value: 9}]')).toEqual(lines('}]'));
});

it('a golden names the extreme that changed', () => {
  const [before, after] = [10, 12].map((load) =>
    recordedValues(solved(`${SPAN}influence: [{what: M, at: 3}]\nmoving: {axles: ${load}}`)),
  );
  expect(valueChanges(before, after).map(valueChangeText)).toEqual(
    expect.arrayContaining(['moving M max 15 → 18', 'moving max of M at 3 15 → 18']),
  );
});

it.each([
  [`${OVERHANG}influence: [{what: V, at: ▸4}]`, 'needs a "side"'],
  [`${SPAN}influence: [{what: Fy, at: ▸3}]`, 'there is no support at 3 m'],
  [`${SPAN}influence: [{what: Mz, at: ▸0}]`, 'has no reaction Mz'],
  [`${SPAN}influence: [{what: M, at: ▸7}]`, 'off the beam'],
  [`${SPAN}moving: {axles: [1, 2, 3], ▸spacing: [2]}`, '3 axles need 2 distances'],
  [`${SPAN}moving: {axles: [▸-1]}`, 'greater than zero'],
  [`${SPAN}▸moving: {heading: left}`, 'needs "axles", "lane" or "patch"'],
  [`${SPAN}moving: {spacing: 1, ▸axles: [${'1, '.repeat(100)}1]}`, 'too many axles: the limit is 100'],
  [`${SPAN}${SYMBOLIC}▸moving: {lane: 2}`, 'moving loads have no formulas'],
  [`${SPAN}expect: [{what: M, ▸moving: max, value: 1}]`, 'no moving loads'],
  ['length: 6\nsupports: [{type: pin, at: 3}]\n▸influence: [{what: M, at: 2}]', 'no influence lines'],
])('refuses %s', (text, cause) => expectError(text, cause));
