import { type Box, grown, overlap } from '../../geometry/plane.js';
import { arrange } from '../../placement/arrange.js';
import type { Arrangement } from '../../placement/arrangement.js';
import type { Canvas } from '../../placement/canvas.js';
import type { LabelRequest } from '../../placement/spots.js';

/** The cost of a position that reads as one text with another label. It is about that of a short leader. */
const RUN_TOGETHER = 7;

export interface Attempt {
  readonly arrangement: Arrangement;
  readonly cost: number;
  /** Whether every position stands apart from the other labels. */
  readonly isClear: boolean;
}

/** Arranges a diagram's labels. A position that runs into another label is tried again, away from it. */
export function arrangeApart(canvas: Canvas, requests: readonly LabelRequest[], budget: number): Attempt | undefined {
  const first = attempt(canvas, requests, budget);
  if (!first || first.isClear) return first;
  // Of two positions that run together, only one needs to move.
  const staying = new Map(first.arrangement.placed);
  const moved = requests.map((request) => {
    if (!runsTogether(staying, request)) return request;
    staying.delete(request);
    return { ...request, avoids: zonesAround(staying, request) };
  });
  const second = attempt(canvas, moved, Math.min(budget, first.cost));
  return second && second.cost < first.cost ? second : first;
}

function attempt(canvas: Canvas, requests: readonly LabelRequest[], budget: number): Attempt | undefined {
  const arrangement = arrange(canvas, requests, budget);
  if (!arrangement || arrangement.unplaced.size > 0) return undefined;
  const count = requests.filter((request) => runsTogether(arrangement.placed, request)).length;
  return { arrangement, cost: arrangement.cost + RUN_TOGETHER * count, isClear: count === 0 };
}

function runsTogether(placed: Arrangement['placed'], request: LabelRequest): boolean {
  const { box } = placed.get(request)!;
  return request.group === 'position' && zonesAround(placed, request).some((zone) => overlap(zone, box));
}

/** Where a text would seem to go on from one of the other labels: on its line, or as its second line. */
function zonesAround(placed: Arrangement['placed'], request: LabelRequest): Box[] {
  return [...placed].flatMap(([other, { box }]) => (other === request ? [] : [grown(box, 7, -2), grown(box, -3, 3.5)]));
}
