import { describe, expect, it } from 'vitest';
import { boundsOf, segmentsOf } from '../../src/geometry/paths.js';
import { grown, overlap } from '../../src/geometry/plane.js';
import { figureOf, labelsOf, pathsOf } from '../support/figures.js';
import { faultsOf, inkBox } from '../support/ink.js';

const drawn = (loads, supports = '{type: pin, at: 0}, {type: roller, at: 8}') =>
  figureOf(`length: 8\nsupports: [${supports}]\nloads: [${loads.join(', ')}]`);
const labels = (scene, pattern, panel = 'beam') =>
  labelsOf(scene, panel)
    .filter(({ content }) => pattern.test(content.text))
    .map((label) => ({ ...label, box: inkBox(label) }));

const TRIANGLE = '{type: linear, start: 0, end: 15}';
const TRAPEZIUM = '{type: linear, start: 3, end: 15}';
const SHORT = '{type: uniform, from: 2.4, to: 6.4, value: 6}';

describe('distributed loads that overlap', () => {
  it.each([
    ['a triangle and a shorter uniform load', [SHORT, TRIANGLE], 2],
    ['two triangles', [TRIANGLE, TRIANGLE], 2],
    ['a triangle and a small uniform load', [TRIANGLE, '{type: uniform, value: 2}'], 2],
    ['two uniform loads', [SHORT, '{type: uniform, to: 4, value: 5}'], 2],
    ['four loads', [SHORT, SHORT, TRIANGLE, TRAPEZIUM], 5],
    [
      'two triangles that meet, with one of them raised',
      [
        '{type: uniform, to: 5, value: 6}',
        '{type: linear, from: 1, to: 3, start: 0, end: 9}',
        '{type: linear, from: 3, to: 7, start: 9, end: 0}',
      ],
      3,
    ],
  ])('%s keep their shapes, and have their values over the beam', (_, loads, count) => {
    const scene = drawn(loads);
    const paths = pathsOf(scene, 'beam', 'distributed');
    const outlines = paths.filter(({ stroke }) => stroke?.round);
    expect(outlines.map(({ path }) => segmentsOf(path).length)).toEqual(loads.map(() => 1));
    const face = Math.max(...paths.map(({ path }) => boundsOf(path).bottom));
    expect(labels(scene, /kN\/m/).map(({ box }) => box.bottom < face)).toEqual(Array(count).fill(true));
    expect(faultsOf(scene)).toEqual([]);
  });
});

describe('loads within a distributed load', () => {
  it('two couples at one point take a side each, apart from its value', () => {
    const couple = '{type: moment, at: 4.8, value: 15, direction: cw}';
    const scene = drawn([SHORT, couple, couple]);
    const arcs = pathsOf(scene, 'beam', 'couple').filter(({ fill }) => !fill);
    expect(boundsOf(arcs[0].path).right).toBeLessThan(boundsOf(arcs[1].path).left);
    const [intensity] = labels(scene, /kN\/m/);
    expect(labels(scene, /kN·m/).map(({ box }) => overlap(box, grown(intensity.box, 10, 0)))).toEqual([false, false]);
  });

  it('the heads of two inclined forces touch no other head', () => {
    const scene = drawn([SHORT, ...[30, 135].map((angle) => `{type: point, at: 3.2, value: 20, angle: ${angle}}`)]);
    const [left, right] = pathsOf(scene, 'beam', 'force')
      .filter(({ fill, role }) => fill && role.includes('load'))
      .map(({ path }) => boundsOf(path));
    expect(right.left - left.right).toBeGreaterThan(2);
    const small = pathsOf(scene, 'beam', 'distributed').find(({ fill }) => fill);
    expect(segmentsOf(small.path).filter(([{ x }]) => x > left.left && x < right.right)).toEqual([]);
  });
});

it.each([
  [
    ['{type: point, at: 3.2, value: 20, angle: 30}', '{type: moment, at: 4.8, value: 15, direction: cw}'],
    '{type: fixed, at: 0}, {type: roller, at: 8}',
  ],
  [
    [SHORT, '{type: point, at: 3.2, value: 20, angle: 135}', '{type: point, at: 5.6, value: 25}'],
    '{type: fixed, at: 0}, {type: fixed, at: 8}',
  ],
])('a position in a diagram does not run into another label: %s', (loads, supports) => {
  const all = labels(drawn(loads, supports), /\d/, 'moment');
  const positions = all.filter(({ content }) => /^x\s=/.test(content.text));
  expect(positions).toHaveLength(2);
  for (const one of positions) {
    const isNear = ({ box }) => overlap(box, grown(one.box, 6, -2)) || overlap(box, grown(one.box, -3, 3));
    expect(all.filter(isNear)).toEqual([one]);
  }
});
