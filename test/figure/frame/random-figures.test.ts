import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { drawFrame } from '../../../src/figure/frame/draw-frame.js';
import { checkExpectations } from '../../../src/results/expectations.js';
import { labelsOf, pathsOf } from '../../support/figures.js';
import { frameResults, solvedFrame } from '../../support/frames.js';
import { faultsOf, flatten, gapTo, inkBox } from '../../support/ink.js';
import { randomFrame } from '../../support/random-frames.js';
import { scaled } from '../../support/sweeps.js';

const COUNT = scaled(28);
const PANELS = { N: 'axial', V: 'shear', M: 'moment' };
const seeds = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);
const valueAt = (coefficients, x) => coefficients.reduceRight((sum, one) => sum * x + one, 0);

/** The points of a member's axis and curve, a point or two apart. */
function inkOf(scene, panel, member) {
  const marks = ['axis', 'curve']
    .flatMap((role) => pathsOf(scene, panel, role))
    .filter((mark) => mark.member === member);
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

it.each(seeds(COUNT))('frame %i has every end value by its member, upright and clear of all ink', (seed) => {
  const file = randomFrame(seed, { elastic: seed % 3 === 0 });
  const scene = drawFrame(solvedFrame(file));
  expect(faultsOf(scene)).toEqual([]);
  expect(labelsOf(scene).filter(({ turned }) => turned)).toEqual([]);

  const { members } = frameResults(file);
  for (const [field, panel] of Object.entries(PANELS)) {
    const labels = labelsOf(scene, panel).map((label) => ({
      size: Number(label.content.text.replace('−', '')),
      box: inkBox(label),
    }));
    const leaders = pathsOf(scene, panel, 'leader').flatMap(({ path }) => flatten(path).flat());
    for (const { name, intervals } of members) {
      const ink = inkOf(scene, panel, name);
      const sizes = intervals.flatMap((one) => [0, one.to - one.from].map((x) => Math.abs(valueAt(one[field], x))));
      for (const size of sizes.filter((one) => one > 1e-6)) {
        const own = labels.filter((label) => Math.abs(label.size - size) <= 6e-4 * size);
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

it.each(globSync('beams/{frames,trusses}/*.yaml').sort())('%s meets its answers, with no warning', (name) => {
  const solved = solvedFrame(readFileSync(name, 'utf8'), { name });
  expect(solved.file.expectations.length).toBeGreaterThan(0);
  expect([...solved.file.warnings, ...checkExpectations(solved)]).toEqual([]);
});
