import { sign } from '../math/integer.js';
import type { Polynomial } from '../math/polynomial.js';
import { type Rational, toNumber, ZERO } from '../math/rational.js';
import { approximateReal, exactReal, type Real } from '../math/real.js';
import { type Root, signChanges } from '../math/roots.js';
import type { AnyField, Interval, KeyPoints, Ordinate } from './solution.js';

const NOUGHT = exactReal(ZERO);

/** A value this far below its neighbours is what the last digits of a root leave of a true zero. */
const NEGLIGIBLE = 1e-21;

/** What is needed of an interval to follow one field. */
type IntervalOf<F extends AnyField> = Pick<Interval, 'from' | 'to' | F>;

export function findKeyPoints<F extends AnyField>(
  intervals: readonly IntervalOf<F>[],
  field: F,
  isExact: boolean,
): KeyPoints {
  const ends: KeyPoints['ends'][number][] = [];
  const turningPoints: Ordinate[] = [];
  const zeros: Ordinate[] = [];
  const candidates: Ordinate[] = [];
  const result = (value: Real): Real => (isExact || value.approx === 0 ? value : approximateReal(value.approx));

  intervals.forEach(({ from, to, [field]: piece }, interval) => {
    const length = to.sub(from);
    const start = { at: exactReal(from), value: result(piece.realAt(ZERO)), interval };
    const end = { at: exactReal(to), value: result(piece.realAt(length)), interval };
    const size = Math.max(Math.abs(start.value.approx), Math.abs(end.value.approx));
    const turns = signChanges(piece.derivative(), length).map((root) => ({
      at: result(placeOf(root, from)),
      value: result(valueAtRoot(piece, root, size)),
      interval,
    }));

    const touchesZero = start.value.approx === 0 && ends.at(-1)?.end.value.approx === 0;
    if (touchesZero && crossesBetween(intervals[interval - 1]!, field, piece)) zeros.push(start);
    const ordinates = [start, ...turns, end];
    if (ordinates.some(({ value }) => value.approx < 0) && ordinates.some(({ value }) => value.approx > 0)) {
      for (const root of signChanges(piece, length)) {
        zeros.push({ at: result(placeOf(root, from)), value: NOUGHT, interval });
      }
    }
    ends.push({ start, end });
    turningPoints.push(...turns);
    candidates.push(...ordinates);
  });

  return {
    isZero: intervals.every((interval) => interval[field].isZero),
    ends,
    turningPoints,
    zeros,
    max: candidates.reduce((best, next) => (next.value.approx > best.value.approx ? next : best)),
    min: candidates.reduce((best, next) => (next.value.approx < best.value.approx ? next : best)),
  };
}

function placeOf(root: Root, from: Rational): Real {
  return { approx: toNumber(from.add(root.near)), exact: () => root.exact()?.add(from) };
}

function valueAtRoot(piece: Polynomial, root: Root, neighbourSize: number): Real {
  const { approx } = piece.realAt(root.near);
  if (Math.abs(approx) <= NEGLIGIBLE * neighbourSize) return NOUGHT;
  return { approx, exact: () => root.exact() && piece.at(root.exact()!) };
}

/** Whether a field that is zero where two intervals meet has opposite signs on the two sides. */
function crossesBetween<F extends AnyField>(before: IntervalOf<F>, field: F, after: Polynomial): boolean {
  const lookingBack = before[field].shifted(before.to.sub(before.from)).numerators;
  const order = lookingBack.findIndex((c) => c !== 0n);
  const signBefore = sign(lookingBack[order] ?? 0n) * (order % 2 === 0 ? 1 : -1);
  return signBefore * sign(after.numerators.find((c) => c !== 0n) ?? 0n) < 0;
}
