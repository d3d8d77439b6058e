import { toNumber } from '../../math/rational.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import type { Bound, EnvelopeField } from '../../model/influence.js';
import { BOUNDS } from '../../model/influence.js';
import { reachesOf } from '../../model/value-at.js';
/** Both bounds at one section, in the solver's signs. */
export interface Sample extends Readonly<Record<Bound, number>> {
  readonly at: number;
}

/** The first samples are this share of the beam apart. */
const STEP = 1 / 56;
/** A chord may miss the curve by this share of the diagram's height, which is far less than the width of a line. */
const TOLERANCE = 2.5e-4;
const MAX_SPLITS = 6;
/** Between the closest samples, a bound that changes by this many tolerances has a jump. */
const JUMP = 40;

/** For each stretch between two characteristic points, samples that lie closer where the envelope bends or has a corner. */
export function envelopeSamples(solved: SolvedBeam, field: EnvelopeField): Sample[][] {
  const moving = solved.moving();
  const extremes = BOUNDS.map((bound) => moving.absolute(field, bound));
  const tolerance = TOLERANCE * (Math.max(0, extremes[0]!.value.approx) - Math.min(0, extremes[1]!.value.approx));
  const step = STEP * toNumber(solved.solution.beam.length);
  return reachesOf(solved.solution).map((reach) => {
    const [from, to] = [toNumber(reach.from), toNumber(reach.to)];
    const sample = (at: number): Sample => ({ at, ...moving.envelope(field, at, at === from ? 'right' : 'left') });
    const after = (start: Sample, end: Sample, splits: number): Sample[] => {
      const middle = sample((start.at + end.at) / 2);
      const strays = BOUNDS.some((bound) => Math.abs(middle[bound] - (start[bound] + end[bound]) / 2) > tolerance);
      if (!strays) return [end];
      if (splits < MAX_SPLITS) return [...after(start, middle, splits + 1), ...after(middle, end, splits + 1)];
      return changeBetween(start, end) > JUMP * tolerance ? [...jumpBetween(start, end, sample), end] : [middle, end];
    };
    const count = Math.ceil((to - from) / step);
    const even = Array.from({ length: count - 1 }, (_, index) => from + ((to - from) * (index + 1)) / count);
    const peaks = extremes.map(({ at }) => at.approx).filter((at) => from < at && at < to);
    const first = [...new Set([from, ...even, ...peaks, to])].sort((a, b) => a - b).map(sample);
    return first.flatMap((end, index) => (index === 0 ? [end] : after(first[index - 1]!, end, 0)));
  });
}

function changeBetween(a: Sample, b: Sample): number {
  return Math.max(Math.abs(b.max - a.max), Math.abs(b.min - a.min));
}

/** Both sides of a jump, at one position. The shear jumps where one more axle fits on an overhang. */
function jumpBetween(start: Sample, end: Sample, sample: (at: number) => Sample): Sample[] {
  let [before, after] = [start, end];
  for (let round = 0; round < 20; round++) {
    const middle = sample((before.at + after.at) / 2);
    if (changeBetween(before, middle) > changeBetween(middle, after)) after = middle;
    else before = middle;
  }
  return [{ ...before, at: after.at }, after];
}

/** The peak of one bound in each span, where that is not at a characteristic point. */
export function spanPeaks(
  solved: SolvedBeam,
  field: EnvelopeField,
  bound: Bound,
  reaches: readonly Sample[][],
): Sample[] {
  const moving = solved.moving();
  const sign = bound === 'max' ? 1 : -1;
  const absolute = moving.absolute(field, bound);
  const slack = 1e-9 * Math.abs(absolute.value.approx);
  const ends = [
    ...new Set([0, ...solved.solution.reactions.map(({ at }) => toNumber(at)), toNumber(solved.solution.beam.length)]),
  ];
  const sample = (at: number): Sample => ({ at, ...moving.envelope(field, at, 'left') });
  return ends.slice(1).flatMap((to, index) => {
    const from = ends[index]!;
    if (from < absolute.at.approx && absolute.at.approx < to) return [];
    const own = reaches.filter((samples) => samples[0]!.at >= from && samples.at(-1)!.at <= to);
    const best = own.flat().reduce((a, b) => (sign * (b[bound] - a[bound]) > slack ? b : a));
    const samples = own.find((one) => one.includes(best))!;
    const [before, after] = [-1, 1].map((step) => samples[samples.indexOf(best) + step]);
    if (!before || !after || sign * (best[bound] - after[bound]) <= slack) return [];
    return [sample(peakBetween((at) => sign * sample(at)[bound], before.at, after.at))];
  });
}

/** By thirds. The two ends are near enough to have only one peak between them. */
function peakBetween(height: (at: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  for (let round = 0; round < 36; round++) {
    const [first, second] = [(2 * low + high) / 3, (low + 2 * high) / 3];
    if (height(first) < height(second)) low = first;
    else high = second;
  }
  return (low + high) / 2;
}
