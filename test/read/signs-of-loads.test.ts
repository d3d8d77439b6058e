import { expect, it } from 'vitest';
import { read, solve } from '../../src/index.js';

const onBeam = (load) => `let: {P: 5}\nlength: 6\nsupports: [{type: fixed, at: 0}]\nloads: [{${load}}]`;
const onFrame = (load) =>
  `let: {P: 5}\nnodes: {A: [0, 0], B: [6, 0]}\nmembers: [A-B]\nsupports: [{type: fixed, at: A}]\nloads: [{on: AB, ${load}}]`;

function hintFor(text) {
  try {
    read(text);
  } catch (error) {
    return error.diagnostics.map(({ hint }) => hint).join('\n');
  }
  return 'accepted';
}

it.each([
  ['type: point, at: 2, value: -10, direction: down', 'value: 10 with direction: down, or with direction: up'],
  ['type: point, at: 2, value: -2*P, direction: left', 'value: 2*P with direction: left, or with direction: right'],
  ['type: moment, at: 2, value: −1 kNm, direction: cw', 'value: 1 kNm with direction: cw, or with direction: ccw'],
  ['type: uniform, value: -1e-3, direction: upward', 'value: 1e-3 with direction: up, or with direction: down'],
  ['type: uniform, total: -10, direction: down', 'total: 10 with direction: down, or'],
  ['type: linear, start: 0, end: -4, direction: down', 'start: 0, end: 4 with direction: down, or'],
  [
    'type: polynomial, coefficients: [-1, 0, -2], direction: right',
    'coefficients: [1, 0, 2] with direction: right, or',
  ],
  ['type: function, value: -3*sin(pi*x/6), direction: down', 'value: 3*sin(pi*x/6) with direction: down, or'],
])('refuses a negative number with a direction: %s', (load, spellings) => {
  for (const file of [onBeam, onFrame]) expect(hintFor(file(load))).toContain(`write ${spellings}`);
});

it('refuses it at a node too', () => {
  const text = onFrame('type: point, at: B, value: -10, direction: down').replace('on: AB, ', '');
  expect(hintFor(text)).toContain('or with direction: up');
});

it.each([
  ['type: point, at: 2, value: -10', -10],
  ['type: point, at: 2, value: -10, angle: 90', -10],
  ['type: point, at: 2, value: -P, direction: down', -5],
  ['type: linear, start: -4, end: 2, direction: down', -6],
  ['type: function, value: -2x^2 + 12x, direction: down', 72],
  ['type: function, value: -3*cos(pi*x/6), direction: down', 0],
])('keeps a sign that has one reading: %s', (load, Fy) => {
  for (const file of [onBeam, onFrame]) expect(solve(read(file(load))).reactions[0].Fy).toBeCloseTo(Fy, 8);
});

it('a minus sign is the only way to reverse normal', () => {
  const file = read(onFrame('type: uniform, value: -2, direction: normal'));
  expect([solve(file).reactions[0].Fy, file.warnings]).toEqual([-12, []]);
});
