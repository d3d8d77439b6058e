import type { LabelMark } from '../../model/scene.js';
import { distance, type Point } from '../geometry.js';
import { WEIGHT } from '../themes.js';
import type { Canvas } from './canvas.js';
import type { LabelRequest, Spot } from './spots.js';
import { obstaclesOf, Trial } from './trial.js';

/** A label that costs less than this is plainly where it belongs. */
const COMFORTABLE = 4;
const RETRIES = 3;
/** A label that no leader reaches in the clear is worth more effort. */
const RETRIES_IF_STRANDED = 8;
/** With more labels in trouble than this, no order of placing them helps. */
const HOPELESS = 24;

/** Finds a place for every label, without drawing any. Those that fared badly get the first pick in another try. */
export function arrange(canvas: Canvas, requests: readonly LabelRequest[]): Trial {
  const rivals = rivalsOf(requests);
  const attempt = (order: readonly LabelRequest[]): Trial => {
    const trial = new Trial(canvas);
    for (const request of order) trial.place(request, rivals.get(request) ?? []);
    return trial;
  };

  let order = requests.toSorted((a, b) => b.priority - a.priority);
  let latest = attempt(order);
  let best = latest;
  for (let retry = 0; retry < (best.isAnyStranded ? RETRIES_IF_STRANDED : RETRIES); retry++) {
    const costOf = (request: LabelRequest): number => latest.placed.get(request)!.cost;
    const isUnhappy = (request: LabelRequest): boolean => costOf(request) > COMFORTABLE;
    const unhappy = order.filter(isUnhappy).sort((a, b) => costOf(b) - costOf(a));
    if (unhappy.length > HOPELESS || unhappy.every((request, index) => request === order[index])) break;
    order = [...unhappy, ...order.filter((request) => !isUnhappy(request))];
    latest = attempt(order);
    if (latest.cost < best.cost) best = latest;
  }
  return best;
}

export function isComfortable(trial: Trial): boolean {
  return [...trial.placed.values()].every((spot) => spot.cost <= COMFORTABLE);
}

/** Draws labels in the first of several styles that suits them all, or else in the one that costs least. */
export function placeLabels(canvas: Canvas, ...styles: readonly (() => readonly LabelRequest[])[]): void {
  let best: Trial | undefined;
  for (const style of styles) {
    const trial = arrange(canvas, style());
    if (!best || trial.cost < best.cost) best = trial;
    if (isComfortable(trial)) break;
  }
  if (best) commit(canvas, best);
}

export function commit(canvas: Canvas, trial: Trial): void {
  for (const [request, spot] of trial.placed) {
    const { anchor: from, color } = request;
    canvas.marks.push(labelMark(spot, color));
    for (const obstacle of obstaclesOf(request, spot)) canvas.obstacles.add(obstacle);
    if (!spot.leaderEnd) continue;
    const stroke = spot.stem ?? { color, width: WEIGHT.thin };
    canvas.leaders.push({ from, to: spot.leaderEnd, stroke, role: spot.stem ? 'stem' : 'leader' });
  }
}

/** Draws a label whose place is known to be free. */
export function write(canvas: Canvas, spot: Spot, color: string): void {
  canvas.marks.push(labelMark(spot, color));
  canvas.obstacles.add({ kind: 'label', box: spot.box });
}

function labelMark({ content, box, turned }: Spot, color: string): LabelMark {
  return turned
    ? { kind: 'label', content, color, turned, x: box.left - content.box.top, y: box.bottom + content.box.left }
    : { kind: 'label', content, color, x: box.left - content.box.left, y: box.top - content.box.top };
}

const NEIGHBOURS = 4;

/** For each label, the nearby points that it could be taken to belong to. */
function rivalsOf(requests: readonly LabelRequest[]): Map<LabelRequest, Point[]> {
  const inOrder = requests
    .filter(({ kin }) => kin)
    .sort((a, b) => (a.kin === b.kin ? a.anchor.x - b.anchor.x : a.kin! < b.kin! ? -1 : 1));
  return new Map(
    inOrder.map((request, index) => [
      request,
      inOrder
        .slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1)
        .filter(
          ({ kin, content, anchor }) =>
            kin === request.kin && content.text !== request.content.text && distance(anchor, request.anchor) > 2,
        )
        .map(({ anchor }) => anchor),
    ]),
  );
}
