import type { Point } from '../../../geometry/plane.js';
import { along, centreOf, clamp, distance, gapBetween, towards } from '../../../geometry/plane.js';
import { MEMBER_ENDS } from '../../../model/frame/frame.js';
import { LEAST_SLOPE } from '../../../placement/candidates.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { altered, cheapestFirst, merged, withLeader } from '../../../placement/spots.js';
import { plainText } from '../../../typeset/rich-text.js';
import { settingsOf } from '../../context.js';
import { pointOn } from '../sketch.js';
import { areInLine, depthIn, gapTo, gapToRival, type Plot } from './plots.js';
import { endOfValue, tipOf, type Value } from './value.js';
import { spotsOf } from './value-spots.js';

/** A label must be this much nearer to its own diagram than to that of a neighbour that meets it at an angle. */
const LEAD = 2.2;
const CLOSE = 10;
/** A value costs so much more for each point by which it is further than `near` from its tip. If `far`, it needs a leader. */
const OFF_THE_TIP = { near: 4.5, cost: 0.6, far: 9, furthest: 11 };
/** How far the middle of a value may be past the end of its member at a joint. */
const OVERHANG = 6;

/** `siblings` are the values of the same member and of those that it meets. */
export function valueRequest(value: Value, siblings: readonly Value[], size: number): LabelRequest {
  const { plot, note, twin } = value;
  const { axis, context, member, length } = plot.placed;
  const end = endOfValue(value);
  const isAtJoint =
    !!end &&
    !twin &&
    plot.neighbours.some(({ placed }) => MEMBER_ENDS.some((one) => placed.member[one] === member[end]));
  const { tip } = note;
  const settings = settingsOf(context, note.text, size);
  const anchor = tipOf(value);
  const rivals = plot.rivals.filter((other) => other !== twin?.plot && !other.isIdle);
  const allows = ({ box, leaderEnd }: Spot): boolean => {
    const own = Math.min(gapTo(plot, box), twin ? gapTo(twin.plot, box) : Infinity);
    const isNearest = rivals.every(
      (other) => gapTo(other, box) >= own && (areInLine(plot, other) || gapToRival(plot, other, box) >= own + LEAD),
    );
    if (!isNearest || leaderEnd) return isNearest && isClearLeader(plot, anchor, leaderEnd!);
    const { x } = axis.fromPage(centreOf(box));
    return (!isAtJoint || (x > -OVERHANG && x < length + OVERHANG)) && keepsItsOrder(value, siblings, x);
  };
  const text = plainText(note.text);
  const spots = (): Iterable<Spot> =>
    merged(settings.flatMap((content, rank) => spotsOf(value, content, 2 * rank, isAtJoint)));
  return {
    anchor,
    axis,
    spots: () =>
      tip.halfRun || twin ? spots() : cheapestFirst([...spots()].flatMap((spot) => tiedTo(value, anchor, spot))),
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

function tiedTo({ plot, note }: Value, tip: Point, spot: Spot): Spot[] {
  const { box } = spot;
  // Across its member, a value stands by the foot of its ordinate.
  const gap = Math.min(gapBetween(box, tip), gapBetween(box, pointOn(plot.placed, note.tip.point.x)));
  const priced = altered(spot, box, spot.cost + OFF_THE_TIP.cost * Math.max(0, gap - OFF_THE_TIP.near));
  if (gap <= OFF_THE_TIP.far) return [priced];
  const direction = towards(tip, { x: clamp(tip.x, box.left, box.right), y: clamp(tip.y, box.top, box.bottom) });
  // A level leader could be read as a minus sign.
  if (Math.abs(direction.y) < LEAST_SLOPE) return gap <= OFF_THE_TIP.furthest ? [priced] : [];
  return [withLeader(priced, along(tip, direction, gapBetween(box, tip) - 1.4))];
}

/** A value keeps to its own side of a jump, and a constant one to its own member, so there they leave no doubt. */
function couldBeTakenFor({ plot, note: { tip } }: Value, other: Value): boolean {
  if (other.plot !== plot) return !tip.halfRun && !other.note.tip.halfRun && !areInLine(plot, other.plot);
  return (
    !tip.isInnerStep ||
    plot.placed.axis.direction.x * plot.placed.axis.direction.y !== 0 ||
    Math.abs(other.note.tip.point.x - tip.point.x) > 1e-6
  );
}

/** Two values of a member that hold close together stand in the order of their points. `x` is the middle of the label. */
function keepsItsOrder({ plot, note: { tip } }: Value, siblings: readonly Value[], x: number): boolean {
  return siblings.every(({ plot: its, note: { tip: other } }) => {
    const step = other.point.x - tip.point.x;
    const isClose = its === plot && other.side === tip.side && !other.halfRun && Math.abs(step) < CLOSE;
    return !isClose || !!tip.halfRun || Math.abs(step) < 1e-6 || (x - tip.point.x - step / 2) * step < 0;
  });
}

/** A leader crosses no member, and keeps out of the diagrams of the others. */
function isClearLeader(plot: Plot, from: Point, to: Point): boolean {
  const [direction, length] = [towards(from, to), distance(from, to)];
  for (let travelled = 1; travelled <= length; travelled += 1) {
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
