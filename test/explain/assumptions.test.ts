import { describe, expect, it } from 'vitest';
import { explainStructure } from '../../src/explain/explain-structure.js';
import { drawStructure } from '../../src/figure/draw-structure.js';
import { sceneToSvg } from '../../src/output/svg.js';
import { readStructure } from '../../src/read/read-file.js';
import { solveStructure } from '../../src/solve/solve-structure.js';

const solve = (yaml: string) => solveStructure(readStructure(yaml));
const wordsOf = (yaml: string) =>
  explainStructure(solve(yaml))
    .replace(/\\mathrm|[${}]/g, '')
    .replaceAll('~', ' ');

const BRACKET = `nodes: {A: [0, 0], B: [2, 0], C: [4, 0], D: [0, -2]}
members: [A-B-C, {from: D, to: B, release: both}]
supports: [{type: pin, at: A}, {type: pin, at: D}]
loads: [{type: point, at: C, value: 10}]`;
const portal = (foot: string, more = '', members = 'A-B-C-D') => `nodes: {A: [0, 0], B: [0, 3], C: [6, 3], D: [6, 0]}
members: [${members}]
supports: [{type: fixed, at: A}, {at: D, ${foot}}]
${more}`;
const PUSH = 'loads: [{type: point, at: B, value: 10, direction: right}]';
const propped = (value: string, more = '') => `length: 6
supports: [{type: fixed, at: 0}, {type: roller, at: 6}]
loads: [{type: point, at: 3, value: ${value}}]
${more}`;

describe('the pins of a frame', () => {
  it('are named where they join members', () => {
    const words = wordsOf(BRACKET);
    expect(words).toContain('The member DB is joined by a pin at B');
    expect(words).toContain('The member DB is a two-force member');
    expect(words).not.toMatch(/hinge at D|joined by a pin at D/);
  });

  it('are a hinge where one of two members is released', () => {
    expect(wordsOf(portal('type: pin', PUSH, 'A-B, {from: B, to: C, release: to}, C-D'))).toContain('a hinge at C.');
  });

  it('are named at a wall', () => {
    const words = wordsOf(portal('type: fixed', PUSH, 'A-B-C, {from: C, to: D, release: to}'));
    expect(words).toContain('The member CD is joined by a pin at D');
  });
});

describe('a worked solution states what its numbers rest on', () => {
  const EI = 'EI: 20800';
  const heat = 'type: temperature, on: BC, top: 10 °C, bottom: 40 °C, alpha: 12e-6/°C, depth: 400 mm, from: 1';
  it.each([
    [portal('type: pin, settlement: 10 mm', EI), ['D settles by 10 mm', 'bending stiffness of 20800']],
    [portal('type: pin, settlement: -10 mm', EI), ['D is raised by 10 mm']],
    [portal('type: fixed, rotation: -0.002', EI), ['D is turned clockwise by 0.002 rad']],
    [portal('type: spring, ky: 500, kr: 70', `${EI}\n${PUSH}`), ['stiffness of 500 kN/m', 'stiffness of 70 kN']],
    [portal('type: roller, incline: 30', PUSH), ['under D rises to the right at 30 degrees']],
    [
      portal('type: pin', `${EI}\nloads: [{${heat}}]`),
      [
        '10 degrees on your left and by 40 degrees on your right',
        '400 mm apart',
        'from 1 m to 6 m',
        '12 \\times 10^-6',
      ],
    ],
    [portal('type: pin', PUSH), ['all have the same stiffness EI', 'members are taken not to stretch', 'by shear']],
    [portal('type: pin', PUSH, 'A-B, {from: B, to: C, EI: 2*EI}, C-D'), ['BC has a bending stiffness of 2EI']],
    [
      portal('type: pin', `${EI}\n${PUSH}`, '{from: A, to: B, EA: 9000}, {from: B, to: C, EI: rigid}, C-D'),
      ['AB has an axial stiffness of 9000 kN', 'BC and CD are taken not to stretch', 'BC is rigid'],
    ],
    [portal('type: pin', PUSH.replace('10', '2 t')), ['g = 9.81 m/s²']],
    [propped('200 kg', 'gravity: 10'), ['g = 10 m/s²', 'the same throughout', 'by shear']],
  ])('case %#', (yaml, phrases) => {
    const words = wordsOf(yaml);
    for (const phrase of phrases) expect(words).toContain(phrase);
  });

  it('names the members that share a force by their EA', () => {
    const star = (more: string) => `nodes: {a: [0, 0], b: [4, 3], c: [8, 3], d: [4, 6], e: [2, 5]}
members: [a-b-c, b-d, b-e]
supports: [{type: pin, at: a}, {type: fixed, at: c}, {type: fixed, at: d}]
loads: [{type: moment, at: b, value: 100, direction: cw}]
${more}`;
    expect(wordsOf(star(''))).toMatch(/axial forces in ab, bc and bd open\..* reactions .* the same EA/);
    // Here the file says how they share it, in a portal bending does, and a straight beam has no axial force.
    const straight = `nodes: {A: [0, 0], B: [6, 0]}
members: [A-B]
supports: [{type: fixed, at: A}, {type: fixed, at: B}]
loads: [{type: uniform, on: AB, value: 2}]`;
    for (const yaml of [star('EI: 100\nEA: 9000'), portal('type: fixed', PUSH), straight])
      expect(wordsOf(yaml)).not.toContain(' open.');
  });
});

it('draws the results of a frame whose figure hides its values', () => {
  const illustrator = { draw: drawStructure, toSvg: sceneToSvg };
  const [hidden, shown] = [`${BRACKET}\nfigure: {values: none}`, BRACKET].map((yaml) =>
    explainStructure(solve(yaml), { illustrator }),
  );
  expect(hidden).toBe(shown);
});
