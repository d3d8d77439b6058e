import type { Box } from '../geometry/plane.js';
import { clamp, grown } from '../geometry/plane.js';
import type { Obstacle } from './obstacles.js';

/** The area between a base line and a curve, as its top and bottom in columns one point wide. */
export class Band {
  private readonly left: number;
  private readonly right: number;
  private readonly tops: number[];
  private readonly bottoms: number[];

  /** Without a level base line, it lies between the curves that it takes in. */
  constructor(left: number, right: number, base?: number) {
    this.left = left;
    this.right = right;
    this.tops = new Array<number>(Math.floor(right - left) + 1).fill(base ?? Infinity);
    this.bottoms = new Array<number>(this.tops.length).fill(base ?? -Infinity);
  }

  /** Takes in a smooth stretch of the curve. */
  include(from: number, to: number, y: (x: number) => number): void {
    let before = y(from);
    for (let column = this.column(from), last = this.column(to); column <= last; column++) {
      const after = y(Math.min(to, this.left + column + 1));
      this.tops[column] = Math.min(this.tops[column]!, before, after);
      this.bottoms[column] = Math.max(this.bottoms[column]!, before, after);
      before = after;
    }
  }

  /** The highest and lowest that it gets between two x. */
  range(from: number, to: number): { top: number; bottom: number } {
    let top = Infinity;
    let bottom = -Infinity;
    for (let column = this.column(from), last = this.column(to); column <= last; column++) {
      top = Math.min(top, this.tops[column]!);
      bottom = Math.max(bottom, this.bottoms[column]!);
    }
    return { top, bottom };
  }

  obstacle(strokeWidth: number): Obstacle {
    const half = strokeWidth / 2;
    const touches = (box: Box): boolean => {
      let reachesUp = false;
      let reachesDown = false;
      for (let column = this.column(box.left - half), last = this.column(box.right + half); column <= last; column++) {
        reachesUp ||= this.tops[column]! - half < box.bottom;
        reachesDown ||= this.bottoms[column]! + half > box.top;
        if (reachesUp && reachesDown) return true;
      }
      return false;
    };
    const { left, right } = this;
    const { top, bottom } = this.range(left, right);
    return { kind: 'ink', box: grown({ left, top, right, bottom }, half), touches };
  }

  private column(x: number): number {
    return clamp(Math.floor(x - this.left), 0, this.tops.length - 1) | 0;
  }
}
