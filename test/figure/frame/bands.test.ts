import { describe, expect, test } from 'vitest';
import { frameContext } from '../../../src/figure/frame/context.js';
import { pointOn, sketchOf } from '../../../src/figure/frame/sketch.js';
import { drawingOn } from '../../../src/figure/frame/structure/drawing.js';
import { stepsOf } from '../../../src/figure/frame/structure/load-blocks.js';
import { bandsOf } from '../../../src/figure/frame/structure/spread-loads.js';
import { distance } from '../../../src/geometry/plane.js';
import { figureOf, labelsOf, textsOf } from '../../support/figures.js';
import { solvedFrame } from '../../support/frames.js';
import { boxAround, flatten, inkBox } from '../../support/ink.js';
import { randomFrame } from '../../support/random-frames.js';
import { scaled } from '../../support/sweeps.js';

const FIVE_MM = (5 * 72) / 25.4;

test.each(Array.from({ length: scaled(600) }, (_, seed) => seed))(
  'the bands of frame %i keep to their members',
  (seed) => {
    const drawing = drawingOn(sketchOf(frameContext(solvedFrame(randomFrame(seed)), undefined, 425), 22));
    const { choices, stacked } = bandsOf(drawing);
    const gapTo = ({ axis, length }, point) => {
      const { x, y } = axis.fromPage(point);
      return Math.hypot(Math.max(0, -x, x - length), y) - drawing.half;
    };
    // Each way to draw a load, with the others in their usual places.
    const sets = choices.flatMap((own) => own.map((one) => choices.map((list) => (list === own ? one : list[0]))));
    for (const blocks of sets.map((set) => stacked(set).flatMap((band) => band.blocks))) {
      const standOffOf = (block) => {
        const under = blocks.filter((other) => other.placed === block.placed && other.reach < block.reach);
        const feet = stepsOf(block, 40).map(block.footAt);
        const tops = under.flatMap((other) => stepsOf(other, 200).map(other.topAt));
        return Math.min(
          ...feet.flatMap((foot) => [gapTo(block.placed, foot), ...tops.map((top) => distance(foot, top))]),
        );
      };
      for (const block of blocks) {
        const { placed, left, right, level, footAt } = block;
        // A load on the projection of several members is one band, which needs to touch in one place only.
        const band = level === undefined ? [block] : blocks.filter(({ one }) => one.item === block.one.item);
        expect(Math.min(...band.map(standOffOf))).toBeLessThan(FIVE_MM);
        if (standOffOf(block) > 4) expect(block.hasGuides).toBe(true);
        const middle = (left + right) / 2;
        const own = level === undefined ? standOffOf(block) : 0;
        const parallel = drawing.members.filter(({ axis }) => {
          const [start, end] = [left, right].map((x) => axis.fromPage(pointOn(placed, x)).y);
          return Math.abs(start - end) < 1 && Math.abs(start) > 1;
        });
        for (const other of parallel) expect(gapTo(other, footAt(middle))).toBeGreaterThan(own);
      }
    }
  },
);

const STOREYS = `nodes: {A: [0, 0], B: [0, 3], C: [0, 6], D: [9, 6], E: [9, 3], F: [9, 0]}
members: [A-B-C-D-E-F, B-E]
supports: [{type: fixed, at: A}, {type: fixed, at: F}]
loads: []`;
const pictureOf = (loads: string[], ...set: string[]) =>
  figureOf(STOREYS, 'figure.panels=[frame]', `loads=[${loads.join()}]`, ...set);
const runsOf = (scene, role, counts = (_mark) => true) =>
  scene.panels[0].marks
    .filter((mark) => mark.kind === 'path' && mark.role === role && counts(mark))
    .flatMap(({ path }) => flatten(path));
const outlinesOf = (scene) => runsOf(scene, 'load distributed', ({ stroke }) => stroke?.width > 0.5).map(boxAround);
const labelOf = (scene, pattern: RegExp) => inkBox(labelsOf(scene).find(({ content }) => pattern.test(content.text)));

describe('the values of bands', () => {
  test('the lower of two stacked bands has its value among its arrows', () => {
    const scene = pictureOf([2, 12].map((value) => `{type: uniform, on: BE, value: ${value}}`));
    const [upper, lower] = outlinesOf(scene).sort((a, b) => a.top - b.top);
    const value = labelOf(scene, /^2\skN\/m$/);
    expect(value.top).toBeGreaterThan(lower.top);
    expect(value.bottom).toBeLessThan(boxAround(runsOf(scene, 'load distributed').flat()).bottom);
    expect(labelOf(scene, /^12\skN\/m$/).bottom).toBeLessThan(upper.top);
  });

  test.each([
    ['a post', 'BE', []],
    ['a force', 'CD', ['{type: point, at: C, value: 5}']],
  ])('the value at an end stays on the side of %s where its band is', (_, on, others) => {
    const scene = pictureOf([`{type: linear, on: ${on}, start: 3, end: 15}`, ...others]);
    expect(labelOf(scene, /^3\skN\/m$/).left).toBeGreaterThan(outlinesOf(scene)[0].left);
  });
});

test('a sloping chain has no last piece that only a square root gives', () => {
  const scene = pictureOf(['{type: uniform, on: AB, from: 1.2, to: 2.7, value: 5}'], 'nodes.A=[-2, 0]');
  const lengths = textsOf(scene).filter((text) => /^\d*\.\d+\sm$/.test(text));
  expect(lengths.map(Number.parseFloat).sort()).toEqual([1.2, 1.5]);
});
