import type { Typeset } from '../../model/scene.js';
import { ABOVE, opposite } from '../geometry.js';
import { merged, type Spot, spotAt, spotBeyond } from '../layout/spots.js';
import type { ValueNote } from './notes.js';

/** Any further from its point, a value needs a leader. */
const GAPS = [2.9, 4.4, 6.2];
const BESIDE_A_JUMP = 2.4;
export const TURNED_COST = 2;

export function* valueSpots(content: Typeset, note: ValueNote, cost: number): Iterable<Spot> {
  const nearest = ring(content, note, GAPS[0]!, cost);
  // The very first usually serves, so the other lists are not even begun.
  yield nearest.next().value!;
  const rings = GAPS.slice(1).map((gap) => ring(content, note, gap, cost + (gap - GAPS[0]!) * 0.7));
  yield* merged([nearest, ...rings, slides(content, note, cost), acrossTheAxis(content, note, cost)]);
}

function* ring(
  content: Typeset,
  { point, side, holds, isHemmedIn }: ValueNote,
  gap: number,
  cost: number,
): Generator<Spot, void> {
  const { x, y } = point;
  const over = (across: number, extra: number): Spot =>
    spotBeyond(content, { x, y: y + side * gap }, side, across, cost + extra);
  const corner = (way: number, extra: number): Spot =>
    spotBeyond(content, { x: x + way * BESIDE_A_JUMP, y: y + side * (gap - 0.6) }, side, way > 0 ? 0 : 1, cost + extra);
  const beside = (way: number, extra: number): Spot =>
    spotAt(content, { x: x + way * (gap + 0.3), y: y + side * 1.5 }, way > 0 ? 0 : 1, 0.5, cost + extra);

  if (holds === 0) {
    yield over(0.5, 0);
    for (const across of [0.25, 0.75]) yield over(across, 0.6);
    for (const way of [1, -1]) yield corner(way, 1);
    for (const way of [1, -1]) yield beside(way, 1.5);
    return;
  }
  if (!isHemmedIn) yield over(0.5, 0);
  yield corner(holds, 0.1);
  yield beside(holds, 0.8);
  if (isHemmedIn) return;
  yield over(0.5 - holds * 0.3, 0.8);
  yield beside(-holds, 1);
  yield corner(-holds, 1.4);
}

function* slides(content: Typeset, { point, side, halfRun = 0 }: ValueNote, cost: number): Iterable<Spot> {
  for (let shift = 4; shift < halfRun; shift += 4) {
    for (const x of [point.x - shift, point.x + shift]) {
      yield spotBeyond(content, { x, y: point.y + side * GAPS[0]! }, side, 0.5, cost + 0.3 + shift / halfRun);
    }
  }
}

/** Only for a value that is all but on the axis: further off, it would seem to have the other sign. */
function* acrossTheAxis(content: Typeset, { point, side, holds }: ValueNote, cost: number): Iterable<Spot> {
  if (Math.abs(point.y) > 4) return;
  for (const [rank, way] of (holds === 0 ? [0, 1, -1] : [holds]).entries()) {
    const at = { x: point.x + way * BESIDE_A_JUMP, y: -side * GAPS[0]! };
    yield spotBeyond(content, at, opposite(side), 0.5 - way / 2, cost + 5 + Math.abs(point.y) + rank * 0.5);
  }
}

export function* turnedSpots(content: Typeset, { point, side, holds, isHemmedIn }: ValueNote): Iterable<Spot> {
  const ways = isHemmedIn ? [holds] : holds === 0 ? [0, 0.5, -0.5] : [0, holds, -holds];
  for (const gap of [...GAPS, 8.5, 11]) {
    for (const [rank, way] of ways.entries()) {
      const at = { x: point.x + way * BESIDE_A_JUMP, y: point.y + side * gap };
      const cost = TURNED_COST + (gap - GAPS[0]!) * 0.6 + rank * 0.3;
      yield spotAt(content, at, 0.5 - way / 2, side === ABOVE ? 1 : 0, cost, true);
    }
  }
}
