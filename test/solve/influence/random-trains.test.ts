import { expect, it } from 'vitest';
import { BeamError } from '../../../src/model/diagnostics.js';
import { resultsOf } from '../../../src/results/json.js';
import { solved } from '../../support/reading.js';
import { scaled, seeds } from '../../support/sweeps.js';

// Brute force: the loads are put on the beam as ordinary loads, and the beam is solved again for each position.

const LENGTH = 12;

function randomFile(seed) {
  let state = seed * 7919 + 13;
  const pick = (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
  const support = (at) =>
    pick(
      [
        { type: 'pin' },
        { type: 'roller' },
        { type: 'roller', incline: 30 },
        { type: 'fixed' },
        { type: 'spring', ky: 300 },
        { type: 'pin', kr: 2000, settlement: 0.01 },
      ].map((one) => ({ ...one, at })),
    );
  const axles = pick([[], [20], [30, 10], [10, 25, 25]]);
  const places = pick([
    [0, 12],
    [2, 9],
    [0, 5, 12],
    [0, 4, 10],
    [1, 4, 8, 12],
  ]);
  return {
    length: LENGTH,
    supports: places.map(support),
    hinges: pick([[], [], [6], [{ at: 7, type: 'shear' }], [{ at: 6, kr: 900 }]]),
    EI: pick([
      5000,
      [
        { to: 3.5, value: 9000 },
        { from: 3.5, value: 4000 },
      ],
    ]),
    loads: pick([
      [],
      [{ type: 'uniform', value: 3 }],
      [
        { type: 'linear', from: 1, to: 11, start: -9, end: 6 },
        { type: 'point', at: 2.5, value: 8 },
      ],
    ]),
    influence: [
      { what: 'Fy', at: places[0] },
      ...['M', 'V', 'slope', 'deflection'].map((what) => ({
        what,
        at: pick([3, 6.5, places[1] < 12 ? places[1] : 11]),
        side: pick(['left', 'right']),
      })),
    ],
    moving: {
      ...(axles.length > 0 ? { axles, spacing: axles.slice(1).map(() => pick([1.5, 2.7, 7])) } : {}),
      ...pick([{ lane: 4 }, { patch: { value: 5, length: 3 } }, ...(axles.length > 0 ? [{}, {}] : [])]),
      heading: pick(['both', 'right', 'left']),
    },
  };
}

const valueOn = (coefficients, t) => coefficients.reduceRight((total, one) => total * t + one, 0);
const results = (file) => resultsOf(solved(JSON.stringify(file, null, 1)), {});

function read({ intervals, reactions }, { what, at, side }) {
  if (what === 'Fy') return reactions.find((one) => one.at === at).Fy;
  const interval = intervals.find(({ to }) => (side === 'left' ? at <= to : at < to)) ?? intervals.at(-1);
  return valueOn(interval[what], at - interval.from);
}

function vehicleAt({ axles = [], spacing = [], patch }, front, heading) {
  const place = (offset) => Number((heading === 'right' ? front - offset : front + offset).toFixed(11));
  const offsets = axles.map((_, axle) => spacing.slice(0, axle).reduce((a, b) => a + b, 0));
  const points = axles.map((value, axle) => ({ type: 'point', at: place(offsets[axle]), value, side: 'left' }));
  const ends = patch
    ? [0, patch.length].map((end) => Math.min(LENGTH, Math.max(0, place((offsets.at(-1) ?? 0) + end))))
    : [0, 0];
  const spread = ends[0] === ends[1] ? [] : [{ type: 'uniform', from: ends[0], to: ends[1], value: patch.value }];
  return [...points.filter(({ at }) => at >= 0 && at <= LENGTH), ...spread];
}

/** Each stable beam with its results, and a way to solve it under fixed loads. */
function* beams(count) {
  for (const seed of seeds(count)) {
    const { influence, moving, ...beam } = randomFile(seed);
    try {
      const under = (loads, own = beam) => results({ ...own, loads: [...own.loads, ...loads] });
      const bare = { ...beam, loads: [], supports: beam.supports.map(({ settlement, ...rest }) => rest) };
      const found = results({ ...beam, influence, moving });
      yield { found, moving, under, alone: (loads) => under(loads, bare), name: JSON.stringify(randomFile(seed)) };
    } catch (error) {
      if (!(error instanceof BeamError)) throw error;
    }
  }
}

it('each line is what a unit load gives, wherever it stands', () => {
  let count = 0;
  for (const { found, alone, name } of beams(40)) {
    for (const at of [0.3, 3.2, 5.9, 8.4, 11.7]) {
      const loaded = alone([{ type: 'point', at, value: 1 }]);
      for (const line of found.influence) {
        const { from, value } = line.intervals.find(({ to }) => at < to);
        expect(valueOn(value, at - from), `${line.what} ${name}`).toBeCloseTo(read(loaded, line), 11);
        count++;
      }
    }
  }
  expect(count).toBeGreaterThan(scaled(500));
});

it('no stepped position exceeds an extreme, and the position that is reported reproduces it', () => {
  let count = 0;
  for (const { found, moving, under, alone, name } of beams(20)) {
    const { sections, extremes } = found.moving;
    const absolute = ['M', 'V'].flatMap((what) =>
      ['max', 'min'].map((bound) => ({ what, bound, ...extremes[what][bound] })),
    );
    const atSections = sections.flatMap((section) =>
      ['max', 'min'].map((bound) => ({ ...section, bound, ...section[bound] })),
    );
    // The lane load is put on strip by strip, wherever a strip is adverse.
    const strips = Array.from({ length: moving.lane ? 48 : 0 }, (_, strip) =>
      alone([{ type: 'uniform', from: strip / 4, to: (strip + 1) / 4, value: moving.lane }]),
    );
    const total = (loaded, effect) =>
      strips.reduce((sum, strip) => sum + Math[effect.bound](0, read(strip, effect)), read(loaded, effect));
    const excess = (value, { bound, value: extreme }) => (bound === 'max' ? value - extreme : extreme - value);

    for (const heading of moving.heading === 'both' ? ['right', 'left'] : [moving.heading]) {
      for (let front = -15; front <= 27; front += moving.axles || moving.patch ? 0.5 : 50) {
        const loaded = under(vehicleAt(moving, front, heading));
        for (const effect of atSections)
          expect(excess(total(loaded, effect), effect), `${effect.what} ${name}`).toBeLessThan(1e-9);
        for (const effect of absolute) {
          const everywhere = Array.from({ length: 97 }, (_, at) =>
            excess(total(loaded, { ...effect, at: at / 8 }), effect),
          );
          expect(
            Math.max(...everywhere, excess(loaded.extremes[effect.what][effect.bound].value, effect)),
            `absolute ${effect.what} ${name}`,
          ).toBeLessThan(1e-9);
        }
      }
    }
    for (const effect of [...atSections, ...absolute]) {
      const near = [0, -1e-9, 1e-9].map((nudge) =>
        under(effect.front === null ? [] : vehicleAt(moving, effect.front + nudge, effect.heading)),
      );
      const values = near.flatMap((loaded) =>
        (effect.side ? [effect.side] : ['left', 'right']).map((side) => total(loaded, { ...effect, side })),
      );
      // A strip in which the line changes sign counts for less than the true lane load.
      const slack = 1e-6 + (moving.lane ? (effect.what === 'V' ? 1 : 0.03) : 0);
      expect(
        Math.min(...values.map((value) => Math.abs(value - effect.value))),
        `${effect.bound} ${effect.what} ${name}`,
      ).toBeLessThan(slack);
      count++;
    }
  }
  expect(count).toBeGreaterThan(scaled(150));
});
