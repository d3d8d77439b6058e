import { boundsOf, type Path, segmentsOf } from '../geometry/paths.js';
import { type Box, grown, type Point, union } from '../geometry/plane.js';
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

/** A part of a drawing, with a record of the space that is taken. It is as wide as the page, and grows up and down. */
export class Canvas {
  readonly marks: Mark[] = [];
  readonly leaders: Leader[] = [];
  readonly obstacles: Obstacles;

  /** `lineGap` is the least room between two labels that stand one above the other. */
  constructor(
    readonly width: number,
    readonly lineGap: number = 1.8,
  ) {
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

  /** Draws shapes without keeping labels off them. The caller blocks their area in some cheaper way. */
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

  /** Counts x as part of the drawing, so that the page keeps room for a label that is not placed yet. */
  claim(x: number): void {
    this.obstacles.extent = union(this.obstacles.extent, { left: x, top: 0, right: x, bottom: 0 });
  }

  /** Keeps other canvases at least `room` away from a range of y. */
  pad({ top, bottom }: Pick<Box, 'top' | 'bottom'>, room: number): void {
    this.obstacles.extent = union(this.obstacles.extent, {
      left: Infinity,
      top: top - room,
      right: -Infinity,
      bottom: bottom + room,
    });
  }

  /** Keeps labels out of a box. */
  block(box: Box): void {
    this.obstacles.add({ kind: 'ink', box });
  }
}
