import { type Box, boundsOfPoints, type Point } from './plane.js';

/**
 * A straight line on the page with coordinates of its own: x runs along it, and y runs square to it, toward the right
 * of someone who walks along it. So `ABOVE` is that walker's left, and `BELOW` is the walker's right.
 */
export class Axis {
  /** `direction` is a unit vector. */
  constructor(
    readonly origin: Point,
    readonly direction: Point,
  ) {}

  /** Whether it runs from left to right, as a line of text does. */
  get isLevel(): boolean {
    return this.direction.x === 1;
  }

  /** Turns a direction from the axis's coordinates into the page's. */
  turn({ x, y }: Point): Point {
    const { x: cos, y: sin } = this.direction;
    return { x: x * cos - y * sin, y: x * sin + y * cos };
  }

  toPage(point: Point): Point {
    const { x, y } = this.turn(point);
    return { x: this.origin.x + x, y: this.origin.y + y };
  }

  fromPage(point: Point): Point {
    const { x: cos, y: sin } = this.direction;
    const [x, y] = [point.x - this.origin.x, point.y - this.origin.y];
    return { x: x * cos + y * sin, y: y * cos - x * sin };
  }

  /** The box, in the axis's coordinates, that encloses some points of the page. */
  boundsOf(points: readonly Point[]): Box {
    return boundsOfPoints(points.map((point) => this.fromPage(point)));
  }
}

/** The axis whose coordinates are those of the page. */
export const LEVEL: Axis = new Axis({ x: 0, y: 0 }, { x: 1, y: 0 });
