import { type Rational, toNumber, ZERO } from '../math/rational.js';
import { approximateReal, exactReal, type Real } from '../math/real.js';
import type { Side } from './beam.js';
import type { AnyField, Interval, MemberSolution, Solution } from './solution.js';

/** In an approximate solution, a value below this share of its field's peak is taken for zero. */
export const NOISE = 1e-10;

/** The intervals from one characteristic point to the next, by the indices of the first and the last. */
export interface Reach {
  readonly from: Rational;
  readonly to: Rational;
  readonly first: number;
  readonly last: number;
}

export type Extent = Pick<Interval, 'from' | 'to' | 'startsAtSeam'>;

export function reachesOf({ intervals }: { readonly intervals: readonly Extent[] }): Reach[] {
  const reaches: Reach[] = [];
  intervals.forEach(({ from, to, startsAtSeam }, index) => {
    const start = startsAtSeam ? reaches.pop()! : { from, first: index };
    reaches.push({ from: start.from, to, first: start.first, last: index });
  });
  return reaches;
}

/** The interval just to one side of a position; at an end of the beam, the one inside. */
export function intervalAt({ intervals }: MemberSolution, at: Rational, side: Side): number {
  const index = intervals.findIndex(({ to }) => (side === 'left' ? at.lte(to) : at.lt(to)));
  return index < 0 ? intervals.length - 1 : index;
}

export function valueAt(solution: MemberSolution, field: AnyField, at: Rational, side: Side): Rational {
  const on = (own: Side): Rational => {
    const interval = solution.intervals[intervalAt(solution, at, own)]!;
    return interval[field].at(at.sub(interval.from));
  };
  if (!solution.isApproximate) return on(side);
  const value = isNoise(solution, field, on('left').sub(on('right'))) ? on('right') : on(side);
  return isNoise(solution, field, value) ? ZERO : value;
}

/** The same value for a reader: it is exact only if no irrational number went into the field. */
export function realAt(solution: MemberSolution, field: AnyField, at: Rational, side: Side): Real {
  const value = valueAt(solution, field, at, side);
  return isRational(solution, field) ? exactReal(value) : approximateReal(toNumber(value));
}

/** The greatest size of a field. */
export function peakOf(solution: Pick<Solution, 'keyPoints'>, field: AnyField): number {
  const { max, min } = solution.keyPoints(field);
  return Math.max(max.value.approx, -min.value.approx);
}

export function isNoise({ noiseIn }: Pick<Solution, 'noiseIn'>, field: AnyField, value: Rational): boolean {
  return Math.abs(toNumber(value)) < noiseIn(field);
}

/** Whether no irrational number went into a field. */
export function isRational({ beam, isExact }: Pick<Solution, 'beam' | 'isExact'>, field: AnyField): boolean {
  if (field === 'load') return !beam.isRounded;
  if (field.endsWith('Stress')) return isExact.axial && isExact.bending && !beam.section?.isRounded;
  return field === 'N' ? isExact.axial : isExact.bending;
}
