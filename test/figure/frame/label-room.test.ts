import { expect, test } from 'vitest';
import { drawFrame } from '../../../src/figure/frame/draw-frame.js';
import { labelsOf, textsOf } from '../../support/figures.js';
import { solvedFrame } from '../../support/frames.js';
import { boxAround, flatten, inkBox } from '../../support/ink.js';
import { randomFrame } from '../../support/random-frames.js';

const structureOf = (file) => {
  const scene = drawFrame(solvedFrame(file));
  return { ...scene, panels: scene.panels.slice(0, 1) };
};
const random = (seed: number) => structureOf(randomFrame(seed, { elastic: seed % 5 === 4 }));
const pointsOf = (scene, role) =>
  scene.panels[0].marks
    .filter((mark) => mark.kind === 'path' && mark.role === role)
    .flatMap(({ path }) => flatten(path).flat());
const boxesOf = (scene, pattern: RegExp) =>
  labelsOf(scene)
    .filter(({ content }) => pattern.test(content.text))
    .map(inkBox);
const gapOf = (a, b) =>
  Math.hypot(Math.max(0, a.left - b.right, b.left - a.right), Math.max(0, a.top - b.bottom, b.top - a.bottom));
const leastGap = (boxes) => Math.min(...boxes.flatMap((box, rank) => boxes.slice(0, rank).map((b) => gapOf(box, b))));

test('the temperatures of a post go in the legend if they could stand only under the beam', () => {
  const texts = textsOf(random(3049)).filter((text) => text.includes('°') && text.includes('T'));
  expect(texts).toHaveLength(2);
  for (const text of texts) expect(text).toContain('DE');
});

test.each([3069, 1015, 1418])('no two values of frame %i read as one label', (seed) => {
  expect(leastGap(boxesOf(random(seed), /kN|mm/))).toBeGreaterThan(5);
});

test('short lengths do not run together', () => {
  const boxes = boxesOf(random(3062), /^0\.\d\sm$/);
  expect(boxes).toHaveLength(3);
  expect(leastGap(boxes)).toBeGreaterThan(6);
});

test('a couple keeps off the force that acts next to its node', () => {
  const scene = random(3036);
  const [arc, forces] = ['load couple', 'load point'].map((role) => pointsOf(scene, role));
  expect(Math.min(...arc.flatMap((a) => forces.map((b) => Math.hypot(a.x - b.x, a.y - b.y))))).toBeGreaterThan(5);
});

test('an intensity at a foot leaves the level reaction its place', () => {
  const scene = random(3065);
  const post = boxAround(pointsOf(scene, 'beam')).left;
  // A band of 3 kN/m, a gap and an arrow of 19 points.
  expect(post - boxAround(pointsOf(scene, 'reaction')).left).toBeLessThan(42);
});

test('the value of the lower of two bands stands in its middle, under a load on the projection', () => {
  const scene = structureOf({
    nodes: { A: [0, 0], B: [0, 4], C: [6, 4] },
    members: ['A-B-C'],
    supports: [{ type: 'fixed', at: 'A' }],
    loads: [
      { type: 'uniform', on: 'BC', value: 12 },
      { type: 'uniform', on: 'BC', value: 4, per: 'projection' },
    ],
  });
  const points = pointsOf(scene, 'load distributed');
  const [value] = boxesOf(scene, /^12\skN/);
  const { left, right } = boxAround(points);
  expect(Math.abs(value.left + value.right - left - right) / 2).toBeLessThan(2);
  const outlines = scene.panels[0].marks.filter(
    ({ role, stroke }) => role === 'load distributed' && stroke?.width > 0.5,
  );
  expect(outlines).toHaveLength(2);
  expect(value.top).toBeGreaterThan(boxAround(outlines.flatMap(({ path }) => flatten(path).flat())).bottom);
  expect(value.bottom).toBeLessThan(boxAround(points).bottom);
});
