import { describe, expect, it } from 'vitest';
import { explain, read } from '../../../src/index.js';
import { checkExpectations } from '../../../src/results/expectations.js';
import { figureOf, textsOf } from '../../support/figures.js';
import { frameResults, solvedFrame } from '../../support/frames.js';

const LEVEL = 'nodes: {A: [0, 0], B: [2, 0], C: [6, 0]}\n';
const ROOF = 'nodes: {A: [0, 0], B: [4, 3], C: [8, 3]}\n';
const FIXED = 'supports: [{type: fixed, at: A}]\n';
const SIMPLE = 'supports: [{type: pin, at: A}, {type: roller, at: C}]\n';
const loaded = (load, nodes = LEVEL, supports = FIXED, members = 'A-B-C') =>
  `${nodes}members: [${members}]\n${supports}loads: [{${load}}]\n`;
const near = (values) => Object.fromEntries(Object.entries(values).map(([key, one]) => [key, expect.closeTo(one, 8)]));
const drawn = (text, ...set) => textsOf(figureOf(text, 'figure.panels=[beam]', ...set));

function errorOf(text) {
  try {
    solvedFrame(text);
  } catch (error) {
    return error.diagnostics.map(({ message, hint }) => `${message} (${hint})`).join('\n');
  }
  return 'accepted';
}

// Each is the resultant of the load on a cantilever of 6 m, and its moment about A.
describe.each(['A-B-C', 'B-A, B-C', 'A-B, C-B'])('a load on a chain of the members %s is one run', (members) => {
  it.each([
    ['type: uniform, on: A-B-C, total: 100', { Fy: 100, Mz: 300 }],
    ['type: uniform, on: A-B-C, from: 1, to: 5, value: 3', { Fy: 12, Mz: 36 }],
    ['type: uniform, on: A-B-C, from: B, value: 3', { Fy: 12, Mz: 48 }],
    ['type: uniform, on: C-B-A, to: B, total: 12', { Fy: 12, Mz: 48 }],
    ['type: linear, on: A-B-C, start: 6, end: 0', { Fy: 18, Mz: 36 }],
    ['type: linear, on: C-B-A, start: 6, end: 0', { Fy: 18, Mz: 72 }],
    ['type: linear, on: A-B-C, from: C, to: A, start: 6, end: 0', { Fy: 18, Mz: 72 }],
    ['type: linear, on: A-B-C, start: 6, end: 0, direction: normal', { Fy: 18, Mz: 36 }],
    ['type: linear, on: C-B-A, start: 6, end: 0, direction: normal', { Fy: -18, Mz: -72 }],
    ['type: uniform, on: C-B-A, value: 2, direction: along', { Fx: 12, Fy: 0 }],
    ['type: polynomial, on: A-B-C, from: 1, to: 4, coefficients: [0, 0, 1]', { Fy: 9, Mz: 29.25 }],
    ['type: function, on: C-B-A, value: x^2', { Fy: 72, Mz: 108 }],
    ['type: function, on: A-B-C, value: sin(pi*x/12)', { Fy: 12 / Math.PI, Mz: 144 / Math.PI ** 2 }],
    ['type: function, on: C-B-A, value: sqrt(x), direction: normal', { Fy: -4 * 6 ** 0.5, Mz: -9.6 * 6 ** 0.5 }],
    ['type: point, on: A-B-C, at: 5, value: 10', { Fy: 10, Mz: 50 }],
    ['type: point, on: A-B-C, at: B, value: 10, direction: normal', { Fy: 10, Mz: 20 }],
    ['type: point, on: C-B-A, at: 1, value: 10, direction: normal', { Fy: -10, Mz: -50 }],
    ['type: moment, on: A-B-C, at: 4, value: 7, direction: cw', { Fy: 0, Mz: 7 }],
  ])('%s', (load, reactions) => {
    const text = loaded(load, LEVEL, FIXED, members);
    expect(frameResults(text).reactions[0]).toMatchObject(near(reactions));
  });

  it('with the faces of someone who walks the chain', () => {
    const heat = 'type: temperature, on: A-B-C, from: 1, top: 0, bottom: 20, alpha: 1e-5, depth: 0.2';
    // κ·5²/2, with κ = 1e-3.
    expect(frameResults(loaded(heat, LEVEL, FIXED, members)).nodes[2].uy).toBeCloseTo(0.0125, 12);
  });
});

it('a list gives each member, or each chain, its own copy', () => {
  for (const on of ['[AB, BC]', 'all', '[A-B, B-C]']) {
    const { reactions } = frameResults(loaded(`type: linear, on: ${on}, start: 6, end: 0`));
    expect(reactions[0]).toMatchObject(near({ Fy: 18, Mz: 6 * (2 / 3) + 12 * (2 + 4 / 3) }));
  }
});

it('a total is spread over the length of a chain, or over its projection', () => {
  const reactions = (per) =>
    frameResults(loaded(`type: uniform, on: A-B-C, total: 72, per: ${per}`, ROOF)).reactions[0];
  expect(reactions('length')).toMatchObject({ Fy: 72, Mz: 40 * 2 + 32 * 6 });
  expect(reactions('projection')).toMatchObject({ Fy: 72, Mz: 72 * 4 });
});

it('members of irrational length are loaded to their ends', () => {
  const gable = 'nodes: {A: [0, 0], B: [3, 1], C: [7, 0]}\n';
  for (const on of ['A-B-C', 'C-B-A']) {
    const { reactions, members } = frameResults(loaded(`type: linear, on: ${on}, start: 2, end: 0`, gable));
    expect(reactions[0].Fy).toBeCloseTo(10 ** 0.5 + 17 ** 0.5, 12);
    expect(members.map(({ intervals }) => intervals.length)).toEqual([1, 1]);
  }
});

it.each([
  ['type: linear, on: A-B-C, start: w, end: 0', 'w*(a + b)^2/6', '[a + b, 0]'],
  ['type: uniform, on: C-B-A, total: W', 'W*(a + b)/2', '[a + b, 0]'],
  ['type: point, on: A-B-C, at: a + b/2, value: P', 'P*(a + b/2)', '[a + b, 0]'],
  ['type: function, on: A-B-C, value: w*sin(pi*x/(3*a))', '9*w*a^2/pi', '[3*a, 0]'],
])('has formulas: %s', (load, moment, end) => {
  const nodes = `nodes: {A: [0, 0], B: [a, 0], C: ${end}}\n`;
  const text = `${loaded(load, nodes)}figure: {values: symbolic}\nexpect: [{what: Mz, at: A, value: ${moment}}]`;
  expect(checkExpectations(solvedFrame(text))).toEqual([]);
  expect(drawn(text)).toContain('C');
});

it.each([
  [loaded('type: uniform, on: [AB, BC], total: 100'), /ambiguous.*on: A-B-C;.*on: A-B, one with on: B-C/],
  [loaded('type: uniform, on: all, total: 100'), /total is ambiguous/],
  [loaded('type: uniform, from: A, to: C, value: 1'), /^[^\n]*needs "on" \(write on: A-B-C [^\n]*$/],
  [loaded('type: uniform, on: AB, from: A, to: C, value: 1'), /^node C is not on the member AB \(write on: A-B-C /],
  [loaded('type: uniform, on: A-C, value: 1'), /no member "A-C".*as in A-B-C/],
  [loaded('type: uniform, on: A-B-A, value: 1'), /names a member twice/],
  [loaded('type: point, on: A-B-C, at: 7, value: 1'), /off the chain A-B-C, which is 6 m long/],
  [loaded('type: point, on: A-B-C, at: 5, value: 1, direction: normal', ROOF), /turns at B.*on: A-B or on: B-C/],
  [`${loaded('type: moment, on: A-B-C, at: B, value: 1, direction: cw')}hinges: [B]`, /hinge at B.*on: A-B or on: B-C/],
  [loaded('type: uniform, on: A-B-C-A, to: A, value: 1', ROOF, FIXED, 'A-B-C-A'), /passes that node twice/],
])('refuses %j', (text, error) => {
  expect(errorOf(text)).toMatch(error);
});

describe('the figure states a load on a chain once', () => {
  const count = (texts, pattern) => texts.filter((one) => pattern.test(one)).length;

  it.each(['A-B-C', 'B-A, B-C'])('a total, along its outline (%s)', (members) => {
    const texts = drawn(loaded('type: uniform, on: A-B-C, total: 90', LEVEL, SIMPLE, members));
    expect(texts.filter((one) => /total|kN\/m/.test(one))).toEqual([expect.stringMatching(/^90\skN \(total\)$/)]);
  });

  it('a total round a corner, in the legend', () => {
    const texts = drawn(loaded('type: uniform, on: A-B-C, total: 72', ROOF));
    expect([count(texts, /A–B–C:\s+72\skN \(total\)/), count(texts, /total/), count(texts, /^8\skN\/m/)]).toEqual([
      1, 1, 2,
    ]);
  });

  it('a triangle by its peak, and a label once', () => {
    expect(count(drawn(loaded('type: linear, on: A-B-C, start: 6, end: 0')), /kN\/m/)).toBe(1);
    expect(count(drawn(loaded('type: linear, on: A-B-C, start: 6, end: 1, label: q')), /^q$/)).toBe(1);
  });

  it('an equation, in the x of the chain', () => {
    const texts = drawn(loaded('type: function, on: C-B-A, value: 5*sin(pi*x/6), direction: normal'));
    expect(texts.filter((one) => one.includes('sin'))).toEqual([expect.stringMatching(/^C–B–A:\s+w\(x\)\s=\s5/)]);
  });
});

it('the worked solution shares a total among the members', () => {
  const text = explain(read(loaded('type: uniform, on: A-B-C, total: 90', LEVEL, SIMPLE)));
  expect(text).toMatch(/\$90~[^$]*\$ in total[\s\S]*W_1 &= 15 \\times 2 = 30[\s\S]*W_2 &= 15 \\times 4 = 60/);
});

describe('with nodes that are named by numbers', () => {
  const numbered = (load, more = '') =>
    `nodes: {1: [0, 0], 2: [6, 0], 3: [9, 0]}\nmembers: [1-2-3]\nsupports: [{type: fixed, at: 1}]\nloads: [{${load}, value: 10}]\n${more}`;

  it.each([
    numbered('type: point, on: 1-2, at: 2'),
    numbered('type: uniform, on: 1-2-3, to: 2'),
    numbered('type: point, at: 3', 'expect: [{what: M, on: 1-2, at: 2, value: -30}]'),
  ])('a number that is both a node and a distance is refused', (text) => {
    expect(errorOf(text)).toMatch(/"2" is ambiguous.*write node 2 for the node, or 2 m for the distance/);
  });

  it.each([
    ['on: 1-2, at: node 2', 60],
    ['on: 1-2, at: 2 m', 20],
    ['on: 1-2, at: 3', 30],
    ['at: 2', 60],
  ])('%s has one meaning', (place, Mz) => {
    expect(frameResults(numbered(`type: point, ${place}`)).reactions[0].Mz).toBe(Mz);
  });
});

describe('a force at the end of a bar acts on the joint', () => {
  const truss = (load) => `truss: true
nodes: {A: [0, 0], B: [8, 0], C: [4, 3]}
members: [A-B-C-A]
supports: [{type: pin, at: A}, {type: roller, at: B}]
loads: [{type: point, value: 10, ${load}}]`;

  // At C, (6, 8) or (0, −10) is held by two bars of slope 3 in 4.
  it.each([
    ['on: BC, at: C, direction: normal', [35 / 12, 125 / 12]],
    ['on: C-B, at: 0, direction: normal', [-35 / 12, -125 / 12]],
    ['on: BC, at: 5', [-25 / 3, -25 / 3]],
  ])('%s', (load, forces) => {
    const { kind, members } = frameResults(truss(load));
    expect(kind).toBe('truss');
    expect(members.slice(1).map(({ intervals }) => intervals[0].N[0])).toEqual(
      forces.map((one) => expect.closeTo(one, 10)),
    );
  });

  it('in the worked solution too', () => {
    expect(explain(read(truss('on: BC, at: C, direction: normal')))).toMatch(
      /N_\{CA\} = 10\.42[\s\S]*N_\{BC\} = 2\.917/,
    );
  });

  it('but one between the ends bends it', () => {
    expect(frameResults(truss('on: BC, at: 1')).kind).toBe('frame');
  });
});
