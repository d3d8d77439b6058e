import type { Box, Typeset } from '../../model/scene.js';
import { ABOVE, clamp, type Point, type Vertical } from '../geometry.js';
import type { Obstacle } from './obstacles.js';
import { spotBeyond, widthOf } from './spots.js';

const COLUMN = 4;
const CLEARANCE = 3;
const SHIFTS = [0, 0.5, -0.5, 1, -1, 1.5, -1.5];

/** The outer edges of all that a strip holds. Beyond them there is always room, found in constant time. */
export class Skyline {
  private readonly width: number;
  private readonly tops: Float64Array;
  private readonly bottoms: Float64Array;

  constructor(width: number, obstacles: readonly Obstacle[]) {
    this.width = width;
    this.tops = new Float64Array(Math.ceil(width / COLUMN) + 1);
    this.bottoms = this.tops.slice();
    for (const { box } of obstacles) this.raise(box);
  }

  raise(box: Box): void {
    for (let column = this.column(box.left), last = this.column(box.right); column <= last; column++) {
      this.tops[column] = Math.min(this.tops[column]!, box.top);
      this.bottoms[column] = Math.max(this.bottoms[column]!, box.bottom);
    }
  }

  /** The box nearest to a point that lies beyond the skyline on one side. */
  lowestRoom(content: Typeset, near: Point, side: Vertical, margin: number): Box {
    const half = widthOf(content) / 2;
    const options = SHIFTS.map((shift) => {
      const x = clamp(near.x + shift * 2 * half, margin + half, this.width - margin - half);
      const edges = (side === ABOVE ? this.tops : this.bottoms).subarray(
        this.column(x - half - CLEARANCE),
        this.column(x + half + CLEARANCE) + 1,
      );
      const reach = Math.max(side * near.y, ...edges.map((y) => side * y)) + CLEARANCE;
      return spotBeyond(content, { x, y: side * reach }, side, 0.5, reach + 0.3 * Math.abs(x - near.x));
    });
    return options.reduce((best, option) => (option.cost < best.cost ? option : best)).box;
  }

  private column(x: number): number {
    return clamp(Math.floor(x / COLUMN), 0, this.tops.length - 1);
  }
}
