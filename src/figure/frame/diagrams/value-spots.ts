import type { Vertical } from '../../../geometry/plane.js';
import { ABOVE, cornersOf, distance, gapBetween, opposite, towards } from '../../../geometry/plane.js';
import type { OrdinateTip } from '../../../placement/ordinate-spots.js';
import { spotsAtTip } from '../../../placement/ordinate-spots.js';
import type { Spot } from '../../../placement/spots.js';
import { altered, heightOf, spotAlong, spotTowards, widthOf } from '../../../placement/spots.js';
import type { Typeset } from '../../../typeset/types.js';
import { reversed } from '../directions.js';
import { pointOn } from '../sketch.js';
import { tipOf, turnsOutside, type Value } from './value.js';

const GAP = 2.9;
/** How far a value at the end of a member may move along that member, to clear a joint. */
const SLIDES = [3.4, 5, 8, 12, 16, 21, 27, 34];
/** A constant value may stand anywhere along its run. These are shares of half of that. */
const ALONG_A_RUN = [0, 0.25, -0.25, 0.5, -0.5, 0.7, -0.7];
const ADRIFT = 8;
/** On a frame, even a small value is less plain across its member than it is on a beam. */
const ACROSS_COST = 4;
/** Across its member, a value is far from its tip, and worse than on a leader. A constant one is plain on either side. */
const OTHER_SIDE_COST = { atAPoint: 17, constant: 2.6 };
/** A value lies along its post only where it has no level place near its point, or beside its run. */
const TURNED_COST = { atAPoint: 8, constant: 4 };

/** The spots for a value, in lists that each have the cheapest first. */
export function spotsOf(value: Value, content: Typeset, cost: number, isAtJoint: boolean): Iterable<Spot>[] {
  const { plot, note, twin } = value;
  const tip = { ...note.tip, axis: plot.placed.axis };
  if (twin) {
    // A value that leaves the inside of its corner stands by another part of the diagram.
    const aside = cost + (!turnsOutside(value, twin) && Math.abs(tip.point.y) > 1.5 ? 9 : 3);
    return [
      sharedSpots(value, twin, content, cost),
      nearTheTip(content, tip, aside),
      slid(value, content, tip.side, aside + 1),
    ];
  }
  const kind = tip.halfRun ? 'constant' : 'atAPoint';
  const turnedSides = tip.axis.direction.x !== 0 ? [] : tip.halfRun ? [tip.side, opposite(tip.side)] : [tip.side];
  return [
    nearTheTip(content, tip, cost + (isAtJoint ? 1.5 : 0)),
    slid(value, content, tip.side, cost),
    slid(value, content, opposite(tip.side), cost + OTHER_SIDE_COST[kind]),
    ...turnedSides.map((side, rank) => slid(value, content, side, cost + TURNED_COST[kind] + 3 * rank, true)),
  ];
}

/** A beam's spots, without those in which a slope leaves the label adrift. */
function* nearTheTip(content: Typeset, tip: OrdinateTip, cost: number): Iterable<Spot> {
  const point = tip.axis.toPage(tip.point);
  for (const spot of spotsAtTip(content, tip, cost)) {
    const { top, bottom } = tip.axis.boundsOf(cornersOf(spot.box));
    const isAcross = (top + bottom) * tip.side < -heightOf(content);
    if (tip.halfRun) yield spot;
    else if (gapBetween(spot.box, point) < ADRIFT)
      yield isAcross ? altered(spot, spot.box, spot.cost + ACROSS_COST) : spot;
  }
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
