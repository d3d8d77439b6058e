import { polyline } from '../../geometry/paths.js';
import type { Point } from '../../geometry/plane.js';
import { towards } from '../../geometry/plane.js';
import { horner } from '../../math/polynomial.js';
import { toNumber } from '../../math/rational.js';
import type { RichText } from '../../typeset/rich-text.js';
import { pen } from '../context.js';
import type { Quantity } from '../diagram/quantities.js';
import type { Amount } from '../notation.js';
import { sizeOf } from '../notation.js';
import { nodeAmount } from './context.js';
import { dot, RIGHT, reversed, UP } from './directions.js';
import { pointOn } from './sketch.js';
import type { Drawing } from './structure/drawing.js';

/** With more nodes than this, only the greatest displacement each way is written. */
const FEW_NODES = 8;

/** A size, with the `arrow` that gives its sense. It stands from `anchor` toward `way`. */
export interface SwayValue {
  readonly text: RichText;
  readonly arrow?: string;
  readonly anchor: Point;
  readonly way: Point;
}

const WAYS = [
  { key: 'ux', positive: RIGHT, arrows: ['→', '←'] },
  { key: 'uy', positive: UP, arrows: ['↑', '↓'] },
] as const;

/** Nodes that move alike, as the ends of a beam sway, share one value. It stands at the one that leads. */
export function nodeValues(drawing: Drawing, moved: readonly Point[], { unit }: Quantity): SwayValue[] {
  const { context } = drawing;
  const all = WAYS.map(({ key }) =>
    moved.map((_, node) => nodeAmount(context, ({ displacements }) => displacements[node]![key])),
  );
  const greatest = Math.max(...all.flat().map(({ value }) => Math.abs(value.approx)));
  return WAYS.flatMap(({ positive, arrows }, rank) => {
    const sizes = all[rank]!.map((size, node) => ({ size, node, value: size.value.approx }))
      .filter(({ value }) => Math.abs(value) > 0.02 * greatest)
      .sort(
        (a, b) =>
          Math.abs(b.value) - Math.abs(a.value) ||
          Math.sign(a.value) * (dot(moved[b.node]!, positive) - dot(moved[a.node]!, positive)),
      );
    const distinct = sizes.filter(({ value }, index) => value !== sizes[index - 1]?.value);
    return distinct.slice(0, moved.length > FEW_NODES ? 1 : undefined).flatMap(({ size, node, value }) => {
      const text = context.notation.result(sizeOf(size), { ...unit, spans: [] });
      const way = value > 0 ? positive : reversed(positive);
      return text ? [{ text, arrow: arrows[value > 0 ? 0 : 1], anchor: moved[node]!, way }] : [];
    });
  });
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
    return point && factor * most > 3 ? [{ placed, point, most }] : [];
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
      return [{ text, anchor, way: towards(foot, anchor) }];
    });
}
