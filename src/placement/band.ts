import { type Axis, LEVEL } from '../geometry/axis.js';
import { type Box, boundsOfPoints, clamp, cornersOf, crossing, grown } from '../geometry/plane.js';
import type { Obstacle } from './obstacles.js';

/** The area between a base line and a curve, in the coordinates of an axis. It is kept as columns one point wide. */
export class Band {
  private readonly left: number;
  private readonly right: number;
  private readonly tops: number[];
  private readonly bottoms: number[];

  /** Without a `base`, the area lies between the curves that are included. */
  constructor(left: number, right: number, base?: number) {
    this.left = left;
    this.right = right;
    this.tops = new Array<number>(Math.floor(right - left) + 1).fill(base ?? Infinity);
    this.bottoms = new Array<number>(this.tops.length).fill(base ?? -Infinity);
  }

  /** Adds a piece of the curve that has no jump. */
  include(from: number, to: number, y: (x: number) => number): void {
    let before = y(from);
    for (let column = this.column(from), last = this.column(to); column <= last; column++) {
      const after = y(Math.min(to, this.left + column + 1));
      this.tops[column] = Math.min(this.tops[column]!, before, after);
      this.bottoms[column] = Math.max(this.bottoms[column]!, before, after);
      before = after;
    }
  }

  /** The highest and the lowest point between two values of x. */
  range(from: number, to: number): { top: number; bottom: number } {
    let top = Infinity;
    let bottom = -Infinity;
    for (let column = this.column(from), last = this.column(to); column <= last; column++) {
      top = Math.min(top, this.tops[column]!);
      bottom = Math.max(bottom, this.bottoms[column]!);
    }
    return { top, bottom };
  }

  /** The area as it lies on the page, with an outline of the given width. */
  obstacle(strokeWidth: number, axis: Axis = LEVEL): Obstacle {
    const half = strokeWidth / 2;
    const { left, right } = this;
    const corners = cornersOf(grown({ left, right, ...this.range(left, right) }, half)).map((at) => axis.toPage(at));
    const touches = (box: Box): boolean =>
      axis === LEVEL ? this.touchesLevel(box, half) : this.touchesAlong(axis, grown(box, half + 0.5));
    return { kind: 'ink', box: boundsOfPoints(corners), touches, corners };
  }

  private touchesLevel(box: Box, half: number): boolean {
    const { top, bottom } = this.range(box.left - half, box.right + half);
    return top - half < box.bottom && bottom + half > box.top;
  }

  /** On a slanting axis, each column is tested as a line on the page. */
  private touchesAlong(axis: Axis, box: Box): boolean {
    const { left, right } = axis.boundsOf(cornersOf(box));
    for (let column = this.column(left), last = this.column(right); column <= last; column++) {
      const x = this.left + column + 0.5;
      const top = axis.toPage({ x, y: this.tops[column]! });
      if (crossing(top, axis.toPage({ x, y: this.bottoms[column]! }), box)) return true;
    }
    return false;
  }

  private column(x: number): number {
    return clamp(Math.floor(x - this.left), 0, this.tops.length - 1) | 0;
  }
}
