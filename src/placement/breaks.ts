import { type PathCommand, polyline } from '../geometry/paths.js';
import type { Box } from '../geometry/plane.js';
import { along, boxOf, crossing, distance, grown, type Point, towards } from '../geometry/plane.js';
import type { Obstacles } from './obstacles.js';

/** A piece shorter than this would look like a speck of dirt. */
const SHORTEST_PIECE = 2.5;

/** A straight line with a gap wherever it comes within `clearance` of any text. */
export function brokenAroundText(from: Point, to: Point, obstacles: Obstacles, clearance: number): PathCommand[] {
  const boxes: Box[] = [];
  obstacles.some(grown(boxOf(from, to), clearance, 2.5 * clearance), ({ kind, box }) => {
    if (kind !== 'label') return false;
    // In line with turned text, a dash could be read as a minus sign.
    const isTurned = box.bottom - box.top > 1.5 * (box.right - box.left);
    boxes.push(grown(box, clearance, isTurned ? 2.5 * clearance : clearance));
    return false;
  });
  return brokenAround(from, to, boxes);
}

/** A straight line with a gap wherever it passes through one of the boxes. */
export function brokenAround(from: Point, to: Point, boxes: readonly Box[]): PathCommand[] {
  const length = distance(from, to);
  const gaps: [number, number][] = [];
  for (const box of boxes) {
    const gap = crossing(from, to, box);
    if (gap) gaps.push([gap[0] * length, gap[1] * length]);
  }
  if (gaps.length === 0) return polyline(from, to);

  const direction = towards(from, to);
  const path: PathCommand[] = [];
  let start = 0;
  for (const [enter, leave] of [...gaps.sort((a, b) => a[0] - b[0]), [length, length] as const]) {
    if (enter - start >= SHORTEST_PIECE)
      path.push(...polyline(along(from, direction, start), along(from, direction, enter)));
    start = Math.max(start, leave);
  }
  return path;
}
