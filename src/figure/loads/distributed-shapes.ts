import { ABOVE, clamp } from '../../geometry/plane.js';
import { type Rational, toNumber } from '../../math/rational.js';
import type { LoadOf } from '../../model/beam.js';
import type { Algebra } from '../../model/symbolic-solution.js';
import { FORCE } from '../../model/units.js';
import { heightOf, widthOf } from '../../placement/spots.js';
import { plainText, type RichText } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import type { Body } from '../body/body.js';
import type { PageContext } from '../context.js';
import { settingsOf } from '../context.js';
import type { CurvePiece } from '../smooth-curve.js';
import { say } from '../words.js';
import { type LoadPart, partsOf, pulls } from './distributed-parts.js';
import { type Indexed, sameLoad } from './indexed.js';
import type { SpreadType } from './intensity.js';
import { baseOver, type Extent, overlaps, type Tier, widestOpening } from './load-stack.js';
import { type LoadSize, loadText } from './load-text.js';

/** A part of a load as it is drawn: a row of arrows between a base line and an outline. */
export interface LoadShape extends CurvePiece {
  readonly part: LoadPart;
  /** Distances from the beam's axis: to the level line that it stands on, and to the highest point of the outline. */
  readonly base: number;
  readonly top: number;
  /** Whether it stands on the beam, on the top of another load, or on a base line of its own. */
  readonly standsOn: 'beam' | 'load' | 'line';
  /** The lengths that have another load over them. */
  readonly covered: readonly Extent[];
  /** Set on a uniform load that has no room for its value on top. */
  readonly isValueInside: boolean;
  readonly labels: readonly { readonly x: number; readonly settings: readonly Typeset[] }[];
}

const USUAL_HEIGHT = 22;
const GREATEST_HEIGHT = 38;
/** Enough for an arrowhead. A smaller load is drawn at this height, and so not to scale. */
export const LEAST_HEIGHT = 7;
/** Enough for a line of text, which is written among the arrows of a load that others cover. */
const HEIGHT_FOR_TEXT = 15;

/** Gives the distributed loads one scale, and stacks those that overlap. */
export function shapesOf(body: Body, loads: readonly Indexed<SpreadType>[]): LoadShape[] {
  const standing = partsOn(body, loads);
  const parts = [...standing, ...body.moving.lanes];
  // The two pieces of a cut beam share the scale of the whole.
  const isWhole = body.from.at.equals(0) && body.to.at.equals(body.context.solution.beam.length);
  const sharing = isWhole ? parts : loads.flatMap((item) => partsOf(item));
  const sizes = [...sharing.map((part) => part.greatest), ...body.moving.intensities];
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const spans = parts.map((part) => ({ part, left: body.xScale.x(part.from.at), right: body.xScale.x(part.to.at) }));
  const covers = spans.map(({ part, left, right }, rank) =>
    spans.slice(rank + 1).filter((other) => other.part.side === part.side && overlaps(other, { left, right })),
  );
  const needs = parts.map((part, rank) =>
    part.intensity.degree === 0 && covers[rank]!.length > 0 ? HEIGHT_FOR_TEXT / part.greatest : 0,
  );
  const scale = clamp(Math.max((LEAST_HEIGHT + 2) / least, ...needs), USUAL_HEIGHT / most, GREATEST_HEIGHT / most);
  if (parts.length > 0) body.loadScale = scale;
  const tiers: Tier[] = [];
  return spans.map(({ part, left, right }, rank): LoadShape => {
    const { side } = part;
    const face = body.halfDepth(left, right) + 0.35;
    const below = tiers.filter((tier) => tier.side === side);
    const { base, isRaised } = baseOver(below, { left, right }, face);
    const ownScale = part.changesSign ? scale : Math.max(scale, LEAST_HEIGHT / part.greatest);
    const height = heightOfPart(body, part, pulls(part) ? -ownScale : ownScale);
    const outline = {
      ...height,
      part,
      base,
      top: base + part.greatest * ownScale,
      covered: covers[rank]!,
      labels: standing.includes(part) ? labelsOf(body, part, standing) : laneLabels(body, part, (left + right) / 2),
      y: (x: number) => side * base + height.y(x),
    };
    const { written, isValueInside } = roomForValues(outline);
    tiers.push({ left, right, side, isLevel: height.degree === 0, heightAt: (x) => side * outline.y(x), written });
    return { ...outline, isValueInside, standsOn: isRaised ? 'line' : base > face ? 'load' : 'beam' };
  });
}

/** A value stands on top of its load. Only a covered uniform load that is large enough has it among its arrows. */
function roomForValues(
  shape: Omit<LoadShape, 'standsOn' | 'isValueInside'>,
): Pick<Tier, 'written'> & Pick<LoadShape, 'isValueInside'> {
  const written = shape.labels.map(({ x, settings }) => {
    const width = widthOf(settings.at(-1)!);
    return { left: x - width, right: x + width };
  });
  const content = shape.labels[0]?.settings.at(-1);
  if (!content || shape.degree > 0) return { written, isValueInside: false };
  if (widestOpening(shape, shape.covered) >= widthOf(content) + 8) return { written: [], isValueInside: false };
  const fits = shape.top - shape.base >= heightOf(content) + 3 && shape.right - shape.left > widthOf(content) + 10;
  return { written: fits ? [] : [shape], isValueInside: fits };
}

function laneLabels({ context, moving }: Body, part: LoadPart, x: number): LoadShape['labels'] {
  return moving.label?.on === part ? [{ x, settings: settingsOf(context, moving.label.text) }] : [];
}

/** The outline of a part, measured from a level base. */
export function heightOfPart(
  { xScale }: Pick<Body, 'xScale'>,
  { from, to, intensity, load }: LoadPart,
  scale: number,
): CurvePiece {
  const [left, right] = [xScale.x(from.at), xScale.x(to.at)];
  const perPoint = 1 / xScale.pointsPerUnit;
  const placeOf = (x: number): number => toNumber(from.at) + (x - left) * perPoint;
  const y = (x: number): number => -scale * intensity.near(placeOf(x));
  // A load such as √x starts with an infinite slope, which no Bézier curve can follow.
  const slope = (x: number): number =>
    load.type === 'function'
      ? chord(y, Math.max(left, x - 0.2), Math.min(right, x + 0.2))
      : -scale * intensity.near(placeOf(x), 'rates') * perPoint;
  return { left, right, degree: intensity.degree, y, slope };
}

function chord(y: (x: number) => number, from: number, to: number): number {
  return (y(to) - y(from)) / (to - from);
}

/**
 * The parts of the loads that lie on a body, with those that are drawn nearest to the beam first. Upward loads push
 * from below. If a support is in the way of one, they all pull from above instead.
 */
export function partsOn(body: Body, loads: readonly Indexed<SpreadType>[]): LoadPart[] {
  const parts = loads.flatMap((item) => partsOf(item, body)).sort(longestFirst);
  const isBlocked = ({ isUpward, from, to }: LoadPart): boolean =>
    isUpward &&
    body.supportBoxes.some(
      ({ left, right, bottom }) => bottom > 0 && left < body.xScale.x(to.at) - 1 && right > body.xScale.x(from.at) + 1,
    );
  return parts.some(isBlocked) ? parts.map((part) => ({ ...part, side: ABOVE })) : parts;
}

/** The whole lengths of the loads count, so that a piece cut from the beam has them in the same order. */
function longestFirst(a: LoadPart, b: LoadPart): number {
  const span = ({ load }: LoadPart): number => toNumber(load.to.sub(load.from));
  return Number(b.changesSign) - Number(a.changesSign) || span(b) - span(a) || nearestFirst(a, b);
}

/** A load that changes sign must touch the beam. Long, level loads make the best base for the rest. */
export function nearestFirst(a: LoadPart, b: LoadPart): number {
  const span = (part: LoadPart): number => toNumber(part.to.at) - toNumber(part.from.at);
  const slopes = (part: LoadPart): number => Number(part.intensity.degree > 0);
  return Number(b.changesSign) - Number(a.changesSign) || slopes(a) - slopes(b) || span(b) - span(a);
}

function totalOf<Q>(load: LoadOf<SpreadType, Q>): Q | undefined {
  return load.type === 'distributed' ? load.total : undefined;
}

type Labelling<F extends Algebra> = Pick<Body, 'xScale' | 'generalCut'> & { readonly context: PageContext<F> };

/** Where one load goes on from the end of another with the same value, that value is written once. */
export function labelsOf<F extends Algebra>(
  body: Labelling<F>,
  part: LoadPart<F> & LoadPart,
  parts: readonly LoadPart[],
): LoadShape['labels'] {
  const isRepeat = (at: Rational, text: RichText): boolean => {
    const other = neighbourAt(part, at, parts) as (LoadPart<F> & LoadPart) | undefined;
    if (!other || part.intensity.degree === 0) return false;
    const isLevel = other.intensity.degree === 0;
    return (
      (isLevel || other.to.at.equals(at)) &&
      valuesOf<F>(body, other, parts).some(
        (one) => (isLevel || one.at.equals(at)) && plainText(one.text) === plainText(text),
      )
    );
  };
  return valuesOf<F>(body, part, parts)
    .filter(({ at, text }) => !isRepeat(at, text))
    .map(({ at, text }) => ({ x: body.xScale.x(at), settings: settingsOf(body.context, text) }));
}

/** The part whose outline meets that of `part` at one of its ends. They may both rest on longer uniform loads. */
function neighbourAt(part: LoadPart, at: Rational, parts: readonly LoadPart[]): LoadPart | undefined {
  const isBase = ({ from, to, intensity }: LoadPart): boolean =>
    intensity.degree === 0 && from.at.lt(at) && to.at.gt(at);
  const [other, third] = parts.filter(
    (one) => one !== part && one.side === part.side && one.from.at.lte(at) && one.to.at.gte(at) && !isBase(one),
  );
  if (!other || third || !other.intensity.at(at).equals(part.intensity.at(at))) return undefined;
  const [from, to] = part.from.at.lt(other.from.at) ? [part.from.at, other.to.at] : [other.from.at, part.to.at];
  const liftsOne = (one: LoadPart): boolean =>
    one.side === part.side &&
    one.from.at.lt(to) &&
    one.to.at.gt(from) &&
    !(one.intensity.degree === 0 && one.from.at.lte(from) && one.to.at.gte(to));
  const below = parts.slice(0, Math.max(parts.indexOf(part), parts.indexOf(other)));
  if (below.some((one) => one !== part && one !== other && liftsOne(one))) return undefined;
  const meets = (left: LoadPart, right: LoadPart): boolean => left.to.at.equals(at) && right.from.at.equals(at);
  return meets(part, other) || meets(other, part) ? other : undefined;
}

function valuesOf<F extends Algebra>(
  { context, generalCut: cut }: Labelling<F>,
  part: LoadPart<F> & LoadPart,
  parts: readonly LoadPart[],
): { at: Rational; text: RichText }[] {
  const { load } = part;
  const peaks: LoadPart<F>['peaks'] = part.peaks;
  if (part.intensity.degree === 0) {
    const isWhole = part.from.at.equals(load.from) && part.to.at.equals(load.to);
    const total: LoadSize<Algebra> = {
      measure: (beam) => totalOf(sameLoad(beam, part))!,
      formula: (symbolic) => totalOf(sameLoad(symbolic, part)),
      unit: FORCE,
    };
    const showsTotal = isWhole && load.label === undefined && totalOf(load) !== undefined;
    const text = loadText(context, load.label, showsTotal ? total : peaks[0]!.size);
    const at = part.from.at.add(part.to.at).div(2);
    return text ? [{ at, text: showsTotal ? say(context, 'total', { value: text }) : text }] : [];
  }

  let shown = peaks;
  if (load.label !== undefined) {
    // The author's label names the load once, at its highest point.
    const isGreatest = !parts.some((other) => other.load === load && other.greatest > part.greatest);
    const atCut = peaks.filter(({ at }) => cut?.at.equals(at));
    shown =
      atCut.length > 0 ? atCut : peaks.filter(({ value }) => isGreatest && Math.abs(value) === part.greatest).slice(-1);
  }
  return shown.flatMap(({ at, size }) => {
    const text = cut?.at.equals(at) ? cut.intensityText!(part) : loadText(context, load.label, size);
    return text ? [{ at, text }] : [];
  });
}
