import { ABOVE, opposite } from '../../geometry/plane.js';
import { merged, type Spot, spotAt, spotBeyond } from '../../placement/spots.js';
import type { Typeset } from '../../typeset/types.js';
import type { ValueNote } from './notes.js';

/** Any further from its point, a value needs a leader. */
const GAPS = [2.9, 4.4, 6.2];
const BESIDE_A_JUMP = 2.4;
export const TURNED_COST = 2;

/** A way to stand by a point. A positive `lean` is to the right, or at a jump to the side where the value holds. */
interface Stance {
  readonly kind: 'over' | 'corner' | 'beside';
  readonly lean: number;
  readonly extra: number;
}

interface RingStance extends Stance {
  readonly gap: number;
  readonly gapCost: number;
}

const stance = (kind: Stance['kind'], lean: number, extra: number): Stance => ({ kind, lean, extra });

/** Each stance at each gap, cheapest first. */
function rings(...stances: readonly Stance[]): RingStance[] {
  return GAPS.flatMap((gap) =>
    stances.map(({ kind, lean, extra }) => ({ kind, lean, extra, gap, gapCost: (gap - GAPS[0]!) * 0.7 })),
  ).sort((a, b) => a.gapCost + a.extra - (b.gapCost + b.extra));
}

const AT_A_POINT = rings(
  stance('over', 0, 0),
  ...[0.25, -0.25].map((lean) => stance('over', lean, 0.6)),
  ...[1, -1].map((lean) => stance('corner', lean, 1)),
  ...[1, -1].map((lean) => stance('beside', lean, 1.5)),
);
const ON_ITS_OWN_SIDE = [stance('corner', 1, 0.1), stance('beside', 1, 0.8)];
const HEMMED_IN = rings(...ON_ITS_OWN_SIDE);
const AT_A_JUMP = rings(
  stance('over', 0, 0),
  ...ON_ITS_OWN_SIDE,
  stance('over', 0.3, 0.8),
  stance('beside', -1, 1),
  stance('corner', -1, 1.4),
);

export function valueSpots(content: Typeset, note: ValueNote, cost: number): Iterable<Spot> {
  const lists = [aroundThePoint(content, note, cost)];
  if (note.halfRun) lists.push(slides(content, note, cost));
  // Any further from the axis, a value on the other side would seem to have the other sign.
  if (Math.abs(note.point.y) <= 4) lists.push(acrossTheAxis(content, note, cost));
  return merged(lists);
}

function* aroundThePoint(content: Typeset, note: ValueNote, cost: number): Iterable<Spot> {
  for (const each of note.holds === 0 ? AT_A_POINT : note.isHemmedIn ? HEMMED_IN : AT_A_JUMP) {
    yield spotFor(content, note, each, cost + each.gapCost + each.extra);
  }
}

function spotFor(
  content: Typeset,
  { point, side, holds }: ValueNote,
  { kind, lean, gap }: RingStance,
  cost: number,
): Spot {
  const { x, y } = point;
  const way = (holds || 1) * lean;
  if (kind === 'over') return spotBeyond(content, { x, y: y + side * gap }, side, 0.5 - way, cost);
  const across = way > 0 ? 0 : 1;
  if (kind === 'beside') return spotAt(content, { x: x + way * (gap + 0.3), y: y + side * 1.5 }, across, 0.5, cost);
  return spotBeyond(content, { x: x + way * BESIDE_A_JUMP, y: y + side * (gap - 0.6) }, side, across, cost);
}

function* slides(content: Typeset, { point, side, halfRun = 0 }: ValueNote, cost: number): Iterable<Spot> {
  for (let shift = 4; shift < halfRun; shift += 4) {
    for (const x of [point.x - shift, point.x + shift]) {
      yield spotBeyond(content, { x, y: point.y + side * GAPS[0]! }, side, 0.5, cost + 0.3 + shift / halfRun);
    }
  }
}

function* acrossTheAxis(content: Typeset, { point, side, holds }: ValueNote, cost: number): Iterable<Spot> {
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
