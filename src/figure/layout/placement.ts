import { ABOVE, BELOW, distance, type Point } from '../../geometry/plane.js';
import { WEIGHT } from '../themes.js';
import { Candidates } from './candidates.js';
import type { Canvas } from './canvas.js';
import { drawComb } from './comb.js';
import type { LabelRequest } from './spots.js';
import { leaderObstacle, Trial } from './trial.js';
import { write } from './write.js';

/** A label that costs less than this is plainly where it belongs. */
const COMFORTABLE = 4;
const RETRIES = 3;
const TURNED_PITCH = 10;
/** With more labels in trouble than this, no order of placing them helps. */
const HOPELESS = 12;

/**
 * Finds a place for every label, without drawing any. Those that fared badly get the first pick in another try.
 * Gives nothing if it cannot be done for less than `budget`.
 */
export function arrange(canvas: Canvas, requests: readonly LabelRequest[], budget = Infinity): Trial | undefined {
  const rivals = rivalsOf(requests);
  let order = requests
    .toSorted((a, b) => b.priority - a.priority)
    .map((request) => new Candidates(canvas, request, rivals.get(request) ?? []));
  let best: Trial | undefined;
  for (let retry = 0; retry <= RETRIES; retry++) {
    const trial = new Trial(canvas);
    const limit = best?.cost ?? budget;
    const isAffordable = order.every((label) => {
      trial.place(label, limit - trial.cost);
      return trial.cost < limit;
    });
    if (isAffordable) best = trial;
    else if (retry > 0) break;
    if (trial.worst <= COMFORTABLE) break;

    const costOf = ({ request }: Candidates): number => trial.costOf(request);
    const unhappy = order.filter((label) => costOf(label) > COMFORTABLE).sort((a, b) => costOf(b) - costOf(a));
    if (unhappy.length > HOPELESS || unhappy.every((label, index) => label === order[index])) break;
    order = [...unhappy, ...order.filter((label) => costOf(label) <= COMFORTABLE)];
  }
  return best;
}

/** Whether so many labels could not stand in one row across the canvas, even turned. Then no search is worth making. */
export function overfills(canvas: Canvas, count: number): boolean {
  return count * TURNED_PITCH > canvas.width;
}

export function isComfortable(trial: Trial): boolean {
  return trial.worst <= COMFORTABLE;
}

/** The first of several ways of writing the same labels that suits them all, or else the one that costs least. */
export function cheapest<Way>(
  canvas: Canvas,
  ways: readonly Way[],
  requests: (way: Way) => readonly LabelRequest[],
): { way: Way; trial: Trial } {
  let best = { way: ways[0] as Way, trial: arrange(canvas, requests(ways[0]!))! };
  for (const way of ways.slice(1)) {
    if (isComfortable(best.trial)) break;
    const trial = arrange(canvas, requests(way), best.trial.cost);
    if (trial) best = { way, trial };
  }
  return best;
}

export function placeLabels(canvas: Canvas, requests: readonly LabelRequest[]): void {
  commit(canvas, arrange(canvas, requests)!);
}

export function commit(canvas: Canvas, { placed, stranded }: Trial): void {
  for (const [{ anchor, color }, spot] of placed) {
    write(canvas, spot, color);
    if (!spot.leaderEnd) continue;
    const stroke = spot.stem ?? { color, width: WEIGHT.thin };
    canvas.obstacles.add(leaderObstacle(anchor, spot.leaderEnd, spot.stem));
    canvas.leaders.push({ points: [anchor, spot.leaderEnd], stroke, role: spot.stem ? 'stem' : 'leader' });
  }
  // The last resort always works: the subplot grows.
  if (stranded.size > 0) placeInCombs(canvas, [...stranded]);
}

export function placeInCombs(canvas: Canvas, requests: readonly LabelRequest[]): void {
  for (const side of [ABOVE, BELOW]) {
    drawComb(
      canvas,
      requests.filter(({ outward }) => outward === side),
      { side, mostShift: 40 },
    );
  }
}

const NEIGHBOURS = 4;

/** For each label, the nearby points that it could be taken to belong to. */
function rivalsOf(requests: readonly LabelRequest[]): Map<LabelRequest, Point[]> {
  const inOrder = requests
    .filter(({ kin }) => kin)
    .sort((a, b) => (a.kin === b.kin ? a.anchor.x - b.anchor.x : a.kin! < b.kin! ? -1 : 1));
  const rivals = new Map<LabelRequest, Point[]>();
  inOrder.forEach((request, index) => {
    const points = request.rivals?.slice() ?? [];
    const last = Math.min(inOrder.length - 1, index + NEIGHBOURS);
    for (let other = Math.max(0, index - NEIGHBOURS); other <= last; other++) {
      const { kin, content, anchor } = inOrder[other]!;
      if (kin === request.kin && content.text !== request.content.text && distance(anchor, request.anchor) > 2)
        points.push(anchor);
    }
    rivals.set(request, points);
  });
  return rivals;
}
