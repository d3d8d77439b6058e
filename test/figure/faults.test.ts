import { describe, expect, it } from 'vitest';
import { crossedSymbols, labelsThatReadAsOne, valuesAcrossLeaders } from '../support/confusions.js';
import { figureOf, labelsOf, pathsOf, textsOf } from '../support/figures.js';
import { boxAround, flatten, gapTo, inkBox } from '../support/ink.js';

const SIMPLE = 'length: 6\nsupports: [{type: pin, at: 0}, {type: roller, at: 6}]';

describe('the moment that is greatest in size is named', () => {
  const named = (yaml: string) => textsOf(figureOf(yaml), 'moment').filter((text) => /max|min/.test(text));
  const overhang = (tip: number) =>
    `${SIMPLE.replace('length: 6', 'length: 9')}\nloads: [{type: uniform, to: 6, value: 17}, {type: point, at: 9, value: ${tip}}]`;

  it('when it hogs', () => expect(named(overhang(24))).toEqual(['M_min = −72']));
  // R_A = 47, and 47²/(2 × 17) = 64.97.
  it('when it sags', () => expect(named(overhang(8))).toEqual(['M_max = 64.97']));
});

describe('an exercise keeps the unknown of find to itself', () => {
  const exercise = (load: string, moment: number, ...set: string[]) =>
    figureOf(
      `${SIMPLE}\nloads: [${load}]\nfind: {symbol: P, what: M, at: 2, value: ${moment}}`,
      'figure.blank=true',
      ...set,
    );

  it.each([
    ['{type: point, at: 2, value: P}', 'P'],
    ['{type: point, at: 2, value: 2P}', '2P'],
    ['{type: point, at: 2, value: P + 5}', 'P + 5'],
    ['{type: moment, at: 4, value: 3P, direction: ccw}', '3P'],
    ['{type: uniform, value: P/2}', 'P/2'],
    ['{type: uniform, total: 4P}', '4P (total)'],
    ['{type: linear, start: P, end: 3P}', '3P'],
  ])('in every panel, given %s', (load, label) => {
    const panels = load.includes('moment')
      ? '[beam, free-body, {section: 3}]'
      : '[beam, free-body, {section: 3}, funicular]';
    const [one, other] = [49.2, 81.7].map((moment) => exercise(load, moment, `figure.panels=${panels}`));
    expect(textsOf(one, 'beam')).toContain(label);
    expect([textsOf(one), one.description]).toEqual([textsOf(other), other.description]);
  });

  it('by drawing the load the way that it was written, even if the answer is negative', () => {
    const [down, up] = [40, -40].map((moment) => exercise('{type: point, at: 2, value: 2P}', moment));
    expect(up.panels).toEqual(down.panels);
  });

  it('while the solved figure shows both the name and the size', () => {
    // M = 4/3 of the load.
    expect(textsOf(exercise('{type: point, at: 2, value: 2P}', 40, 'figure.blank=false'))).toContain('2P = 30 kN');
  });
});

describe('symbols and labels stay apart', () => {
  it('at a wall that has a couple beside it and a slanting force on it', () => {
    const scene = figureOf(`length: 6
supports: [{type: fixed, at: 0}, {type: fixed, at: 6}]
loads:
  - {type: moment, at: 0.1, value: 15, direction: cw}
  - {type: point, at: 6, value: 10, angle: 135}
  - {type: uniform, value: 4}`);
    expect(crossedSymbols(scene)).toEqual([]);
  });

  it('where an upward load ends at a roller', () => {
    const scene = figureOf(`${SIMPLE}\nloads: [{type: linear, start: 0, end: -9}]`);
    expect([...crossedSymbols(scene), ...labelsThatReadAsOne(scene)]).toEqual([]);
  });

  it('where the positions are on a ruler', () => {
    const scene = figureOf(`length: 10
supports: [{type: fixed, at: 0}, {type: fixed, at: 4}, {type: fixed, at: 7}]
hinges: [2, 5]
loads: [{type: uniform, to: 2, value: 5}, {type: point, at: 6, value: 10}, {type: point, at: 3, value: -7}]
figure: {reactions: false}`);
    // The only turning point is where the shear of 7.03125 kN has been used up by 5 kN/m.
    const { left, right } = scene.beamSpan;
    const xsOf = (text: string) => (text === '0.8813' ? [left + ((right - left) * 7.03125) / 5 / 10] : []);
    expect(textsOf(scene, 'moment')).toContain('x [m]');
    expect(valuesAcrossLeaders(scene, 'moment', xsOf)).toEqual([]);
  });

  it.each([
    ['pull from above', '[{type: pin, at: 0}, {type: roller, at: 10}]', 0, 10],
    ['push from below', '[{type: fixed, at: 0}]', 1, 9],
  ])('and each letter is at the beam, where upward loads %s', (_, supports, from, to) => {
    const scene = figureOf(`length: 10
supports: ${supports}
loads:
  - {type: uniform, from: ${from}, to: 6, value: -20}
  - {type: uniform, from: 3, to: 8, value: -30}
  - {type: linear, from: 2, to: ${to}, start: 0, end: -15}`);
    const beam = boxAround(flatten(pathsOf(scene, 'beam', 'beam')[0].path).flat());
    const loads = pathsOf(scene, 'beam', 'distributed').flatMap(({ path }) => flatten(path).flat());
    for (const letter of labelsOf(scene, 'beam').filter(({ content }) => /^[B-E]$/.test(content.text))) {
      const box = inkBox(letter);
      expect(Math.max(box.top - beam.bottom, beam.top - box.bottom)).toBeLessThan(6);
      expect(Math.min(...loads.map((point) => gapTo(box, point)))).toBeGreaterThan(7);
    }
  });
});
