import { describe, expect, test } from 'vitest';
import { readStructure } from '../../src/read/read-file.js';
import { checkExpectations } from '../../src/results/expectations.js';
import { solveStructure } from '../../src/solve/solve-structure.js';
import { SPAN } from '../support/reading.js';

const missesOf = (source: string, answer: string) =>
  checkExpectations(solveStructure(readStructure(`${source}\nexpect: [{${answer}}]`))).map(({ message }) => message);

const UNIFORM = `${SPAN}EI: 2000\nloads: [{type: uniform, value: 10}]`;
/** All its forces are below half a unit. */
const LIGHT = `${SPAN}loads: [{type: uniform, value: 0.1}]\ninfluence: [{what: V, at: 2}]\nmoving: {axles: 0.2}`;
const BENT = `nodes: {A: [0, 0], B: [0, 4], C: [3, 4]}
members: [A-B-C]
EI: 1000
supports: [{type: fixed, at: A}]
loads: [{type: point, at: C, value: 0.1}]`;

describe('an expected 0', () => {
  test('is not met by a sag of 5wL⁴/384EI or a slope of wL³/24EI', () => {
    expect(missesOf(UNIFORM, 'what: deflection, at: 3, value: 0')).toEqual([
      'expected deflection at 3 m to be 0, but it is -0.084375',
    ]);
    expect(missesOf(UNIFORM, 'what: slope, at: 0, value: 0')).toEqual([
      'expected slope at 0 m to be 0, but it is -0.045',
    ]);
  });

  test.each([
    [UNIFORM, 'what: deflection, at: min, value: 0 m'],
    [UNIFORM, 'what: slope, at: 0, value: 0.0'],
    [LIGHT, 'what: Fy, at: 0, value: 0'],
    [LIGHT, 'what: M, at: max, value: 0'],
    [LIGHT, 'what: V, at: 1, value: 0'],
    [BENT, 'what: ux, at: C, value: 0'],
    [BENT, 'what: rz, at: B, value: 0'],
    [BENT, 'what: Mz, at: A, value: 0'],
    [BENT, 'what: N, on: AB, value: 0'],
  ])('is missed by a result that is small only in its unit: %#', (source, answer) => {
    expect(missesOf(source, answer)).toHaveLength(1);
  });

  test.each([
    [UNIFORM, 'what: slope, at: 3, value: 0'],
    [UNIFORM, 'what: N, at: 3, value: 0'],
    // The shear is zero at L/√3 = 3.4641 m.
    [`${SPAN}loads: [{type: linear, start: 0, end: 10}]`, 'what: V, at: 3.46, value: 0'],
    [
      `${SPAN}loads: [{type: point, at: 2, value: 5, angle: 20}, {type: point, at: 2, value: 5, angle: 160}]`,
      'what: Fx, at: 0, value: 0',
    ],
    [UNIFORM, 'what: deflection, at: 3, value: 0, tol: 0.1'],
    [BENT, 'what: N, on: BC, value: 0'],
    [BENT, 'what: uy, at: B, value: 0'],
  ])('is met by a zero, by a rounded place, and within its own tol: %#', (source, answer) => {
    expect(missesOf(source, answer)).toEqual([]);
  });

  test('is met in a frame of irrational lengths that does not bend', () => {
    const apex = `nodes: {A: [0, 0], B: [1, 2], C: [4, 0]}\nmembers: [A-B-C]\nEI: 1000
supports: [{type: pin, at: A}, {type: pin, at: C}]\nloads: [{type: point, at: B, value: 10, angle: 250}]`;
    for (const answer of ['M, on: AB, at: B', 'V, on: BC, at: 1', 'ux, at: B', 'rz, at: B'])
      expect(missesOf(apex, `what: ${answer}, value: 0`)).toEqual([]);
  });
});
