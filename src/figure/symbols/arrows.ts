import { arc, polygon, polyline } from '../../geometry/paths.js';
import { along, distance, heading, type Point, towards } from '../../geometry/plane.js';
import type { Shape } from '../../placement/canvas.js';
import { WEIGHT } from '../themes.js';

export interface ArrowStyle {
  readonly color: string;
  readonly weight: keyof typeof WEIGHT;
  /** The colour inside an open head, which is what tells a reaction from a load. */
  readonly hollow?: string;
  readonly dash?: readonly number[];
}

export const HEAD: Readonly<Record<keyof typeof WEIGHT, { length: number; halfWidth: number }>> = {
  heavy: { length: 7.6, halfWidth: 2.5 },
  medium: { length: 6, halfWidth: 2 },
  thin: { length: 4.6, halfWidth: 1.4 },
};

export function arrow(tail: Point, tip: Point, style: ArrowStyle): Shape[] {
  const neck = along(tip, towards(tip, tail), Math.min(HEAD[style.weight].length, distance(tail, tip)));
  return [
    shaft(polyline(tail, along(neck, towards(tail, tip), style.hollow ? 0 : 0.4)), style),
    head(neck, tip, style),
  ];
}

/** An arrow along a circle, with its head at the angle `to`. */
export function curvedArrow(centre: Point, radius: number, from: number, to: number, style: ArrowStyle): Shape[] {
  const headSweep = (Math.sign(to - from) * HEAD[style.weight].length * 180) / (Math.PI * radius);
  const [neck, tip] = [along(centre, heading(to - headSweep), radius), along(centre, heading(to), radius)];
  return [shaft(arc(centre, radius, from, to - headSweep * (style.hollow ? 1 : 0.9)), style), head(neck, tip, style)];
}

function shaft(path: Shape['path'], { color, weight, dash }: ArrowStyle): Shape {
  return { path, stroke: { color, width: WEIGHT[weight], ...(dash && { dash }) } };
}

function head(neck: Point, tip: Point, { color, weight, hollow }: ArrowStyle): Shape {
  const direction = towards(neck, tip);
  const across = { x: -direction.y, y: direction.x };
  const { halfWidth } = HEAD[weight];
  const corners = [along(neck, across, halfWidth), along(neck, across, -halfWidth)];
  if (!hollow) return { path: polygon(tip, ...corners), fill: color };
  const stroke = { color, width: WEIGHT.medium, round: true };
  return { path: polygon(along(tip, direction, -0.4), ...corners), fill: hollow, stroke };
}
