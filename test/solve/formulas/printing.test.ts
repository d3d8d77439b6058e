import { describe, expect, it } from 'vitest';
import { resultsText } from '../../../src/cli/commands/solve/results-text.js';
import { drawStructure } from '../../../src/figure/draw-structure.js';
import { readoutOf } from '../../../src/gallery/pages/readout-data.js';
import { tablesOf } from '../../../src/gallery/pages/tables.js';
import { readStructure } from '../../../src/read/read-file.js';
import { checkExpectations } from '../../../src/results/expectations.js';
import { resultsOf } from '../../../src/results/json.js';
import { solveStructure } from '../../../src/solve/solve-structure.js';
import { plainText } from '../../../src/typeset/rich-text.js';

const SIMPLE = 'length: L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]';

const inSymbols = (...lines: string[]) =>
  solveStructure(readStructure(lines.join('\n'), { set: ['figure.values=symbolic'] }));
const spaced = (text: string) => text.replace(/\s/g, ' ');
const labels = (solved, panel?: string) =>
  drawStructure(solved)
    .panels.filter(({ name }) => !panel || name === panel)
    .flatMap(({ marks }) => marks.flatMap((mark) => (mark.kind === 'label' ? [spaced(mark.content.text)] : [])));
const equations = (rows) => rows.map(({ symbol, value }) => spaced(`${plainText(symbol)} = ${plainText(value)}`));

describe('a number in a formula keeps its unit', () => {
  const CANTILEVER = ['length: 1', 'supports: [{type: fixed, at: 0}]', 'loads: [{type: point, at: 1, value: F}]'];
  const MIXED = ['let: {L: 6}', SIMPLE, 'loads: [{type: point, at: 2, value: P}, {type: uniform, value: 3}]'];

  it('in a figure', () => {
    const beam = inSymbols(...CANTILEVER, 'figure: {panels: [beam, moment], equations: true}');
    expect(labels(beam)).toEqual(
      expect.arrayContaining(['R_A = F', 'M_A = F(1 m)', 'M_min = −F(1 m)', 'M = F(x − 1 m)']),
    );
    expect(labels(inSymbols(...MIXED, 'figure: {panels: [moment], equations: true}'))).toContain('2 m < x < L');
  });

  it('in the units of the file', () => {
    const beam = inSymbols('units: {length: ft, force: kip}', ...CANTILEVER.map((line) => line.replace('1', '2.5')));
    expect(labels(beam)).toContain('M_A = F(2.5 ft)');
  });

  it('in the tables and the read-out of a gallery', () => {
    const beam = inSymbols(...CANTILEVER);
    expect(equations(tablesOf(beam)('tension-side')[0].rows)).toEqual(['R_A = F', 'M_A = F(1 m)']);
    const { terms } = readoutOf(beam).fields.find(({ key }) => key === 'M');
    expect(terms.map(({ factor }) => spaced(plainText(factor)))).toEqual(['F(1 m)']);
  });

  it('in the text of solve, with its conditions, but not in its data', () => {
    expect(resultsText(inSymbols(...CANTILEVER), { symbolic: true })).toContain('-F*(1 m^3)/(3*EI)');
    const text = resultsText(inSymbols(...MIXED), { symbolic: true });
    expect(text).toContain('P*(L - 2 m)/L + (1.5 kN/m)*L');
    expect(text).toContain('\n  L > 2 m\n');
    expect(resultsOf(inSymbols(...MIXED), { symbolic: true }).reactions[0].Fy).toBe('P*(L - 2)/L + 3*L/2');
  });

  it('so that the text of solve can be pasted into a file', () => {
    const text = resultsText(inSymbols(...MIXED), { symbolic: true });
    const rows = text.split('\n').map((line) => line.split(/ {3,}/));
    const answers = ['V', 'M', 'slope'].flatMap((what) => {
      const [, max, , min] = rows.find(([name]) => name === what);
      return [
        { what, at: 'max', value: max },
        { what, at: 'min', value: min },
      ];
    });
    expect(checkExpectations(inSymbols(...MIXED, `expect: ${JSON.stringify(answers)}`))).toEqual([]);
  });

  it('on a frame', () => {
    const frame = inSymbols(
      'nodes: {A: [0, 0], B: [0, 4], C: [3, 4]}\nmembers: [A-B-C]\nsupports: [{type: fixed, at: A}]',
      'loads: [{type: point, at: C, value: P}]',
    );
    expect(labels(frame, 'moment').join()).toContain('P(3 m)');
    expect(equations(tablesOf(frame)('tension-side')[0].rows)).toContain('M_A = P(3 m)');
    // The tip moves sideways by Pah²/2EI.
    expect(resultsText(frame, { symbolic: true })).toContain('P*(24 m^3)/EI');
  });

  it('but a file that is wholly in symbols has none', () => {
    const beam = inSymbols(
      'let: {L: 6, n: 3, b: 0.1, h: 0.2, E: 2e8, w: 2, r: 2}',
      SIMPLE,
      'E: E\nI: b*h^3/12\nloads: [{type: point, at: L/n, value: r*w*L}]',
    );
    expect(resultsText(beam, { symbolic: true })).not.toMatch(/\d (m|kN)\b/);
  });
});

describe('a condition under a diagram', () => {
  it('names its formula if others stand above it that always hold', () => {
    const beam = inSymbols(
      'let: {L: 10, a: 4, c: 3}',
      SIMPLE,
      'loads: [{type: uniform, to: a, value: w1}, {type: uniform, from: L - c, value: w2}]',
      'figure: {panels: [shear], width: 110 mm}',
    );
    // V is zero under the first load if R_A < w₁a.
    expect(labels(beam).at(-1)).toMatch(/^x(_1:| = .*) for w_1a² > w_2c²$/);
  });
});

describe('M_max is the greatest moment and M_min the least, by sign', () => {
  it.each([
    ['[{type: fixed, at: 0}, {type: roller, at: L}]', 'M_min = −wL²/8', ['M_max = 9wL²/128', 'M_min = −wL²/8']],
    ['[{type: pin, at: 0}, {type: roller, at: L}]', 'M_max = wL²/8', ['M_max = wL²/8']],
  ])('in the figure and in the table of %s', (supports, named, table) => {
    const beam = inSymbols('length: L', `supports: ${supports}`, 'loads: [{type: uniform, value: w}]');
    const isNamed = (text: string) => /^M_m/.test(text);
    expect(labels(beam, 'moment').filter(isNamed)).toEqual([expect.stringContaining(named)]);
    expect(equations(tablesOf(beam)('tension-side')[1].rows).filter(isNamed)).toEqual(table);
  });

  it('and a hogging moment that is written without its sign is |M|_max', () => {
    const lines = ['length: L', 'supports: [{type: fixed, at: 0}]', 'loads: [{type: point, at: L, value: P}]'];
    expect(labels(inSymbols(...lines, 'figure: {show: {valueSigns: false}}'), 'moment')).toContain('|M|_max = PL');
  });

  it('and a sag that has no formula is y_min, as it is in the results', () => {
    const loads = 'loads: [{type: uniform, to: a, value: w}]';
    const beam = inSymbols('let: {L: 10, a: 7}', SIMPLE, loads, 'figure: {panels: [deflection]}');
    expect(resultsOf(beam, { symbolic: true }).extremes.deflection.min.value).toBeNull();
    expect(labels(beam)).toContain('y_min');
  });
});

it.each([
  // The triangle weighs p × 3 m / 2.
  ['{type: linear, to: 3, start: 0, end: p}', 'p', 'R_A = p(1.5 m)'],
  ['{type: uniform, to: 3, total: W}', 'W (total)', 'R_A = W'],
  // k·x weighs k × (3 m)² / 2.
  ['{type: polynomial, to: 3, coefficients: [0, k]}', 'k(3 m)', 'R_A = k(4.5 m²)'],
])('takes the symbol of %s for what its author named', (load, label, reaction) => {
  const beam = inSymbols('length: 3', 'supports: [{type: fixed, at: 0}]', `loads: [${load}]`);
  expect(labels(beam, 'beam')).toEqual(expect.arrayContaining([label, reaction]));
});
