import { Axis } from '../geometry/axis.js';
import type { Box, Point } from '../geometry/plane.js';
import { boundsOfPoints, clamp, cornersOf, crossing, distance, gapBetween, heading } from '../geometry/plane.js';
import type { Typeset } from '../typeset/types.js';
import type { Canvas } from './canvas.js';

/** The length of the pieces in which a sloping label is kept clear of other text. */
const PIECE = 3;

/** A label at any angle. `axis` is its baseline, so `content.box` is in the coordinates of that axis. */
export interface Strip {
  readonly content: Typeset;
  readonly degrees: number;
  readonly axis: Axis;
}

/** A label with its middle at a point, turned counter-clockwise. */
export function stripAt(content: Typeset, centre: Point, degrees: number): Strip {
  const { left, top, right, bottom } = content.box;
  const direction = heading(degrees);
  const origin = new Axis(centre, direction).toPage({ x: -(left + right) / 2, y: -(top + bottom) / 2 });
  return { content, degrees, axis: new Axis(origin, direction) };
}

/** How far a label is from the line between two points of the page. */
export function gapToLine({ content: { box }, axis }: Strip, from: Point, to: Point): number {
  const [a, b] = [axis.fromPage(from), axis.fromPage(to)];
  if (crossing(a, b, box)) return 0;
  return Math.min(gapBetween(box, a), gapBetween(box, b), ...cornersOf(box).map((corner) => pointToLine(corner, a, b)));
}

function pointToLine(point: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const share = clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return distance(point, { x: a.x + share * dx, y: a.y + share * dy });
}

/** Small upright boxes that together cover a label. */
export function piecesOf({ content: { box }, axis, degrees }: Strip): Box[] {
  const count = degrees % 90 === 0 ? 1 : Math.ceil((box.right - box.left) / PIECE);
  const edge = (index: number): number => box.left + ((box.right - box.left) * index) / count;
  return Array.from({ length: count }, (_, index) =>
    boundsOfPoints(cornersOf({ ...box, left: edge(index), right: edge(index + 1) }).map((point) => axis.toPage(point))),
  );
}

/** Draws a label whose place is known to be free. */
export function writeStrip(canvas: Canvas, strip: Strip, color: string): void {
  canvas.marks.push({ kind: 'label', content: strip.content, color, turned: strip.degrees, ...strip.axis.origin });
  for (const box of piecesOf(strip)) canvas.obstacles.add({ kind: 'label', box });
}
