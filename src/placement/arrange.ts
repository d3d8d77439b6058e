import { LEVEL } from '../geometry/axis.js';
import { ABOVE, BELOW, distance, type Point } from '../geometry/plane.js';
import { Arrangement, leaderObstacle } from './arrangement.js';
import { Candidates } from './candidates.js';
import { type Canvas, LEADER_WIDTH } from './canvas.js';
import { drawLeaderRows } from './leader-rows.js';
import type { LabelRequest } from './spots.js';
import { write } from './write.js';

/** A label that costs no more than this clearly belongs to its point. */
export const GOOD_ENOUGH = 4;
const RETRIES = 3;
/** The width that one turned label takes in a row. */
const TURNED_PITCH = 10;
/** If more labels than this are badly placed, trying another order does not help. */
const HOPELESS = 12;

/**
 * Finds a place for every label, without drawing any. It tries a few times, and the labels that were placed badly in
 * one try choose first in the next. It returns nothing if every try costs `budget` or more.
 * A label that has another within `sideRoom` to its left or right costs more.
 */
export function arrange(
  canvas: Canvas,
  requests: readonly LabelRequest[],
  budget = Infinity,
  sideRoom = 0,
): Arrangement | undefined {
  const otherPoints = otherPointsOf(requests);
  let order = requests
    .toSorted((a, b) => b.priority - a.priority)
    .map((request) => new Candidates(canvas, request, otherPoints.get(request) ?? request.otherPoints ?? []));
  let best: Arrangement | undefined;
  for (let retry = 0; retry <= RETRIES; retry++) {
    const arrangement = new Arrangement(canvas, sideRoom);
    const limit = best?.cost ?? budget;
    const isAffordable = order.every((label) => {
      arrangement.place(label, limit - arrangement.cost);
      return arrangement.cost < limit;
    });
    if (isAffordable) best = arrangement;
    else if (retry > 0) break;
    if (arrangement.worst <= GOOD_ENOUGH) break;

    const costOf = ({ request }: Candidates): number => arrangement.costOf(request);
    const badlyPlaced = order.filter((label) => costOf(label) > GOOD_ENOUGH).sort((a, b) => costOf(b) - costOf(a));
    if (badlyPlaced.length > HOPELESS || badlyPlaced.every((label, index) => label === order[index])) break;
    order = [...badlyPlaced, ...order.filter((label) => costOf(label) <= GOOD_ENOUGH)];
  }
  return best;
}

/** Whether so many labels would not fit in one row across the canvas, even turned. Then a search is pointless. */
export function isTooMany(canvas: Canvas, count: number): boolean {
  return count * TURNED_PITCH > canvas.width;
}

export function isGoodEnough(arrangement: Arrangement): boolean {
  return arrangement.worst <= GOOD_ENOUGH;
}

/** Tries several ways to write the same labels. It returns the first that is good enough, or else the cheapest. */
export function cheapest<Way>(
  canvas: Canvas,
  ways: readonly Way[],
  requests: (way: Way) => readonly LabelRequest[],
): { way: Way; arrangement: Arrangement } {
  let best = { way: ways[0] as Way, arrangement: arrange(canvas, requests(ways[0]!))! };
  for (const way of ways.slice(1)) {
    if (isGoodEnough(best.arrangement)) break;
    const arrangement = arrange(canvas, requests(way), best.arrangement.cost);
    if (arrangement) best = { way, arrangement };
  }
  return best;
}

export function placeLabels(canvas: Canvas, requests: readonly LabelRequest[]): void {
  commit(canvas, arrange(canvas, requests)!);
}

/** Draws the labels of an arrangement. */
export function commit(canvas: Canvas, { placed, unplaced }: Arrangement): void {
  for (const [{ anchor, color }, spot] of placed) {
    write(canvas, spot, color);
    if (!spot.leaderEnd) continue;
    const stroke = spot.stem ?? { color, width: LEADER_WIDTH };
    canvas.obstacles.add(leaderObstacle(anchor, spot.leaderEnd, spot.stem));
    canvas.leaders.push({ points: [anchor, spot.leaderEnd], stroke, role: spot.stem ? 'stem' : 'leader' });
  }
  // Rows always have room, because the canvas grows.
  if (unplaced.size > 0) placeInRows(canvas, [...unplaced]);
}

export function placeInRows(canvas: Canvas, requests: readonly LabelRequest[]): void {
  for (const axis of new Set(requests.map(({ axis }) => axis ?? LEVEL))) {
    for (const side of [ABOVE, BELOW]) {
      const labels = requests.filter((request) => (request.axis ?? LEVEL) === axis && request.outward === side);
      drawLeaderRows(canvas, labels, { axis, side, maxShift: 40 });
    }
  }
}

const NEIGHBOURS = 6;

/** For each label, the nearby points that a reader could think it belongs to. */
function otherPointsOf(requests: readonly LabelRequest[]): Map<LabelRequest, Point[]> {
  const inOrder = requests
    .filter(({ group }) => group)
    .sort((a, b) => (a.group === b.group ? a.anchor.x - b.anchor.x : a.group! < b.group! ? -1 : 1));
  const otherPoints = new Map<LabelRequest, Point[]>();
  inOrder.forEach((request, index) => {
    const points = request.otherPoints?.slice() ?? [];
    const last = Math.min(inOrder.length - 1, index + NEIGHBOURS);
    for (let other = Math.max(0, index - NEIGHBOURS); other <= last; other++) {
      const { group, content, anchor } = inOrder[other]!;
      if (group === request.group && content.text !== request.content.text && distance(anchor, request.anchor) > 2)
        points.push(anchor);
    }
    otherPoints.set(request, points);
  });
  return otherPoints;
}
