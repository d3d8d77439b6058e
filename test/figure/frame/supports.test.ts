import { describe, expect, test } from 'vitest';
import { drawFrame } from '../../../src/figure/frame/draw-frame.js';
import { figureOf, labelsOf, textsOf } from '../../support/figures.js';
import { solvedFrame } from '../../support/frames.js';
import { boxAround, flatten, gapTo, inkBox } from '../../support/ink.js';
import { randomFrame, randomTruss } from '../../support/random-frames.js';
import { seeds } from '../../support/sweeps.js';

const PICTURE = 'figure.panels=[frame]';
const marksOf = (scene, role: RegExp) =>
  scene.panels.flatMap(({ marks }) => marks.filter((mark) => mark.kind === 'path' && role.test(mark.role)));
/** The points of some marks, at most a point apart. */
const inkOf = (marks) =>
  marks
    .flatMap(({ path }) => flatten(path))
    .flatMap((run) =>
      run.slice(1).flatMap((b, index) => {
        const a = run[index];
        const count = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y)) || 1;
        return Array.from({ length: count + 1 }, (_, step) => ({
          x: a.x + ((b.x - a.x) * step) / count,
          y: a.y + ((b.y - a.y) * step) / count,
        }));
      }),
    );
const gapOf = (box, ink) => ink.reduce((least, point) => Math.min(least, gapTo(box, point)), Infinity);
const gapBetween = (ink, other) => Math.min(...ink.map((point) => gapOf(boxAround([point]), other)));
const wordsOf = (scene) => textsOf(scene).map((text) => text.replace(/\s/g, ''));

const FILES = [
  ...seeds(35).map((seed) => [`frame ${seed}`, randomFrame(seed, { elastic: seed % 2 === 0 })] as const),
  ...seeds(8).map((seed) => [`truss ${seed}`, randomTruss(seed)] as const),
];

test.each(FILES)('the reactions of %s stand clear, and each value is nearest to an arrow of its kind', (_, file) => {
  const scene = drawFrame(solvedFrame(file, { set: [PICTURE] }));
  const marks = marksOf(scene, /^reaction$/);
  // Each is a shaft and a head.
  const arrows = marks.flatMap((shaft, rank) => {
    if (rank % 2 === 1) return [];
    const { left, right, top, bottom } = boxAround(inkOf([shaft]));
    const kind = right - left < 0.01 ? 'R' : bottom - top < 0.01 ? 'H' : 'M';
    return [{ kind, ink: inkOf([shaft, marks[rank + 1]]) }];
  });
  const supports = inkOf(marksOf(scene, /^support$/).filter(({ stroke }) => stroke));
  for (const one of arrows) {
    const others = arrows.filter((other) => other !== one).flatMap(({ ink }) => ink);
    expect(gapBetween(one.ink, [...supports, ...others]), one.kind).toBeGreaterThan(2.5);
  }
  const labels = labelsOf(scene).filter(({ content }) => /^[RHM]_[A-Z]\s=/.test(content.text));
  expect(labels).toHaveLength(arrows.length);
  for (const label of labels) {
    const [box, { text }] = [inkBox(label), label.content];
    const [nearest] = arrows.toSorted((a, b) => gapOf(box, a.ink) - gapOf(box, b.ink));
    expect(nearest.kind, text).toBe(text[0]);
    expect(gapOf(box, [...supports, ...nearest.ink]), text).toBeGreaterThan(2.5);
  }
});

describe('a portal', () => {
  const PORTAL = `nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: [A-B-C-D]
EI: 20000
EA: 900000
supports: [{type: fixed, at: A}, {type: fixed, at: D}]
loads: [{type: point, at: B, value: 10, direction: right}]`;
  const pictureOf = (...set: string[]) => figureOf(PORTAL, PICTURE, ...set);
  const WARM = 'type: temperature, top: 10, bottom: 35, alpha: 1.2e-5, depth: 0.4';

  test.each([1.5, 2, 3, 4, 6])('of span %d keeps the values of its two supports apart', (span) => {
    const labels = labelsOf(pictureOf(`nodes.C=[${span}, 4]`, `nodes.D=[${span}, 0]`));
    const [left, right] = ['A', 'D'].map((node) =>
      labels.filter(({ content }) => content.text.slice(1, 3) === `_${node}`).map(inkBox),
    );
    expect([left.length, right.length]).toEqual([3, 3]);
    const gap = Math.min(...right.map((box) => box.left)) - Math.max(...left.map((box) => box.right));
    expect(gap).toBeGreaterThan(17);
  });

  test('gives the value of a spiral beside it, or in the legend where the supports are close', () => {
    const springsOf = (...set: string[]) =>
      wordsOf(pictureOf('supports=[{type: pin, at: A, kr: 5000}, {type: pin, at: D}]', ...set))
        .filter((text) => text.startsWith('k_r'))
        .sort();
    expect(springsOf()).toEqual(['k_r=5000kN·m/rad']);
    expect(springsOf('nodes.C=[1.5, 4]', 'nodes.D=[1.5, 0]')).toEqual(['k_r', 'k_r=5000kN·m/rad']);
  });

  test('has one pin where a brace meets a pinned post, and another against the corner', () => {
    const scene = pictureOf(
      'members=[A-B-C-D, {from: A, to: C, release: both}]',
      'supports=[{type: pin, at: A}, {type: pin, at: D}]',
    );
    const posts = inkOf(marksOf(scene, /^beam$/).slice(2, 3));
    const gaps = marksOf(scene, /^hinge$/).map((pin) => {
      const { left, right, top, bottom } = boxAround(inkOf([pin]));
      return gapOf(boxAround([{ x: (left + right) / 2, y: (top + bottom) / 2 }]), posts);
    });
    expect(gaps).toHaveLength(2);
    expect(Math.min(...gaps)).toBeLessThan(0.6);
    // Half the depth of a member, and the radius of the pin.
    expect(Math.max(...gaps)).toBeGreaterThan(1.9 + 2);
    expect(Math.max(...gaps)).toBeLessThan(5);
  });

  test('has a wavy line only where part of a member is warmed', () => {
    const waves = (range: string) => marksOf(pictureOf(`loads=[{on: BC, ${range}${WARM}}]`), /temperature/);
    expect(waves('')).toHaveLength(0);
    expect(waves('from: 1, to: 4, ')).toHaveLength(2);
  });

  test.each([
    ['AB', ['ΔT_left,AB=+10°', 'ΔT_right,AB=+35°']],
    ['CD', ['ΔT_left,CD=+35°', 'ΔT_right,CD=+10°']],
  ])('names the faces of the post %s where a load takes one of them', (on, expected) => {
    const scene = pictureOf(`loads=[{on: ${on}, ${WARM}}, {type: uniform, on: ${on}, value: 4, direction: right}]`);
    for (const text of expected) expect(wordsOf(scene).join()).toContain(text);
  });
});
