import { polyline, transformed } from '../../../geometry/paths.js';
import type { Box, Point } from '../../../geometry/plane.js';
import { along, boundsOfPoints, boxOf, crossing, distance, grown, towards } from '../../../geometry/plane.js';
import type { Shape } from '../../../placement/canvas.js';
import type { Strip } from '../../../placement/strips.js';
import { piecesOf } from '../../../placement/strips.js';
import { pen } from '../../context.js';
import { arrow, HEAD } from '../../symbols/arrows.js';
import { dot, squareTo } from '../directions.js';
import { pointOn } from '../sketch.js';
import type { ForceLine, SymbolChoice } from './choices.js';
import type { Drawing } from './drawing.js';
import { guideLine, isFreeAt } from './drawing.js';
import type { LoadBlock } from './load-blocks.js';
import { isOver, stepsOf } from './load-blocks.js';

/** Between two arrows: side by side, and one behind the other. */
const PITCH = { across: 9.5, along: 11 };
/** An arrow of a band that is nearer than this to the line of a force would merge with it. */
const BESIDE_FORCE = 4.5;
/** The share of a head that the shortest arrows of a band have. */
const LEAST_HEAD = 0.55;

/** A band ends so far short of a wall, a force's stub or another band, so that its last arrow does not merge with that. */
const SHORT_OF = { wall: 4, stub: 5, band: 4 };
/** Between an arrow and the arc of a couple, or the value that stands in the band. */
const OFF_INK = 2.4;
/** The shares of its length that an arrow may lose, to begin past that value. */
const SHORTENED = [0, 0.5, 0.6, 0.7];

/** What a block must keep clear of. */
export interface Neighbours {
  readonly blocks: readonly LoadBlock[];
  readonly symbols: readonly SymbolChoice[];
  /** Its own value, if that stands among its arrows. */
  readonly value: Strip | undefined;
}

/** Whether its arrow at `x` would run on from the last arrow of a band on another member. The raised band gives way. */
function meetsBand(block: LoadBlock, x: number, blocks: readonly LoadBlock[]): boolean {
  const own: ForceLine = [block.footAt(x), block.topAt(x)];
  const meets = (other: LoadBlock, end: number): boolean => {
    const [foot, top] = [other.footAt(end), other.topAt(end)];
    const isSameArrow = distance(foot, own[0]) < 2 && dot(other.points, block.points) > 0;
    const touches = [foot, top].some((point) => isNearLine(point, own, 2)) || isNearLine(own[0], [foot, top], 2);
    return touches && !isSameArrow && distance(foot, top) > 1;
  };
  return (
    distance(...own) > 1 &&
    blocks.some(
      (other) =>
        other.placed !== block.placed &&
        other.one.item !== block.one.item &&
        (block.isLifted || !other.isLifted) &&
        Math.abs(dot(other.way, block.way)) > 0.99 &&
        [other.left, other.right].some((end) => meets(other, end)),
    )
  );
}

function isOnWall(drawing: Drawing, { way, footAt, topAt }: LoadBlock, x: number): boolean {
  return (
    distance(footAt(x), topAt(x)) > 1 &&
    drawing.context.frame.supports.some(
      ({ node }) => distance(drawing.nodes[node]!, footAt(x)) < 2 * drawing.half + 1,
    ) &&
    [6.5, 10].every((depth) => !isFreeAt(drawing, along(footAt(x), way, depth), 0.8))
  );
}

function isNearLine(point: Point, [from, to]: ForceLine, gap: number): boolean {
  return crossing(from, to, grown(boxOf(point, point), gap)) !== undefined;
}

/** It has no arrow that would fall on a force, a couple or its value, or inside another member. */
export function paintBlock(drawing: Drawing, block: LoadBlock, { blocks, symbols, value }: Neighbours): void {
  const { canvas, members, half } = drawing;
  const { theme } = drawing.context;
  const { placed, left, right, way, points, footAt, topAt } = block;
  const style = { color: theme.load, weight: 'thin' } as const;
  const thin = pen(theme.load, 'thin');
  const smallArrow = (tail: Point, tip: Point, size: number): Shape[] =>
    arrow(along(tip, towards(tip, tail), distance(tail, tip) / size), tip, style).map((shape) => ({
      ...shape,
      path: transformed(shape.path, size, size, tip.x * (1 - size), tip.y * (1 - size)),
    }));
  const forces = symbols.flatMap(({ line }) => (line ? [line] : []));
  const shortOf = (x: number): number => {
    if (isOnWall(drawing, block, x)) return SHORT_OF.wall;
    const isAtStub = symbols.some(({ line, hasStub }) => hasStub && isNearLine(along(footAt(x), way, 3), line!, 1));
    if (isAtStub && distance(footAt(x), topAt(x)) > 1) return SHORT_OF.stub;
    return meetsBand(block, x, blocks) ? SHORT_OF.band : 0;
  };
  const inset = (x: number): number => Math.min(shortOf(x), (right - left) / 4);
  const ink = [
    ...symbols.flatMap(({ arc }) => arc ?? []).map((point) => boxOf(point, point)),
    ...(value ? piecesOf(value) : []),
  ].map((box) => grown(box, OFF_INK));
  const isOnInk = (from: Point, to: Point): boolean => ink.some((box) => crossing(from, to, box));
  const ends = { left: left + inset(left), right: right - inset(right) };
  const samples = (count: number): number[] => stepsOf(ends, count);
  const isInMember = (...ends: Point[]): boolean =>
    members.some(({ axis, length }) =>
      ends
        .map((end) => axis.fromPage(end))
        .every(({ x, y }) => x > 0 && x < length && Math.abs(y) < half + HEAD.thin.halfWidth),
    );
  const isOnForce = (foot: Point, top: Point): boolean =>
    forces.some((line) =>
      [foot, along(foot, way, distance(foot, top) / 2)].every((point) => isNearLine(point, line, BESIDE_FORCE)),
    );
  if (block.isAlong) {
    const xs = samples(Math.max(1, Math.round((right - left) / PITCH.along)));
    const reach = (xs[1]! - xs[0]!) / 2;
    const arrows = xs.slice(1).flatMap((x) => {
      const middle = along(footAt(x - reach), way, distance(footAt(x), topAt(x)) / 2);
      const [tail, tip] = [along(middle, points, 0.8 - reach), along(middle, points, reach - 0.8)];
      return value && isOnInk(tail, tip) ? [] : arrow(tail, tip, style);
    });
    canvas.paint('load distributed', ...gathered(arrows));
  } else {
    const width = Math.max(
      0.6 * distance(footAt(left), footAt(right)),
      Math.abs(dot(placed.axis.direction, squareTo(way))) * (right - left),
    );
    const xs = samples(Math.max(2, Math.round(width / PITCH.across)));
    const arrows = xs.flatMap((x, index): Shape[] => {
      const [foot, top] = [footAt(x), topAt(x)];
      const [tail, tip] = dot(way, points) < 0 ? [top, foot] : [foot, top];
      const starts = (value ? SHORTENED : [0]).map((share) => along(tail, points, share * distance(tail, tip)));
      const start = starts.find((one) => !isOnInk(one, tip));
      if (!start || isInMember(foot, top)) return [];
      const size = Math.min(1, distance(start, tip) / (HEAD.thin.length + 1.5));
      const isEnd = index === 0 || index === xs.length - 1;
      if (size >= LEAST_HEAD && !isOnForce(foot, top)) return smallArrow(start, tip, size);
      return isEnd ? [{ path: polyline(foot, top), stroke: thin }] : [];
    });
    const outline = polyline(...samples(block.part.intensity.degree > 1 ? 36 : 1).map(topAt));
    const floor = block.isLifted ? polyline(footAt(ends.left), footAt(ends.right)) : [];
    // An outline that ends at another member stops at its face.
    canvas.paintBehind(
      'load distributed',
      ...gathered(arrows),
      { path: outline, stroke: pen(theme.load, 'medium') },
      { path: floor, stroke: thin },
    );
  }
  for (const x of block.hasGuides ? [left, right] : []) {
    // Where it stands right on another band, that one ties it to the member.
    const under = blocks.filter(
      (other) => other.placed === placed && other.reach < block.reach && isOver(block, other),
    );
    const tops = under.filter((other) => other.left <= x && x <= other.right).map((other) => other.topAt(x));
    const height = Math.max(half + 1, ...tops.map((top) => dot(top, way) - dot(pointOn(placed, x), way)));
    const start = along(pointOn(placed, x), way, height);
    if (dot(footAt(x), way) - dot(start, way) > 3.5) canvas.leaders.push(guideLine(theme, start, footAt(x)));
  }
}

export function takeRoom({ canvas }: Drawing, block: LoadBlock): void {
  const { left, right, footAt, topAt } = block;
  const strips = stepsOf(block, Math.ceil((right - left) / 3)).map((x) => [footAt(x), topAt(x)] as const);
  const touches = (box: Box): boolean => {
    const near = grown(box, 0.7);
    return strips.some(([foot, top]) => crossing(foot, top, near) !== undefined);
  };
  const corners = [...strips.map(([, top]) => top), footAt(left), footAt(right)];
  canvas.obstacles.add({ kind: 'ink', box: grown(boundsOfPoints(corners), 1), touches, corners });
}

/** The shapes of many arrows as two: the shafts and the heads. */
function gathered(shapes: readonly Shape[]): Shape[] {
  return [shapes.filter(({ fill }) => !fill), shapes.filter(({ fill }) => fill)].flatMap((alike) =>
    alike.length > 0 ? [{ ...alike[0]!, path: alike.flatMap(({ path }) => path) }] : [],
  );
}
