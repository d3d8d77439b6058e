import { describe, expect, it } from 'vitest';
import { printedBy } from '../../src/check/printed.js';
import { recordChanges } from '../../src/check/record-changes.js';
import { drawStructure } from '../../src/figure/draw-structure.js';
import { readStructure } from '../../src/read/read-file.js';
import { solveStructure } from '../../src/solve/solve-structure.js';

const solved = (text: string, ...figure: string[]) =>
  solveStructure(readStructure(text, { set: ['values=symbolic', ...figure].map((one) => `figure.${one}`) }));

const labels = (text: string, ...figure: string[]) =>
  drawStructure(solved(text, ...figure)).panels.flatMap(({ marks }) =>
    marks.flatMap((mark) => (mark.kind === 'label' ? [mark.content.text.replace(/\s/g, '')] : [])),
  );

const ending = (...ends: string[]) =>
  expect.arrayContaining(ends.map((end) => expect.toSatisfy((label: string) => label.split('=').at(-1) === end)));

/** It sags (39 + 55√33)wL⁴/65536EI, which handbooks print as wL⁴/185EI. */
const PROPPED = `length: L
supports: [{type: roller, at: 0}, {type: fixed, at: L}]
loads: [{type: uniform, value: w}]
figure: {panels: [beam, moment, deflection], show: {valueSigns: false}}`;

/** The left reaction is 4.2F × 3/5 = 2.52F. */
const OFF_CENTRE = `length: L
supports: [{type: pin, at: 0}, {type: roller, at: L}]
loads: [{type: point, at: 2*L/5, value: 4.2*F}]`;

const PORTAL = `let: {L: 6, h: 4, w: 10}
nodes: {A: [0, 0], B: [0, h], C: [L/2, h], D: [L, h], E: [L, 0]}
members: [A-B-C-D-E]
hinges: [C]
supports: [{type: pin, at: A}, {type: pin, at: E}]
loads: [{type: uniform, on: B-C-D, value: w}]`;

describe('the coefficient of a formula', () => {
  it('is a decimal only where the exact one is too long to read', () => {
    expect(labels(PROPPED)).toEqual(ending('3wL/8', '9wL²/128', '0.005416wL⁴/EI'));
    expect(labels(PROPPED, 'coefficients=exact').join()).toContain('65536');
  });

  it('goes below the line as in a handbook', () => {
    expect(labels(PROPPED, 'coefficients=divisor', 'digits=3')).toEqual(
      ending('0.375wL', 'wL²/8', 'wL²/14.2', 'wL⁴/185EI'),
    );
  });

  it('is one decimal for a sum with a root', () => {
    // (1 + √33)L/16
    expect(labels(PROPPED, 'coefficients=decimal')).toEqual(ending('0.4215L', '0.125wL²'));
  });

  it('is a decimal in the results, and not in the data', () => {
    expect(labels(OFF_CENTRE, 'coefficients=decimal')).toEqual(ending('2.52F', '1.68F', '1.008FL', '2L/5'));
  });

  it('leaves the symbols factored', () => {
    // Pb²(2L + a)/2L³
    const text = `let: {L: 10, a: 6, b: L - a}\n${PROPPED.replace('uniform, value: w', 'point, at: a, value: P')}`;
    expect(labels(text, 'coefficients=decimal', 'panels=[beam]')).toEqual(ending('0.5Pb²(2L+a)/L³'));
  });

  it('follows the option in a frame', () => {
    expect(labels(PORTAL, 'coefficients=decimal')).toEqual(ending('0.5wL', '−0.125wL²'));
  });

  it('is no change of value to a golden that has the exact form', () => {
    const recordOf = (...figure: string[]) => {
      const beam = solved(PROPPED, ...figure);
      return { beamFolder: '.', printed: printedBy(beam, drawStructure(beam)) };
    };
    const [exact, now] = [recordOf('coefficients=exact'), recordOf()];
    // Such a golden was drawn with no option.
    const old = { ...exact, printed: { ...exact.printed, view: now.printed.view } };
    expect(old.printed.panels.deflection).not.toEqual(now.printed.panels.deflection);
    expect(recordChanges(old, now)).toEqual([]);
  });
});

describe('show.conditions', () => {
  const OVERHANGS = `let: {a: 2, b: 8, c: 3, L: a + b + c}
length: L
supports: [{type: pin, at: a}, {type: roller, at: a + b}]
loads: [{type: uniform, value: w}]`;
  const KNEE = `let: {L: 6, h: 4, w: 10, P: 5}
nodes: {A: [0, 0], B: [0, h], C: [L, h]}
members: [A-B-C]
supports: [{type: pin, at: A}, {type: roller, at: C}]
loads: [{type: uniform, on: BC, value: w}, {type: point, at: B, value: P, direction: right}]`;

  it.each([
    ['a beam', OVERHANGS],
    ['a frame', KNEE],
  ])('takes away the conditions of %s, and nothing else', (_, text) => {
    const shown = labels(text);
    const hidden = labels(text, 'show.conditions=false');
    const isCondition = (label: string) => /[<>]|for/.test(label);
    expect(shown.some(isCondition)).toBe(true);
    expect(hidden).toEqual(shown.filter((label) => !isCondition(label)));
  });
});
