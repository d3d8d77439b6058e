import type { Path, PathCommand } from '../../geometry/paths.js';
import { line } from '../../geometry/paths.js';
import type { Point } from '../../geometry/plane.js';
import { ABOVE, boxOf, clamp, grown } from '../../geometry/plane.js';
import type { Body } from '../body/body.js';
import { curveAlong } from '../smooth-curve.js';
import { arrow, HEAD } from '../symbols/arrows.js';
import { pulls } from './distributed-parts.js';
import type { LoadShape } from './distributed-shapes.js';

const ARROW_PITCH = 12;
/** Only the shape of these arrows is used. They are painted together, in one colour. */
const THIN = { color: '', weight: 'thin' } as const;

export function outlineOf(body: Body, shape: LoadShape): PathCommand[] {
  return clearLengths(body, shape).flatMap(([from, to]): PathCommand[] => [
    ['M', from, shape.y(from)],
    ...curveAlong(shape, from, to),
  ]);
}

/** Only a raised load has one. */
export function baseLineOf(body: Body, shape: LoadShape): PathCommand[] {
  if (shape.standsOn !== 'line') return [];
  const y = shape.part.side * shape.base;
  return clearLengths(body, { ...shape, y: () => y }).flatMap(([from, to]) => line(from, y, to, y));
}

/** The ranges of x over which the outline is clear of the supports. */
function clearLengths({ supportBoxes }: Body, { left, right, y }: LoadShape): [from: number, to: number][] {
  const inTheWay = supportBoxes
    .filter((box) => box.left < right - 1 && box.right > left + 1)
    .filter((box) =>
      [box.left, box.right].some(
        (x) => y(clamp(x, left, right)) > box.top - 1 && y(clamp(x, left, right)) < box.bottom + 1,
      ),
    )
    .sort((a, b) => a.left - b.left);
  const lengths: [number, number][] = [];
  let start = left;
  for (const box of [...inTheWay, { left: right, right }]) {
    if (box.left > start) lengths.push([start, box.left]);
    start = Math.max(start, box.right);
  }
  return lengths;
}

/** One small arrow. Where there is no room for a head, it is only a line. */
interface SmallArrow {
  readonly x: number;
  readonly shaft: Path;
  readonly head: Path;
}

export function arrowsOf(body: Body, shape: LoadShape, forces: readonly number[]): SmallArrow[] {
  const { side } = shape.part;
  const arrows: SmallArrow[] = [];
  const places = evenPlaces(shape, forces);
  const footAt = (x: number): Point =>
    shape.standsOn === 'beam' ? body.surface(x, side) : { x, y: side * shape.base };
  const isClear = (x: number): boolean => {
    const { y } = footAt(x);
    return !body.canvas.obstacles.touches(
      grown(boxOf({ x, y: y + side * 1.5 }, { x, y: y + side * 9 }), HEAD.thin.halfWidth, 0),
    );
  };
  const clear = places.filter(isClear);

  for (const x of places) {
    const isEdge = x === shape.left || x === shape.right;
    const isShown = clear.includes(x) || clear.length === 0;
    if (!isShown && !isEdge) continue;
    // Over a support, the line stops at the support's symbol.
    const boxes = body.supportBoxes.filter(({ left, right }) => left - 1 < x && x < right + 1);
    const reach = Math.max(side * footAt(x).y, ...boxes.map(({ top, bottom }) => (side === ABOVE ? -top : bottom)));
    const [foot, end] = [
      { x, y: side * reach },
      { x, y: shape.y(x) },
    ];
    const length = side * end.y - reach;
    if (isShown && length >= HEAD.thin.length + 0.5) {
      const [shaft, head] = pulls(shape.part) ? arrow(foot, end, THIN) : arrow(end, foot, THIN);
      arrows.push({ x, shaft: shaft!.path, head: head!.path });
    } else if (length > 0.5) arrows.push({ x, shaft: line(x, end.y, x, foot.y), head: [] });
  }
  return arrows;
}

/** Evenly spaced between the point loads, so that no small arrow stands just beside a large one. The loads of a stack share their places. */
function evenPlaces({ left, right, covered }: LoadShape, forces: readonly number[]): number[] {
  const edges = covered.flatMap((other) => [other.left, other.right]);
  const posts = [left];
  for (const x of [...forces, ...edges].sort((a, b) => a - b))
    if (x > posts.at(-1)! + 5 && x < right - 5) posts.push(x);
  posts.push(right);
  const inner = posts.slice(0, -1).flatMap((start, index) => {
    const span = posts[index + 1]! - start;
    const count = Math.max(1, Math.round(span / ARROW_PITCH));
    return Array.from({ length: count }, (_, step) => start + (step * span) / count);
  });
  return [...inner, right];
}
