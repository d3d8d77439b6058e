import { describe, expect, it } from 'vitest';
import { checkExpectations } from '../../src/results/expectations.js';
import { resultsOf } from '../../src/results/json.js';
import { solved } from './formulas/beam-text.js';

const SIMPLE = 'length: 6\nsupports: [{type: pin, at: 0}, {type: roller, at: 6}]\n';
const IN_SYMBOLS = 'length: L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]\nfigure: {values: symbolic}\n';
const json = (text: string, options = {}) => resultsOf(solved(text), options);
const formulas = (text: string) => json(text, { symbolic: true });
const near = (value: number) => expect.closeTo(value, 9 - Math.max(0, Math.ceil(Math.log10(Math.abs(value)))));

describe('a section', () => {
  // P = 12 at mid-span gives M = 18 and V = 6.
  const of = (section: string, more = '') =>
    json(`${SIMPLE}section: {${section}}\nloads: [{type: point, at: 3, value: 12}${more}]`);
  const tube = (Math.PI * (0.2 ** 4 - 0.16 ** 4)) / 64;
  const box = (0.2 * 0.3 ** 3 - 0.16 * 0.26 ** 3) / 12;
  const flanged = (0.2 * 0.3 ** 3 - 0.19 * 0.26 ** 3) / 12;

  it.each([
    ['shape: rectangle, width: 0.2, height: 0.3', 0.06, 4.5e-4, 0.15, 1.5 / 0.06],
    ['shape: circle, d: 0.2', Math.PI / 100, (Math.PI * 0.2 ** 4) / 64, 0.1, 400 / (3 * Math.PI)],
    ['shape: tube, d: 0.2, t: 0.02', 0.0036 * Math.PI, tube, 0.1, ((2 / 3) * (0.1 ** 3 - 0.08 ** 3)) / (0.04 * tube)],
    ['shape: box, b: 0.2, h: 0.3, t: 0.02', 0.0184, box, 0.15, (0.2 * 0.3 ** 2 - 0.16 * 0.26 ** 2) / (8 * 0.04 * box)],
    [
      'shape: I, b: 0.2, h: 0.3, tf: 0.02, tw: 0.01',
      0.0106,
      flanged,
      0.15,
      (0.2 * 0.3 ** 2 - 0.19 * 0.26 ** 2) / (8 * 0.01 * flanged),
    ],
  ])('has the properties and stresses of the tables: %s', (text, A, I, c, shear) => {
    const { section, stresses } = of(text);
    expect([section.A / A, section.I / I, section.top / c, section.bottom / c]).toEqual(Array(4).fill(near(1)));
    const bending = { at: 3, value: near((18 * c) / I) };
    expect(stresses).toEqual({ tension: bending, compression: bending, shear: { at: 0, value: near(6 * shear) } });
  });

  it('has its greatest shear stress at the top of the web if the centroid is in the flange', () => {
    // The flange is 0.6 by 0.1 and the web 0.1 by 0.1, so the centroid is 9/140 below the top.
    const top = 9 / 140;
    const I = 7e-4 / 12 + 0.06 * (top - 0.05) ** 2 + 0.01 * (0.15 - top) ** 2;
    expect(of('shape: T, b: 0.6, h: 0.2, tf: 0.1, tw: 0.1').stresses.shear.value).toEqual(
      near((6 * 0.01 * (0.15 - top)) / (I * 0.1)),
    );
  });

  it('adds the axial force, and has no shear stress without a shape', () => {
    const { stresses } = of('I: 2, top: 0.5, bottom: 1, A: 4', ', {type: point, at: 6, value: 8, direction: left}');
    expect(stresses).toEqual({ tension: { at: 3, value: 7 }, compression: { at: 3, value: 6.5 } });
  });

  it('gives formulas, with self-weight', () => {
    const { section, stresses } = formulas(
      `${IN_SYMBOLS}section: {shape: circle, d: d}\nloads: [{type: self-weight, density: gamma}]`,
    );
    expect([section.I, stresses.tension]).toEqual(['pi*d^4/64', { at: 'L/2', value: 'gamma*L^2/d' }]);
  });

  it('can be expected at one place', () => {
    const text = `${SIMPLE}section: {I: 2, top: 0.5, bottom: 1}\nloads: [{type: point, at: 3, value: 12}]\n`;
    const misses = (value: number) =>
      checkExpectations(solved(`${text}expect: [{what: compression, at: 1, value: ${value}}]`));
    expect([misses(-1.5), misses(1.7)[0].message]).toEqual([
      [],
      'expected the greatest compression at 1 m to be 1.7, but it is 1.5',
    ]);
  });
});

it('takes E and I in different steps', () => {
  const text =
    'length: 3\nE: [{to: 1, value: 2}, {from: 1, value: 1}]\nI: [{to: 2, value: 1}, {from: 2, value: rigid}]\n';
  const { extremes } = json(
    `${text}supports: [{type: fixed, at: 0}]\nloads: [{type: moment, at: 3, value: 1, direction: ccw}]`,
  );
  expect(extremes.slope.max.value).toBe(1 / 2 + 1);
});
