import type { Box } from '../../model/scene.js';
import { ABOVE, boxOf, crossing, grown, NO_BOX, overlap, type Point, union, type Vertical } from '../geometry.js';

/** Something that a label must keep off. */
export interface Obstacle {
  readonly kind: 'ink' | 'label' | 'leader';
  readonly box: Box;
  /** A closer look, for a shape that does not fill its box. */
  readonly touches?: (box: Box) => boolean;
}

export function segmentObstacle(a: Point, b: Point, width: number, kind: Obstacle['kind'] = 'ink'): Obstacle {
  const half = width / 2;
  return { kind, box: grown(boxOf(a, b), half), touches: (box) => crossing(a, b, grown(box, half)) !== undefined };
}

const CELL = 32;

/** Obstacles in a grid, so that a test costs the same however full the panel is. */
export class Obstacles {
  readonly all: Obstacle[] = [];
  extent: Box = NO_BOX;
  private readonly cells = new Map<number, Obstacle[]>();

  add(obstacle: Obstacle): void {
    this.all.push(obstacle);
    this.extent = union(this.extent, obstacle.box);
    someCell(obstacle.box, (key) => {
      const cell = this.cells.get(key);
      if (cell) cell.push(obstacle);
      else this.cells.set(key, [obstacle]);
      return false;
    });
  }

  /** Whether `test` holds for any obstacle whose box meets this one. It may be asked of one twice. */
  some(box: Box, test: (obstacle: Obstacle) => boolean): boolean {
    if (!overlap(box, this.extent)) return false;
    return someCell(box, (key) => this.cells.get(key)?.some((o) => overlap(box, o.box) && test(o)) ?? false);
  }

  touches(box: Box): boolean {
    return this.some(box, (obstacle) => obstacle.touches?.(box) ?? true);
  }

  /** How far from the axis anything between two x reaches on one side. */
  reach(left: number, right: number, side: Vertical): number {
    let furthest = 0;
    for (const { box } of this.all) {
      if (box.left < right && box.right > left) furthest = Math.max(furthest, side === ABOVE ? -box.top : box.bottom);
    }
    return furthest;
  }
}

function someCell(box: Box, visit: (key: number) => boolean): boolean {
  for (let row = Math.floor(box.top / CELL); row * CELL <= box.bottom; row++) {
    for (let column = Math.floor(box.left / CELL); column * CELL <= box.right; column++) {
      if (visit(row * 4096 + column)) return true;
    }
  }
  return false;
}
