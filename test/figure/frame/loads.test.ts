import { describe, expect, test } from 'vitest';
import { drawFrame } from '../../../src/figure/frame/draw-frame.js';
import { figureOf, labelsOf, textsOf } from '../../support/figures.js';
import { solvedFrame } from '../../support/frames.js';
import { boxAround, flatten, inkBox } from '../../support/ink.js';
import { randomFrame } from '../../support/random-frames.js';
import { scaled } from '../../support/sweeps.js';

const ALONE = ['figure.panels=[frame]'];
const marksOf = (scene, role) => scene.panels[0].marks.filter((mark) => mark.kind === 'path' && mark.role === role);
const runsOf = (marks) => marks.flatMap(({ path }) => flatten(path));
const segmentsOf = (marks) => runsOf(marks).flatMap((run) => run.slice(1).map((end, index) => [run[index], end]));
const lengthOf = ([a, b]) => Math.hypot(b.x - a.x, b.y - a.y);
const sideOf = ([a, b], c) => ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / lengthOf([a, b]);
const straddles = (line, [c, d]) => sideOf(line, c) * sideOf(line, d) < -1e-6;
const cross = (one, other) => straddles(one, other) && straddles(other, one);
const anyCross = (some, others) => some.some((one) => others.some((other) => cross(one, other)));
const sine = ([a, b], [c, d]) =>
  Math.abs((b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x)) / (lengthOf([a, b]) * lengthOf([c, d]));
/** A symbol is two marks, its shaft and its head. */
const symbolsOf = (scene, role) =>
  marksOf(scene, role).flatMap((mark, rank, all) => (rank % 2 === 0 ? [segmentsOf([mark, all[rank + 1]])] : []));

test.each(Array.from({ length: scaled(60) }, (_, seed) => seed))('the loads of frame %i keep clear', (seed) => {
  const scene = drawFrame(solvedFrame(randomFrame(seed), { set: ALONE }));
  const [forces, couples] = ['load point', 'load couple'].map((role) => symbolsOf(scene, role));
  const symbols = [...forces, ...couples];
  const bands = marksOf(scene, 'load distributed');
  const arrowsOfBands = segmentsOf(bands.filter(({ stroke }) => stroke && stroke.width < 0.5));
  const outlines = segmentsOf(bands.filter(({ stroke }) => stroke && stroke.width > 0.5));
  const members = segmentsOf(marksOf(scene, 'beam'));

  for (const [rank, symbol] of symbols.entries())
    expect(anyCross(symbol, symbols.slice(0, rank).flat()), 'two loads cross').toBe(false);
  expect(anyCross(forces.flat(), members), 'a force crosses a member').toBe(false);
  expect(anyCross(couples.flat(), [...arrowsOfBands, ...outlines]), 'a couple crosses a band').toBe(false);
  // A force may stand among arrows that are parallel to it, as it does on a beam.
  for (const [shaft] of forces.filter((force) => anyCross(force, outlines)))
    expect(
      arrowsOfBands.some((one) => sine(one, shaft) < 0.2),
      'a force slants through a band',
    ).toBe(true);
  const guides = segmentsOf(marksOf(scene, 'guide'));
  const reactions = segmentsOf(marksOf(scene, 'reaction'));
  expect(anyCross(guides, reactions), 'a guide crosses a reaction').toBe(false);
});

const PORTAL = `nodes: {A: [0, 0], B: [0, 4], C: [9, 4], D: [9, 0]}
members: [A-B-C-D]
supports: [{type: fixed, at: A}, {type: fixed, at: D}]
loads: []`;
const pictureOf = (loads: string[], ...set: string[]) => figureOf(PORTAL, ...ALONE, `loads=[${loads.join()}]`, ...set);
const boxOf = (scene, role) => boxAround(runsOf(marksOf(scene, role)).flat());
const isLength = (text) => /^[\d.]+(\sm)?$/.test(text);
const lengthsOf = (scene) =>
  textsOf(scene)
    .filter(isLength)
    .map((text) => text.replace(/\s/, ' '))
    .sort();

describe('loads that meet', () => {
  const UNIFORM = '{type: uniform, on: BC, value: 4}';

  test('of two forces at one point, one pushes and the other pulls', () => {
    const scene = pictureOf([10, 25].map((value) => `{type: point, on: AB, at: 2, value: ${value}, direction: right}`));
    const post = boxOf(scene, 'beam').left;
    const sides = symbolsOf(scene, 'load point').map((symbol) => Math.sign(symbol[0][0].x - post));
    expect(sides.sort()).toEqual([-1, 1]);
  });

  test.each([
    ['a sloping force', '{type: point, on: BC, at: 4, value: 20, angle: 30}', 'load point'],
    ['a couple', '{type: moment, on: BC, at: 4, value: 20, direction: cw}', 'load couple'],
  ])('%s takes the free side of a member that has a band', (_, load, role) => {
    const scene = pictureOf([UNIFORM, load]);
    const girder = boxOf(scene, 'beam').top;
    expect(boxOf(scene, 'load distributed').bottom).toBeLessThan(girder);
    expect(boxOf(scene, role).top).toBeGreaterThan(girder);
  });

  test('two bands on a post take a side each, though a tapering one ends at the same corner', () => {
    const scene = pictureOf([
      '{type: uniform, on: AB, value: 4, direction: left}',
      '{type: uniform, on: AB, value: 5, direction: left}',
      '{type: linear, on: BC, start: 0, end: 15}',
    ]);
    const post = boxOf(scene, 'beam').left;
    const values = labelsOf(scene).filter(({ content }) => /^[45]\skN\/m$/.test(content.text));
    expect(values.map(({ x }) => Math.sign(x - post)).sort()).toEqual([-1, 1]);
  });

  test.each(['length', 'projection'])('an upward load per %s on a leg stays above the support', (per) => {
    const scene = pictureOf([`{type: uniform, on: AB, value: 4, direction: up, per: ${per}}`], 'nodes.A=[-3, 0]');
    expect(boxOf(scene, 'load distributed').bottom).toBeLessThan(boxOf(scene, 'beam').bottom);
  });

  test('a weight over a post reaches past the band that ends there, as on a beam', () => {
    const scene = pictureOf([UNIFORM, '{type: point, at: B, value: 20}']);
    expect(boxOf(scene, 'load point').top).toBeLessThan(boxOf(scene, 'load distributed').top - 8);
  });
});

describe('symbols at their places', () => {
  const labelOf = (scene, pattern: RegExp) => inkBox(labelsOf(scene).find(({ content }) => pattern.test(content.text)));
  const shaftsOf = (scene) =>
    segmentsOf(marksOf(scene, 'load distributed').filter(({ stroke }) => stroke && stroke.width < 0.5));
  const headsOf = (scene) => runsOf(marksOf(scene, 'load distributed').filter(({ fill }) => fill)).map(boxAround);

  test.each([2, 4.5])('a weight at %d m comes from above, through the band', (at) => {
    const scene = pictureOf(['{type: uniform, on: BC, value: 4}', `{type: point, on: BC, at: ${at}, value: 20}`]);
    expect(boxOf(scene, 'load point').top).toBeLessThan(boxOf(scene, 'load distributed').top - 8);
  });

  test.each([2, 20])('a band of %d kN/m ends with an arrow just clear of the ground', (value) => {
    const scene = pictureOf([`{type: uniform, on: AB, value: ${value}, direction: right}`]);
    const last = headsOf(scene).sort((a, b) => b.bottom - a.bottom)[0];
    const gap = boxOf(scene, 'beam').bottom - last.bottom;
    expect(gap).toBeGreaterThan(1.5);
    expect(gap).toBeLessThan(5);
  });

  test('the low end of a trapezoid has an arrow of a useful size', () => {
    const scene = pictureOf(['{type: linear, on: BC, start: 3, end: 15}']);
    const [outline] = segmentsOf(marksOf(scene, 'load distributed').filter(({ stroke }) => stroke?.width > 0.5));
    const [low, high] = outline.map(({ y }) => boxOf(scene, 'load distributed').bottom - y);
    expect(low).toBeGreaterThan(6);
    expect(high / low).toBeCloseTo(5, 1);
    expect(shaftsOf(scene).length).toBeGreaterThan(5);
  });

  test('the pin of a brace is clear of the ground at a fixed foot', () => {
    const scene = pictureOf(['{type: point, at: B, value: 5}'], 'members=[A-B-C-D, {from: A, to: C, release: both}]');
    expect(boxOf(scene, 'hinge').bottom).toBeLessThan(boxOf(scene, 'beam').bottom - 2);
  });

  test('the letter of a ridge stands under it when a band lies over it', () => {
    const scene = pictureOf(
      ['{type: uniform, on: CD, value: 5, per: projection}'],
      'nodes={A: [0, 0], B: [0, 4], C: [3, 6], D: [6, 4], E: [6, 0]}',
      'members=[A-B-C-D-E]',
      'supports=[{type: fixed, at: A}, {type: fixed, at: E}]',
    );
    expect(labelOf(scene, /^C$/).top).toBeGreaterThan(boxOf(scene, 'beam').top);
  });

  test('the temperatures of two faces stand at one height, though a force takes the middle of one', () => {
    const scene = pictureOf(
      [
        '{type: temperature, on: CD, top: 10, bottom: 35, alpha: 0.000012, depth: 0.4}',
        '{type: point, on: CD, at: 2, value: 5, direction: left}',
      ],
      'EI=20000',
    );
    expect(labelOf(scene, /\+10/).bottom).toBeCloseTo(labelOf(scene, /\+35/).bottom, 0);
  });
});

describe('dimensions', () => {
  test('a chain of several lengths along a sloping member reaches both its nodes', () => {
    const scene = pictureOf(['{type: uniform, on: AB, from: 1.2, to: 3.3, value: 5}'], 'nodes.A=[-3, 0]');
    expect(lengthsOf(scene)).toEqual(expect.arrayContaining(['1.2 m', '2.1 m', '1.7 m']));
  });

  test('short pieces have their lengths in one row, each with its unit', () => {
    const scene = pictureOf(['{type: uniform, on: BC, from: 0.5, to: 1.1, value: 4}']);
    const row = labelsOf(scene).filter(({ content }) => /^(0\.5|0\.6|7\.9)\sm$/.test(content.text));
    expect(row).toHaveLength(3);
    const feet = row.map((label) => inkBox(label).bottom);
    expect(Math.max(...feet) - Math.min(...feet)).toBeLessThan(0.5);
  });

  test('no length runs from a load on one post to the foot of the other', () => {
    const scene = pictureOf(['{type: point, on: AB, at: 0.9, value: 5, direction: right}'], 'nodes.D=[9, 1]');
    expect(lengthsOf(scene)).toEqual(['0.9 m', '3 m', '3.1 m', '9 m']);
  });

  test('the loads on two floors each have their own chain', () => {
    const scene = pictureOf(
      ['{type: point, on: BC, at: 3, value: 5}', '{type: point, on: EF, at: 3.2, value: 5}'],
      'nodes={A: [0, 0], B: [0, 4], C: [9, 4], D: [9, 0], E: [0, 8], F: [9, 8]}',
      'members=[A-B-C-D, B-E-F-C]',
    );
    expect(lengthsOf(scene)).toEqual(['3 m', '3.2 m', '4 m', '4 m', '5.8 m', '6 m']);
  });

  test('a length along a sloping member is written along it', () => {
    const scene = pictureOf(['{type: point, on: AB, at: 2.2, value: 5}'], 'nodes.A=[-3, 0]');
    const { turned } = labelsOf(scene).find(({ content }) => content.text.startsWith('2.2'));
    expect(turned).toBeCloseTo((Math.atan2(4, 3) * 180) / Math.PI, 3);
  });
});
