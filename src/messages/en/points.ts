import type { Point } from '../point.js';

export function pointName(point: Point): string {
  return typeof point === 'string' ? point : `the point ${point.distance} from ${point.from ?? 'the left end'}`;
}
