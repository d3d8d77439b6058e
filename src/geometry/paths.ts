import { along, type Box, heading, NO_BOX, type Point } from './plane.js';

export type PathCommand =
  | readonly ['M', x: number, y: number]
  | readonly ['L', x: number, y: number]
  | readonly ['Q', x1: number, y1: number, x: number, y: number]
  | readonly ['C', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ['Z'];

export type Path = readonly PathCommand[];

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

export function rectangle({ left, top, right, bottom }: Box): PathCommand[] {
  return polygon({ x: left, y: top }, { x: right, y: top }, { x: right, y: bottom }, { x: left, y: bottom });
}

/** Angles as for `heading`; it runs counter-clockwise where `to` is the greater. */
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

/** Encloses a path's points and control points, and so the path. */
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
