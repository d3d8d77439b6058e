import { Axis } from '../../../geometry/axis.js';
import type { Point } from '../../../geometry/plane.js';
import { along, clamp, distance, gapBetween, towards } from '../../../geometry/plane.js';
import { NOISE } from '../../../model/value-at.js';
import { labelNear, spotsAround } from '../../../placement/nearby.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import {
  altered,
  cheapestFirst,
  heightOf,
  merged,
  spotAlong,
  spotTowards,
  widthOf,
  withLeader,
} from '../../../placement/spots.js';
import type { Strip } from '../../../placement/strips.js';
import { piecesOf, stripAt } from '../../../placement/strips.js';
import { upright } from '../../../typeset/rich-text.js';
import type { Typeset } from '../../../typeset/types.js';
import { scaledTypeset } from '../../../typeset/typeset.js';
import { SMALL_TYPE, settingsOf, TYPE_SIZE } from '../../context.js';
import { labelsOf } from '../../loads/distributed-shapes.js';
import { DOWN, degreesOf, dot, reversed, squareTo } from '../directions.js';
import { armsAt, pointOn } from '../sketch.js';
import type { ForceLine, SymbolChoice } from './choices.js';
import { discsAlong } from './choices.js';
import type { Drawing } from './drawing.js';
import { labelAlong } from './drawing.js';
import type { LoadBlock } from './load-blocks.js';
import { isOver, isSameRun, VALUE_DEPTH } from './load-blocks.js';
import { addEquation, chainName, totalText } from './spread-legend.js';

/** Blocks of one uniform load whose outlines make one straight line. */
interface Outline {
  readonly blocks: readonly LoadBlock[];
  readonly start: Point;
  readonly end: Point;
}

interface Peak {
  readonly text: string;
  readonly at: Point;
}

type AddLabel = (block: LoadBlock, label: LabelRequest) => void;

const PRIORITY = 6;
const AT_END_COST = 3;
/** In points: where a value at the end of a band has its middle. */
const PAST_END = 18;
/** In points. */
const TOUCHING = 0.01;
/** In points. At a corner, the outlines on two members stand a little apart. */
const NEARLY_TOUCHING = 2;

/** In points: how far along its band, and how far out from it, a value may move that must keep to one side of the end. */
const INWARD = { gaps: [4.4, 7, 10], lifts: [2.8, 5, 7.5, 10, 14, 18, 23, 29] };
/** In points. A value that is further from its ordinate has a leader. */
const AT_ORDINATE = 12;
const LEADER_INSET = 5;
const PAST_END_COST = 10;
/** In points. A shorter block has no room for its value between the lines of a chain. */
const SHORT_BLOCK = 80;

/** The value of a block under another or under a chain, among its arrows and clear of the `symbols`. Nothing if it does not fit there. */
export function innerValue(drawing: Drawing, block: LoadBlock, symbols: readonly SymbolChoice[]): Strip | undefined {
  const { left, right, way, footAt, topAt } = block;
  const usual = along(topAt((left + right) / 2), way, VALUE_DEPTH / 2);
  const isUnderChain =
    block.part.intensity.degree === 0 &&
    right - left < SHORT_BLOCK &&
    symbols.some(
      ({ discs, line }) => !line && discs.some((disc) => disc.kind === 'guide' && distance(disc, usual) < VALUE_DEPTH),
    );
  const content =
    (block.isCovered || isUnderChain) && !block.one.run?.total ? labelsAt(drawing, block)[0]?.settings[0] : undefined;
  if (!content) return undefined;
  const direction = towards(footAt(left), footAt(right));
  const depth = distance(footAt(left), topAt(left)) * Math.abs(dot(way, squareTo(direction)));
  // It keeps to the tails, so that in a deep band the arrows can go on under it.
  const fromTails = Math.min(0.5, VALUE_DEPTH / 2 / depth);
  const share = block.isAlong ? 0.5 : dot(way, block.points) < 0 ? 1 - fromTails : fromTails;
  const middleAt = (x: number): Point => along(footAt(x), way, share * distance(footAt(x), topAt(x)));
  const spare = 1 - (widthOf(content) + 12) / distance(footAt(left), footAt(right));
  if (spare < 0 || heightOf(content) + 2 > depth) return undefined;
  const readsForward = Math.abs(direction.x) > 1e-6 ? direction.x > 0 : direction.y < 0;
  const degrees = degreesOf(readsForward ? direction : reversed(direction));
  const ink = symbols.flatMap(({ discs, line }) => [
    ...discs.filter(({ kind }) => kind === 'line'),
    ...(line ? discsAlong(...line) : []),
  ]);
  return [0, 0.15, -0.15, 0.3, -0.3, 0.5, -0.5]
    .map((shift) => stripAt(content, middleAt((left + right) / 2 + shift * spare * (right - left)), degrees))
    .find((strip) => piecesOf(strip).every((box) => ink.every((disc) => gapBetween(box, disc) > 4)));
}

/** A uniform load has its value along its outline, and any other at its peaks. A curved one has its equation in the legend. */
export function labelBlocks(
  drawing: Drawing,
  blocks: readonly LoadBlock[],
  forces: readonly ForceLine[],
  addLabel: AddLabel,
): void {
  const peaks: Peak[] = [];
  for (const block of blocks.filter(({ part }) => part.intensity.degree > 0)) {
    labelPeaks(drawing, block, blocks, forces, peaks, addLabel);
    addEquation(drawing, block, blocks);
  }
  const outlines = outlinesOf(blocks.filter(({ part }) => part.intensity.degree === 0));
  for (const outline of outlines) labelOutline(drawing, outline, outlines, blocks, addLabel);
}

function labelsAt({ context }: Drawing, { placed, part, parts }: LoadBlock): { x: number; settings: Typeset[] }[] {
  return labelsOf({ context, xScale: placed.context.xScale, generalCut: undefined }, part, parts).map(
    ({ x, settings }) => ({ x, settings: settings.map((content) => scaledTypeset(content, SMALL_TYPE / TYPE_SIZE)) }),
  );
}

/** `peaks` gathers those that have a label, so that two loads that meet at one peak share it. */
function labelPeaks(
  drawing: Drawing,
  block: LoadBlock,
  blocks: readonly LoadBlock[],
  forces: readonly ForceLine[],
  peaks: Peak[],
  addLabel: AddLabel,
): void {
  const others = blocks.filter((other) => other.one !== block.one && isSameRun(other.one, block.one));
  const isHigher = (other: LoadBlock): boolean => {
    const excess = other.part.greatest / block.part.greatest - 1;
    return excess > NOISE || (excess > -NOISE && blocks.indexOf(other) < blocks.indexOf(block));
  };
  // The author's label names the whole load once, at its highest point.
  if (block.part.load.label !== undefined && others.some(isHigher)) return;
  for (const { x, settings } of labelsAt(drawing, block)) {
    const at = block.topAt(x);
    // Where the outline runs on over the next member, a node is no place for a value, unless the load peaks there.
    const next = others.find((other) =>
      [other.left, other.right].some((end) => distance(other.topAt(end), at) < NEARLY_TOUCHING),
    );
    const isPeak =
      Math.abs(block.part.intensity.near(x / block.placed.context.xScale.pointsPerUnit)) >
      block.part.greatest * (1 - 1e-6);
    if (next && (!isPeak || isHigher(next))) continue;
    const { text } = settings[0]!;
    if (peaks.some((peak) => peak.text === text && distance(peak.at, at) < NEARLY_TOUCHING)) continue;
    peaks.push({ text, at });
    const usual = peakLabel(drawing, block, x, settings);
    const isHemmed = !next && isHemmedIn(drawing, block, x, blocks, forces);
    addLabel(block, isHemmed ? overOwnBand(usual, block, x) : withSpotsAtEnds(drawing, usual, block, blocks, [x]));
  }
}

/** Whether a block ends at `x` against a member, a force or another band, to which a value past that end might belong. */
function isHemmedIn(
  drawing: Drawing,
  block: LoadBlock,
  x: number,
  blocks: readonly LoadBlock[],
  forces: readonly ForceLine[],
): boolean {
  const { placed, left, right, way } = block;
  if (Math.min(x - left, right - x) > TOUCHING) return false;
  const at = pointOn(placed, x);
  const isHere = (point: Point): boolean => distance(point, at) < NEARLY_TOUCHING;
  const hasOtherValue = (other: LoadBlock, end: number): boolean =>
    isHere(pointOn(other.placed, end)) && distance(other.topAt(end), block.topAt(x)) > NEARLY_TOUCHING;
  return (
    armsAt(drawing, drawing.nodes.findIndex(isHere)).some(
      (arm) => arm.placed !== placed && dot(arm.direction, way) > 0.8,
    ) ||
    forces.some(([from, to]) => isHere(from) && dot(towards(from, to), way) > 0.8) ||
    blocks.some(
      (other) =>
        dot(other.way, way) > 0.8 &&
        !(other.placed === placed && isOver(block, other)) &&
        [other.left, other.right].some((end) => hasOtherValue(other, end)),
    )
  );
}

/** The value of the ordinate at the end `x` keeps to the band's own side of that ordinate. */
function overOwnBand(label: LabelRequest, { left, right, way, footAt, topAt }: LoadBlock, x: number): LabelRequest {
  const { content } = label;
  // A leader to the very end would point at what stands there.
  const anchor = topAt(x + Math.sign((left + right) / 2 - x) * Math.min(LEADER_INSET, (right - left) / 4));
  const across = squareTo(way);
  const inward = dot(towards(footAt(x), footAt((left + right) / 2)), across) > 0 ? across : reversed(across);
  const axis = new Axis(topAt(x), inward);
  const side = Math.sign(dot(axis.turn(DOWN), way));
  const own = INWARD.gaps.flatMap((gap) =>
    INWARD.lifts.map((lift) =>
      spotAlong(
        axis,
        content,
        { x: gap, y: side * lift },
        0,
        side < 0 ? 1 : 0,
        0.9 * (gap - INWARD.gaps[0]!) + 0.15 * lift,
      ),
    ),
  );
  const priced = (spot: Spot): Spot => {
    const { box, cost } = spot;
    if (gapBetween(box, anchor) <= AT_ORDINATE) return spot;
    const end = {
      x: clamp(anchor.x, box.left + 5, box.right - 5),
      y: clamp(anchor.y, box.top - 1.5, box.bottom + 1.5),
    };
    return end.y === anchor.y ? altered(spot, box, cost + PAST_END_COST) : withLeader(spot, end);
  };
  const usual = (): Spot[] => [...label.spots()].map((spot) => altered(spot, spot.box, spot.cost + PAST_END_COST));
  return { ...label, anchor, spots: () => cheapestFirst([...own.map(priced), ...usual()]) };
}

/** Where something stands at the end of a band, the value moves a little along the outline. */
function peakLabel({ context }: Drawing, block: LoadBlock, x: number, settings: readonly Typeset[]): LabelRequest {
  const { left, right, way, topAt } = block;
  const label = labelNear(settings, topAt(x), way, { color: context.theme.load, priority: PRIORITY });
  const inward = Math.sign((left + right) / 2 - x);
  const shifts = [4, 7, 10, 15].filter((shift) => shift < 0.3 * (right - left));
  const moved = (shift: number): Iterable<Spot> =>
    spotsAround(settings[0]!, topAt(x + inward * shift), way, 0.25 * shift);
  return { ...label, spots: () => merged([label.spots(), ...shifts.map(moved)]) };
}

/** A load that runs on in one line over the next member is labelled once. */
function outlinesOf(blocks: readonly LoadBlock[]): Outline[] {
  let outlines: Outline[] = [];
  for (const block of blocks) {
    const own: Outline = { blocks: [block], start: block.topAt(block.left), end: block.topAt(block.right) };
    const candidates = outlines.filter(({ blocks: [first] }) => first!.one.item === block.one.item);
    let joined = own;
    for (const other of candidates) {
      const both = join(other, joined);
      if (!both) continue;
      outlines = outlines.filter((one) => one !== other);
      joined = both;
    }
    outlines.push(joined);
  }
  return outlines.sort((a, b) => blocks.indexOf(a.blocks[0]!) - blocks.indexOf(b.blocks[0]!));
}

/** Nothing unless the one runs on in line from an end of the other. */
function join(first: Outline, second: Outline): Outline | undefined {
  const alignment = dot(towards(first.start, first.end), towards(second.start, second.end));
  if (Math.abs(alignment) <= 0.9999) return undefined;
  const [start, end] = alignment > 0 ? [second.start, second.end] : [second.end, second.start];
  const blocks = [...first.blocks, ...second.blocks];
  if (distance(first.end, start) < TOUCHING) return { blocks, start: first.start, end };
  return distance(end, first.start) < TOUCHING ? { blocks, start, end: first.end } : undefined;
}

/** A band that bends with its members has its value on its longest part. */
function longestOfBand(outline: Outline, outlines: readonly Outline[]): Outline {
  const touch = (a: Outline, b: Outline): boolean =>
    a.blocks[0]!.one.item === b.blocks[0]!.one.item &&
    [a.start, a.end].some((end) => Math.min(distance(end, b.start), distance(end, b.end)) < NEARLY_TOUCHING);
  const band = new Set([outline]);
  for (const part of band) for (const other of outlines) if (touch(part, other)) band.add(other);
  const lengthOf = ({ start, end }: Outline): number => distance(start, end);
  return outlines
    .filter((one) => band.has(one))
    .reduce((most, one) => (lengthOf(one) > lengthOf(most) + TOUCHING ? one : most));
}

/** A total belongs to the whole chain. If no one outline shows all of that, it goes in the legend. */
function labelOutline(
  drawing: Drawing,
  outline: Outline,
  outlines: readonly Outline[],
  all: readonly LoadBlock[],
  addLabel: AddLabel,
): void {
  const { context, data } = drawing;
  const { blocks, start, end } = outline;
  const block = blocks[0]!;
  const { one } = block;
  let settings = labelsAt(drawing, block)[0]?.settings;
  if (one.run?.total) {
    const total = totalText(context, block);
    const pieces = context.frame.loads.filter((other) => 'member' in other && isSameRun(other, one));
    if (pieces.length === blocks.length && !blocks.some(({ placed }) => drawing.kept?.has(placed.index)))
      settings = total && settingsOf(context, total, SMALL_TYPE);
    else {
      if (block.part.load.label !== undefined) settings = undefined;
      const isFirst = outline === outlines.find((other) => isSameRun(other.blocks[0]!.one, one));
      if (total && isFirst) data.push([...chainName(context, one), upright(':  '), ...total]);
    }
  }
  if (!settings || (!one.run?.total && outline !== longestOfBand(outline, outlines))) return;
  const axis = new Axis(start, towards(start, end));
  const side = Math.sign(dot(axis.turn(DOWN), block.way)) || 1;
  const look = { color: context.theme.load, priority: PRIORITY };
  const label = labelAlong(settings, axis, [0, distance(start, end)], [1.4 * side, 0.4 * side], look);
  addLabel(block, blocks.length === 1 ? withSpotsAtEnds(drawing, label, block, all, [block.left, block.right]) : label);
}

/** A value that has no room between two stacked bands may stand at one of the `ends` of its own. */
function withSpotsAtEnds(
  { members }: Drawing,
  label: LabelRequest,
  block: LoadBlock,
  blocks: readonly LoadBlock[],
  ends: readonly number[],
): LabelRequest {
  const { placed, left, right, way, footAt, topAt } = block;
  const over = blocks.filter((other) => other.placed === placed && other.reach > block.reach && isOver(block, other));
  if (over.length === 0) return label;
  // Over an unloaded length of a member, the value would seem to belong to that.
  const runsOn = (x: number): boolean => {
    const past = placed.axis.toPage({ x: x === left ? x - PAST_END : x + PAST_END, y: 0 });
    return members.some(({ axis, length }) => {
      const at = axis.fromPage(past);
      return at.x > 0 && at.x < length && Math.abs(at.y) < PAST_END - 1;
    });
  };
  const atEnds = ends
    .filter((x) => (x === left || x === right) && !runsOn(x))
    .map((x) => {
      const outward = placed.axis.turn({ x: x === left ? -1 : 1, y: 0 });
      const middle = along(footAt(x), way, Math.max(distance(footAt(x), topAt(x)) / 2, 7));
      return [4.2, 7].map((gap) => spotTowards(label.content, middle, outward, gap, AT_END_COST + 0.1 * gap));
    });
  if (atEnds.length === 0) return label;
  return { ...label, spots: () => cheapestFirst([...label.spots(), ...atEnds.flat()]) };
}
