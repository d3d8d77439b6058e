import { describe, expect, it } from 'vitest';
import { checkExpectations } from '../../../src/results/expectations.js';
import { frameResults, solvedFrame } from '../../support/frames.js';

const PORTAL = 'nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}\n';
const RATIO = 'members: [A-B, {from: B, to: C, EI: n*EI}, C-D]\n';
const bases = (left, right, at = 'D') => `supports: [{type: ${left}, at: A}, {type: ${right}, at: ${at}}]\n`;
const misses = (text) => checkExpectations(solvedFrame(text)).map(({ message }) => message);

// The portals are Kleinlogel's, with k = n·h/L. The others follow from statics or a unit load.
describe.each([
  [
    'a two-hinged portal under a uniform load',
    `${PORTAL}${RATIO}${bases('pin', 'pin')}loads: [{type: uniform, on: BC, value: w}]`,
    ['Fx, at: A, value: w*L^2/(4*h*(2*n*h/L + 3))', 'M, on: BC, at: B, value: -w*L^2/(4*(2*n*h/L + 3))'],
  ],
  [
    'a fixed portal that sways',
    `${PORTAL}${RATIO}${bases('fixed', 'fixed')}loads: [{type: point, at: B, value: P, direction: right}]`,
    [
      'Mz, at: A, value: P*h/2*(3*n*h/L + 1)/(6*n*h/L + 1)',
      'ux, at: B, value: P*h^3/(12*EI)*(3*n*h/L + 2)/(6*n*h/L + 1)',
    ],
  ],
  [
    'a portal with a rigid beam',
    `${PORTAL}members: [A-B, {from: B, to: C, EI: rigid}, C-D]\n${bases('fixed', 'fixed')}loads: [{type: point, at: B, value: P, direction: right}]`,
    ['ux, at: C, value: P*h^3/(24*EI)', 'M, on: AB, at: 0, value: -P*h/4'],
  ],
  [
    'a three-hinged gable',
    `nodes: {A: [0, 0], B: [0, h], C: [L/2, h + f], D: [L, h], E: [L, 0]}\nmembers: [ABCDE]\nhinges: [C]\n${bases('pin', 'pin', 'E')}loads: [{type: uniform, on: B-C-D, value: w, per: projection}]`,
    ['Fx, at: A, value: w*L^2/(8*(h + f))', 'M, on: AB, at: min, value: -w*L^2*h/(8*(h + f))'],
  ],
  [
    'a beam at an angle',
    `nodes: {A: [0, 0], B: [L*cos(α), L*sin(α)]}\nmembers: [A-B]\n${bases('pin', 'roller', 'B')}loads: [{type: uniform, on: AB, value: w}]`,
    ['M, on: AB, at: AB/2, value: w*L^2*cos(α)/8', 'N, on: AB, at: A, value: -w*L*sin(α)/2'],
  ],
  [
    'a bent cantilever',
    'nodes: {A: [0, 0], B: [0, h], C: [L, h]}\nmembers: [A-B-C]\nsupports: [{type: fixed, at: A}]\nloads: [{type: point, at: C, value: P}]',
    ['uy, at: C, value: -P*L^2*(L + 3*h)/(3*EI)', 'rz, at: B, value: -P*L*h/EI', 'N, on: AB, value: -P'],
  ],
  [
    'three bars that share a load',
    'nodes: {A: [-a, a], B: [0, a], C: [a, a], D: [0, 0]}\nmembers: [A-D, B-D, C-D]\ntruss: true\nsupports: [{type: pin, at: A}, {type: pin, at: B}, {type: pin, at: C}]\nloads: [{type: point, at: D, value: P}]',
    ['N, on: BD, value: P*(2 - sqrt(2))'],
  ],
  [
    'a warmed two-hinged portal',
    `${PORTAL}members: [A-B-C-D]\nEI: EI\n${bases('pin', 'pin')}loads: [{type: temperature, on: BC, top: T, bottom: T, alpha: α}]`,
    ['Fx, at: A, value: 3*EI*α*T/(h^2*(2*h/L + 3))'],
  ],
])('%s', (_, frame, answers) => {
  const fileWith = (list) =>
    `${frame}\nfigure: {values: symbolic}\nexpect:\n${list.map((one) => `  - {what: ${one}}\n`).join('')}`;

  it('meets its formulas', () => expect(misses(fileWith(answers))).toEqual([]));

  it('misses a wrong one', () => expect(misses(fileWith([`${answers[0]}*2`]))).toHaveLength(1));
});

it('writes formulas as a handbook does', () => {
  const text = `nodes: {A: [0, 0], B: [L*cos(α), L*sin(α)]}\nmembers: [A-B]\n${bases('pin', 'roller', 'B')}loads: [{type: uniform, on: AB, value: w}]\nfigure: {values: symbolic}`;
  const { reactions, members } = frameResults(text, { symbolic: true });
  expect([reactions[0].Fy, members[0].length, members[0].extremes.M.max.value]).toEqual([
    'w*L/2',
    'L',
    'w*L^2*cos(α)/8',
  ]);
});

it('is exact on a slope of 3 in 4', () => {
  const { kind, members } = frameResults(
    `nodes: {A: [0, 0], B: [4, 3]}\nmembers: [A-B]\n${bases('pin', 'roller', 'B')}loads: [{type: uniform, on: AB, value: 1}]`,
    { exact: true },
  );
  expect(kind).toBe('frame');
  expect(members[0].intervals).toEqual([
    { from: '0', to: '5', N: ['-3/2', '3/5'], V: ['2', '-4/5'], M: ['0', '2', '-2/5'] },
  ]);
});

it('gives true zeros where the geometry is irrational', () => {
  const { kind, members, reactions } = frameResults(
    `nodes: {A: [0, 0], B: [1, sqrt(3)], C: [2, 0], D: [1, 0]}\nmembers: [A-B-C-D-A, B-D]\ntruss: true\n${bases('pin', 'roller', 'C')}loads: [{type: point, at: B, value: 6}]`,
  );
  expect([kind, reactions[0].Fx, members[4].intervals[0].N]).toEqual(['truss', 0, [0]]);
  expect(members[0].intervals[0].N[0]).toBeCloseTo(-2 * Math.sqrt(3), 14);
});

it('puts a couple at the pinned end of a member on that member', () => {
  const { members } = frameResults(
    `nodes: {A: [0, 0], B: [0, 4], C: [5, 4]}\nmembers: [A-B-C]\nhinges: [B]\n${bases('pin', 'pin', 'C')}loads: [{type: moment, on: BC, at: B, value: 10, direction: cw}]`,
  );
  expect(members.map(({ intervals }) => intervals[0].M)).toEqual([[0], [10, -2]]);
});

it('takes a load that is no polynomial', () => {
  const { reactions } = frameResults(
    'nodes: {A: [0, 0], B: [0, 4]}\nmembers: [A-B]\nsupports: [{type: fixed, at: A}]\nloads: [{type: function, on: AB, value: 3*sin(pi*x/4), direction: right}]',
  );
  expect(reactions[0].Mz).toBeCloseTo(48 / Math.PI, 9);
});
