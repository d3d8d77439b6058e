import { describe, expect, it } from 'vitest';
import { resultsOf } from '../../../src/results/json.js';
import { frameResults } from '../../support/frames.js';
import { randomFrame } from '../../support/random-frames.js';
import { solved } from '../../support/reading.js';
import { stiffnessMethod } from '../../support/stiffness-method.js';
import { seeds } from '../../support/sweeps.js';

const valueAt = (coefficients, t) => coefficients.reduceRight((total, one) => total * t + one, 0);

function expectClose(ours, theirs, share) {
  const [a, b] = [ours.flat(), theirs.flat()];
  const size = Math.max(1e-6, ...b.map(Math.abs));
  expect(a).toHaveLength(b.length);
  expect(Math.max(...a.map((value, index) => Math.abs(value - b[index]))) / size).toBeLessThan(share);
}

function expectSame(results, other, share) {
  const ends = results.members.map(({ intervals }) => {
    const [first, last] = [intervals[0], intervals.at(-1)];
    return [
      ...['N', 'V', 'M'].map((field) => first[field][0]),
      ...['N', 'V', 'M'].map((field) => valueAt(last[field], last.to - last.from)),
    ];
  });
  expectClose(
    [...ends, ...results.reactions.map(({ Fx, Fy, Mz }) => [Fx, Fy, Mz])],
    [...other.members, ...other.reactions],
    share,
  );
}

describe('against the stiffness method', () => {
  it('random frames with springs, settlements and temperature agree', () => {
    for (const seed of seeds(140)) {
      const file = randomFrame(seed, { elastic: true });
      const [results, other] = [frameResults(file), stiffnessMethod(file)];
      expectSame(results, other, 1e-8);
      expectClose(
        results.nodes.map(({ ux, uy }) => [ux, uy]),
        other.nodes,
        1e-8,
      );
    }
  });

  it('members without EA are the limit of one very large EA', () => {
    for (const seed of seeds(70)) {
      const file = randomFrame(seed);
      expectSame(frameResults(file), stiffnessMethod({ ...file, EI: 1, EA: 1e7 }), 1e-4);
    }
  });

  it.each([
    ['exactly', 'string'],
    ['in rounded numbers, with braces of irrational length', 'number'],
  ])('a frame of many storeys is solved %s', (_, type) => {
    const grid = Array.from({ length: 24 }, (_, index) => [index % 4, Math.floor(index / 4)]);
    const name = (bay, storey) => `N${bay}_${storey}`;
    const upper = grid.filter(([, storey]) => storey > 0);
    const beams = upper
      .filter(([bay]) => bay > 0)
      .map(([bay, storey]) => ({ from: name(bay - 1, storey), to: name(bay, storey) }));
    const braces =
      type === 'number'
        ? [1, 2].map((storey) => ({ from: name(0, storey - 1), to: name(1, storey), release: 'both' }))
        : [];
    const file = {
      nodes: Object.fromEntries(grid.map(([bay, storey]) => [name(bay, storey), [6 * bay, 3.5 * storey]])),
      members: [
        ...upper.map(([bay, storey]) => ({ from: name(bay, storey - 1), to: name(bay, storey) })),
        ...beams,
        ...braces,
      ],
      supports: grid.slice(0, 4).map(([bay]) => ({ type: 'fixed', at: name(bay, 0) })),
      loads: [
        ...beams.map(({ from, to }) => ({ type: 'uniform', on: from + to, value: 20 })),
        { type: 'point', at: name(0, 5), value: 30, direction: 'right' },
      ],
      EI: 42137,
      EA: 2134567,
    };
    expectSame(frameResults(file), stiffnessMethod(file), 1e-9);
    const { EA, ...rigid } = file;
    expectSame(frameResults(rigid), stiffnessMethod({ ...file, EA: 1e6 * EA }), 1e-5);
    expect(frameResults(file, { exact: true }).reactions[0].Fx).toBeTypeOf(type);
  });
});

it('a straight frame has the fractions of the same beam', () => {
  const loads = (where) => `
  - {type: linear, ${where('AB', 0, 'from: 1, to: 4')}, start: 3, end: 9}
  - {type: point, ${where('BC', 5, 'at: 2')}, value: 20}
  - {type: point, ${where('BC', 5, 'at: 1')}, value: 7, direction: left}
  - {type: moment, ${where('CD', 8, 'at: 1.5')}, value: 6, direction: cw}
  - {type: temperature, ${where('CD', 8, 'from: 0, to: 4')}, top: -10, bottom: 10, alpha: 1e-5, depth: 0.5}`;
  const supports = (A, B, D) =>
    `EI: 5000\nsupports: [{type: fixed, at: ${A}, rotation: 0.001}, {type: spring, at: ${B}, ky: 900}, {type: pin, at: ${D}, settlement: 0.01, kr: 700}]`;
  const beam = resultsOf(
    solved(
      `length: 12\nhinges: [8]\n${supports(0, 5, 12)}\nloads:${loads((_, start, text) => text.replace(/[\d.]+/g, (at) => Number(at) + start))}`,
    ),
    { exact: true },
  );
  const frame = frameResults(
    `nodes: {A: [0, 0], B: [5, 0], C: [8, 0], D: [12, 0]}\nmembers: [A-B-C-D]\nhinges: [C]\n${supports('A', 'B', 'D')}\nloads:${loads((on, _, text) => `on: ${on}, ${text}`)}`,
    { exact: true },
  );
  const forces = ({ N, V, M }) => ({ N, V, M });
  const reactions = ({ Fx, Fy, Mz }) => [Fx, Fy, Mz];
  expect(frame.members.flatMap(({ intervals }) => intervals.map(forces))).toEqual(beam.intervals.map(forces));
  expect(frame.reactions.map(reactions)).toEqual(beam.reactions.map(reactions));
  expect(frame.nodes[2].uy).toBe(beam.intervals.find(({ from }) => from === '8').deflection[0]);
  expect(frame.indeterminacy).toBe(beam.indeterminacy);
});
