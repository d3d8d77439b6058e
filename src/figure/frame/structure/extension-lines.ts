import type { Point } from '../../../geometry/plane.js';
import { along, boxOf, crossing, distance, grown, towards } from '../../../geometry/plane.js';
import type { Drawing } from './drawing.js';
import { isFreeAt } from './drawing.js';

/** The parts of a line from a point of the frame to its dimension, and how much worse it is than an unbroken one. */
export interface Extension {
  readonly runs: readonly (readonly [Point, Point])[];
  readonly cost: number;
}

const STEP = 2;
const GAP = 2.2;
/** A shorter piece between two symbols would look like a part of them. */
const SHORTEST_RUN = 13;
const COST = { pastText: 1.5, pastInk: 0.3, eachPoint: 0.002, eachPointHidden: 0.015 };

/** It breaks around every symbol and label in its way. */
export function extensionLine(drawing: Drawing, from: Point, to: Point): Extension {
  const [way, length] = [towards(to, from), distance(from, to)];
  const free: [number, number][] = [[0, 0]];
  for (let depth = STEP; depth < length; depth += STEP) {
    if (!isFreeAt(drawing, along(to, way, depth), GAP)) continue;
    if (free.at(-1)![1] === depth - STEP) free.at(-1)![1] = depth;
    else free.push([depth, depth]);
  }
  const runs = free
    .filter(([start, end], rank) => rank === 0 || end - start >= SHORTEST_RUN)
    .map(([start, end]) => [along(to, way, start), along(to, way, end)] as const);
  const costOfGap = (a: Point, b: Point): number =>
    drawing.canvas.obstacles.some(
      grown(boxOf(a, b), GAP),
      ({ kind, box }) => kind === 'label' && !!crossing(a, b, grown(box, GAP)),
    )
      ? COST.pastText
      : COST.pastInk;
  const gaps = runs
    .slice(1)
    .map(([start], rank) => costOfGap(runs[rank]![1], start) + COST.eachPointHidden * distance(runs[rank]![1], start));
  return { runs, cost: gaps.reduce((sum, cost) => sum + cost, COST.eachPoint * length) };
}
