import { along, boxOf, crossing, distance, grown, type Point, towards } from '../geometry/plane.js';
import { type Candidate, type Candidates, clearanceOf } from './candidates.js';
import type { Canvas } from './canvas.js';
import type { Stroke } from './marks.js';
import { type Obstacle, Obstacles, segmentObstacle } from './obstacles.js';
import { altered, type LabelRequest, type Spot } from './spots.js';

/** The cost of a label that has no free spot, even at the end of a leader. */
export const UNPLACED_COST = 60;
/** The cost of a label that has another too close beside it. It is less than that of a leader. */
const CRAMPED_COST = 4.5;

/** One attempt to place a set of labels. It does not change the canvas. */
export class Arrangement {
  readonly placed: Map<LabelRequest, Spot> = new Map();
  readonly unplaced: Set<LabelRequest> = new Set();
  cost = 0;
  /** The highest cost of any one label. */
  worst = 0;
  private readonly canvas: Canvas;
  private readonly added: Obstacles;
  private readonly sideRoom: number;

  constructor(canvas: Canvas, sideRoom = 0) {
    this.sideRoom = sideRoom;
    this.canvas = canvas;
    this.added = new Obstacles(canvas.width);
  }

  /** A label that has not been tried yet costs 0. */
  costOf(request: LabelRequest): number {
    return this.placed.get(request)?.cost ?? (this.unplaced.has(request) ? UNPLACED_COST : 0);
  }

  withdraw(request: LabelRequest): void {
    this.placed.delete(request);
    this.unplaced.delete(request);
  }

  /** A label that would cost `most` or more is left unplaced. */
  place(candidates: Candidates, most: number): void {
    const { request } = candidates;
    const { anchor } = request;
    let best: Spot | undefined;
    let toBeat = Math.min(most, UNPLACED_COST);
    for (let index = 0; ; index++) {
      const candidate = candidates.nearby(index, toBeat);
      if (!candidate) break;
      best = this.ifBetter(anchor, candidate, toBeat) ?? best;
      toBeat = best?.cost ?? toBeat;
      if (toBeat <= candidate.leastCost) break;
    }
    for (let index = 0; ; index++) {
      const candidate = candidates.withLeader(index, toBeat);
      if (!candidate) break;
      best = this.ifBetter(anchor, candidate, toBeat) ?? best;
      toBeat = best?.cost ?? toBeat;
    }

    if (best) {
      this.placed.set(request, best);
      this.added.add({ kind: 'label', box: best.box });
      if (best.leaderEnd) this.added.add(leaderObstacle(anchor, best.leaderEnd, best.stem));
    } else this.unplaced.add(request);
    this.cost += best?.cost ?? UNPLACED_COST;
    this.worst = Math.max(this.worst, best?.cost ?? UNPLACED_COST);
  }

  /** The spot with its full cost, if it is free and that cost is less than `toBeat`. */
  private ifBetter(anchor: Point, { spot }: Candidate, toBeat: number): Spot | undefined {
    if (!spot || spot.cost >= toBeat || this.added.crowds(spot.box, clearanceOf(spot, this.canvas))) return undefined;
    const isCramped =
      this.sideRoom > 0 && this.added.crowds(spot.box, { textAcross: this.sideRoom, textUp: 0, ink: 0 });
    if (!spot.leaderEnd && !isCramped) return spot;
    const own = spot.cost + (isCramped ? CRAMPED_COST : 0);
    const cost = own + (spot.leaderEnd ? this.leaderPenalty(anchor, spot.leaderEnd, toBeat - own) : 0);
    return cost < toBeat ? altered(spot, spot.box, cost) : undefined;
  }

  /** A leader must not cross text, and each other thing that it crosses adds a cost. Counting stops at `enough`. */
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

export function leaderObstacle(from: Point, to: Point, stem: Stroke | undefined): Obstacle {
  return segmentObstacle(from, to, stem?.width ?? 0.4, 'leader');
}
