import { describe, expect, it } from 'vitest';
import { BeamError } from '../../../src/model/diagnostics.js';
import { resultsOf } from '../../../src/results/json.js';
import { beamfig } from '../../support/cli.js';
import { solved } from './beam-text.js';

const SIMPLE = 'supports: [{type: pin, at: 0}, {type: roller, at: L}]';
const CANTILEVER = 'supports: [{type: fixed, at: 0}]';
const PROPPED = 'supports: [{type: fixed, at: 0}, {type: roller, at: L}]';
const FIXED = 'supports: [{type: fixed, at: 0}, {type: fixed, at: L}]';
const UNIFORM = 'loads: [{type: uniform, value: w}]';

const file = (...lines: string[]) =>
  ['let: {L: 6, w: 10, P: 12, W: 7, k: 5, a: 2, e: 0.5, d: 0.01, EI: 9000}', 'length: L', ...lines].join('\n');
const formulasOf = (text: string) => resultsOf(solved(text), { symbolic: true });
const formulas = (...lines: string[]) => formulasOf(file(...lines));
const upward = (results) => results.reactions.map(({ Fy }) => Fy);

function refusal(text: string) {
  try {
    formulasOf(text);
  } catch (error) {
    if (error instanceof BeamError) return error.diagnostics[0];
    throw error;
  }
  throw new Error('The beam was not refused.');
}

describe('the formulas of the handbooks', () => {
  it('simple beam, central load', () => {
    const results = formulas(SIMPLE, 'loads: [{type: point, at: L/2, value: W}]');
    expect(upward(results)).toEqual(['W/2', 'W/2']);
    expect(results.extremes.M.max).toEqual({ at: 'L/2', value: 'W*L/4' });
    expect(results.extremes.deflection.min.value).toBe('-W*L^3/(48*EI)');
  });

  it('simple beam, uniform load', () => {
    const { extremes, intervals, zeroShear } = formulas(SIMPLE, UNIFORM);
    expect(extremes.M.max.value).toBe('w*L^2/8');
    expect(extremes.deflection.min).toEqual({ at: 'L/2', value: '-5*w*L^4/(384*EI)' });
    expect(intervals[0].M).toEqual(['0', 'w*L/2', '-w/2']);
    expect(zeroShear).toEqual(['L/2']);
  });

  it('propped cantilever, uniform load', () => {
    const results = formulas(PROPPED, UNIFORM);
    expect(upward(results)).toEqual(['5*w*L/8', '3*w*L/8']);
    expect(results.extremes.M.max).toEqual({ at: '5*L/8', value: '9*w*L^2/128' });
    expect(results.contraflexure).toEqual(['L/4']);
  });

  it('fixed beam, triangular load', () => {
    const { reactions } = formulas(FIXED, 'loads: [{type: linear, start: 0, end: w}]');
    expect(reactions.map(({ Mz }) => Mz)).toEqual(['w*L^2/30', '-w*L^2/20']);
  });

  it('a prop that settles', () => {
    const results = formulas('EI: EI', 'supports: [{type: fixed, at: 0}, {type: roller, at: L, settlement: d}]');
    expect(upward(results)).toEqual(['3*EI*d/L^3', '-3*EI*d/L^3']);
  });

  it('a prop as stiff as the cantilever takes half of 3wL/8', () => {
    const supports = 'supports: [{type: fixed, at: 0}, {type: spring, at: L, ky: 3*EI/L^3}]';
    expect(upward(formulas('EI: EI', supports, UNIFORM))[1]).toBe('3*w*L/16');
  });

  it('a length that is a multiple of its symbol, and names that use other names', () => {
    const results = formulasOf(`let: {a: 2, L: 3a, P: 5, Q: 2P}\nlength: L\n${SIMPLE}
loads: [{type: point, at: a, value: Q}]`);
    expect(results.extremes.M.max).toEqual({ at: 'a', value: '4*P*a/3' });
  });

  it('the unknown of find: a tip load that cancels the reaction at the far end', () => {
    const results = formulas(
      'supports: [{type: pin, at: 0}, {type: roller, at: 2L/3}]',
      'loads: [{type: uniform, value: w}, {type: point, at: L, value: F}]',
      'find: {symbol: F, what: Fy, at: 0, value: 0}',
    );
    expect(results.found).toEqual({ symbol: 'F', value: 'w*L/2' });
    expect(upward(results)).toEqual(['0', '3*w*L/2']);
  });
});

describe('irrational coefficients', () => {
  it('are decimals: the load kx²/L² peaks at L/∛4', () => {
    const { at, value } = formulas(SIMPLE, 'loads: [{type: polynomial, coefficients: [0, 0, k/L^2]}]').extremes.M.max;
    expect(Number(/^([\d.]+)\*L$/.exec(`${at}`)[1])).toBeCloseTo(4 ** (-1 / 3), 14);
    expect(Number(/^([\d.]+)\*k\*L\^2$/.exec(`${value}`)[1])).toBeCloseTo(4 ** (-1 / 3) / 16, 14);
  });

  it('write the sines of the usual angles as roots', () => {
    const [{ Fx, Mz }] = formulas(
      CANTILEVER,
      'loads: [{type: point, at: L, value: P, angle: 60, arm: {y: e}}]',
    ).reactions;
    expect(Fx).toBe('-P/2');
    expect(Mz).toBe('sqrt(3)*P*L/2 + P*e/2');
  });
});

describe('two load symbols', () => {
  const MIXED = 'loads: [{type: uniform, value: w}, {type: point, at: 2L/3, value: P}]';

  it('add up, and a sum starts with a positive term', () => {
    const results = formulas(SIMPLE, MIXED);
    expect(upward(results)).toEqual(['w*L/2 + P/3', 'w*L/2 + 2*P/3']);
    expect(
      formulas(CANTILEVER, 'loads: [{type: uniform, value: -w}, {type: point, at: L, value: P}]').reactions[0].Fy,
    ).toBe('P - w*L');
  });

  it('give the formula for the case of the sample numbers, with its condition', () => {
    // R_A = wL/2 + P/3, and V is zero at R_A/w if that is left of the load at 2L/3.
    const { extremes, zeroShear, assumes } = formulas(SIMPLE, MIXED);
    expect(extremes.M.max).toEqual({ at: 'L/2 + P/(3*w)', value: '(3*w*L + 2*P)^2/(72*w)' });
    expect(zeroShear).toEqual(['L/2 + P/(3*w)']);
    expect(assumes).toContain('P < w*L/2');
  });

  it('give the other case for other sample numbers', () => {
    const { extremes, assumes } = resultsOf(solved(file(SIMPLE, MIXED), 'let.P=1000'), { symbolic: true });
    expect(extremes.M.max).toEqual({ at: '2*L/3', value: 'w*L^2/9 + 2*P*L/9' });
    expect(assumes).toContain('P > w*L/2');
  });

  it('give one where both peak at one place', () => {
    const { extremes } = formulas(SIMPLE, MIXED.replace('2L/3', 'L/2'));
    expect(extremes.M.max).toEqual({ at: 'L/2', value: 'w*L^2/8 + P*L/4' });
  });

  it('keep a term that cancels only for the sample numbers', () => {
    const text = file(CANTILEVER, 'loads: [{type: point, at: L, value: P}, {type: point, at: L, value: -W}]');
    expect(resultsOf(solved(text, 'let.W=12'), { symbolic: true }).reactions[0].Fy).toBe('P - W');
  });
});

describe('what has no formulas is refused at its line', () => {
  it.each([
    [
      'two places that are one by chance',
      [SIMPLE, 'loads: [{type: point, at: 3a, value: P}]'],
      4,
      /3\*a and L are the same place/,
    ],
    ['a symbol as a power', [SIMPLE, 'loads: [{type: point, at: L/2, value: P*2^a}]'], 4, /symbol as a power/],
    [
      'loads that balance by chance',
      ['loads: [{type: uniform, value: -w}, {type: point, at: L/2, value: 5P}]'],
      3,
      /balance only for the numbers given/,
    ],
  ])('%s', (_name, lines, line, message) => {
    expect(refusal(file(...lines))).toMatchObject({ line, message: expect.stringMatching(message) });
  });
});

describe('beamfig solve --symbolic', () => {
  it('prints formulas that a beam file accepts', async () => {
    const run = await beamfig(['solve', '-', '--symbolic', '--json'], { input: file('EI: EI', SIMPLE, UNIFORM) });
    const { value } = JSON.parse(run.stdout).extremes.deflection.min;
    const [expected] = solved(
      file('EI: EI', SIMPLE, UNIFORM, `expect: [{what: deflection, at: min, value: "${value}"}]`),
    ).file.expectations;
    expect(expected.value.valueOf()).toBeCloseTo((-5 * 10 * 6 ** 4) / (384 * 9000), 15);
  });

  it('lists what the formulas assume, and marks what has no formula', async () => {
    // The greatest deflection is at the root of a cubic whose coefficients depend on a/L.
    const input = file(SIMPLE, 'loads: [{type: uniform, to: L - a, value: w}]');
    const { stdout, status } = await beamfig(['solve', '-', '--symbolic'], { input });
    expect(status).toBe(0);
    expect(stdout).toMatch(/These formulas hold for\n {2}a < L\n/);
    expect(stdout).toMatch(/deflection +0 +0 +\? +\?/);
    expect(stdout).toContain('? marks a result that has no short formula.');
  });

  it('needs no sample numbers, which a numeric run does', async () => {
    const input = ['length: L', SIMPLE, 'loads: [{type: point, at: a, value: P}]'].join('\n');
    const run = await beamfig(['solve', '-', '--symbolic', '--json'], { input });
    expect(upward(JSON.parse(run.stdout))).toEqual(['P*(L - a)/L', 'P*a/L']);
    for (const text of [input, `${input}\nfigure: {values: symbolic}`]) {
      const numeric = await beamfig(['solve', '-'], { input: text });
      expect(numeric).toMatchObject({ status: 2, stderr: expect.stringMatching(/:1:9: .*"L"/) });
    }
  });
});
