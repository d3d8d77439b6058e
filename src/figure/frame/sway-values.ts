import { polyline } from '../../geometry/paths.js';
import type { Point } from '../../geometry/plane.js';
import { towards } from '../../geometry/plane.js';
import { horner } from '../../math/polynomial.js';
import { toNumber } from '../../math/rational.js';
import { fromName } from '../../typeset/markup.js';
import type { RichText } from '../../typeset/rich-text.js';
import { pen } from '../context.js';
import type { Quantity } from '../diagram/quantities.js';
import type { Amount } from '../notation.js';
import { sizeOf } from '../notation.js';
import { memberName, nodeAmount } from './context.js';
import { dot, openings, RIGHT, UP } from './directions.js';
import { armsAt, pointOn } from './sketch.js';
import type { Drawing } from './structure/drawing.js';

/** With more nodes than this, only the nodes that move furthest each way have their values. */
const FEW_NODES = 8;
/** As shares of the greatest displacement: a node that moves less has no values, and what is only rounding. */
const SHARE = { seen: 0.02, rounding: 1e-9 };

/** The movement of a node, or of a point of a member. It stands from `anchor` toward `way`. */
export interface SwayValue {
  readonly name: RichText;
  /** Each is a size, with the `arrow` that gives its sense. */
  readonly parts: readonly { readonly text: RichText; readonly arrow?: string }[];
  readonly anchor: Point;
  readonly way: Point;
}

const WAYS = [
  { key: 'ux', positive: RIGHT, arrows: ['→', '←'] },
  { key: 'uy', positive: UP, arrows: ['↑', '↓'] },
] as const;

/**
 * A node that moves both ways has both values. The ends of a member that only slides along itself, as a beam does in
 * sway, share one value. It stands at the end that leads.
 */
export function nodeValues(drawing: Drawing, moved: readonly Point[], { unit }: Quantity): SwayValue[] {
  const { context } = drawing;
  const amounts = moved.map((_, node) =>
    WAYS.map(({ key }) => nodeAmount(context, ({ displacements }) => displacements[node]![key])),
  );
  const greatest = Math.max(...amounts.flat().map(({ value }) => Math.abs(value.approx)));
  const moves = amounts.map((both) =>
    both.map(({ value }) => (Math.abs(value.approx) > SHARE.rounding * greatest ? value.approx : 0)),
  );
  const follows = (node: number): boolean =>
    moves[node]!.includes(0) &&
    armsAt(drawing, node).some(
      ({ placed: { member }, direction }) =>
        moves[member.from]!.every((move, rank) => move === moves[member.to]![rank]) &&
        WAYS.some(({ positive }, rank) => Math.sign(moves[node]![rank]!) * dot(direction, positive) > 0.99),
    );
  const seen = [...moved.keys()].filter(
    (node) => moves[node]!.some((move) => Math.abs(move) > SHARE.seen * greatest) && !follows(node),
  );
  const furthest = WAYS.map(
    (_, rank) => seen.toSorted((a, b) => Math.abs(moves[b]![rank]!) - Math.abs(moves[a]![rank]!))[0],
  );
  return seen
    .filter((node) => moved.length <= FEW_NODES || furthest.includes(node))
    .map((node) => ({
      name: fromName(context.frame.nodes[node]!.name),
      parts: WAYS.flatMap(({ arrows }, rank) => {
        const move = moves[node]![rank]!;
        const text = move !== 0 && context.notation.result(sizeOf(amounts[node]![rank]!), { ...unit, spans: [] });
        return text ? [{ text, arrow: arrows[move > 0 ? 0 : 1] }] : [];
      }),
      anchor: moved[node]!,
      way: openings(drawing.taken[node]!)[0]!.middle,
    }))
    .filter(({ parts }) => parts.length > 0);
}

/** The greatest deflection square to a member, where that lies between its ends and is large enough to see. */
export function spanValues(
  { members, nodes, canvas, context }: Drawing,
  { unit }: Quantity,
  factor: number,
): SwayValue[] {
  const peaks = members.flatMap((placed) => {
    const { turningPoints, max, min } = placed.context.solution.keyPoints('deflection');
    const most = Math.max(max.value.approx, -min.value.approx);
    const point = turningPoints.find(({ value }) => Math.abs(value.approx) === most);
    const ends = [placed.member.from, placed.member.to].map((node) => {
      const { ux, uy } = context.solved.solution.displacements[node]!;
      return Math.abs(dot({ x: toNumber(ux), y: -toNumber(uy) }, placed.axis.turn(UP)));
    });
    // A peak that barely passes an end of its member says no more than the values of that node.
    return point && factor * most > 3 && Math.max(...ends) < (1 - SHARE.seen) * most ? [{ placed, point, most }] : [];
  });
  return peaks
    .sort((a, b) => b.most - a.most)
    .slice(0, nodes.length > FEW_NODES ? 1 : undefined)
    .flatMap(({ placed, point }) => {
      const size: Amount = {
        value: point.value,
        formula: (symbolic) => symbolic.turningPoint('deflection', point)?.value,
      };
      const text = placed.context.notation.result(sizeOf(size), { ...unit, spans: [] });
      if (!text) return [];
      const { shifts, solution } = context.solved.members[placed.index]!;
      const shift = horner(
        shifts[point.interval]!.toNumbers(),
        point.at.approx - toNumber(solution.intervals[point.interval]!.from),
      );
      const x = placed.context.xScale.x(point.at.approx) + factor * shift;
      const [foot, anchor] = [pointOn(placed, x), pointOn(placed, x, -factor * point.value.approx)];
      canvas.draw('ordinate', { path: polyline(foot, anchor), stroke: pen(context.theme.ink, 'thin') });
      return [{ name: memberName(context, placed.member), parts: [{ text }], anchor, way: towards(foot, anchor) }];
    });
}
