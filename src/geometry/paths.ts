import { Axis } from './axis.js';
import { along, type Box, cornersOf, heading, NO_BOX, type Point } from './plane.js';

export type PathCommand =
  | readonly ['M', x: number, y: number]
  | readonly ['L', x: number, y: number]
  | readonly ['Q', x1: number, y1: number, x: number, y: number]
  | readonly ['C', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ['Z'];

export type Path = readonly PathCommand[];

/** One of a command's points, counted from 0. Without an `index`, it is the one where the command ends. */
export function pointOf(command: PathCommand, index: number = (command.length - 3) / 2): Point {
  return { x: command[2 * index + 1] as number, y: command[2 * index + 2] as number };
}

export function polyline(...points: readonly Point[]): PathCommand[] {
  return points.map(({ x, y }, index) => [index === 0 ? 'M' : 'L', x, y]);
}

export function polygon(...points: readonly Point[]): PathCommand[] {
  return [...polyline(...points), ['Z']];
}

export function line(x1: number, y1: number, x2: number, y2: number): PathCommand[] {
  return [
    ['M', x1, y1],
    ['L', x2, y2],
  ];
}

export function rectangle(box: Box): PathCommand[] {
  return polygon(...cornersOf(box));
}

/** One and a half turns, counter-clockwise from the right. Each half circle is wider than the last by `growth`. */
export function spiral(eye: Point, radius: number, growth: number): PathCommand[] {
  return [0, 1, 2].flatMap((half) => {
    const centre = { x: eye.x + (half % 2) * growth, y: eye.y };
    return arc(centre, radius + half * growth, 180 * half, 180 * half + 180).slice(half > 0 ? 1 : 0);
  });
}

/** The angles are in degrees, as for `heading`. The arc runs counter-clockwise if `to` is greater than `from`. */
export function arc(centre: Point, radius: number, from: number, to: number): PathCommand[] {
  const count = Math.max(1, Math.ceil(Math.abs(to - from) / 90));
  const sweep = (to - from) / count;
  const quarter = heading(sweep / 4);
  const handle = (4 / 3) * radius * (-quarter.y / quarter.x);
  let before = heading(from);
  const path: PathCommand[] = [['M', centre.x + before.x * radius, centre.y + before.y * radius]];
  for (let index = 1; index <= count; index++) {
    const after = heading(from + index * sweep);
    const [start, end] = [along(centre, before, radius), along(centre, after, radius)];
    const first = along(start, { x: before.y, y: -before.x }, handle);
    const second = along(end, { x: after.y, y: -after.x }, -handle);
    path.push(['C', first.x, first.y, second.x, second.y, end.x, end.y]);
    before = after;
  }
  return path;
}

export function circle(centre: Point, radius: number): PathCommand[] {
  return [...arc(centre, radius, 0, 360), ['Z']];
}

/** Scales about the origin, then moves. */
export function transformed(path: Path, scaleX: number, scaleY: number, dx: number, dy: number): PathCommand[] {
  return path.map((c): PathCommand => {
    if (c[0] === 'Z') return c;
    const x = c[1] * scaleX + dx;
    const y = c[2] * scaleY + dy;
    if (c[0] === 'Q') return ['Q', x, y, c[3] * scaleX + dx, c[4] * scaleY + dy];
    if (c[0] === 'C')
      return ['C', x, y, c[3] * scaleX + dx, c[4] * scaleY + dy, c[5] * scaleX + dx, c[6] * scaleY + dy];
    return [c[0], x, y];
  });
}

/** Turns counter-clockwise about a point, by an angle in degrees. */
export function turned(path: Path, centre: Point, degrees: number): PathCommand[] {
  return onAxis(transformed(path, 1, 1, -centre.x, -centre.y), new Axis(centre, heading(degrees)));
}

/** A path in the coordinates of an axis, as it lies on the page. */
export function onAxis(path: Path, axis: Axis): PathCommand[] {
  const moved = (x: number, y: number): [number, number] => {
    const point = axis.toPage({ x, y });
    return [point.x, point.y];
  };
  return path.map((c): PathCommand => {
    if (c[0] === 'Z') return c;
    if (c[0] === 'Q') return ['Q', ...moved(c[1], c[2]), ...moved(c[3], c[4])];
    if (c[0] === 'C') return ['C', ...moved(c[1], c[2]), ...moved(c[3], c[4]), ...moved(c[5], c[6])];
    return [c[0], ...moved(c[1], c[2])];
  });
}

/** A box around a path's points and control points. The path itself always lies inside it. */
export function boundsOf(path: Path): Box {
  let { left, top, right, bottom } = NO_BOX;
  for (const command of path) {
    for (let index = 1; index < command.length; index += 2) {
      const x = command[index] as number;
      const y = command[index + 1] as number;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
  }
  return { left, top, right, bottom };
}

const CURVE_STEPS = 5;

/** A path as short straight segments. */
export function segmentsOf(path: Path): [Point, Point][] {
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

/** One coordinate of a cubic Bézier curve at `t`. */
export function bezier(a: number, b: number, c: number, d: number, t: number): number {
  const s = 1 - t;
  return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
}
