import type { Point, Vertical } from '../../../geometry/plane.js';
import { ABOVE, along, distance, gapBetween, opposite, towards } from '../../../geometry/plane.js';
import type { MemberEnd } from '../../../model/frame/frame.js';
import { MEMBER_ENDS } from '../../../model/frame/frame.js';
import type { OrdinateTip } from '../../../placement/ordinate-spots.js';
import { spotsAtTip } from '../../../placement/ordinate-spots.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { altered, cheapestFirst, heightOf, merged, spotAlong, spotTowards, widthOf } from '../../../placement/spots.js';
import { plainText } from '../../../typeset/rich-text.js';
import type { Typeset } from '../../../typeset/types.js';
import { settingsOf } from '../../context.js';
import type { ValueNote } from '../../diagram/value-note.js';
import { reversed } from '../directions.js';
import { pointOn } from '../sketch.js';
import { areInLine, depthIn, gapTo, gapToRival, type Plot } from './plots.js';

/** A value to be written, and the diagram that it belongs to. */
export interface Value {
  readonly plot: Plot;
  readonly note: ValueNote;
  /** The same value at the end of the next member, which is not written again. */
  readonly twin?: Value;
}

const GAP = 2.9;
/** How far a value at the end of a member may move along that member, to clear a joint. */
const SLIDES = [3.4, 5, 8, 12, 16, 21, 27, 34];
/** A constant value may stand anywhere along its run. These are shares of half of that. */
const ALONG_A_RUN = [0, 0.25, -0.25, 0.5, -0.5, 0.7, -0.7];
/** A label must be this much nearer to its own diagram than to that of a neighbour that meets it at an angle. */
const LEAD = 2.2;
const ADRIFT = 8;
/** Across its member, a value is far from its tip, and worse than on a leader. A constant one is plain on either side. */
const OTHER_SIDE_COST = { atAPoint: 17, constant: 3.5 };
/** A value at a point costs so much more for each point by which it is further than `near` from its tip. */
const OFF_THE_TIP = { near: 4.5, cost: 0.6 };
/** A value lies along its post only where it has no level place near its point, or beside its run. */
const TURNED_COST = { atAPoint: 8, constant: 2.5 };

export function tipOf({ plot, note }: Value): Point {
  return plot.placed.axis.toPage(note.tip.point);
}

/** The end of its member at which a value stands, if it stands at one. */
export function endOfValue({ plot, note: { tip } }: Value): MemberEnd | undefined {
  return tip.point.x < 1e-6 ? 'from' : tip.point.x > plot.placed.length - 1e-6 ? 'to' : undefined;
}

/** `siblings` are the values of the same member and of those that it meets. */
export function valueRequest(value: Value, siblings: readonly Value[], size: number): LabelRequest {
  const { plot, note, twin } = value;
  const { axis, context, member } = plot.placed;
  const end = endOfValue(value);
  const isAtJoint =
    !!end &&
    !twin &&
    plot.neighbours.some(({ placed }) => MEMBER_ENDS.some((one) => placed.member[one] === member[end]));
  const tip = { ...note.tip, axis };
  const kind = tip.halfRun ? 'constant' : 'atAPoint';
  const settings = settingsOf(context, note.text, size);
  const spotsFor = (content: Typeset, rank: number): Iterable<Spot>[] => {
    const cost = 2 * rank;
    if (twin)
      return [
        sharedSpots(value, twin, content, cost),
        nearTheTip(content, tip, cost + 3),
        slid(value, content, tip.side, cost + 4),
      ];
    return [
      nearTheTip(content, tip, cost + (isAtJoint ? 1.5 : 0)),
      slid(value, content, tip.side, cost),
      slid(value, content, opposite(tip.side), cost + OTHER_SIDE_COST[kind]),
      ...(axis.direction.x === 0
        ? (tip.halfRun ? [tip.side, opposite(tip.side)] : [tip.side]).map((side, rank) =>
            slid(value, content, side, cost + TURNED_COST[kind] + 3 * rank, true),
          )
        : []),
    ];
  };
  const anchor = tipOf(value);
  const rivals = plot.rivals.filter((other) => other !== twin?.plot && !other.isIdle);
  const allows = ({ box, leaderEnd }: Spot): boolean => {
    const own = Math.min(gapTo(plot, box), twin ? gapTo(twin.plot, box) : Infinity);
    const isNearest = rivals.every(
      (other) => gapTo(other, box) >= own && (areInLine(plot, other) || gapToRival(plot, other, box) >= own + LEAD),
    );
    return isNearest && (!leaderEnd || isClearLeader(plot, anchor, leaderEnd));
  };
  const text = plainText(note.text);
  const spots = (): Iterable<Spot> => merged(settings.flatMap(spotsFor));
  const byDistance = (spot: Spot): Spot =>
    altered(
      spot,
      spot.box,
      spot.cost + OFF_THE_TIP.cost * Math.max(0, gapBetween(spot.box, anchor) - OFF_THE_TIP.near),
    );
  return {
    anchor,
    axis,
    spots: () => (tip.halfRun || twin ? spots() : cheapestFirst([...spots()].map(byDistance))),
    allows,
    content: settings.at(-1)!,
    color: context.theme.ink,
    outward: tip.side,
    leans: isAtJoint || tip.isInnerStep ? tip.holds : 0,
    priority: tip.halfRun ? 3 : isAtJoint ? 8 : tip.isInnerStep ? 7 : 6,
    otherPoints: siblings
      .filter((other) => plainText(other.note.text) !== text && couldBeTakenFor(value, other))
      .map(tipOf)
      .filter((point) => distance(point, anchor) > 2),
  };
}

/** A value keeps to its own side of a jump, and a constant one to its own member, so there they leave no doubt. */
function couldBeTakenFor({ plot, note: { tip } }: Value, other: Value): boolean {
  if (other.plot !== plot) return !tip.halfRun && !other.note.tip.halfRun && !areInLine(plot, other.plot);
  return !tip.isInnerStep || Math.abs(other.note.tip.point.x - tip.point.x) > 1e-6;
}

/** A leader crosses no member, and keeps out of the diagrams of the others. */
function isClearLeader(plot: Plot, from: Point, to: Point): boolean {
  const [direction, length] = [towards(from, to), distance(from, to)];
  for (let travelled = 0; travelled <= length; travelled += 1) {
    const point = along(from, direction, travelled);
    const isOnAxis = ({ placed }: Plot): boolean => {
      const { x, y } = placed.axis.fromPage(point);
      return travelled > 2 && Math.abs(y) < 0.8 && x > 0 && x < placed.length;
    };
    if (isOnAxis(plot) || plot.rivals.some((other) => isOnAxis(other) || depthIn(other, point) !== undefined))
      return false;
  }
  return true;
}

/** A beam's spots, without those in which a slope leaves the label adrift. */
function* nearTheTip(content: Typeset, tip: OrdinateTip, cost: number): Iterable<Spot> {
  const point = tip.axis.toPage(tip.point);
  for (const spot of spotsAtTip(content, tip, cost))
    if (tip.halfRun || gapBetween(spot.box, point) < ADRIFT) yield spot;
}

/** Spots that follow the diagram on one side, from the ordinate toward where its value holds. */
function* slid(
  { plot, note: { tip } }: Value,
  content: Typeset,
  side: Vertical,
  cost: number,
  isTurned = false,
): Iterable<Spot> {
  const { axis, length } = plot.placed;
  // On a slope, only a corner of the label comes near the curve.
  const isSloping = axis.direction.x * axis.direction.y !== 0;
  const reach = isSloping ? 0 : axis.direction.x === 0 && !isTurned ? heightOf(content) : widthOf(content);
  const slides = tip.halfRun ? ALONG_A_RUN.map((share) => share * tip.halfRun!) : tip.holds === 0 ? [0] : SLIDES;
  for (const slide of slides) {
    if (!tip.halfRun && slide > Math.max(SLIDES[1]!, 0.33 * length)) return;
    const x = tip.point.x + (tip.holds || 1) * slide;
    const middle = x + (tip.holds * reach) / 2;
    const { top, bottom } = plot.trace.band.range(middle - reach / 2 - GAP, middle + reach / 2 + GAP);
    // The fibre lies on the positive side.
    const y = (side === ABOVE ? top : Math.max(bottom, 2)) + side * (isSloping ? GAP + 0.7 : GAP);
    const away = side === tip.side ? Math.abs(y - tip.point.y) - GAP : 0;
    if (away > 14) continue;
    yield spotAlong(
      axis,
      content,
      { x, y },
      isSloping ? 0.5 : 0.5 - tip.holds / 2,
      side === ABOVE ? 1 : 0,
      cost + (tip.halfRun ? (2 * Math.abs(slide)) / tip.halfRun : 0.34 * (slide - SLIDES[0]!) + 0.6),
      isTurned,
    );
  }
}

/** The moment at a corner stands on the line that halves the corner: on the side of its ordinates, or else opposite. */
function* sharedSpots(value: Value, twin: Value, content: Typeset, cost: number): Iterable<Spot> {
  const { placed } = value.plot;
  const node = pointOn(placed, value.note.tip.point.x);
  const [first, second] = [tipOf(value), tipOf(twin)];
  const outward = towards(node, { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 });
  const height = Math.max(distance(node, first), distance(node, second));
  if (turnsOutside(value, twin)) {
    for (const extra of [0, 2.5, 5])
      yield spotTowards(content, node, outward, height + 2.2 + extra, cost + 0.3 * extra);
    return;
  }
  // The two outlines cross somewhere on that line, and the value stands just past that place.
  for (let reach = 0.5 * height; reach < 1.9 * height + 16; reach += 2)
    yield spotTowards(content, node, outward, reach, cost + reach / (height + 8));
  for (const gap of [3.5, 6])
    yield spotTowards(content, node, reversed(outward), gap, cost + OTHER_SIDE_COST.atAPoint + 0.1 * gap);
}

/** Whether two equal ordinates at a node stand outside the corner, so that a gap opens between their diagrams. */
export function turnsOutside(value: Value, twin: Value): boolean {
  const { axis } = value.plot.placed;
  return (axis.fromPage(tipOf(twin)).x - value.note.tip.point.x) * value.note.tip.holds < 0.01;
}
