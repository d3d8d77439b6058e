import type { Path } from '../geometry/paths.js';
import { boundsOf } from '../geometry/paths.js';
import type { Box } from '../geometry/plane.js';
import { grown, type Point, union } from '../geometry/plane.js';
import type { Mark, Stroke } from './marks.js';
import { Obstacles, segmentObstacle } from './obstacles.js';

/** Nothing comes nearer than this to the left or right edge. */
export const PAGE_MARGIN = 2;
export const LEADER_WIDTH = 0.35;

export interface Paint {
  readonly stroke?: Stroke;
  readonly fill?: string;
}

/** A piece of a symbol. */
export interface Shape extends Paint {
  readonly path: Path;
}

/** A thin line from a point to its label. It is drawn last, because it breaks around any text in its way. */
export interface Leader {
  readonly points: readonly Point[];
  readonly role: string;
  readonly stroke: Stroke;
}

/** One subplot of a figure, as wide as the page, with its axis at y = 0. It grows up and down to hold what is drawn. */
export class Canvas {
  readonly marks: Mark[] = [];
  readonly leaders: Leader[] = [];
  readonly obstacles: Obstacles;
  readonly width: number;

  constructor(width: number) {
    this.width = width;
    this.obstacles = new Obstacles(width);
  }

  /** Draws shapes and keeps labels off their lines and fills. */
  draw(role: string, ...shapes: readonly Shape[]): void {
    this.paint(role, ...shapes);
    for (const { path, stroke, fill } of shapes) {
      if (fill) this.block(grown(boundsOf(path), (stroke?.width ?? 0) / 2));
      else for (const [a, b] of segmentsOf(path)) this.obstacles.add(segmentObstacle(a, b, stroke?.width ?? 0));
    }
  }

  /** Draws shapes whose area the caller blocks in some cheaper way. */
  paint(role: string, ...shapes: readonly Shape[]): void {
    for (const { path, stroke, fill } of shapes)
      if (path.length > 0) this.marks.push({ kind: 'path', role, path, stroke, fill });
  }

  /** Like `paint`, but under everything so far. */
  paintBehind(role: string, ...shapes: readonly Shape[]): void {
    const start = this.marks.length;
    this.paint(role, ...shapes);
    this.marks.unshift(...this.marks.splice(start));
  }

  /** Asks for the page to reach out to x, to make room for a label that is still to come. */
  claim(x: number): void {
    this.obstacles.extent = union(this.obstacles.extent, { left: x, top: 0, right: x, bottom: 0 });
  }

  /** Keeps other subplots at least this much further from a stretch of y. */
  pad({ top, bottom }: Pick<Box, 'top' | 'bottom'>, room: number): void {
    this.obstacles.extent = union(this.obstacles.extent, {
      left: Infinity,
      top: top - room,
      right: -Infinity,
      bottom: bottom + room,
    });
  }

  block(box: Box): void {
    this.obstacles.add({ kind: 'ink', box, touches: undefined });
  }
}

const CURVE_STEPS = 5;

function segmentsOf(path: Path): [Point, Point][] {
  const segments: [Point, Point][] = [];
  let start: Point = { x: 0, y: 0 };
  let pen = start;
  const lineTo = (point: Point): void => {
    segments.push([pen, point]);
    pen = point;
  };
  for (const command of path) {
    if (command[0] === 'M') start = pen = { x: command[1], y: command[2] };
    else if (command[0] === 'L') lineTo({ x: command[1], y: command[2] });
    else if (command[0] === 'C') {
      const [, x1, y1, x2, y2, x3, y3] = command;
      const { x, y } = pen;
      for (let step = 1; step <= CURVE_STEPS; step++) {
        lineTo({ x: bezier(x, x1, x2, x3, step / CURVE_STEPS), y: bezier(y, y1, y2, y3, step / CURVE_STEPS) });
      }
    } else lineTo(start);
  }
  return segments;
}

export function bezier(a: number, b: number, c: number, d: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
}
