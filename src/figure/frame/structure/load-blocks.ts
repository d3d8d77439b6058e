import { LEVEL } from '../../../geometry/axis.js';
import type { Point } from '../../../geometry/plane.js';
import { along } from '../../../geometry/plane.js';
import { isZero } from '../../../math/rational.js';
import type { MemberLoad } from '../../../model/frame/frame.js';
import { runOf } from '../../../model/frame/layout.js';
import type { Algebra } from '../../../model/symbolic-solution.js';
import type { LoadPart } from '../../loads/distributed-parts.js';
import { heightOfPart } from '../../loads/distributed-shapes.js';
import { DOWN, dot, RIGHT, reversed } from '../directions.js';
import type { PlacedMember } from '../sketch.js';
import { outerSide, pointOn } from '../sketch.js';
import type { Drawing } from './drawing.js';

/** The sine of the angle to its member below which a load is drawn as a row of arrows along it. */
const LEAST_SLANT = 0.26;
const ROW_HEIGHT = 6;
/** Between a sloping member and the line that carries a load on its projection. */
const LIFT = 4;
/** Between two stacked loads: where the one stands on the other's tails, and where their arrows would make one. */
const STACK_GAP = { onTails: 0.4, other: 3 };
/** The depth of a block that has room for its value among its arrows. */
export const VALUE_DEPTH = 14;

/** One of the `parts` of a distributed load, each of which acts wholly one way. */
export interface SpreadPart {
  readonly one: MemberLoad & { readonly item: number };
  readonly part: LoadPart<Algebra>;
  readonly parts: readonly LoadPart<Algebra>[];
}

/** Where that part is drawn. Each x is a distance along the member, in points. */
export interface LoadBlock extends SpreadPart {
  readonly placed: PlacedMember;
  readonly left: number;
  readonly right: number;
  /** The direction of its arrows, and the direction in which it stands out from the member. */
  readonly points: Point;
  readonly way: Point;
  readonly isAlong: boolean;
  /** Set where it stands on a line of its own, and not on the member. */
  readonly isLifted: boolean;
  /** Set where faint lines must show which length of the member it acts on. */
  readonly hasGuides: boolean;
  /** Set where another block lies on it, so that its value must stand among its arrows. */
  readonly isCovered: boolean;
  /** How far it stands out, square to the member. */
  readonly reach: number;
  /** For a load on its projection: where its line lies, measured in the direction of `way`. */
  readonly level?: number;
  footAt(x: number): Point;
  topAt(x: number): Point;
}

/** How a load departs from its usual place, to make way for others. */
export interface Stance {
  /** It stands on the other side of its member. */
  readonly isFlipped: boolean;
  /** How much further from its member it stands. */
  readonly lift: number;
}

/** Whether two loads are pieces of one load on a chain. */
export function isSameRun(first: MemberLoad, second: MemberLoad): boolean {
  return first.run !== undefined && first.run.nodes === second.run?.nodes;
}

/** Whether two blocks of one member share some of its length on the same side. */
export function isOver(
  { placed, way, left, right }: Pick<LoadBlock, 'placed' | 'way' | 'left' | 'right'>,
  other: LoadBlock,
): boolean {
  const normal = placed.axis.turn(DOWN);
  return dot(other.way, normal) * dot(way, normal) > 0 && other.left < right - 0.01 && other.right > left + 0.01;
}

/** What the other loads ask of a block. */
export interface Demands {
  /** A load on its projection stands at least so high. */
  readonly leastLevel: number;
  readonly isCovered: boolean;
}

/** `earlier` are the blocks that the member has already. */
export function blockOf(
  drawing: Drawing,
  placed: PlacedMember,
  spread: SpreadPart,
  scale: number,
  earlier: readonly LoadBlock[],
  { leastLevel, isCovered }: Demands,
  { isFlipped, lift }: Stance,
): LoadBlock {
  const { one, part } = spread;
  const { axis } = placed;
  const normal = axis.turn(DOWN);
  const positive = (one.isLocal ? axis : LEVEL).turn(part.load.isAxial ? RIGHT : DOWN);
  const points = part.isUpward ? reversed(positive) : positive;
  const slant = Math.abs(dot(points, normal));
  const isAlong = slant < LEAST_SLANT && !(one.isProjected && slant > 0);
  const hasLine = !!one.isProjected && !isAlong;
  const leastHeight = isCovered ? VALUE_DEPTH / (hasLine ? 1 : Math.max(slant, 0.5)) : 0;
  const { left, right, y } = heightOfPart(placed.context, part, Math.max(scale, leastHeight / part.greatest));

  const usual = isAlong ? outerSide(drawing, placed) : sideFor(drawing, placed, reversed(points));
  const way = isFlipped ? reversed(usual) : usual;
  const under = earlier.filter((other) => isOver({ placed, way, left, right }, other));
  const slopes = hasLine && slant < 0.999;
  const isOnTails = (other: LoadBlock): boolean => dot(other.points, points) > 0.99 && dot(way, points) < -0.99;
  const gap = STACK_GAP[under.every(isOnTails) && !slopes ? 'onTails' : 'other'];
  // Two loads on their projection have parallel lines, so the slope of the member plays no part between them.
  const onLines = under.filter((other) => hasLine && other.level !== undefined && dot(other.way, way) > 0.999);
  const onMember = under.filter((other) => !onLines.includes(other));
  const clear = Math.max(drawing.half + 0.35, ...onMember.map(({ reach }) => reach + gap));
  const needed =
    slopes && under.length === 0
      ? clear + liftOf(drawing, one)
      : clear / Math.max(LEAST_SLANT, Math.abs(dot(way, normal)));
  const heightOfAxis = (x: number): number => dot(pointOn(placed, x), way);
  const highest = Math.max(heightOfAxis(left), heightOfAxis(right));
  const overLines = onLines.flatMap((other) => xsOf(placed, other).map((x) => dot(other.topAt(x), way) + gap));
  const off = needed + (under.length === 0 ? lift : 0);
  const base = hasLine ? Math.max(off, Math.max(leastLevel, ...overLines) - highest) : off;
  const isRaised = hasLine && (slopes || base > needed + 0.01);
  const footAt = (x: number): Point =>
    along(pointOn(placed, x), way, base + (isRaised ? highest - heightOfAxis(x) : 0));
  const rowHeight = isCovered ? VALUE_DEPTH : ROW_HEIGHT;
  const topAt = (x: number): Point => along(footAt(x), way, isAlong ? rowHeight : Math.abs(y(x)));
  const reach = Math.max(...xsOf(placed, { left, right, part }).map((x) => Math.abs(axis.fromPage(topAt(x)).y)));
  return {
    ...spread,
    placed,
    left,
    right,
    points,
    way,
    isAlong,
    isLifted: isRaised || lift > 0 || under.length > 0,
    hasGuides: isRaised || lift > 0 || under.length > 0,
    isCovered,
    reach,
    level: hasLine ? highest + base : undefined,
    footAt,
    topAt,
  };
}

/** The places where a block may be highest. */
function xsOf({ context }: PlacedMember, { left, right, part }: Pick<LoadBlock, 'left' | 'right' | 'part'>): number[] {
  return [left, right, ...part.peaks.map(({ at }) => context.xScale.x(at))];
}

/** A load that runs on over a member that does not slope stays level with its part there. */
function liftOf({ context: { frame } }: Drawing, { item }: SpreadPart['one']): number {
  const runs = frame.loads.flatMap((other) =>
    other.item === item && 'member' in other ? [runOf(frame, frame.members[other.member]!)] : [],
  );
  return runs.some(({ dx, dy }) => isZero(dx) || isZero(dy)) ? 0 : LIFT;
}

/** Arrows push on a member, or they pull from the other side to stay outside the frame. */
function sideFor(drawing: Drawing, placed: PlacedMember, pushing: Point): Point {
  const outer = outerSide(drawing, placed);
  const isOnOutline = drawing.nodes.every((node) => dot(node, outer) <= dot(placed.axis.origin, outer) + 0.01);
  return isOnOutline && dot(pushing, outer) < 0 && pushing.y > -0.5 ? reversed(pushing) : pushing;
}

/** Both ends of a block, and the places that divide it into `count` equal steps. */
export function stepsOf({ left, right }: Pick<LoadBlock, 'left' | 'right'>, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, index) => left + ((right - left) * index) / count);
}
