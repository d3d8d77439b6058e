import type { Box } from '../geometry/plane.js';
import { ABOVE, boxOf, crossing, grown, NO_BOX, overlap, type Point, union, type Vertical } from '../geometry/plane.js';

/** Something that a label must keep off. */
export interface Obstacle {
  readonly kind: 'ink' | 'label' | 'leader';
  readonly box: Box;
  /** A closer look, for a shape that does not fill its box. */
  readonly touches: ((box: Box) => boolean) | undefined;
}

export function segmentObstacle(a: Point, b: Point, width: number, kind: Obstacle['kind'] = 'ink'): Obstacle {
  const half = width / 2;
  const fillsItsBox = a.x === b.x || a.y === b.y;
  const touches = fillsItsBox ? undefined : (box: Box): boolean => crossing(a, b, grown(box, half)) !== undefined;
  return { kind, box: grown(boxOf(a, b), half), touches };
}

/** The room to leave around a label. That for ink is the least of the three. */
export interface Clearance {
  readonly textAcross: number;
  readonly textUp: number;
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

  /** Whether `test` holds for any obstacle whose box meets this one. It may be asked of one twice. */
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

  /** Whether any text comes within the clearance for text of a box, or anything at all within that for ink. */
  crowds(box: Box, { textAcross, textUp, ink }: Clearance): boolean {
    // In plain numbers, since this is asked of every spot that is tried.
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

  /** How far from the axis anything between two x reaches on one side. */
  reach(left: number, right: number, side: Vertical): number {
    let furthest = 0;
    for (let at = this.column(left), last = this.column(right); at <= last; at++) {
      for (const { box } of this.columns[at]!) {
        if (box.left < right && box.right > left) furthest = Math.max(furthest, side === ABOVE ? -box.top : box.bottom);
      }
    }
    return furthest;
  }

  /** What lies off the page goes with the outermost column. */
  private column(x: number): number {
    return x > 0 ? Math.min(Math.floor(x / COLUMN), this.columns.length - 1) | 0 : 0;
  }
}

function isTouched({ touches }: Obstacle, box: Box): boolean {
  return touches === undefined || touches(box);
}
