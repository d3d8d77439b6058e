import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { horner } from '../../src/math/polynomial.js';
import { fractionText, rational, sum, toNumber, ZERO } from '../../src/math/rational.js';
import { HOLDS } from '../../src/model/beam.js';
import { Refusal } from '../../src/model/diagnostics.js';
import { valueAt } from '../../src/model/value-at.js';
import { solveInNumbers } from '../../src/solve/solution.js';
import { anyBeam, stableBeam } from '../support/random-beams.js';
import { scaled } from '../support/sweeps.js';

const FIELDS = ['N', 'V', 'M', 'slope', 'deflection'] as const;

const holds = (property) =>
  fc.assert(
    fc.property(stableBeam, (beam) => property(beam, solveInNumbers(beam))),
    { seed: 20261221, numRuns: scaled(150) },
  );
const same = (actual, expected) => expect(fractionText(actual)).toBe(fractionText(expected));
const close = (actual, expected) => expect(Math.abs(actual - expected)).toBeLessThan(1e-8);
const probes = (beam) => [1, 2, 3, 4, 5, 6].map((sevenths) => beam.length.mul(sevenths, 7));

/** The concentrated loads and the reactions, worked out in doubles from the file format's definitions. */
function concentrated(beam, solution) {
  const applied = beam.loads
    .filter((load) => load.type !== 'distributed')
    .map(({ at, side, ...load }) => {
      const value = toNumber(load.value);
      if (load.type === 'moment') return { at, side, Fx: 0, Fy: 0, Mz: load.direction === 'ccw' ? value : -value };
      const radians = (toNumber(load.angle) * Math.PI) / 180;
      const [Fx, Fy] = [value * Math.cos(radians), -value * Math.sin(radians)];
      return { at, side, Fx, Fy, Mz: load.arm ? toNumber(load.arm.x) * Fy - toNumber(load.arm.y) * Fx : 0 };
    });
  const reactions = solution.reactions.map((r) => ({
    at: r.at,
    Fx: toNumber(r.Fx),
    Fy: toNumber(r.Fy),
    Mz: toNumber(r.Mz),
  }));
  return [...applied, ...reactions];
}
const total = (items, part) => items.reduce((running, item) => running + part(item), 0);
const distributed = (beam) => beam.loads.filter((load) => load.type === 'distributed');
const intensity = (load, x) => sum(load.coefficients.map((c, power) => c.mul(x.sub(load.from).pow(power))));

/** Simpson's rule, which is exact here: no integrand is above degree three. */
function simpson(load, weight) {
  const [a, m, b] = [load.from, load.from.add(load.to).div(2), load.to];
  const f = (x) => toNumber(intensity(load, x)) * weight(toNumber(x));
  return (toNumber(b.sub(a)) / 6) * (f(a) + 4 * f(m) + f(b));
}

describe('every stable beam', { timeout: 120_000 }, () => {
  it('is in equilibrium', () =>
    holds((beam, solution) => {
      const actions = concentrated(beam, solution);
      const spread = (weight) => total(distributed(beam), (load) => simpson(load, weight));
      const [Fx, Fy] = [total(actions, (a) => a.Fx), total(actions, (a) => a.Fy)];
      const moment = total(actions, (a) => a.Mz + a.Fy * toNumber(a.at));
      close(Fx, 0);
      close(Fy - spread(() => 1), 0);
      close(moment - spread((x) => x), 0);
    }));

  it('has dV/dx = −w, dM/dx = V and EI·y″ = M', () =>
    holds((beam, solution) => {
      for (const interval of solution.intervals) {
        const t = interval.to.sub(interval.from).div(3);
        const x = interval.from.add(t);
        const covers = ({ from, to }) => from.lt(x) && to.gt(x);
        const rate = (field) => interval[field].derivative().at(t);
        const loads = distributed(beam).filter(covers);
        same(rate('V').neg(), sum(loads.map((load) => intensity(load, x))));
        same(rate('M'), interval.V.at(t));
        same(rate('slope').mul(beam.stiffness.find(covers)?.value ?? 1), interval.M.at(t));
        same(rate('deflection'), interval.slope.at(t));
      }
    }));

  it('jumps by the applied actions, and by nothing else', () =>
    holds((beam, solution) => {
      const actions = concentrated(beam, solution);
      for (const { at } of solution.points) {
        const here = actions.filter((action) => action.at.equals(at));
        const left = (field) => (at.equals(0) ? ZERO : valueAt(solution, field, at, 'left'));
        const right = (field) => (at.equals(beam.length) ? ZERO : valueAt(solution, field, at, 'right'));
        const jump = (field) => toNumber(right(field).sub(left(field)));
        close(jump('N') + total(here, (a) => a.Fx), 0);
        close(jump('V') - total(here, (a) => a.Fy), 0);
        close(jump('M') + total(here, (a) => a.Mz), 0);
        const smooth = beam.hinges.some((hinge) => hinge.at.equals(at)) ? ['deflection'] : ['deflection', 'slope'];
        for (const field of smooth) same(valueAt(solution, field, at, 'left'), valueAt(solution, field, at, 'right'));
      }
    }));

  it('passes no moment through a hinge', () =>
    holds((beam, solution) => {
      for (const { at: hinge } of beam.hinges) {
        const onLeft = concentrated(beam, solution).filter((a) => a.at.equals(hinge) && a.side === 'left');
        close(toNumber(valueAt(solution, 'M', hinge, 'left')) - total(onLeft, (a) => a.Mz), 0);
      }
    }));

  it('meets the condition of each support', () =>
    holds((_, solution) => {
      for (const { support, at, Fx, Fy, Mz } of solution.reactions) {
        const [slope, deflection] = [
          valueAt(solution, 'slope', at, 'left'),
          valueAt(solution, 'deflection', at, 'left'),
        ];
        if (HOLDS[support.type].y) same(deflection.neg(), support.settlement ?? ZERO);
        else same(Fy, deflection.mul(support.ky ?? 0).neg());
        if (HOLDS[support.type].rotation) same(slope, ZERO);
        else same(Mz, slope.mul(support.kr ?? 0).neg());
        if (!HOLDS[support.type].x) same(Fx, ZERO);
      }
    }));

  it('keeps its length between the supports that hold x', () =>
    holds((_, { reactions, intervals }) => {
      const [first, ...others] = reactions.filter(({ support }) => HOLDS[support.type].x);
      for (const other of others) {
        const between = intervals.filter(({ from, to }) => from.gte(first.at) && to.lte(other.at));
        same(sum(between.map(({ from, to, N }) => N.at(ZERO).mul(to.sub(from)))), ZERO);
      }
    }));

  it('gives the mirror image when mirrored', () =>
    holds((beam, solution) => {
      const flip = (x) => beam.length.sub(x);
      const mirrorLoad = (load) => {
        if (load.type === 'distributed') {
          const [a, b = ZERO, c = ZERO] = load.coefficients;
          const span = load.to.sub(load.from);
          const coefficients = [sum([a, b.mul(span), c.mul(span).mul(span)]), b.add(c.mul(span).mul(2)).neg(), c];
          return { ...load, from: flip(load.to), to: flip(load.from), coefficients };
        }
        const moved = { ...load, at: flip(load.at), side: load.side === 'left' ? 'right' : 'left' };
        if (load.type === 'moment') return { ...moved, value: load.value.neg() };
        return {
          ...moved,
          angle: rational(180).sub(load.angle),
          arm: load.arm && { ...load.arm, x: load.arm.x.neg() },
        };
      };
      const mirrored = solveInNumbers({
        ...beam,
        supports: beam.supports.map((support) => ({ ...support, at: flip(support.at) })),
        hinges: beam.hinges.map((hinge) => ({ ...hinge, at: flip(hinge.at) })),
        stiffness: beam.stiffness.map(({ from, to, value }) => ({ from: flip(to), to: flip(from), value })).reverse(),
        loads: beam.loads.map(mirrorLoad),
      });
      for (const x of probes(beam)) {
        for (const field of FIELDS) {
          const sign = field === 'V' || field === 'slope' ? -1 : 1;
          same(valueAt(mirrored, field, flip(x), 'right').mul(sign), valueAt(solution, field, x, 'left'));
        }
      }
    }));

  it('is the sum of its loads and its settlements taken alone', () =>
    holds((beam, solution) => {
      const supports = beam.supports.map((support) => ({ ...support, settlement: undefined }));
      const parts = [
        solveInNumbers({ ...beam, loads: [] }),
        ...beam.loads.map((l) => solveInNumbers({ ...beam, supports, loads: [l] })),
      ];
      for (const x of probes(beam)) {
        for (const field of FIELDS) {
          same(sum(parts.map((part) => valueAt(part, field, x, 'left'))), valueAt(solution, field, x, 'left'));
        }
      }
    }));

  it('gives the same answer in millimetres and newtons', () =>
    holds((beam, solution) => {
      const to = (value, lengths, forces = 0) => value?.mul(rational(1000).pow(lengths + forces));
      const convertLoad = (load) =>
        load.type === 'distributed'
          ? {
              ...load,
              from: to(load.from, 1),
              to: to(load.to, 1),
              coefficients: load.coefficients.map((c, power) => to(c, -1 - power, 1)),
            }
          : {
              ...load,
              at: to(load.at, 1),
              value: to(load.value, load.type === 'moment' ? 1 : 0, 1),
              arm: load.arm && { x: to(load.arm.x, 1), y: to(load.arm.y, 1) },
            };
      const converted = solveInNumbers({
        ...beam,
        length: to(beam.length, 1),
        hinges: beam.hinges.map((hinge) => ({ ...hinge, at: to(hinge.at, 1) })),
        supports: beam.supports.map(({ type, at, ky, kr, settlement }) => ({
          type,
          at: to(at, 1),
          ky: to(ky, -1, 1),
          kr: to(kr, 1, 1),
          settlement: to(settlement, 1),
        })),
        stiffness: beam.stiffness.map((s) => ({ from: to(s.from, 1), to: to(s.to, 1), value: to(s.value, 2, 1) })),
        loads: beam.loads.map(convertLoad),
      });
      for (const x of probes(beam)) {
        const both = (field) => [valueAt(converted, field, to(x, 1), 'left'), valueAt(solution, field, x, 'left')];
        const dimensions = { N: [0, 1], V: [0, 1], M: [1, 1], ...(beam.stiffness.length && { deflection: [1, 0] }) };
        for (const [field, dimension] of Object.entries(dimensions)) {
          same(both(field)[0], to(both(field)[1], ...dimension));
        }
      }
    }));

  it('has the extremes and the zeros that dense sampling finds', () =>
    holds((_, solution) => {
      for (const field of ['V', 'M', 'deflection']) {
        const { max, min, zeros } = solution.keyPoints(field);
        const margin = 1e-9 * Math.max(max.value.approx, -min.value.approx);
        for (const { from, to, [field]: piece } of solution.intervals) {
          const [start, step, numbers] = [toNumber(from), toNumber(to.sub(from)) / 50, piece.toNumbers()];
          const values = Array.from({ length: 51 }, (_, i) => horner(numbers, i * step));
          expect(Math.max(...values)).toBeLessThanOrEqual(max.value.approx + margin);
          expect(Math.min(...values)).toBeGreaterThanOrEqual(min.value.approx - margin);
          values.slice(1).forEach((value, i) => {
            if (value * values[i] >= 0 || Math.min(Math.abs(value), Math.abs(values[i])) <= margin) return;
            expect(zeros.some(({ at }) => at.approx > start + i * step && at.approx < start + (i + 1) * step)).toBe(
              true,
            );
          });
        }
        for (const { at, value, interval } of [max, min, ...zeros]) {
          const { from, [field]: piece } = solution.intervals[interval];
          const sampled = horner(piece.toNumbers(), at.approx - toNumber(from));
          expect(Math.abs(sampled - value.approx)).toBeLessThanOrEqual(margin);
        }
      }
    }));
});

/** Whether the supports leave no rigid motion: the rank of their conditions on the deflections of hinges and ends. */
function isRigid(beam) {
  const cuts = [ZERO, ...beam.hinges.map(({ at }) => at), beam.length].map(toNumber).sort((a, b) => a - b);
  let rows = beam.supports.flatMap((support) => {
    const x = toNumber(support.at);
    const part = Math.max(0, cuts.findIndex((cut) => cut >= x) - 1);
    const t = (x - cuts[part]) / (cuts[part + 1] - cuts[part]);
    const row = (left, right) => cuts.map((_, i) => (i === part ? left : i === part + 1 ? right : 0));
    return [
      ...(support.type === 'guided' ? [] : [row(1 - t, t)]),
      ...(HOLDS[support.type].rotation || support.kr ? [row(-1, 1)] : []),
    ];
  });
  return cuts.every((_, column) => {
    const pivot = rows.find((row) => Math.abs(row[column]) > 1e-9);
    rows = rows.map((row) => row.map((value, i) => value - (pivot ? (pivot[i] * row[column]) / pivot[column] : 0)));
    return pivot !== undefined;
  });
}

it('refuses a hinged beam exactly when it has a rigid motion', { timeout: 120_000 }, () => {
  const hinged = anyBeam.filter((beam) => beam.hinges.length > 0).map((beam) => ({ ...beam, loads: [] }));
  const beams = fc.sample(hinged, { seed: 7, numRuns: 600 });
  for (const beam of beams) {
    if (isRigid(beam)) expect(solveInNumbers(beam).hasDeflection).toBe(true);
    else expect(() => solveInNumbers(beam)).toThrow(Refusal);
  }
  expect(beams.filter((beam) => beam.supports.length > beam.hinges.length + 1 && !isRigid(beam))).not.toEqual([]);
});
