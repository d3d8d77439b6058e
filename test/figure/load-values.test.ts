import { describe, expect, it } from 'vitest';
import { boundsOf } from '../../src/geometry/paths.js';
import { figureOf, pathsOf, textsOf } from '../support/figures.js';
import { faultsOf } from '../support/ink.js';

const SPAN = 'length: 6\nsupports: [{type: pin, at: 0}, {type: roller, at: 6}]\n';
const drawn = (loads, panels, more = '') =>
  figureOf(`${SPAN}loads: [${loads}]\n${more}\nfigure: {panels: [${panels}]}`);
const count = (texts, pattern) => texts.filter((text) => pattern.test(text)).length;

describe('a peak', () => {
  const rising = '{type: linear, to: 2, start: 0, end: 3}';
  it.each([
    ['two triangles', '{type: linear, from: 2, start: 3, end: 0}', 1],
    ['a trapezium', '{type: uniform, from: 2, to: 4, value: 3}, {type: linear, from: 4, start: 3, end: 0}', 1],
    ['two triangles on a uniform load', '{type: linear, from: 2, start: 3, end: 0}, {type: uniform, value: 1}', 1],
    ['a step in the outline', '{type: linear, from: 2, start: 3, end: 0}, {type: uniform, from: 2, value: 1}', 2],
    ['loads in opposite senses', '{type: linear, from: 2, start: -3, end: 0}', 2],
  ])('of %s', (_, others, times) => {
    expect(count(textsOf(drawn(`${rising}, ${others}`, 'beam')), /^3\skN\/m/)).toBe(times);
  });

  it('keeps two symbols that are equal only in the sample', () => {
    const loads = 'loads: [{type: linear, to: L/2, start: 0, end: p}, {type: linear, from: L/2, start: q, end: 0}]';
    const scene = figureOf(
      `let: {p: 3, q: 3, L: 6}\nlength: L\nsupports: [{type: fixed, at: 0}]\n${loads}\nfigure: {panels: [beam], values: symbolic}`,
    );
    expect(textsOf(scene)).toEqual(expect.arrayContaining(['p', 'q']));
  });
});

describe('the resultant of a cut load', () => {
  // w = 2x, whose area up to x is x², and 36 kN in all.
  const triangle = '{type: linear, start: 0, end: 12}';
  it.each([
    [triangle, '{section: x}', ['x²']],
    [triangle, '{section: x, side: right}', ['12(6 − x) − (6 − x)²']],
    ['{type: linear, from: 2, start: 0, end: -8}', '{section: x, interval: 2}', ['(x − 2)²']],
    ['{type: uniform, value: 4}, {type: uniform, value: 5}', '{section: x}', ['4x + 5x']],
    ['{type: uniform, to: 2, value: 4}', '{section: x, interval: 2}', ['8 kN', '1 m']],
    ['{type: uniform, value: 4}, {type: point, at: 2.43, value: 1}', '{section: x, interval: 2}', ['4x']],
    ['{type: function, value: "sin(pi*x/6)"}', '{section: x}', ['∫ w dx']],
    [triangle, '{section: 3}', ['9 kN', '27 kN', '2 m', '1 m']],
  ])('%s in %s', (loads, panel, expected) => {
    const scene = drawn(loads, panel);
    expect(textsOf(scene).map((text) => text.replace(/\s/g, ' '))).toEqual(expect.arrayContaining(expected));
    expect(faultsOf(scene)).toEqual([]);
  });

  it('stands two thirds of the way along a triangle', () => {
    const scene = drawn(triangle, '{section: x}');
    const [beam, shaft] = ['beam', 'resultant'].map((role) => boundsOf(pathsOf(scene, 'section', role)[0].path));
    expect((shaft.left - beam.left) / (beam.right - beam.left)).toBeCloseTo(2 / 3, 6);
  });

  it('is a formula in a symbolic figure, and so is its arm', () => {
    const texts = (load, panel) =>
      textsOf(
        figureOf(`let: {w: 3, L: 6, a: 2}\nlength: L\nsupports: [{type: fixed, at: L}]\nloads: [${load}]
figure: {values: symbolic, panels: [${panel}]}`),
      ).map((text) => text.replace(/[\s()]/g, ''));
    expect(texts('{type: linear, start: 0, end: w}', '{section: x}')).toContain('wx²/2L');
    expect(texts('{type: uniform, value: w}', '{section: a}')).toEqual(expect.arrayContaining(['wa', 'a/2']));
    expect(texts('{type: function, value: w*sin(pi*x/L)}', '{section: a}')).toContain('∫qdx');
  });

  it('is left out of an exercise', () => {
    const scene = figureOf(`${SPAN}loads: [${triangle}]\nfigure: {panels: [{section: 3}, {section: x}], blank: true}`);
    expect(pathsOf(scene, 'section', 'resultant')).toEqual([]);
  });
});

it.each([
  'beam, {section: x}, {section: 1}, free-body, superposition',
  '{section: x}',
  '{section: x, side: right}',
  'free-body, {section: 1}',
  'superposition',
])('E and I are written once in [%s]', (panels) => {
  const loads = '{type: point, at: 2, value: 5}, {type: point, at: 4, value: 5}';
  const texts = textsOf(drawn(loads, `${panels}, deflection`, 'E: 200 GPa\nI: 8000 cm^4'));
  expect([count(texts, /^E = /), count(texts, /^I = /)]).toEqual([1, 1]);
});

describe('a lane load', () => {
  const scene = figureOf(`length: 16
supports: [{type: pin, at: 0}, {type: roller, at: 6}, {type: roller, at: 10}, {type: roller, at: 16}]
loads: [{type: uniform, value: 25}]
moving: {lane: 26}
figure: {marks: [8]}`);

  it('has the scale of the other loads, and rests on them', () => {
    const extent = (marks) => boundsOf(marks.flatMap(({ path }) => path));
    const lane = extent(pathsOf(scene, 'beam', 'moving'));
    const dead = extent(pathsOf(scene, 'beam', 'distributed').filter(({ role }) => !role.includes('moving')));
    expect(lane.bottom).toBeCloseTo(dead.top, 6);
    expect((lane.bottom - lane.top) / (dead.bottom - dead.top)).toBeCloseTo(26 / 25, 6);
    expect(count(textsOf(scene), /\(lane\)/)).toBe(1);
    expect(faultsOf(scene)).toEqual([]);
  });

  it('gives an envelope that writes a marked peak and its position once', () => {
    const texts = textsOf(scene, 'moment-envelope');
    expect([count(texts, /^11\.75/), count(texts, /^8$|x = 8/)]).toEqual([1, 1]);
  });
});
