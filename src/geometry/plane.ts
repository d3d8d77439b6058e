export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A side of an axis, as the sign of y there. On the page, y grows downward. */
export type Vertical = -1 | 1;
export const ABOVE: Vertical = -1;
export const BELOW: Vertical = 1;

export function opposite(side: Vertical): Vertical {
  return side === ABOVE ? BELOW : ABOVE;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function along(start: Point, direction: Point, length: number): Point {
  return { x: start.x + direction.x * length, y: start.y + direction.y * length };
}

export function towards(from: Point, to: Point): Point {
  const length = distance(from, to) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** The unit vector at so many degrees counter-clockwise from +x, as seen on the page. */
export function heading(degrees: number): Point {
  // Rounded, because the last bit of a sine differs between engines and could tip a choice of layout.
  const rounded = (value: number): number => Math.round(value * 1e9) / 1e9 + 0;
  const radians = (degrees * Math.PI) / 180;
  return { x: rounded(Math.cos(radians)), y: rounded(-Math.sin(radians)) };
}

export function boxOf(a: Point, b: Point): Box {
  return { left: Math.min(a.x, b.x), top: Math.min(a.y, b.y), right: Math.max(a.x, b.x), bottom: Math.max(a.y, b.y) };
}

export function grown(box: Box, x: number, y: number = x): Box {
  return { left: box.left - x, top: box.top - y, right: box.right + x, bottom: box.bottom + y };
}

export function union(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export const NO_BOX: Box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

export function boundsOfPoints(points: readonly Point[]): Box {
  return points.reduce((box, point) => union(box, boxOf(point, point)), NO_BOX);
}

export function centreOf({ left, top, right, bottom }: Box): Point {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

export function cornersOf({ left, top, right, bottom }: Box): Point[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function gapBetween(box: Box, { x, y }: Point): number {
  const dx = x - clamp(x, box.left, box.right);
  const dy = y - clamp(y, box.top, box.bottom);
  return Math.sqrt(dx * dx + dy * dy);
}

/** Where the segment from `a` to `b` enters a box and where it leaves, as fractions of its length. */
export function crossing(a: Point, b: Point, box: Box): [enter: number, leave: number] | undefined {
  const dx = b.x - a.x || 1e-12;
  const dy = b.y - a.y || 1e-12;
  const left = (box.left - a.x) / dx;
  const right = (box.right - a.x) / dx;
  const top = (box.top - a.y) / dy;
  const bottom = (box.bottom - a.y) / dy;
  const enter = Math.max(0, Math.min(left, right), Math.min(top, bottom));
  const leave = Math.min(1, Math.max(left, right), Math.max(top, bottom));
  return enter < leave ? [enter, leave] : undefined;
}
