import { describe, expect, it } from 'vitest';
import { valueChanges } from '../../src/check/value-changes.js';
import { principalValues } from '../../src/check/values.js';
import { explainStructure } from '../../src/explain/explain-structure.js';
import { resultsOf } from '../../src/results/json.js';
import { mark } from '../explain/mark.js';
import { solved } from '../solve/formulas/beam-text.js';
import { figureOf, pathsOf, textsOf } from '../support/figures.js';

const span = (length: string, rest: string) =>
  `length: ${length}\nsupports: [{type: pin, at: 0}, {type: roller, at: ${length}}]\n${rest}`;
const texts = (yaml: string, ...set: string[]) => textsOf(figureOf(yaml, ...set));
const including = (...labels: string[]) => expect.arrayContaining(labels);
const FEET = span('20 ft', 'E: 29000 ksi\nI: 100 in^4\nloads: [{type: uniform, value: 1.5 kip/ft}]\n');

describe('units', () => {
  it('are those that each value was written in', () => {
    const yaml = span(
      '6',
      'loads: [{type: point, at: 400 mm, value: 800 N}, {type: point, at: 3, value: 2}, {type: uniform, value: 50 kg/m}]',
    );
    expect(texts(yaml)).toEqual(including('800 N', '2 kN', '50 kg/m', '400 mm', '2.6 m', '[kN·m]'));
  });

  it('are feet and kips in a file that is written wholly in them, though not in its JSON', () => {
    expect(texts(FEET)).toEqual(including('20 ft', '1.5 kip/ft', 'R_A = 15 kip', 'M_max = 75', '[kip·ft]'));
    expect(explainStructure(solved(FEET))).toContain('R_A = 15~\\mathrm{kip}');
    expect(resultsOf(solved(FEET), {})).toMatchObject({ units: { length: 'm', force: 'kN' }, length: 6.096 });
  });

  it('stay those of the file if it names them, or has a bare number', () => {
    expect(texts(`${FEET}units: {length: m, force: kN}`)).toEqual(including('20 ft', '1.5 kip/ft', '[kN·m]'));
    expect(texts(span('20 ft', 'loads: [{type: point, at: 5 ft, value: 8}]'))).toEqual(
      including('5 ft', '8 kN', '[kN·m]'),
    );
  });

  it('give an unknown load in the units that are shown', () => {
    const yaml = span(
      '20 ft',
      'loads: [{type: point, at: 10 ft, value: P}]\nfind: {symbol: P, what: M, at: 10 ft, value: 50 kip*ft}',
    );
    expect(texts(yaml)).toContain('P = 10 kip');
    const inFeet = solved(yaml, 'units={length: ft, force: kip}');
    expect(mark(explainStructure(solved(yaml)), inFeet, { P: 10 })).toBeGreaterThan(5);
  });

  // 5wL⁴/384EI = 1.862 in and wL³/24EI = 0.02483 rad.
  it.each([
    ['{}', ['1.862 in', 'θ_A = 24.83 mrad', 'E = 29000 ksi', 'I = 100 in⁴']],
    ['{deflection: cm, slope: deg, moment: kip*in}', ['4.73 cm', 'θ_A = 1.423 deg', 'M_max = 900', '[kip·in]']],
    ['{length: in, force: lb}', ['240 in', '125 lb/in', 'R_A = 15000 lb']],
  ])('follow figure.units: %s', (units, labels) => {
    expect(texts(FEET, `figure={panels: [beam, moment, deflection], units: ${units}}`)).toEqual(including(...labels));
  });
});

describe('the deflected shape', () => {
  it('gives the greatest deflection of each span, and of a support that settles', () => {
    // The two spans are simple, because of the hinge. wL⁴/EI is 0.0768 m.
    const supports =
      'supports: [{type: pin, at: 0, settlement: 0.001}, {type: roller, at: 4, settlement: 0.001}, {type: roller, at: 8, settlement: 0.001}]';
    const scene = figureOf(
      `length: 8\nEI: 10000\n${supports}\nhinges: [4]\nloads: [{type: uniform, value: 3}]`,
      'figure.panels=deflection',
    );
    expect(
      textsOf(scene)
        .flatMap((text) => /^\S+ mm/.exec(text) ?? [])
        .sort(),
    ).toEqual(['1 mm', '1 mm', '1 mm', '2 mm', '2 mm']);
    expect(['axis', 'hatch', 'hinge', 'tangent'].map((role) => pathsOf(scene, 'deflection', role).length)).toEqual([
      1, 0, 1, 2,
    ]);
    expect(pathsOf(scene, 'deflection', 'axis')[0].stroke.dash).toBeDefined();
  });

  it('is a multiple of 1/EI where the file has no stiffness', () => {
    expect(texts(span('6', 'loads: [{type: point, at: 3, value: 2}]'), 'figure.panels=deflection')).toContain(
      '9 kN·m³/EI',
    );
  });
});

it('shows a uniform stiffness only where it matters', () => {
  const yaml = (support: string) =>
    `length: 6\nEI: 500\nsupports: [{type: fixed, at: 0}, {${support}, at: 6}]\nloads: [{type: uniform, value: 1}]`;
  expect(['type: roller', 'type: spring, ky: 9'].map((one) => texts(yaml(one)).includes('EI = 500 kN·m²'))).toEqual([
    false,
    true,
  ]);
});

it.each([
  ['12x - 2x^2', '', 'w(x) = (12x − 2x²) kN/m'],
  ['w*sin(pi*x/L)', '', 'w(x) = 8\u2009sin(πx/6) kN/m'],
  ['w*sin(pi*x/L)', 'values: symbolic', 'q(x) = w\u2009sin(πx/L)'],
  ['300e^(-x) N/m', 'origin: right', 'w(x) = 300\u2009exp(x − 6) N/m'],
])('writes the equation of a curved load: %s', (value, figure, equation) => {
  expect(
    texts(span('L', `let: {L: 6, w: 8}\nloads: [{type: function, value: ${value}}]\nfigure: {${figure}}`)),
  ).toContain(equation);
});

it('leaves out an equation that is wider than the page', () => {
  const yaml = span('1', `loads: [{type: polynomial, coefficients: [${Array(13).fill(1.234)}]}]`);
  expect(texts(yaml, 'figure.width=60').filter((text) => /^w\(x\)|kN\/m$/.test(text))).toEqual([
    '1.234 kN/m',
    '16.042 kN/m',
  ]);
});

it('writes that equation in the feet of a file that has no bare length', () => {
  const yaml = span('12 ft', 'loads: [{type: function, value: 300 lb/ft*cos(pi*x/(24 ft))}]');
  expect([texts(yaml), solved(yaml).file.warnings]).toEqual([including('w(x) = 300\u2009cos(πx/24) lb/ft'), []]);
});

it('draws the stresses of a section, and refuses a beam that has none', () => {
  const yaml = span('2', 'loads: [{type: point, at: 1, value: 8}]\nfigure: {panels: [{stress: 1}]}\n');
  const section = 'section: {shape: T, b: 100 mm, h: 120 mm, tf: 20 mm, tw: 20 mm}';
  expect(texts(yaml + section)).toEqual(
    including('100 mm', '40 mm', '80 mm', 'N.A.', '−30', '+60', '2.4', '2.25', '0.45'),
  );
  expect(texts(yaml + section, 'figure.blank=true').join()).not.toMatch(/40 mm|60|2\.4/);
  expect(explainStructure(solved(yaml + section)).match(/[\d.]+(?=~\\mathrm\{MPa)/g)).toEqual(['60', '30', '2.4']);
  expect(() => figureOf(yaml)).toThrow('the stress panel needs a section');
});

it('tells a maintainer when a stress has changed', () => {
  const values = (h: number) =>
    principalValues(
      solved(
        span(
          '4',
          `section: {shape: rectangle, b: 0.1, h: ${h}}\nloads: [{type: point, at: 2, value: 6}]\nfigure: {panels: [{stress: 2}]}`,
        ),
      ),
    );
  expect(valueChanges(values(0.2), values(0.3))[0]).toEqual({ what: 'tension stress', before: '9000', after: '4000' });
});
