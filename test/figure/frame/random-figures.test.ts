import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { drawFrame } from '../../../src/figure/frame/draw-frame.js';
import { checkExpectations } from '../../../src/results/expectations.js';
import { labelsOf, pathsOf, textsOf } from '../../support/figures.js';
import { frameResults, solvedFrame } from '../../support/frames.js';
import { boxAround, faultsOf, flatten, gapTo, inkBox } from '../../support/ink.js';
import { randomFrame } from '../../support/random-frames.js';
import { scaled } from '../../support/sweeps.js';

const COUNT = scaled(28);
const PANELS = { N: 'axial', V: 'shear', M: 'moment' };
const seeds = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);
const valueAt = (coefficients, x) => coefficients.reduceRight((sum, one) => sum * x + one, 0);

/** The points of a member's axis and curve, a point or two apart. */
function inkOf(scene, panel, member, roles = ['axis', 'curve']) {
  const marks = roles.flatMap((role) => pathsOf(scene, panel, role)).filter((mark) => mark.member === member);
  return marks
    .flatMap(({ path }) => flatten(path))
    .flatMap((run) =>
      run.slice(1).flatMap((b, index) => {
        const a = run[index];
        const count = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / 2) || 1;
        return seeds(count + 1).map((step) => ({
          x: a.x + ((b.x - a.x) * step) / count,
          y: a.y + ((b.y - a.y) * step) / count,
        }));
      }),
    );
}

it.each(seeds(COUNT))('frame %i has every end value by its member, and clear of all ink', (seed) => {
  const file = randomFrame(seed, { elastic: seed % 3 === 0 });
  const scene = drawFrame(solvedFrame(file));
  expect(faultsOf(scene)).toEqual([]);
  // A number may lie along its member, but a name may not.
  const isValue = ({ content }) => /^−?\d/.test(content.text);
  expect(labelsOf(scene).filter((label) => label.turned && !isValue(label))).toEqual([]);

  const { members } = frameResults(file);
  for (const [field, panel] of Object.entries(PANELS)) {
    const labels = labelsOf(scene, panel).map((label) => ({
      size: Number(label.content.text.replace('−', '')),
      box: inkBox(label),
    }));
    const leaders = pathsOf(scene, panel, 'leader').flatMap(({ path }) => flatten(path).flat());
    for (const { name, intervals } of members) {
      const ink = inkOf(scene, panel, name);
      const atEnd = (one, of) => valueAt(one[of], one.to - one.from);
      const slopeAtEnd = (one) =>
        valueAt(
          one[field].slice(1).map((term, power) => term * (power + 1)),
          one.to - one.from,
        );
      // Where a curve has no kink, its value is written only if there is room.
      const isSmooth = (before, after) =>
        before &&
        after &&
        Math.abs(atEnd(before, field) - valueAt(after[field], 0)) < 1e-9 &&
        Math.abs(slopeAtEnd(before) - (after[field][1] ?? 0)) < 1e-9 &&
        Math.abs(slopeAtEnd(before)) > 1e-9;
      const sizes = intervals
        .flatMap((one, rank) => [
          isSmooth(intervals[rank - 1], one) ? 0 : valueAt(one[field], 0),
          isSmooth(one, intervals[rank + 1]) ? 0 : atEnd(one, field),
        ])
        .map(Math.abs);
      for (const size of sizes.filter((one) => one > 1e-6)) {
        const own = labels.filter((label) => Math.abs(label.size - size) <= 6e-4 * size);
        const listed = textsOf(scene, panel).filter((text) => text.startsWith(`${field}_${name}:`));
        if (listed.some((text) => Math.abs(Number(/[\d.]+/.exec(text)[0]) - size) <= 6e-4 * size)) continue;
        expect(own.length, `${field} = ${size} in ${name}`).toBeGreaterThan(0);
        // A moment that two members share may stand at either, and a constant one in the middle of the other.
        const isShared = members.some(
          (other) =>
            other.name !== name &&
            other.intervals.some((one) =>
              [0, one.to - one.from].some((x) => Math.abs(Math.abs(valueAt(one[field], x)) - size) < 1e-6),
            ),
        );
        const isNear = own.some(({ box }) => [...ink, ...leaders].some((point) => gapTo(box, point) < 12));
        expect(isShared || isNear, `${field} = ${size} stands by ${name}`).toBe(true);
      }
    }
  }
});

const MM = 72 / 25.4;
const linesOf = (scene, panel, role) =>
  pathsOf(scene, panel, role).flatMap(({ path }) => flatten(path).map((run) => [run[0], run.at(-1)]));
const turn = (a, b, c) => ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / Math.hypot(b.x - a.x, b.y - a.y);
/** Whether each of two lines reaches more than `past` points beyond the other. */
const cross = ([a, b], [c, d], past) =>
  [
    [turn(a, b, c), turn(a, b, d)],
    [turn(c, d, a), turn(c, d, b)],
  ].every((sides) => Math.min(...sides) < -past && Math.max(...sides) > past);

it.each(seeds(COUNT, 200))('frame %i fills one page, and nothing in its diagrams is in doubt', (seed) => {
  const file = randomFrame(seed);
  const scene = drawFrame(solvedFrame(file));
  const { members } = frameResults(file);
  expect(scene.height / MM).toBeLessThanOrEqual(245);
  const drawn = Object.entries(PANELS).filter(([, panel]) => pathsOf(scene, panel, 'axis').length > 0);
  const axisOf = (panel, member) => {
    const points = inkOf(scene, panel, member, ['axis']);
    return [points[0], points.at(-1)];
  };
  // The members may be drawn apart, so the scale is that of one of them.
  const scales = drawn.map(([, panel]) => {
    const [a, b] = axisOf(panel, members[0].name);
    return Math.hypot(b.x - a.x, b.y - a.y) / members[0].length / MM;
  });
  for (const scale of scales) expect(scale).toBeCloseTo(scales[0]);
  const { left, top, right, bottom } = boxAround(Object.values(file.nodes).map(([x, y]) => ({ x, y })));
  expect(scales[0] * Math.max(right - left, bottom - top)).toBeGreaterThanOrEqual(50);

  for (const [field, panel] of drawn) {
    const [axes, hatching] = ['axis', 'hatch'].map((role) => linesOf(scene, panel, role));
    const inks = members.map(({ name }) => inkOf(scene, panel, name));
    const ordinates = inks.flatMap((ink, index) => {
      const axis = axisOf(panel, members[index].name);
      return ink.map((point) => Math.abs(turn(...axis, point)));
    });
    const hasBraces = file.members.some(({ release }) => release);
    if (!hasBraces || field !== 'N')
      expect(Math.max(...ordinates) / MM, `ordinate of ${field}`).toBeGreaterThanOrEqual(7);
    const crosses = (lines, others, past) => lines.filter((one) => others.some((other) => cross(one, other, past)));
    expect(crosses(hatching, hatching, 1), `hatching of ${field}`).toEqual([]);
    expect(crosses(linesOf(scene, panel, 'fibre'), hatching, 0.5), `fibre of ${field}`).toEqual([]);
    expect(crosses(linesOf(scene, panel, 'leader'), axes, 2.5), `leaders of ${field}`).toEqual([]);
    expect(textsOf(scene, panel)).toEqual(expect.arrayContaining(Object.keys(file.nodes)));

    for (const label of labelsOf(scene, panel).filter(({ content }) => /^−?[\d.]+$/.test(content.text))) {
      const size = Number(label.content.text.replace('−', ''));
      const mayOwn = members.map(({ intervals }) =>
        intervals
          .flatMap((one) => seeds(201).map((step) => valueAt(one[field], ((one.to - one.from) * step) / 200)))
          .some((value) => Math.abs(Math.abs(value) - size) <= 2e-3 * size),
      );
      // A brace has no diagram of V or M.
      const gaps = inks.map((ink, index) =>
        field !== 'N' && file.members[index].release
          ? Infinity
          : Math.min(...ink.map((point) => gapTo(inkBox(label), point))),
      );
      const nearest = (isOwner) => Math.min(...gaps.filter((_, index) => mayOwn[index] === isOwner));
      // The ink is sampled every two points.
      expect(nearest(true), `${field} = ${label.content.text}`).toBeLessThan(nearest(false) + 1);
    }
  }
});

const OPTIONS = [
  ['width=90 mm'],
  ['panels=[frame, free-body, deflection]'],
  ['values=fraction', 'fill=tint', 'fontSize=12'],
  ['values=symbolic'],
  ['equations=true', 'captions=true', 'convention=right-hand', 'show.length=true'],
  ['columns=2', 'style={supports: wheels, beam: deep}'],
];

it.each(seeds(Math.ceil(0.4 * COUNT), 100))('frame %i keeps its labels clear under other options', (seed) => {
  const set = OPTIONS[seed % OPTIONS.length].map((one) => `figure.${one}`);
  expect(faultsOf(drawFrame(solvedFrame(randomFrame(seed), { set })))).toEqual([]);
});

it.each([102, 110, 124])('frame %i fits the column of a journal', (seed) => {
  expect(faultsOf(drawFrame(solvedFrame(randomFrame(seed), { set: ['figure.width=70 mm'] })))).toEqual([]);
});

it('a frame that is too wide for its type is set in smaller type', () => {
  const file = randomFrame(218);
  const sizeOfALength = (width) => {
    const scene = drawFrame(solvedFrame(file, { set: [`figure.width=${width} mm`, 'figure.panels=[frame]'] }));
    expect(faultsOf(scene)).toEqual([]);
    return labelsOf(scene).find(({ content }) => /^\d.* m$/.test(content.text)).content.runs[0].size;
  };
  expect(sizeOfALength(65)).toBeLessThan(sizeOfALength(150));
});

it.each(globSync('beams/{frames,trusses}/*.yaml').sort())('%s meets its answers, with no warning', (name) => {
  const solved = solvedFrame(readFileSync(name, 'utf8'), { name });
  expect(solved.file.expectations.length).toBeGreaterThan(0);
  expect([...solved.file.warnings, ...checkExpectations(solved)]).toEqual([]);
});
