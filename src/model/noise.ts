import { ZERO } from '../math/rational.js';
import { exactReal } from '../math/real.js';
import type { KeyPoints, Ordinate } from './solution.js';
import type { Extent } from './value-at.js';
import { NOISE, reachesOf } from './value-at.js';

/**
 * The key points of a field that polynomials only follow closely. Their small errors leave values that should be zero,
 * and turning points and zeros that the true field does not have.
 */
export function withoutNoise(found: KeyPoints, intervals: readonly Extent[]): KeyPoints {
  const noise = NOISE * Math.max(found.max.value.approx, -found.min.value.approx);
  const clean = (point: Ordinate): Ordinate =>
    Math.abs(point.value.approx) <= noise ? { ...point, value: exactReal(ZERO) } : point;
  const ends = found.ends.map(({ start, end }) => ({ start: clean(start), end: clean(end) }));

  const runs = reachesOf({ intervals }).map(({ first, last }) => {
    const seams = ends.slice(first + 1, last + 1).map(({ start }) => start);
    const turns = found.turningPoints.filter(({ interval }) => interval >= first && interval <= last).map(clean);
    const inner = [...seams, ...turns].sort((a, b) => a.at.approx - b.at.approx);
    const [start, end] = [ends[first]!.start, ends[last]!.end];
    return [start, ...trueTurns([start, ...inner, end], noise), end];
  });
  const all = runs.flat();
  return {
    isZero: found.isZero,
    ends,
    turningPoints: runs.flatMap((run) => run.slice(1, -1)),
    zeros: runs.flatMap((run, index) => [...zeroAtJoint(runs[index - 1], run), ...zerosWithin(run, found.zeros)]),
    max: all.reduce((best, next) => (next.value.approx > best.value.approx + noise ? next : best)),
    min: all.reduce((best, next) => (next.value.approx < best.value.approx - noise ? next : best)),
  };
}

/** The points at which the values turn back by more than the noise. */
function trueTurns(points: readonly Ordinate[], noise: number): Ordinate[] {
  const turns: Ordinate[] = [];
  let [furthest, trend] = [points[0]!, 0];
  for (const point of points) {
    const change = point.value.approx - furthest.value.approx;
    if (change * trend > 0) furthest = point;
    else if (Math.abs(change) > noise) {
      if (trend !== 0) turns.push(furthest);
      [furthest, trend] = [point, Math.sign(change)];
    }
  }
  return turns;
}

function zeroAtJoint(before: readonly Ordinate[] | undefined, after: readonly Ordinate[]): Ordinate[] {
  const [a, b, c, d] = [...(before?.slice(-2) ?? []), ...after].map(({ value }) => value.approx);
  return before && b === 0 && c === 0 && a! * d! < 0 ? [after[0]!] : [];
}

/** One zero between each two neighbours of opposite sign. */
function zerosWithin(run: readonly Ordinate[], zeros: readonly Ordinate[]): Ordinate[] {
  return run.slice(1).flatMap((to, index) => {
    const from = run[index]!;
    if (from.value.approx * to.value.approx >= 0) return [];
    return zeros.find(({ at }) => at.approx > from.at.approx && at.approx < to.at.approx) ?? [];
  });
}
