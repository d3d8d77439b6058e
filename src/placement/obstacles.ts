import { type Axis, LEVEL } from '../geometry/axis.js';
import {
  ABOVE,
  type Box,
  boxOf,
  cornersOf,
  crossing,
  grown,
  NO_BOX,
  overlap,
  type Point,
  union,
  type Vertical,
} from '../geometry/plane.js';

/** Something that a label must keep off. */
export interface Obstacle {
  readonly kind: 'ink' | 'label' | 'leader';
  readonly box: Box;
  /** An exact test, for a shape that does not fill its box. */
  readonly touches?: (box: Box) => boolean;
  /** The ends of a line, or the corners of a slanting shape. They enclose it more tightly than its box does. */
  readonly corners?: readonly Point[];
}

export function segmentObstacle(a: Point, b: Point, width: number, kind: Obstacle['kind'] = 'ink'): Obstacle {
  const half = width / 2;
  const fillsItsBox = a.x === b.x || a.y === b.y;
  const touches = fillsItsBox ? undefined : (box: Box): boolean => crossing(a, b, grown(box, half)) !== undefined;
  return { kind, box: grown(boxOf(a, b), half), touches, corners: [a, b] };
}

/** The room to leave around a label. */
export interface Clearance {
  /** To other text on its left and right. */
  readonly textAcross: number;
  /** To other text above and below it. */
  readonly textUp: number;
  /** To lines and shapes. It must be the smallest of the three. */
  readonly ink: number;
}

const COLUMN = 24;

/** Obstacles sorted into columns, so that a test looks only at those nearby. */
export class Obstacles {
  extent: Box = NO_BOX;
  private readonly columns: Obstacle[][];

  constructor(width: number) {
    this.columns = [];
    for (let left = 0; left <= width; left += COLUMN) this.columns.push([]);
  }

  add(obstacle: Obstacle): void {
    const { box } = obstacle;
    this.extent = union(this.extent, box);
    for (let at = this.column(box.left), last = this.column(box.right); at <= last; at++) {
      this.columns[at]!.push(obstacle);
    }
  }

  /** Whether `test` holds for any obstacle whose box meets this one. The same obstacle may be tested twice. */
  some(box: Box, test: (obstacle: Obstacle, box: Box) => boolean): boolean {
    if (!overlap(box, this.extent)) return false;
    for (let at = this.column(box.left), last = this.column(box.right); at <= last; at++) {
      for (const obstacle of this.columns[at]!) if (overlap(box, obstacle.box) && test(obstacle, box)) return true;
    }
    return false;
  }

  touches(box: Box): boolean {
    return this.some(box, isTouched);
  }

  /** Whether anything comes nearer to a box than the clearance allows. */
  crowds(box: Box, { textAcross, textUp, ink }: Clearance): boolean {
    // This runs for every spot that is tried, so it avoids making objects.
    const left = box.left - textAcross;
    const right = box.right + textAcross;
    const top = box.top - textUp;
    const bottom = box.bottom + textUp;
    let nearInk: Box | undefined;
    for (let at = this.column(left), last = this.column(right); at <= last; at++) {
      for (const obstacle of this.columns[at]!) {
        const other = obstacle.box;
        if (left >= other.right || other.left >= right || top >= other.bottom || other.top >= bottom) continue;
        if (obstacle.kind === 'label') return true;
        nearInk ??= grown(box, ink);
        if (overlap(nearInk, other) && isTouched(obstacle, nearInk)) return true;
      }
    }
    return false;
  }

  /** How far the drawing reaches to one side of an axis, between two positions along it. */
  reach(left: number, right: number, side: Vertical, axis: Axis = LEVEL): number {
    const columns = axis === LEVEL ? this.columns.slice(this.column(left), this.column(right) + 1) : this.columns;
    let furthest = 0;
    for (const column of columns) {
      for (const obstacle of column) {
        const box = axis === LEVEL ? obstacle.box : axis.boundsOf(obstacle.corners ?? cornersOf(obstacle.box));
        if (box.left < right && box.right > left) furthest = Math.max(furthest, side === ABOVE ? -box.top : box.bottom);
      }
    }
    return furthest;
  }

  /** Anything off the page belongs to the outermost column. */
  private column(x: number): number {
    return x > 0 ? Math.min(Math.floor(x / COLUMN), this.columns.length - 1) | 0 : 0;
  }
}

function isTouched({ touches }: Obstacle, box: Box): boolean {
  return touches === undefined || touches(box);
}
