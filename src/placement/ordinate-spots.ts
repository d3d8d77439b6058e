import type { Axis } from '../geometry/axis.js';
import { ABOVE, opposite, type Point, type Vertical } from '../geometry/plane.js';
import type { Typeset } from '../typeset/types.js';
import { merged, type Spot, spotAlong } from './spots.js';

/** The point where an ordinate meets the curve of a diagram. */
export interface OrdinateTip {
  readonly axis: Axis;
  /** In the coordinates of the axis. */
  readonly point: Point;
  /** The side of the axis on which its label belongs. */
  readonly side: Vertical;
  /** At a jump, the side of the jump on which the value holds: −1 before it, 1 after it. Otherwise 0. */
  readonly holds: -1 | 0 | 1;
  /** The other value of the jump is further from the axis, so this label must stay on its own side of the jump. */
  readonly isInnerStep: boolean;
  /** For a constant value, half the length over which it is constant. The point is then in the middle. */
  readonly halfRun?: number;
}

/** The distances to try between a label and its point. Any further away, it needs a leader. */
const GAPS = [2.9, 4.4, 6.2];
const BESIDE_A_JUMP = 2.4;
export const TURNED_COST = 2;

/** Where a label stands by its point. A positive `shift` is forward, or at a jump toward where the value holds. */
type Position = readonly [kind: 'over' | 'corner' | 'beside', shift: number, cost: number];

interface PositionAtGap {
  readonly position: Position;
  readonly gap: number;
  readonly gapCost: number;
}

function atEachGap(...positions: readonly Position[]): PositionAtGap[] {
  return GAPS.flatMap((gap) => positions.map((position) => ({ position, gap, gapCost: (gap - GAPS[0]!) * 0.7 }))).sort(
    (a, b) => a.gapCost + a.position[2] - (b.gapCost + b.position[2]),
  );
}

const AT_A_POINT = atEachGap(
  ['over', 0, 0],
  ['over', 0.25, 0.6],
  ['over', -0.25, 0.6],
  ['corner', 1, 1],
  ['corner', -1, 1],
  ['beside', 1, 1.5],
  ['beside', -1, 1.5],
);
const AT_AN_INNER_STEP = atEachGap(['corner', 1, 0.1], ['beside', 1, 0.8]);
const AT_A_JUMP = atEachGap(
  ['over', 0, 0],
  ['corner', 1, 0.1],
  ['beside', 1, 0.8],
  ['over', 0.3, 0.8],
  ['beside', -1, 1],
  ['corner', -1, 1.4],
);

/** The spots for an upright label at the tip of an ordinate, cheapest first. */
export function spotsAtTip(content: Typeset, tip: OrdinateTip, cost: number): Iterable<Spot> {
  const lists = [aroundThePoint(content, tip, cost)];
  if (tip.halfRun) lists.push(alongTheRun(content, tip, cost));
  // If the point were further from the axis, a value on the other side would seem to have the other sign.
  if (Math.abs(tip.point.y) <= 4) lists.push(acrossTheAxis(content, tip, cost));
  return merged(lists);
}

/** The spots for a label that is turned to read upward. It takes less room along a level axis. */
export function* turnedSpotsAtTip(content: Typeset, tip: OrdinateTip, baseCost = 0): Iterable<Spot> {
  const { axis, point, side, holds, isInnerStep } = tip;
  const shifts = isInnerStep ? [holds] : holds === 0 ? [0, 0.5, -0.5] : [0, holds, -holds];
  for (const gap of [...GAPS, 8.5, 11]) {
    for (const [rank, shift] of shifts.entries()) {
      const at = { x: point.x + shift * BESIDE_A_JUMP, y: point.y + side * gap };
      const cost = baseCost + TURNED_COST + (gap - GAPS[0]!) * 0.6 + rank * 0.3;
      yield spotAlong(axis, content, at, 0.5 - shift / 2, nearEdge(side), cost, true);
    }
  }
}

/** The spots next to the point `x` of the axis itself. On two sides, they prefer the corners beside the point. */
export function* spotsAtFoot(
  content: Typeset,
  axis: Axis,
  x: number,
  sides: readonly Vertical[],
  cost: number,
): Iterable<Spot> {
  const isCentred = sides.length === 1;
  for (const [rank, shift] of (isCentred ? [0, 0.4, -0.4, 1, -1] : [1, -1, 0, 0.5, -0.5]).entries()) {
    const extra = isCentred ? Math.abs(shift) * 5 : rank * 0.3;
    for (const side of sides) {
      const at = { x: x + shift * 2, y: side * 3.6 };
      yield spotAlong(axis, content, at, 0.5 - shift / 2, nearEdge(side), cost + extra);
    }
  }
}

/** The `down` of the edge that faces the axis, for a label on the given side. */
function nearEdge(side: Vertical): number {
  return side === ABOVE ? 1 : 0;
}

function* aroundThePoint(content: Typeset, tip: OrdinateTip, baseCost: number): Iterable<Spot> {
  const { axis, point, side, holds, isInnerStep } = tip;
  for (const { position, gap, gapCost } of holds === 0 ? AT_A_POINT : isInnerStep ? AT_AN_INNER_STEP : AT_A_JUMP) {
    const shift = (holds || 1) * position[1];
    const spot = (dx: number, dy: number, across: number, down: number): Spot => {
      const at = { x: point.x + shift * dx, y: point.y + side * dy };
      return spotAlong(axis, content, at, across, down, baseCost + gapCost + position[2]);
    };
    if (position[0] === 'over') yield spot(0, gap, 0.5 - shift, nearEdge(side));
    else if (position[0] === 'beside') yield spot(gap + 0.3, 1.5, 0.5 - shift / 2, 0.5);
    else yield spot(BESIDE_A_JUMP, gap - 0.6, 0.5 - shift / 2, nearEdge(side));
  }
}

function* alongTheRun(content: Typeset, { axis, point, side, halfRun = 0 }: OrdinateTip, cost: number): Iterable<Spot> {
  for (let shift = 4; shift < halfRun; shift += 4) {
    for (const x of [point.x - shift, point.x + shift]) {
      const at = { x, y: point.y + side * GAPS[0]! };
      yield spotAlong(axis, content, at, 0.5, nearEdge(side), cost + 0.3 + shift / halfRun);
    }
  }
}

function* acrossTheAxis(content: Typeset, { axis, point, side, holds }: OrdinateTip, baseCost: number): Iterable<Spot> {
  for (const [rank, shift] of (holds === 0 ? [0, 1, -1] : [holds]).entries()) {
    const at = { x: point.x + shift * BESIDE_A_JUMP, y: -side * GAPS[0]! };
    const cost = baseCost + 5 + Math.abs(point.y) + rank * 0.5;
    yield spotAlong(axis, content, at, 0.5 - shift / 2, nearEdge(opposite(side)), cost);
  }
}
