import type { Box } from '../geometry/plane.js';
import { along, clamp, gapBetween, heading, type Point } from '../geometry/plane.js';
import { type Canvas, PAGE_MARGIN } from './canvas.js';
import type { Clearance } from './obstacles.js';
import { altered, type LabelRequest, type Spot, spotTowards, withLeader } from './spots.js';

/** What a leader costs, before its length. Any spot without one should cost less. */
export const LEADER_COST = 9;

/** Along a line of text it is wider than a space, so that two numbers side by side never read as one. */
const LEVEL_CLEARANCE: Clearance = { textAcross: 4.2, textUp: 1.8, ink: 1.3 };
const TURNED_CLEARANCE: Clearance = { textAcross: 1.8, textUp: 4.2, ink: 1.3 };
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

export function clearanceOf({ turned }: Spot): Clearance {
  return turned ? TURNED_CLEARANCE : LEVEL_CLEARANCE;
}

export interface Candidate {
  /** What it would cost at the very least. */
  readonly floor: number;
  /** The spot, moved onto the page and with its nearness to otherPoints counted. Nothing where the canvas is taken. */
  readonly spot: Spot | undefined;
}

/** The places for one label, each held against the canvas only once, however many orders of placing are tried. */
export class Candidates {
  private readonly own: Candidate[] = [];
  private readonly led: Candidate[] = [];
  private unseen: Iterator<Spot> | undefined;

  /** `otherPoints` are the nearby points that the label could be taken to belong to. */
  constructor(
    private readonly canvas: Canvas,
    readonly request: LabelRequest,
    private readonly otherPoints: readonly Point[],
  ) {}

  /** The request's own spots, to be asked for in order. Nothing past the last, or past one that costs `most`. */
  nearby(index: number, most: number): Candidate | undefined {
    if (index === this.own.length) {
      this.unseen ??= this.request.spots()[Symbol.iterator]();
      const spot: Spot | undefined = this.unseen.next().value;
      if (!spot) return undefined;
      this.own.push({ floor: spot.cost, spot: this.judged(spot) });
    }
    return this.own[index]!.floor < most ? this.own[index] : undefined;
  }

  /** The same for the spots at the end of a leader. */
  withLeader(index: number, most: number): Candidate | undefined {
    if (index === LEADERS.length || LEADERS[index]!.cost >= most) return undefined;
    if (index === this.led.length) this.led.push({ floor: LEADERS[index]!.cost, spot: this.ledTo(LEADERS[index]!) });
    return this.led[index];
  }

  private ledTo({ length, cost, up }: (typeof LEADERS)[number]): Spot | undefined {
    const { content, anchor, outward, leans = 0 } = this.request;
    if (leans !== 0 && up.x * leans <= 0) return undefined;
    const direction = { x: up.x, y: -outward * up.y };
    const spot = spotTowards(content, anchor, direction, length + 1.8, cost);
    return this.judged(withLeader(spot, along(anchor, direction, length)));
  }

  private judged(wanted: Spot): Spot | undefined {
    const spot = this.onPage(wanted);
    if (!spot || this.canvas.obstacles.crowds(spot.box, clearanceOf(spot))) return undefined;
    const { box, leaderEnd } = spot;
    const extra = confusion(box, leaderEnd ? NEAR_ENOUGH : gapBetween(box, this.request.anchor), this.otherPoints);
    return extra === 0 ? spot : altered(spot, box, spot.cost + extra);
  }

  private onPage(spot: Spot): Spot | undefined {
    const { left, top, right, bottom } = spot.box;
    const shift = clamp(0, PAGE_MARGIN - left, this.canvas.width - PAGE_MARGIN - right);
    if (shift === 0) return spot;
    if (spot.leaderEnd || left + shift < PAGE_MARGIN - 0.01) return undefined;
    const moved = { left: left + shift, top, right: right + shift, bottom };
    return altered(spot, moved, spot.cost + Math.min(2, Math.abs(shift) * 0.1));
  }
}

/** The cost of standing as near to someone else's point as to one's own. */
function confusion(box: Box, ownGap: number, otherPoints: readonly Point[]): number {
  let worst = 0;
  for (const other of otherPoints) worst = Math.max(worst, ownGap + 0.5 - gapBetween(box, other));
  return worst > 0 ? 2 + 2.5 * worst : 0;
}
