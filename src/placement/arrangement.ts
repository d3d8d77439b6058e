import { along, boxOf, crossing, distance, grown, type Point, towards } from '../geometry/plane.js';
import { type Candidate, type Candidates, clearanceOf } from './candidates.js';
import type { Canvas } from './canvas.js';
import type { Stroke } from './marks.js';
import { type Obstacle, Obstacles, segmentObstacle } from './obstacles.js';
import { altered, type LabelRequest, type Spot } from './spots.js';

/** What a label costs that no leader reaches in the clear. */
const UNPLACED_COST = 60;

/** One attempt at placing a set of labels, which leaves the canvas as it was. */
export class Arrangement {
  readonly placed: Map<LabelRequest, Spot> = new Map();
  readonly unplaced: Set<LabelRequest> = new Set();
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
      best = this.judged(anchor, candidate, toBeat) ?? best;
      toBeat = best?.cost ?? toBeat;
      if (toBeat <= candidate.floor) break;
    }
    for (let index = 0; ; index++) {
      const candidate = candidates.withLeader(index, toBeat);
      if (!candidate) break;
      best = this.judged(anchor, candidate, toBeat) ?? best;
      toBeat = best?.cost ?? toBeat;
    }

    if (best) {
      this.placed.set(request, best);
      this.added.add({ kind: 'label', box: best.box, touches: undefined });
      if (best.leaderEnd) this.added.add(leaderObstacle(anchor, best.leaderEnd, best.stem));
    } else this.unplaced.add(request);
    this.cost += best?.cost ?? UNPLACED_COST;
    this.worst = Math.max(this.worst, best?.cost ?? UNPLACED_COST);
  }

  /** The spot at its true cost, if it is free and that is under `toBeat`. */
  private judged(anchor: Point, { spot }: Candidate, toBeat: number): Spot | undefined {
    if (!spot || spot.cost >= toBeat || this.added.crowds(spot.box, clearanceOf(spot))) return undefined;
    if (!spot.leaderEnd) return spot;
    const cost = spot.cost + this.leaderPenalty(anchor, spot.leaderEnd, toBeat - spot.cost);
    return cost < toBeat ? altered(spot, spot.box, cost) : undefined;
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

export function leaderObstacle(from: Point, to: Point, stem: Stroke | undefined): Obstacle {
  return segmentObstacle(from, to, stem?.width ?? 0.4, 'leader');
}
