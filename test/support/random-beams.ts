import fc from 'fast-check';
import { rational } from '../../src/math/rational.js';
import type { Beam, Load, Support } from '../../src/model/beam.js';
import { HOLDS } from '../../src/model/beam.js';
import { unitsNamed } from '../../src/read/quantity/units.js';
import { checkStability } from '../../src/solve/stability.js';

const STEPS = 40;
const step = fc.integer({ min: 0, max: STEPS });
const magnitude = fc.integer({ min: 1, max: 120 }).map((halves) => rational(halves, 2));
// Mostly downward, as real loads are.
const signed = fc.tuple(magnitude, fc.nat(4)).map(([size, dice]) => (dice === 0 ? size.neg() : size));
const rarely = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 6 }, { arbitrary, weight: 1 });
const side = fc.constantFrom('left' as const, 'right' as const);

function supportsOn(place, hasEI: boolean): fc.Arbitrary<Support[]> {
  const elastic = <T>(arbitrary: fc.Arbitrary<T>) => (hasEI ? rarely(arbitrary) : fc.constant(undefined));
  const stiffness = fc.integer({ min: 1, max: 20 }).map((k) => rational(k * 500));
  const types = ['pin', 'pin', 'roller', 'roller', 'roller', 'fixed', 'guided', ...(hasEI ? ['spring'] : [])];
  const support = fc.record({
    step: fc.oneof(step, fc.constantFrom(0, STEPS)),
    type: fc.constantFrom(...types),
    ky: stiffness,
    kr: elastic(stiffness),
    settlement: elastic(fc.integer({ min: 1, max: 20 }).map((mm) => rational(mm, 1000))),
  });
  return fc.uniqueArray(support, { selector: (s) => s.step, minLength: 1, maxLength: 5, size: 'max' }).map((list) =>
    list.map(({ step, type, ky, kr, settlement }) => ({
      type,
      at: place(step),
      ...(type === 'spring' && { ky }),
      ...(kr && !HOLDS[type].rotation && { kr }),
      ...(settlement && HOLDS[type].y && { settlement }),
    })),
  );
}

function loadOn(place): fc.Arbitrary<Load> {
  const at = step.map(place);
  const offset = fc.constantFrom(-1, 0, 1, 2).map((halves) => rational(halves, 2));
  const arm = fc.record({ x: offset, y: offset }).filter(({ y }) => y.n !== 0n);
  const angle = fc.constantFrom(90, 90, 90, 90, 90, 90, 0, 180, 30, 45, 60, 120, 150, 240).map((a) => rational(a));
  const range = fc
    .uniqueArray(step, { minLength: 2, maxLength: 2 })
    .map((steps) => steps.toSorted((a, b) => a - b).map(place));
  const distributed = fc
    .tuple(range, fc.constantFrom(0, 0, 1, 1, 2), signed, signed)
    .map(([[from, to], degree, start, end]) => {
      const rise = end.sub(start).div(to.sub(from).pow(degree));
      const coefficients = [[start], [start, rise], [start, rational(0), rise]][degree];
      return { type: 'distributed' as const, from, to, coefficients };
    });
  return fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({ type: fc.constant('point'), at, value: signed, angle, arm: rarely(arm), side }),
    },
    { weight: 3, arbitrary: distributed },
    {
      weight: 1,
      arbitrary: fc.record({
        type: fc.constant('moment'),
        at,
        value: magnitude,
        direction: fc.constantFrom('cw', 'ccw'),
        side,
      }),
    },
  );
}

/** Any valid beam of up to 5 supports, 2 hinges and 8 loads of every type. It may be a mechanism. */
export const anyBeam: fc.Arbitrary<Beam> = fc
  .tuple(fc.constantFrom(2, 4, 6, 8, 10, 12, 20), fc.constantFrom(0, 0, 1, 2))
  .chain(([metres, stiffnessParts]) => {
    const place = (index: number) => rational(index * metres, STEPS);
    const cuts = [[], [0, STEPS], [0, 16, STEPS]][stiffnessParts].map(place);
    return fc.record({
      units: fc.constant(unitsNamed('m', 'kN')),
      length: fc.constant(place(STEPS)),
      points: fc.constant([]),
      supports: supportsOn(place, stiffnessParts > 0),
      hinges: fc
        .uniqueArray(fc.integer({ min: 1, max: STEPS - 1 }), { maxLength: 2 })
        .map((list) => list.map((index) => ({ type: 'hinge', at: place(index) }))),
      stiffness: fc.constant(cuts.slice(1).map((to, i) => ({ from: cuts[i], to, value: rational(20000 / (i + 1)) }))),
      loads: fc.array(loadOn(place), { minLength: 1, maxLength: 8, size: 'max' }),
    });
  })
  .filter(({ supports, hinges }) =>
    supports.every((s) => !(HOLDS[s.type].rotation || s.kr) || !hinges.some((hinge) => hinge.at.equals(s.at))),
  );

/** Those that their supports hold against any load. */
export const stableBeam: fc.Arbitrary<Beam> = anyBeam.filter((beam) => {
  try {
    return checkStability(beam) === 'held' && beam.supports.some((support) => HOLDS[support.type].x);
  } catch {
    return false;
  }
});

/** The same beams on every run, evenly drawn rather than biased to small cases. */
export function sampleBeams(count: number, seed: number): Beam[] {
  return fc.sample(stableBeam, { numRuns: count, seed, unbiased: true });
}
