import { describe, expect, it } from 'vitest';
import { printedBy } from '../../../src/check/printed.js';
import { resultsText } from '../../../src/cli/commands/solve/results-text.js';
import { explainStructure } from '../../../src/explain/explain-structure.js';
import { drawStructure } from '../../../src/figure/draw-structure.js';
import { tablesOf } from '../../../src/gallery/pages/tables.js';
import { valueTex } from '../../../src/quotes/markup.js';
import { namedResults } from '../../../src/quotes/named-results.js';
import type { FrameResults, ResultOptions } from '../../../src/results/json-types.js';
import { plainText } from '../../../src/typeset/rich-text.js';
import { figureOf, textsOf } from '../../support/figures.js';
import { frameResults, solvedFrame } from '../../support/frames.js';

/** R_A = 2/3 and R_D = 1/3. Each diagonal carries √2 times the shear of its panel. */
const PRATT = `nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 4], F: [8, 4]}
members: [A-B-C-D, A-E-F, B-F, D-F, B-E, C-F]
truss: true
supports: [{type: pin, at: A}, {type: roller, at: D}]
loads: [{type: point, at: B, value: 1}]
figure: {values: fraction}`;

/** Two rafters and a tie, with 10 at the top. */
const triangle = (top: string, more = '', angle = 90): string => `nodes: {A: [0, 0], B: [4, 0], C: ${top}}
members: [A-B-C-A]
truss: true
supports: [{type: pin, at: A}, {type: roller, at: B}]
loads: [{type: point, at: C, value: 10, angle: ${angle}}]
${more}`;

/** A simple span at 45°, with 2 on each metre of its length 3√2. Across it, that is √2. */
const RAFTER = `nodes: {A: [0, 0], B: [3, 3]}
members: [A-B]
supports: [{type: pin, at: A}, {type: roller, at: B}]
loads: [{type: uniform, on: A-B, value: 2}]
figure: {values: fraction}`;

/** The middle bar carries P/(1 + 2cos³45°), and each of the others half as much. */
const THREE_BARS = `nodes: {A: [-1, 1], B: [0, 1], C: [1, 1], D: [0, 0]}
members: [A-D, B-D, C-D]
truss: true
EA: 100
supports: [{type: pin, at: A}, {type: pin, at: B}, {type: pin, at: C}]
loads: [{type: point, at: D, value: 1}]
figure: {values: fraction}`;

const resultsWith = (file: string, options: ResultOptions) =>
  frameResults(file, options) as FrameResults<number | string>;
const exactly = (file: string) => resultsWith(file, { exact: true });
const barForces = (file: string) =>
  Object.fromEntries(exactly(file).members.map(({ name, intervals }) => [name, intervals[0].N[0]]));

describe('the exact results of a frame with square roots', () => {
  it('are fractions and roots for bars at 45°', () => {
    expect(barForces(PRATT)).toEqual({
      AB: '2/3',
      BC: '1/3',
      CD: '1/3',
      AE: '-2*sqrt(2)/3',
      EF: '-2/3',
      BF: 'sqrt(2)/3',
      DF: '-sqrt(2)/3',
      BE: '2/3',
      CF: '0',
    });
    const { reactions, members } = exactly(PRATT);
    expect(reactions.map(({ Fy }) => Fy)).toEqual(['2/3', '1/3']);
    expect([members[0].length, members[3].length]).toEqual(['4', '4*sqrt(2)']);
  });

  it('have a root for each slope', () => {
    // R_A = 15/2 and R_B = 5/2. A rafter carries its reaction times its length over its rise of 2.
    expect(barForces(triangle('[1, 2]'))).toEqual({ AB: '15/4', BC: '-5*sqrt(13)/4', CA: '-15*sqrt(5)/4' });
  });

  it.each([
    ['[2, 2*sqrt(3)]', ''],
    ['[2, 4*sin(60)]', ''],
    ['[a, a*sqrt(3)]', 'let: {a: 2}'],
    ['[2, h]', 'let: {h: 2*sqrt(3)}'],
  ])('follow from coordinates such as %s', (top, names) => {
    expect(barForces(triangle(top, names))).toEqual({ AB: '5*sqrt(3)/3', BC: '-10*sqrt(3)/3', CA: '-10*sqrt(3)/3' });
  });

  it('follow from a load at 30°', () => {
    // 5√3 to the right at a height of 3/2, and 5 down at mid-span.
    const [A, B] = exactly(triangle('[2, 1.5]', '', 30)).reactions;
    expect([A.Fx, A.Fy, B.Fy]).toEqual(['-5*sqrt(3)', '(20 - 15*sqrt(3))/8', '(20 + 15*sqrt(3))/8']);
  });

  it('are found for an indeterminate truss, with its displacement', () => {
    expect(barForces(THREE_BARS)).toEqual({ AD: '(2 - sqrt(2))/2', BD: '2 - sqrt(2)', CD: '(2 - sqrt(2))/2' });
    expect(exactly(THREE_BARS).nodes[3].uy).toBe('(sqrt(2) - 2)/100');
  });

  it('include a peak and its place', () => {
    expect(exactly(RAFTER).members[0].extremes.M.max).toEqual({ at: '3*sqrt(2)/2', value: '9*sqrt(2)/4' });
  });

  it('give way to a decimal where they are too long', () => {
    const file = triangle('[1.01, 2.03]').replace('value: 10', 'value: 10.007');
    expect(exactly(file).reactions[1].Fy).toBe('1010707/400000');
    expect(barForces(file).CA).toBeCloseTo((-10.007 * (2.99 / 4) * Math.hypot(1.01, 2.03)) / 2.03, 12);
  });

  it('are decimals under a load at 20°, where a bar of 4 m is still 4 m long', () => {
    const { reactions, members } = exactly(triangle('[2, 2]', '', 20));
    expect(reactions[0].Fx).toBeCloseTo(-10 * Math.cos(Math.PI / 9), 12);
    expect(members[0].length).toBe('4');
    expect(members[0].intervals[0].to).toBe('4');
    expect(members[1].length).toBeCloseTo(2 * Math.SQRT2, 12);
  });

  it('leave the formulas in symbols as they are', () => {
    const file = triangle('[2, 2]', 'let: {P: 10}\nfigure: {values: fraction}').replace('value: 10', 'value: P');
    expect(resultsWith(file, { symbolic: true }).reactions[0].Fy).toBe('P/2');
  });
});

describe('square roots are printed', () => {
  it('in the tables of solve', () => {
    const text = resultsText(solvedFrame(PRATT), { exact: true });
    expect(text).toMatch(/^AB +4 +2\/3$/m);
    expect(text).toMatch(/^AE +4√2 +-2√2\/3$/m);
    expect(text).not.toContain('≈');
  });

  it('in a figure, in the units that it shows', () => {
    expect(textsOf(figureOf(PRATT), 'axial')).toEqual(expect.arrayContaining(['2/3', '−2√2/3', '√2/3']));
    expect(textsOf(figureOf(PRATT, 'figure.units.force=N'), 'axial')).toContain('−2000√2/3');
  });

  it('in the equations of a figure', () => {
    // V = 3 − √2 s, and M is its integral.
    expect(textsOf(figureOf(RAFTER, 'figure.equations=true')).join('\n')).toMatch(/3s − \(?√2\/2\)? ?s/);
  });

  it('in a quoted value', () => {
    expect(valueTex(namedResults(solvedFrame(PRATT)).get('N.AE')!)).toContain('{-}\\frac{2\\sqrt{2}}{3}');
  });

  it('in a quoted name', () => {
    const solved = solvedFrame(triangle('[2, h]', 'let: {h: 2*sqrt(3)}\nfigure: {values: fraction}'));
    expect(valueTex(namedResults(solved).get('let.h')!)).toContain('2\\sqrt{3}');
  });

  it('in brackets, where a unit follows a sum', () => {
    expect(textsOf(figureOf(THREE_BARS)).join('\n')).toMatch(/\(2 − √2\)\skN/);
    expect(explainStructure(solvedFrame(THREE_BARS))).toMatch(/R_B &?= (\\left)?\(2 - \\sqrt\{2\}(\\right)?\)/);
  });

  it('in the tables of a gallery', () => {
    const texts = JSON.stringify(tablesOf(solvedFrame(PRATT))('tension-side'), (key, part) =>
      key === 'value' && Array.isArray(part) ? plainText(part) : part,
    );
    expect(texts).toMatch(/"−2√2\/3\skN"/);
  });

  it('in a worked solution', () => {
    expect(explainStructure(solvedFrame(PRATT))).toContain('N_{AE} = -\\frac{2\\sqrt{2}}{3}');
  });

  it('with the value that a golden has for the decimal', () => {
    const solved = solvedFrame(PRATT);
    const strut = printedBy(solved, drawStructure(solved)).panels.axial!.find(({ text }) => text === '−2√2/3');
    expect(strut!.value).toBeCloseTo((-2 * Math.SQRT2) / 3, 9);
  });
});
