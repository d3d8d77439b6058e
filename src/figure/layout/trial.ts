import type { Box, Stroke } from '../../model/scene.js';
import {
  along,
  boxOf,
  clamp,
  crossing,
  distance,
  gapBetween,
  grown,
  heading,
  type Point,
  towards,
} from '../geometry.js';
import { type Canvas, PAGE_MARGIN } from './canvas.js';
import { type Obstacle, Obstacles, segmentObstacle } from './obstacles.js';
import { altered, type LabelRequest, type Spot, spotTowards, withLeader } from './spots.js';

/** What a leader costs, before its length. Any spot without one should cost less. */
export const LEADER_COST = 9;
/** What a label costs that no leader reaches in the clear. */
export const STRANDED_COST = 60;

const INK_CLEARANCE = 1.3;
/** Wider than a space, so that two numbers side by side never read as one. */
const LABEL_CLEARANCE = { along: 4.2, across: 1.8 };
/** A label at the end of a leader would still be read as the value of any point nearer than this. */
const NEAR_ENOUGH = 5;
/** Degrees from straight outward, the best first. None is so near level that it could be read as a minus sign. */
const LEADER_TURNS = [35, -35, 0, 60, -60, 15, -15, 145, -145, 125, -125];
const LEADERS = [7, 11, 16, 22, 30, 40, 52]
  .flatMap((length) =>
    LEADER_TURNS.map((degrees, rank) => {
      const cost = LEADER_COST + length * 0.4 + (Math.abs(degrees) > 90 ? 3 : rank * 0.2);
      return { length, cost, up: heading(90 + degrees) };
    }),
  )
  .sort((a, b) => a.cost - b.cost);

/** One attempt at placing a set of labels, which leaves the canvas as it was. */
export class Trial {
  readonly placed: Map<LabelRequest, Spot> = new Map();
  readonly stranded: Set<LabelRequest> = new Set();
  cost = 0;
  /** What the label that fared worst costs. */
  worst = 0;
  private readonly canvas: Canvas;
  private readonly added: Obstacles;

  constructor(canvas: Canvas) {
    this.canvas = canvas;
    this.added = new Obstacles(canvas.width);
  }

  /** Nothing, for a label that has not had its turn. */
  costOf(request: LabelRequest): number {
    return this.placed.get(request)?.cost ?? (this.stranded.has(request) ? STRANDED_COST : 0);
  }

  withdraw(request: LabelRequest): void {
    this.placed.delete(request);
    this.stranded.delete(request);
  }

  /** A label that would cost `most` or more is left stranded. */
  place(request: LabelRequest, rivals: readonly Point[], most: number): void {
    let best: Spot | undefined;
    let toBeat = Math.min(most, STRANDED_COST);
    for (const spot of request.spots()) {
      if (spot.cost >= toBeat) break;
      best = this.judged(request, spot, rivals, toBeat) ?? best;
      toBeat = best?.cost ?? toBeat;
      if (toBeat <= spot.cost) break;
    }
    const { content, anchor, outward, leans = 0 } = request;
    for (const { length, cost, up } of LEADERS) {
      if (cost >= toBeat) break;
      if (leans !== 0 && up.x * leans <= 0) continue;
      const direction = { x: up.x, y: -outward * up.y };
      const spot = spotTowards(content, anchor, direction, length + 1.8, cost);
      best = this.judged(request, withLeader(spot, along(anchor, direction, length)), rivals, toBeat) ?? best;
      toBeat = best?.cost ?? toBeat;
    }

    if (best) {
      this.placed.set(request, best);
      this.added.add({ kind: 'label', box: best.box, touches: undefined });
      if (best.leaderEnd) this.added.add(leaderObstacle(anchor, best.leaderEnd, best.stem));
    } else this.stranded.add(request);
    this.cost += best?.cost ?? STRANDED_COST;
    this.worst = Math.max(this.worst, best?.cost ?? STRANDED_COST);
  }

  /** The spot at its true cost, if it is free and that is under `toBeat`. */
  private judged(request: LabelRequest, wanted: Spot, rivals: readonly Point[], toBeat: number): Spot | undefined {
    const spot = this.onPage(wanted);
    if (!spot || !this.isFree(spot)) return undefined;
    const { box, leaderEnd } = spot;
    let cost = spot.cost + confusion(box, leaderEnd ? NEAR_ENOUGH : gapBetween(box, request.anchor), rivals);
    if (leaderEnd && cost < toBeat) cost += this.leaderPenalty(request.anchor, leaderEnd, toBeat - cost);
    return cost >= toBeat ? undefined : cost === spot.cost ? spot : altered(spot, box, cost);
  }

  private onPage(spot: Spot): Spot | undefined {
    const { left, top, right, bottom } = spot.box;
    const shift = clamp(0, PAGE_MARGIN - left, this.canvas.width - PAGE_MARGIN - right);
    if (shift === 0) return spot;
    if (spot.leaderEnd || left + shift < PAGE_MARGIN - 0.01) return undefined;
    const moved = { left: left + shift, top, right: right + shift, bottom };
    return altered(spot, moved, spot.cost + Math.min(2, Math.abs(shift) * 0.1));
  }

  private isFree({ box, turned }: Spot): boolean {
    const nearInk = grown(box, INK_CLEARANCE);
    const { along, across } = LABEL_CLEARANCE;
    const nearText = turned ? grown(box, across, along) : grown(box, along, across);
    return !this.added.crowds(nearText, nearInk) && !this.canvas.obstacles.crowds(nearText, nearInk);
  }

  /** A leader may not cross text, and had better not cross anything else. Counting stops at `enough`. */
  private leaderPenalty(from: Point, to: Point, enough: number): number {
    const { obstacles } = this.canvas;
    const swept = grown(boxOf(from, to), 1.3);
    const crossesText = ({ kind, box }: Obstacle): boolean => kind === 'label' && !!crossing(from, to, grown(box, 1.2));
    if (this.added.some(swept, crossesText) || obstacles.some(swept, crossesText)) return Infinity;

    let penalty = 0;
    const [direction, length] = [towards(from, to), distance(from, to)];
    for (let travelled = 4; travelled < length && penalty < enough; travelled += 2) {
      const { x, y } = along(from, direction, travelled);
      const probe = { left: x - 1, top: y - 1, right: x + 1, bottom: y + 1 };
      if (this.added.touches(probe)) penalty += 4;
      else if (obstacles.touches(probe)) penalty += 1.5;
    }
    return penalty;
  }
}

/** The cost of standing as near to someone else's point as to one's own. */
function confusion(box: Box, ownGap: number, rivals: readonly Point[]): number {
  let worst = 0;
  for (const rival of rivals) worst = Math.max(worst, ownGap + 0.5 - gapBetween(box, rival));
  return worst > 0 ? 2 + 2.5 * worst : 0;
}

export function leaderObstacle(from: Point, to: Point, stem: Stroke | undefined): Obstacle {
  return segmentObstacle(from, to, stem?.width ?? 0.4, 'leader');
}
