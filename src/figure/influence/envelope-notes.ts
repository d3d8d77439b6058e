import { LEVEL } from '../../geometry/axis.js';
import { toNumber } from '../../math/rational.js';
import type { Real } from '../../math/real.js';
import type { Bound, EnvelopeField } from '../../model/influence.js';
import { BOUNDS } from '../../model/influence.js';
import type { OrdinateTip } from '../../placement/ordinate-spots.js';
import type { RichText } from '../../typeset/rich-text.js';
import { plainText } from '../../typeset/rich-text.js';
import type { FigureContext } from '../context.js';
import { positionText } from '../diagram/notes.js';
import type { Quantity } from '../diagram/quantities.js';
import { ordinateText } from '../diagram/quantities.js';
import type { PositionText, ValueNote } from '../diagram/value-note.js';
import { say, spaced } from '../words.js';
import { boundIn, found } from './effects.js';
import type { Sample } from './envelope-samples.js';
import { spanPeaks } from './envelope-samples.js';
import type { EnvelopeTrace } from './envelope-trace.js';
/** A value of one bound that the envelope writes, in the solver's signs. */
export interface EnvelopeValue {
  readonly bound: Bound;
  readonly at: number;
  readonly value: number;
  readonly text: RichText;
  /** At a jump, the side on which it holds. */
  readonly holds: OrdinateTip['holds'];
  readonly isInnerStep?: boolean;
  readonly isAbsolute?: boolean;
  /** Set between characteristic points, where no dimension locates it. */
  readonly position?: PositionText;
}

/** In points. A value as near as this to an absolute extreme would run together with it. */
const NEAR = 22;
/** In points. A peak is found by a search, so it misses its exact place by a little. */
const SAME_PLACE = 0.05;

/** A jump between the points is written if it is this share of the greatest value or more. A long train makes many small ones. */
const LEAST_JUMP = 0.1;

/**
 * Both bounds at each characteristic point and each mark, both sides of each jump, the peak of each span, and the
 * absolute extremes. Zero is not written.
 */
export function envelopeValues(
  context: FigureContext,
  quantity: Quantity,
  field: EnvelopeField,
  reaches: readonly Sample[][],
): EnvelopeValue[] {
  if (context.options.values === 'none') return [];
  const [greatest, least] = BOUNDS.map((bound) =>
    valuesOfBound(context, quantity, field, reaches, bound).filter(({ value }) => value !== 0),
  ) as [EnvelopeValue[], EnvelopeValue[]];
  return writtenOnce(context, [...greatest, ...least]);
}

/** A mark may lie at a peak, and where no moving load has any effect the two bounds are one. */
function writtenOnce({ xScale }: FigureContext, values: readonly EnvelopeValue[]): EnvelopeValue[] {
  const kept = new Map<EnvelopeValue, EnvelopeValue>();
  for (const one of values.toSorted((a, b) => Number(!!b.isAbsolute) - Number(!!a.isAbsolute))) {
    const here = [...kept.values()].filter(({ at }) => Math.abs(xScale.x(at) - xScale.x(one.at)) < SAME_PLACE);
    if (!one.isAbsolute && here.some((other) => other.value * one.value > 0 && isSame(one, other))) continue;
    kept.set(one, !one.isAbsolute && here.some(({ position }) => position) ? { ...one, position: undefined } : one);
  }
  return values.flatMap((one) => kept.get(one) ?? []);
}

function valuesOfBound(
  context: FigureContext,
  quantity: Quantity,
  field: EnvelopeField,
  reaches: readonly Sample[][],
  bound: Bound,
): EnvelopeValue[] {
  const { solved, solution, notation, options, xScale } = context;
  const moving = solved.moving();
  const written = (at: number, value: Real | number): EnvelopeValue => {
    const size = found(value);
    return { bound, at, value: size.value.approx, holds: 0, text: ordinateText(context, quantity, size)! };
  };
  const located = (one: EnvelopeValue, at: Real | number = one.at): EnvelopeValue => ({
    ...one,
    position: positionText(notation, notation.position(found(at))),
  });
  const asPeak: typeof located = options.show.zeros ? located : (one) => one;

  const atPoints = [undefined, ...reaches].flatMap((reach, index) => {
    const [left, right] = [reach?.at(-1), reaches[index]?.[0]].map((one) => one && written(one.at, one[bound]));
    return atPoint(left, right);
  });
  const greatest = Math.max(...BOUNDS.map((one) => Math.abs(moving.absolute(field, one).value.approx)));
  const steps = jumpsOf(reaches, bound, LEAST_JUMP * greatest).flatMap((sides) => {
    const [left, right] = sides.map((one) => written(one.at, one[bound]));
    return atPoint(left, right).map((one) => (one.isInnerStep ? one : asPeak(one)));
  });
  // A level length is written once.
  const outer = [...atPoints, ...steps.filter(({ isInnerStep }) => !isInnerStep)];
  const atJumps = steps.filter((one) => !one.isInnerStep || !outer.some((other) => isSame(one, other)));
  const peaks = spanPeaks(solved, field, bound, reaches).map((peak) => asPeak(written(peak.at, peak[bound])));
  const marks = [...new Set(options.marks.map(({ value }) => toNumber(value)))]
    .filter((at) => !solution.points.some((point) => toNumber(point.at) === at))
    .map((at) => {
      // The position is written once, with the bound that is further from the axis.
      const both = moving.envelope(field, at, 'left');
      const isOuter = both.max >= -both.min === (bound === 'max');
      return isOuter ? located(written(at, both[bound])) : written(at, both[bound]);
    });

  const { at, value } = moving.absolute(field, bound);
  const extreme = written(at.approx, value);
  const same = atPoints.find((one) => one.at === extreme.at && isSame(one, written(at.approx, value.approx)));
  const isPoint = solution.points.some((point) => toNumber(point.at) === extreme.at);
  const absolute = isPoint ? { ...extreme, holds: same?.holds ?? 0 } : asPeak(extreme, at);
  const isCrowding = (one: EnvelopeValue): boolean =>
    one === same || (one.holds === 0 && Math.abs(xScale.x(one.at) - xScale.x(extreme.at)) < NEAR);
  return [
    { ...absolute, isAbsolute: true },
    ...[...atPoints, ...atJumps, ...peaks].filter((one) => !isCrowding(one)),
    ...marks,
  ];
}

/** The two samples at each jump of at least some size that lies between the characteristic points. */
function jumpsOf(reaches: readonly Sample[][], bound: Bound, least: number): Sample[][] {
  return reaches
    .flatMap((samples) => samples.slice(1).map((sample, index) => [samples[index]!, sample]))
    .filter(([left, right]) => left!.at === right!.at && Math.abs(left![bound] - right![bound]) >= least);
}

/** At a jump, a bound that lies between the other bound and the axis has no room for its value, and governs nothing. */
function atPoint(left: EnvelopeValue | undefined, right: EnvelopeValue | undefined): EnvelopeValue[] {
  if (!left || !right) return left ? [{ ...left, holds: -1 }] : [{ ...right!, holds: 1 }];
  if (left.value * right.value > 0 && isSame(left, right)) return [left];
  const outward = left.bound === 'max' ? 1 : -1;
  const sides: EnvelopeValue[] = [
    { ...left, holds: -1, isInnerStep: outward * (right.value - left.value) > 0 },
    { ...right, holds: 1, isInnerStep: outward * (left.value - right.value) > 0 },
  ];
  return sides.filter(({ value }) => outward * value > 0);
}

function isSame(a: EnvelopeValue, b: EnvelopeValue): boolean {
  return plainText(a.text) === plainText(b.text);
}

export function envelopeNotes(
  context: FigureContext,
  quantity: Quantity,
  trace: EnvelopeTrace,
  values: readonly EnvelopeValue[],
): ValueNote[] {
  return values.map(({ bound, at, value, text, holds, isInnerStep = false, isAbsolute = false, position }) => ({
    text,
    position,
    isExtreme: isAbsolute,
    needsName: isAbsolute,
    name: isAbsolute ? spaced(say(context, boundIn(quantity, bound)), quantity.symbol) : undefined,
    tip: { axis: LEVEL, point: trace.pointOf(at, value), side: trace.sideOf(bound), holds, isInnerStep },
  }));
}
