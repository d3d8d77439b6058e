import type { Box } from '../../model/scene.js';
import {
  ABOVE,
  along,
  boxOf,
  clamp,
  crossing,
  distance,
  grown,
  heading,
  nearestIn,
  type Point,
  towards,
} from '../geometry.js';
import type { Canvas } from './canvas.js';
import { type Obstacle, Obstacles, segmentObstacle } from './obstacles.js';
import { Skyline } from './skyline.js';
import { type LabelRequest, type Spot, spotTowards } from './spots.js';

/** Nothing is drawn nearer than this to the edge of the page. */
export const PAGE_MARGIN = 2;

/** What a leader costs, before its length. Any spot without one should cost less. */
const LEADER_COST = 9;

const INK_CLEARANCE = 1.3;
/** Wider than a space, so that two numbers side by side never read as one. */
const LABEL_CLEARANCE = { along: 4.2, across: 1.8 };
/** A label at the end of a leader would still be read as the value of any point nearer than this. */
const NEAR_ENOUGH = 5;
const LEADER_LENGTHS = [7, 11, 16, 22, 30, 39, 50, 64];
/** Degrees from straight outward, with what each costs. A slanted leader is not mistaken for an ordinate. */
const LEADER_TURNS = [35, -35, 0, 60, -60, 15, -15, 85, -85, 145, -145, 120, -120, 165, -165].map((degrees, rank) => ({
  direction: heading(90 + degrees),
  cost: Math.abs(degrees) > 90 ? 3 : rank * 0.2,
}));

/** One attempt at placing a set of labels, which leaves the canvas as it was. */
export class Trial {
  readonly placed: Map<LabelRequest, Spot> = new Map();
  cost = 0;
  private readonly canvas: Canvas;
  private readonly added = new Obstacles();
  private skyline: Skyline | undefined;

  constructor(canvas: Canvas) {
    this.canvas = canvas;
  }

  get isAnyStranded(): boolean {
    return this.skyline !== undefined;
  }

  place(request: LabelRequest, rivals: readonly Point[]): void {
    let best = this.bestOf(request, request.spots(), rivals, undefined);
    if (!best || best.cost > LEADER_COST) best = this.bestOf(request, leaderSpots(request), rivals, best);
    best ??= this.beyondEverything(request);
    this.placed.set(request, best);
    this.cost += best.cost;
    for (const obstacle of obstaclesOf(request, best)) {
      this.added.add(obstacle);
      this.skyline?.raise(obstacle.box);
    }
  }

  private bestOf(
    request: LabelRequest,
    spots: Iterable<Spot>,
    rivals: readonly Point[],
    start?: Spot,
  ): Spot | undefined {
    let best = start;
    for (const wanted of spots) {
      if (best && wanted.cost >= best.cost) break;
      const spot = this.onPage(wanted);
      if (!spot || !this.isFree(spot)) continue;
      const penalty = spot.leaderEnd
        ? this.leaderPenalty(request.anchor, spot.leaderEnd) + confusion(spot.box, NEAR_ENOUGH, rivals)
        : confusion(spot.box, gapBetween(spot.box, request.anchor), rivals);
      if (spot.cost + penalty < (best?.cost ?? Infinity)) best = { ...spot, cost: spot.cost + penalty };
    }
    return best;
  }

  private onPage(spot: Spot): Spot | undefined {
    const { box } = spot;
    const shift = clamp(0, PAGE_MARGIN - box.left, this.canvas.width - PAGE_MARGIN - box.right);
    if (shift === 0) return spot;
    if (spot.leaderEnd || box.left + shift < PAGE_MARGIN - 0.01) return undefined;
    const moved = { ...box, left: box.left + shift, right: box.right + shift };
    return { ...spot, box: moved, cost: spot.cost + Math.min(2, Math.abs(shift) * 0.1) };
  }

  private isFree({ box, turned }: Spot): boolean {
    const nearInk = grown(box, INK_CLEARANCE);
    const { along, across } = LABEL_CLEARANCE;
    const nearText = turned ? grown(box, across, along) : grown(box, along, across);
    const blocks = ({ kind, box: other, touches }: Obstacle): boolean =>
      kind === 'label' ||
      (other.left < nearInk.right &&
        other.right > nearInk.left &&
        other.top < nearInk.bottom &&
        other.bottom > nearInk.top &&
        (touches?.(nearInk) ?? true));
    return !this.canvas.obstacles.some(nearText, blocks) && !this.added.some(nearText, blocks);
  }

  /** A leader may not cross text, and had better not cross anything else. */
  private leaderPenalty(from: Point, to: Point): number {
    const layers = [this.canvas.obstacles, this.added];
    const crossesText = ({ kind, box }: Obstacle): boolean => kind === 'label' && !!crossing(from, to, grown(box, 1.2));
    if (layers.some((layer) => layer.some(grown(boxOf(from, to), 1.3), crossesText))) return Infinity;

    let penalty = 0;
    const [direction, length] = [towards(from, to), distance(from, to)];
    for (let travelled = 4; travelled < length; travelled += 2) {
      const point = along(from, direction, travelled);
      const probe = grown(boxOf(point, point), 1);
      if (this.added.touches(probe)) penalty += 4;
      else if (this.canvas.obstacles.touches(probe)) penalty += 1.5;
    }
    return penalty;
  }

  /** The last resort always works: the strip grows. */
  private beyondEverything({ content, anchor, outward }: LabelRequest): Spot {
    this.skyline ??= new Skyline(this.canvas.width, [...this.canvas.obstacles.all, ...this.added.all]);
    const box = this.skyline.lowestRoom(content, anchor, outward, PAGE_MARGIN);
    const leaderEnd = {
      x: clamp(anchor.x, box.left + 2, box.right - 2),
      y: outward === ABOVE ? box.bottom + 1.5 : box.top - 1.5,
    };
    return { content, turned: false, box, leaderEnd, cost: 10 * LEADER_COST + distance(anchor, leaderEnd) * 0.3 };
  }
}

function* leaderSpots({ content, anchor, outward, leans }: LabelRequest): Iterable<Spot> {
  for (const length of LEADER_LENGTHS) {
    for (const { direction: up, cost } of LEADER_TURNS) {
      if (leans && up.x * leans <= 0) continue;
      const direction = { x: up.x, y: -outward * up.y };
      const spot = spotTowards(content, anchor, direction, length + 1.8, LEADER_COST + length * 0.4 + cost);
      yield { ...spot, leaderEnd: along(anchor, direction, length) };
    }
  }
}

/** The cost of standing as near to someone else's point as to one's own. */
function confusion(box: Box, ownGap: number, rivals: readonly Point[]): number {
  let worst = 0;
  for (const rival of rivals) worst = Math.max(worst, ownGap + 0.5 - gapBetween(box, rival));
  return worst > 0 ? 2 + 2.5 * worst : 0;
}

function gapBetween(box: Box, point: Point): number {
  return distance(point, nearestIn(box, point));
}

export function obstaclesOf({ anchor }: LabelRequest, { box, leaderEnd, stem }: Spot): Obstacle[] {
  const label: Obstacle = { kind: 'label', box };
  return leaderEnd ? [label, segmentObstacle(anchor, leaderEnd, stem?.width ?? 0.4, 'leader')] : [label];
}
