import { LEVEL } from '../geometry/axis.js';
import { along, type Box, clamp, gapBetween, heading, overlap, type Point } from '../geometry/plane.js';
import { type Canvas, PAGE_MARGIN } from './canvas.js';
import type { Clearance } from './obstacles.js';
import { altered, type LabelRequest, type Spot, spotTowards, withLeader } from './spots.js';

/** The cost of a leader of no length. Any spot without a leader should cost less. */
const LEADER_COST = 9;

/** Along the line of text, the clearance is wider than a space, so that two numbers never read as one. */
const WORD_GAP = 4.2;
const INK_GAP = 1.3;
const TURNED_CLEARANCE: Clearance = { textAcross: 1.8, textUp: WORD_GAP, ink: INK_GAP };
/** A label at the end of a leader would still be read as the value of any point nearer than this. */
const NEAR_ENOUGH = 5;
/** A label that is this much nearer to another point than to its own would be misread, so it needs a leader. */
const MISLEADING = 2.5;
/** The angles of a leader, in degrees from straight outward, with the best first. */
const LEADER_TURNS = [35, -35, 0, 60, -60, 15, -15, 145, -145, 125, -125];
/** The sine of the smallest slope of a leader. A flatter one could be read as a minus sign. */
export const LEAST_SLOPE = 0.3;
const LEADERS = [7, 11, 16, 22, 30, 40, 52]
  .flatMap((length) =>
    LEADER_TURNS.map((degrees, rank) => {
      const cost = LEADER_COST + length * 0.4 + (Math.abs(degrees) > 90 ? 3 : rank * 0.2);
      return { length, cost, up: heading(90 + degrees) };
    }),
  )
  .sort((a, b) => a.cost - b.cost);

export function clearanceOf({ turned }: Spot, { lineGap }: Canvas): Clearance {
  return turned ? TURNED_CLEARANCE : { textAcross: WORD_GAP, textUp: lineGap, ink: INK_GAP };
}

export interface Candidate {
  /** The spot's cost before anything is added to it. */
  readonly leastCost: number;
  /** The spot, moved onto the page and with a cost added for other points nearby. Missing if it is not free. */
  readonly spot: Spot | undefined;
}

/** The spots for one label. Each is tested against the canvas only once, however often the labels are rearranged. */
export class Candidates {
  private readonly own: Candidate[] = [];
  private readonly onLeaders: Candidate[] = [];
  private unseen: Iterator<Spot> | undefined;

  /** `otherPoints` are the nearby points that a reader could think the label belongs to. */
  constructor(
    private readonly canvas: Canvas,
    readonly request: LabelRequest,
    private readonly otherPoints: readonly Point[],
  ) {}

  /** The request's own spots, which must be asked for in order. The list ends at the first one that costs `most`. */
  nearby(index: number, most: number): Candidate | undefined {
    if (index === this.own.length) {
      this.unseen ??= this.request.spots()[Symbol.iterator]();
      const spot: Spot | undefined = this.unseen.next().value;
      if (!spot) return undefined;
      this.own.push({ leastCost: spot.cost, spot: this.ifFree(spot) });
    }
    return this.own[index]!.leastCost < most ? this.own[index] : undefined;
  }

  /** Like `nearby`, for the spots at the end of a leader. */
  withLeader(index: number, most: number): Candidate | undefined {
    if (index === LEADERS.length || LEADERS[index]!.cost >= most) return undefined;
    if (index === this.onLeaders.length)
      this.onLeaders.push({ leastCost: LEADERS[index]!.cost, spot: this.atEndOf(LEADERS[index]!) });
    return this.onLeaders[index];
  }

  private atEndOf({ length, cost, up }: (typeof LEADERS)[number]): Spot | undefined {
    const { content, anchor, outward, leans = 0, axis = LEVEL } = this.request;
    if (leans !== 0 && up.x * leans <= 0) return undefined;
    const direction = axis.turn({ x: up.x, y: -outward * up.y });
    if (Math.abs(direction.y) < LEAST_SLOPE) return undefined;
    const spot = spotTowards(content, anchor, direction, length + 1.8, cost);
    return this.ifFree(withLeader(spot, along(anchor, direction, length)));
  }

  private ifFree(wanted: Spot): Spot | undefined {
    const spot = this.onPage(wanted);
    if (!spot || this.canvas.obstacles.crowds(spot.box, clearanceOf(spot, this.canvas))) return undefined;
    const { box, leaderEnd } = spot;
    if (this.request.avoids?.some((other) => overlap(box, other)) || this.request.allows?.(spot) === false)
      return undefined;
    const lead = rivalsLead(box, leaderEnd ? NEAR_ENOUGH : gapBetween(box, this.request.anchor), this.otherPoints);
    if (lead > MISLEADING && !leaderEnd) return undefined;
    return lead > 0 ? altered(spot, box, spot.cost + 2 + 2.5 * lead) : spot;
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

/** How much nearer another label's point is than the label's own point. A tie counts as a small lead. */
function rivalsLead(box: Box, ownGap: number, otherPoints: readonly Point[]): number {
  let lead = 0;
  for (const other of otherPoints) lead = Math.max(lead, ownGap + 0.5 - gapBetween(box, other));
  return lead;
}
