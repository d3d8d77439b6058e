import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { drawFigure } from '../../src/figure/draw-figure.js';
import { readBeam } from '../../src/read/read-beam.js';
import { solveBeam } from '../../src/solve/solve-beam.js';
import { faceFromFont } from '../../src/typeset/font-file.js';
import { figureOf, labelsOf, textsOf } from '../support/figures.js';

const labelled = (label) => `length: 4
supports: [{type: fixed, at: 0}]
loads:
  - {type: point, at: 4, value: 5, label: ${JSON.stringify(label)}}
`;

/** Each run of the load's label as [text, face, where it stands]. */
function runsOf(label) {
  const [{ content }] = labelsOf(figureOf(labelled(label)), 'beam');
  return content.runs.map(({ text, face, y }) => [
    text.trim(),
    face.id,
    ['raised', 'level', 'lowered'][Math.sign(y) + 1],
  ]);
}

describe('load labels', () => {
  it('set symbols in italic, with real scripts', () => {
    expect(runsOf('P_1')).toEqual([
      ['P', 'italic', 'level'],
      ['1', 'regular', 'lowered'],
    ]);
    expect(runsOf('wL^2')).toEqual([
      ['wL', 'italic', 'level'],
      ['2', 'regular', 'raised'],
    ]);
  });

  it.each(['5 kN', '2.5 kN/m', 'Véhicule', 'Нагрузка', 'φορτίο'])('set %s upright', (label) => {
    expect(runsOf(label)).toEqual([[label, 'regular', 'level']]);
  });

  it('stand in place of the number', () => {
    expect(textsOf(figureOf(labelled('P')), 'beam')).not.toContain('5 kN');
  });
});

describe('the unknown of find', () => {
  // Moments about B give R_A = 30 − P/3, and M(3) = 3R_A − 45 = 0 gives P = 45.
  const yaml = `length: 8
supports: [{type: pin, at: 0}, {type: roller, at: 6}]
loads: [{type: uniform, to: 6, value: 10}, {type: point, at: 8, value: P}, {type: point, at: 6, value: 45}]
find: {symbol: P, what: M, at: 3, value: 0}`;

  it('is named on its load, and on no other of the same size', () => {
    expect(textsOf(figureOf(yaml), 'beam')).toEqual(expect.arrayContaining(['P = 45 kN', '45 kN']));
  });

  it('keeps its value to itself in an exercise', () => {
    expect(textsOf(figureOf(yaml, 'figure.blank=true'), 'beam')).toContain('P');
  });
});

describe('a character that the fonts lack', () => {
  it('is reported with its position', () => {
    expect(() => figureOf(labelled('荷重'))).toThrow(
      expect.objectContaining({
        diagnostics: [expect.objectContaining({ line: 4, column: 43, message: expect.stringContaining('U+8377') })],
      }),
    );
  });

  it("is drawn from the author's font, which comes first for the rest too", () => {
    const path = createRequire(import.meta.url).resolve(
      '@expo-google-fonts/stix-two-math/400Regular/STIXTwoMath_400Regular.ttf',
    );
    const solved = solveBeam(readBeam(labelled('𝔉 load')));
    expect(() => drawFigure(solved)).toThrow(/U\+1D509/);
    const [{ content }] = labelsOf(drawFigure(solved, { font: faceFromFont(readFileSync(path)) }), 'beam');
    expect(content.runs.map(({ text, face }) => [text, face.id])).toEqual([['𝔉 load', 'custom']]);
  });
});

describe('symbolic labels', () => {
  const standard = (name, ...set) => figureOf(readFileSync(`beams/standard-cases/${name}.yaml`, 'utf8'), ...set);

  it.each([
    ['simple-point', ['R_A = W/2', 'M_max = WL/4', 'L/2']],
    ['simple-uniform', ['M_max = wL²/8', '5wL⁴/384EI', 'θ_A = wL³/24EI']],
    ['propped-uniform', ['9wL²/128', 'x = 5L/8', 'R_B = 3wL/8', 'M_min = −wL²/8']],
    ['simple-uniform-and-point', ['R_A = wL/2 + P/3']],
  ])('of %s are those of the tables', (name, formulas) => {
    expect(textsOf(standard(name))).toEqual(expect.arrayContaining(formulas));
  });

  it('give an irrational coefficient as a decimal', () => {
    const texts = textsOf(standard('simple-parabolic', 'figure.digits=3'), 'moment').map((t) => t.replace(/\s/g, ' '));
    expect(texts).toEqual(expect.arrayContaining(['M_max = 0.0394 kL²', 'x = 0.63L']));
  });

  it('give an extremum that moves with the ratio of the loads, and say when it holds', () => {
    // R_A = wL/2 + P/3, so V is zero at R_A/w, which is left of the load at 2L/3 if wL > 2P.
    const texts = textsOf(standard('simple-uniform-and-point'), 'moment');
    expect(texts).toEqual(expect.arrayContaining(['M_max = (3wL + 2P)²/72w', 'x = L/2 + P/3w', 'for P < wL/2']));
  });

  it('stack a fraction where there is room', () => {
    const { content } = labelsOf(standard('simple-point'), 'moment').find((label) => label.content.text.includes('WL'));
    const [over, under] = ['W', '4'].map((start) => content.runs.find(({ text }) => text.startsWith(start)));
    expect(over.y).toBeLessThan(content.rules[0][0].y);
    expect(under.y).toBeGreaterThan(content.rules[0][2].y);
  });
});
