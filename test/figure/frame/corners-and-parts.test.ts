import { expect, test } from 'vitest';
import { figureOf, pathsOf, textsOf } from '../../support/figures.js';

/** The moment at B is 10 kN × 3 m and hogs. A push at the foot keeps it from being constant along the post. */
const bent = (members: string) => `nodes: {A: [0, 0], B: [0, 4], C: [3, 4]}
members: [${members}]
supports: [{type: fixed, at: A}]
loads: [{type: point, at: C, value: 10}, {type: point, at: B, value: 2, direction: right}]
figure: {panels: [moment]}`;

const atCorner = (source: string, ...set: string[]) =>
  textsOf(figureOf(source, ...set))
    .filter((text) => /^−?30$/.test(text))
    .sort();

test('a corner moment is written once if it has one sign, and otherwise with the sign of each member', () => {
  expect(atCorner(bent('A-B-C'))).toEqual(['−30']);
  expect(atCorner(bent('A-B, C-B'))).toEqual(['30', '−30']);
  expect(atCorner(bent('B-A, B-C'))).toEqual(['30', '−30']);
  expect(atCorner(bent('A-B, C-B'), 'figure.show.valueSigns=false')).toEqual(['30']);
  expect(pathsOf(figureOf(bent('A-B, C-B')), 'moment', 'carry')).toHaveLength(1);
});

test('a constant moment does not stand for that of the other sign at its corner', () => {
  expect(atCorner(bent('A-B, C-B'), 'loads=[{type: point, at: C, value: 10}]')).toEqual(['30', '−30']);
});

const portal = (load: string) => `nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: [A-B-C-D]
supports: [{type: pin, at: A}, {type: roller, at: D}]
loads: [{${load}}, {type: uniform, on: BC, value: 10}]
figure: {width: 80, panels: [free-body]}`;

test.each(['AB, at: 2', 'BC, at: 3', 'CD, at: 2', 'CD, at: 0', 'CD, at: 4'])(
  'a member that is drawn alone shows its couple: %s',
  (place) => {
    const scene = figureOf(portal(`type: moment, on: ${place}, value: 12, direction: cw`));
    expect(textsOf(scene)).toContain('12 kN·m');
  },
);

test('a force along a member that is drawn alone stands beside it, at its middle as anywhere else', () => {
  const marksAt = (at: number) =>
    pathsOf(figureOf(portal(`type: point, on: CD, at: ${at}, value: 7`)), 'free-body', 'load');
  expect(marksAt(2)).toHaveLength(marksAt(1.5).length);
});
