import { Axis } from '../../geometry/axis.js';
import { polyline } from '../../geometry/paths.js';
import type { Box } from '../../geometry/plane.js';
import { boundsOfPoints, cornersOf, distance, type Point, towards } from '../../geometry/plane.js';
import { toNumber } from '../../math/rational.js';
import type { Frame, Member, MemberEnd } from '../../model/frame/frame.js';
import { Canvas } from '../../placement/canvas.js';
import type { Stroke } from '../../placement/marks.js';
import { segmentObstacle } from '../../placement/obstacles.js';
import type { MemberContext } from '../context.js';
import type { FrameContext } from './context.js';
import { memberContext } from './context.js';
import { DOWN, reversed, UP } from './directions.js';

/** The labels of a frame stand at all heights, so two that are one above the other need more white than a beam's. */
const LINE_GAP = 2.8;

/** A member as it lies on the page. Its axis runs from `from` to `to`, so `BELOW` is its positive side. */
export interface PlacedMember {
  readonly index: number;
  readonly member: Member;
  readonly axis: Axis;
  /** In points. */
  readonly length: number;
  readonly context: MemberContext;
}

/** One picture of the frame, or of some of its parts. */
export interface Sketch {
  readonly context: FrameContext;
  readonly canvas: Canvas;
  readonly nodes: readonly Point[];
  readonly members: readonly PlacedMember[];
}

/** The nodes in the frame's own unit of length, with y down as on the page. */
export function nodePoints({ nodes }: Frame): Point[] {
  const [first] = nodes;
  return nodes.map(({ x, y }) => ({ x: toNumber(x.sub(first!.x)), y: toNumber(first!.y.sub(y)) }));
}

/** The frame in the middle of an empty canvas, with its lowest node at y = 0. `scale` is in points per unit. */
export function sketchOf(context: FrameContext, scale: number, upward: number = scale): Sketch {
  const canvas = openCanvas(context);
  const points = nodePoints(context.frame);
  const { left, right, bottom } = boundsOfPoints(points);
  const nodes = points.map(({ x, y }) => ({
    x: canvas.width / 2 + scale * (x - (left + right) / 2),
    y: upward * (y - bottom),
  }));
  const members = context.frame.members.map(({ from, to }, index) =>
    placeMember(context, index, nodes[from]!, nodes[to]!),
  );
  return { context, canvas, nodes, members };
}

/** It is wider than the page, so that a picture takes the room that it needs, and is fitted to the page afterwards. */
export function openCanvas({ width }: FrameContext): Canvas {
  return new Canvas(2 * width, LINE_GAP);
}

export function placeMember(context: FrameContext, index: number, from: Point, to: Point): PlacedMember {
  const length = distance(from, to);
  return {
    index,
    member: context.frame.members[index]!,
    axis: new Axis(from, towards(from, to)),
    length,
    context: memberContext(context, index, length),
  };
}

/** The point of the page that lies `x` along a member, and `y` to its positive side. */
export function pointOn({ axis }: PlacedMember, x: number, y = 0): Point {
  return axis.toPage({ x, y });
}

/** A line that the SVG marks as belonging to a member. */
export function drawMemberLine(
  canvas: Canvas,
  { member }: PlacedMember,
  role: string,
  points: readonly Point[],
  stroke: Stroke,
): void {
  canvas.marks.push({ kind: 'path', role, member: member.name, path: polyline(...points), stroke });
  for (const [index, to] of points.slice(1).entries())
    canvas.obstacles.add(segmentObstacle(points[index]!, to, stroke.width));
}

export function drawAxis(canvas: Canvas, placed: PlacedMember, role: string, stroke: Stroke): void {
  drawMemberLine(canvas, placed, role, [pointOn(placed, 0), pointOn(placed, placed.length)], stroke);
}

/** How far a box on the page is from a strip along a member. `range` gives the strip's edges between two x. */
export function gapToStrip(
  { axis, length }: PlacedMember,
  box: Box,
  range: (left: number, right: number) => Pick<Box, 'top' | 'bottom'>,
): number {
  const { left, top, right, bottom } = axis.boundsOf(cornersOf(box));
  const strip = range(left, right);
  const [beyond, beside] = [Math.max(0, -right, left - length), Math.max(0, strip.top - bottom, top - strip.bottom)];
  return Math.sqrt(beyond * beyond + beside * beside);
}

export function gapToAxis(placed: PlacedMember, box: Box): number {
  return gapToStrip(placed, box, () => ({ top: 0, bottom: 0 }));
}

/** A member's end at a node, and the direction in which the member leaves that node. */
export interface Arm {
  readonly placed: PlacedMember;
  readonly end: MemberEnd;
  readonly direction: Point;
}

export function armsAt({ members }: Pick<Sketch, 'members'>, node: number): Arm[] {
  return members.flatMap((placed): Arm[] => {
    const { member, axis } = placed;
    if (member.from === node) return [{ placed, end: 'from', direction: axis.direction }];
    return member.to === node ? [{ placed, end: 'to', direction: reversed(axis.direction) }] : [];
  });
}

/** The side of a member that faces away from the middle of the frame, or else upward. */
export function outerSide({ nodes }: Sketch, { axis }: PlacedMember): Point {
  const { left, top, right, bottom } = boundsOfPoints(nodes);
  const { y } = axis.fromPage({ x: (left + right) / 2 + 0.01, y: (top + bottom) / 2 + 0.02 });
  return axis.turn(y > 0 ? UP : DOWN);
}

/** The length of a typical member. */
export function medianOf(lengths: readonly number[]): number {
  return lengths.toSorted((a, b) => a - b)[Math.floor(lengths.length / 2)]!;
}
