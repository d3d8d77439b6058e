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
