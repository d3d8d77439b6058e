import { describe, expect, it } from 'vitest';
import { checkExpectations } from '../../src/results/expectations.js';
import { resultsOf } from '../../src/results/json.js';
import { solved } from './formulas/beam-text.js';

const SIMPLE = 'length: 6\nsupports: [{type: pin, at: 0}, {type: roller, at: 6}]\n';
const IN_SYMBOLS = 'length: L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]\nfigure: {values: symbolic}\n';
const json = (text: string, options = {}) => resultsOf(solved(text), options);
const formulas = (text: string) => json(text, { symbolic: true });
const under = (value: string, options = {}) => json(`${SIMPLE}loads: [{type: function, value: ${value}}]`, options);
const near = (value: number) => expect.closeTo(value, 9 - Math.max(0, Math.ceil(Math.log10(Math.abs(value)))));

describe('a function load', () => {
  it.each(['12x - 2x^2', '2x(6 - x)', '18*(1 - (x/3 - 1)^2)', '12000x - 2000x² N/m', '(12x - 2x^2) kN/m'])(
    'is exact if it is a polynomial: %s',
    (value) => expect(under(value, { exact: true }).extremes.M.max).toEqual({ at: '3', value: '135/2' }),
  );

  // R_B is the first moment of the load over the span.
  it.each([
    ['8 sin(pi*x/6)', 48 / Math.PI],
    ['8*sin(30 deg*x)', 48 / Math.PI],
    ['sin(x)', (Math.sin(6) - 6 * Math.cos(6)) / 6],
    ['sqrt(x)', (0.4 * 6 ** 2.5) / 6],
    ['x^(1/3)', ((3 / 7) * 6 ** (7 / 3)) / 6],
    ['sqrt(9 - (x - 3)^2)', (9 * Math.PI) / 4],
    ['3e^(-x)', (1 - 7 * Math.exp(-6)) / 2],
    ['1/(1 + x)', 1 - Math.log(7) / 6],
    ['ln(1 + x)', (17.5 * Math.log(7) - 6) / 6],
    ['abs(x - 2)', 116 / 18],
    ['exp(-400*(x - 2)^2)', Math.sqrt(Math.PI) / 60],
  ])('is good to 1e-9 otherwise: %s', (value, reaction) => {
    expect(under(value).reactions[1].Fy).toEqual(near(reaction));
  });

  it('measures x from the left end of the beam', () => {
    const { reactions } = json(`${SIMPLE}loads: [{type: function, from: 3, value: x}]`, { exact: true });
    expect(reactions[1].Fy).toBe('21/2');
  });

  it('leaves no false zeros and no false values', () => {
    const { zeroShear, contraflexure, extremes } = under('sin(pi*x/6)^2');
    expect([zeroShear, contraflexure, extremes.M.min.value]).toEqual([[near(3)], [], 0]);
    expect(under('sqrt(9 - (x - 3)^2)').zeroShear).toEqual([near(3)]);
    const balanced = json(
      'length: 6\nsupports: [{type: fixed, at: 0}]\nloads: [{type: function, from: 2, value: cos(pi*(x - 2)/4)}]',
    );
    expect([balanced.reactions[0].Fy, balanced.intervals[0].V]).toEqual([0, [0]]);
  });

  it.each([
    ['w*sin(pi*x/L)', 'w*L/pi'],
    ['w*cos(pi*x/(2*L))', '4*w*L/pi^2'],
    ['w*sqrt(x/L)', '4*w*L/15'],
    ['w*(x/L)^2', 'w*L/12'],
  ])('gives the formulas of the books: %s', (value, reaction) => {
    const text = `${IN_SYMBOLS}loads: [{type: function, value: ${value}}]\nexpect: [{what: Fy, at: 0, value: ${reaction}}]`;
    expect(checkExpectations(solved(text))).toEqual([]);
    expect(formulas(text).reactions[0].Fy).not.toMatch(/\d\.\d/);
  });
});

describe('a mass', () => {
  const weight = (value: string, more = '') =>
    json(`length: 1\nsupports: [{type: fixed, at: 0}]\nloads: [{type: point, at: 1, value: ${value}}]\n${more}`, {
      exact: true,
    }).reactions[0].Fy;

  it.each([
    ['200 kg', '', '981/500'],
    ['2t', 'gravity: 10', '20'],
    ['2 t', 'gravity: 9.8 m/s²', '98/5'],
    ['M*g', 'let: {M: 200 kg, g: 10 m/s^2}', '2'],
  ])('is its weight: %s with %s', (value, more, expected) => expect(weight(value, more)).toBe(expected));

  it('takes no name away from a file', () => {
    expect(weight('2t + 2 kg + 3 K + 10 kN/s + tf', 'let: {t: 1, kg: 10, K: 100, s: 0.01, tf: 10000}')).toBe('11322');
    const stiff =
      'length: 1\nlet: {rigid: 2}\nEI: rigid\nsupports: [{type: fixed, at: 0}]\nloads: [{type: point, at: 1, value: 6}]';
    expect(json(stiff).extremes.deflection.min.value).toBe(-1);
  });
});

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

describe('in symbols', () => {
  const beam = (supports: string, rest: string) =>
    `length: L\nEI: EI\nfigure: {values: symbolic}\nsupports: [${supports}]\n${rest}`;
  const WALLS = '{type: fixed, at: 0}, {type: fixed, at: L}';

  it.each([
    [
      WALLS,
      'EA: EA\nloads: [{type: temperature, top: T1, bottom: T2, alpha: alpha, depth: h}]',
      'M, at: 0, value: -EI*alpha*(T2 - T1)/h',
    ],
    [WALLS, 'EA: EA\nloads: [{type: temperature, top: T, bottom: T, alpha: alpha}]', 'N, at: 0, value: -EA*alpha*T'],
    ['{type: fixed, at: 0, rotation: theta}, {type: fixed, at: L}', '', 'Mz, at: L, value: 2*EI*theta/L'],
    [
      '{type: pin, at: 0}, {type: roller, at: L, incline: beta}',
      'loads: [{type: point, at: a, value: P}]',
      'Fx, at: L, value: -P*a*tan(beta)/L',
    ],
    [
      '{type: fixed, at: 0}',
      'hinges: [{at: a, kr: k}]\nloads: [{type: point, at: L, value: P}]',
      'deflection, at: L, value: -P*L^3/(3*EI) - P*(L - a)^2/k',
    ],
    [WALLS, 'hinges: [{at: L/2, type: shear}]\nloads: [{type: uniform, value: w}]', 'M, at: L/2, value: w*L^2/24'],
    [WALLS, 'loads: [{type: linear, start: 0, end: p, direction: right}]', 'Fx, at: L, value: -p*L/3'],
  ])('%s with %s', (supports, rest, answer) => {
    expect(checkExpectations(solved(beam(supports, `${rest}\nexpect: [{what: ${answer}}]`)))).toEqual([]);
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
