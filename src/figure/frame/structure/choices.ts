import type { Box, Point } from '../../../geometry/plane.js';
import {
  along,
  boundsOfPoints,
  boxOf,
  centreOf,
  crossing,
  distance,
  gapBetween,
  grown,
  overlap,
  towards,
} from '../../../geometry/plane.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { altered, cheapestFirst } from '../../../placement/spots.js';
import { dot, RIGHT } from '../directions.js';
import type { Sketch } from '../sketch.js';
import { isFreeAt } from './drawing.js';
import { innerHand } from './support-room.js';

/** One of the small discs that cover a symbol, or the room that its text will need. */
export interface Disc extends Point {
  readonly kind: 'line' | 'band' | 'text' | 'guide';
  /** The direction of a band's arrows, or of the part of a force that may lie among such arrows. */
  readonly points?: Point;
}

/** One of the ways to draw a symbol. Its cost is on the scale of a label's, and the way that books prefer costs 0. */
export interface Choice {
  readonly cost: number;
  readonly discs: readonly Disc[];
  readonly box: Box;
}

/** From the point where a force acts to the far end of its arrow. */
export type ForceLine = readonly [Point, Point];

/** One way to draw a force, a couple or a dimension. */
export interface SymbolChoice extends Choice {
  readonly line?: ForceLine;
  /** Set where that line is the stub of a force that stands beside its member. */
  readonly hasStub?: boolean;
  /** Points along the arc of a couple. */
  readonly arc?: readonly Point[];
  /** Set where it only keeps room for something that is drawn later, and that will make way for a band. */
  readonly yields?: boolean;
  /** `others` cover the other symbols, from which its value keeps away. */
  draw(others: readonly Disc[]): void;
}

export const RADIUS: Readonly<Record<Disc['kind'], number>> = { line: 1.6, band: 3, text: 4, guide: 0 };
const PITCH = 4;
/** Between two symbols. */
const CLEARANCE = 2.4;
/** Two discs that are further apart than this never overlap. */
const FURTHEST = 2 * RADIUS.text + CLEARANCE;
/** How much an overlap counts, beside one of two lines. Text can move, a guide can break, and a force may stand among arrows like itself. */
const SHARE = { text: 0.07, guide: 0.12, alike: 0.008, opposed: 0.09, onFrame: 2.5, slanting: 3, crossing: 12 };
/** The cost of the least overlap of two lines. A larger overlap costs more, but not in proportion. */
const OVERLAP_COST = 5;
/** In points: the white that a value likes to have round it. */
const AIR = 3.4;
const TIGHT_COST = 1.3;
const CUT_OFF_COST = 7;
/** In points from a support, on its outer side: where its level reaction has its arrow. */
const LANE = { length: 45, height: 7, cost: 3.4 };
/** In points: how much nearer a value should stand to its own symbol than to any other. */
const LEAD = 4;

export function choiceOf(cost: number, discs: readonly Disc[]): Choice {
  return { cost, discs, box: grown(boundsOfPoints(discs), FURTHEST / 2) };
}

export function discsAlong(from: Point, to: Point, kind: Disc['kind'] = 'line', points?: Point): Disc[] {
  const [direction, length] = [towards(from, to), distance(from, to)];
  const count = Math.ceil(length / PITCH);
  return Array.from({ length: count + 1 }, (_, step) => {
    const { x, y } = along(from, direction, (length * step) / (count || 1));
    return { x, y, kind, points };
  });
}

/** The room for the first choice of a label. */
export function discsOfLabel({ spots }: Pick<LabelRequest, 'spots'>): Disc[] {
  const [first] = spots();
  const { left, top, right, bottom } = first!.box;
  const y = (top + bottom) / 2;
  return discsAlong({ x: left + RADIUS.text, y }, { x: right - RADIUS.text, y }, 'text');
}

/** What it costs that some discs lie on what is drawn so far. */
export function costOnCanvas(sketch: Sketch, discs: readonly Disc[]): number {
  const reach = { line: 2.4, band: 4, text: 4, guide: 1 };
  const touching = discs.filter((disc) => !isFreeAt(sketch, disc, reach[disc.kind]));
  return (
    OVERLAP_COST *
    Math.sqrt(
      touching.reduce((sum, { kind }) => sum + (kind === 'text' || kind === 'guide' ? SHARE[kind] : SHARE.onFrame), 0),
    )
  );
}

export function costOfOverlap(first: Choice, second: Choice): number {
  if (!overlap(first.box, second.box)) return 0;
  const [fewer, more] = first.discs.length < second.discs.length ? [first, second] : [second, first];
  const reach = grown(fewer.box, FURTHEST / 2);
  const near = more.discs.filter(({ x, y }) => x > reach.left && x < reach.right && y > reach.top && y < reach.bottom);
  let sum = 0;
  for (const disc of fewer.discs) {
    let most = 0;
    for (const other of near)
      if (Math.abs(disc.x - other.x) < FURTHEST && Math.abs(disc.y - other.y) < FURTHEST)
        most = Math.max(most, shareOf(disc, other));
    sum += most;
  }
  return OVERLAP_COST * Math.sqrt(sum);
}

function shareOf(a: Disc, b: Disc): number {
  const gap = distance(a, b) - RADIUS[a.kind] - RADIUS[b.kind];
  if (gap >= CLEARANCE) return 0;
  if (a.kind === 'text' || b.kind === 'text') return SHARE.text;
  if (a.kind === 'guide' || b.kind === 'guide')
    return a.kind === 'band' || b.kind === 'band' ? SHARE.alike : SHARE.guide;
  const alignment = a.points && b.points ? dot(a.points, b.points) : 0;
  if (a.kind === 'line' && b.kind === 'line' && gap < -0.5) return SHARE.crossing;
  // Two bands may touch, unless their last arrows would then make one with two heads.
  if (a.kind === b.kind) return a.kind === 'band' && gap > -1 ? (alignment < -0.98 ? SHARE.opposed : 0) : 1;
  if (Math.abs(alignment) > 0.98) return alignment > 0 ? SHARE.alike : SHARE.opposed;
  return a.points && b.points ? SHARE.slanting : 1;
}

/** A label whose spots cost more where they come close to a line. */
export function withAir({ canvas }: Sketch, request: LabelRequest): LabelRequest {
  const costOf = ({ box, cost }: Spot): number => cost + (canvas.obstacles.touches(grown(box, AIR)) ? TIGHT_COST : 0);
  return {
    ...request,
    spots: () => cheapestFirst([...request.spots()].map((spot) => altered(spot, spot.box, costOf(spot)))),
  };
}

/** A label whose spots cost more where they could be taken for those of another symbol, or lie behind a member. */
export function plainlyOwned(
  sketch: Sketch,
  request: LabelRequest,
  own: readonly Disc[],
  others: readonly Disc[],
): LabelRequest {
  const { members, context, nodes } = sketch;
  const gapTo = (discs: readonly Disc[], box: Box): number =>
    discs.reduce(
      (least, disc) => (disc.kind === 'text' ? least : Math.min(least, gapBetween(box, disc) - RADIUS[disc.kind])),
      Infinity,
    );
  const ownNearby = own.filter((disc) => distance(disc, request.anchor) < 35);
  const rivals = others.filter((disc) => disc.kind !== 'text' && distance(disc, request.anchor) < 50);
  const isCutOff = ({ box }: Spot): boolean => {
    const middle = centreOf(box);
    const nearest = ownNearby.reduce<Point>(
      (best, disc) => (distance(disc, middle) < distance(best, middle) ? disc : best),
      request.anchor,
    );
    return members.some(({ axis, length }) =>
      crossing(axis.fromPage(nearest), axis.fromPage(middle), { left: 0, right: length, top: -0.1, bottom: 0.1 }),
    );
  };
  const lanes = context.frame.supports
    .filter(({ type }) => type !== 'roller')
    .map(({ node }) =>
      grown(boxOf(nodes[node]!, along(nodes[node]!, RIGHT, -innerHand(sketch, node) * LANE.length)), 0, LANE.height),
    );
  const doubt = ({ box }: Spot): number => Math.max(0, Math.min(gapTo(ownNearby, box), 8) + LEAD - gapTo(rivals, box));
  const spots = (): Spot[] =>
    cheapestFirst(
      [...request.spots()].map((spot) =>
        altered(
          spot,
          spot.box,
          spot.cost +
            0.8 * doubt(spot) +
            (lanes.some((lane) => overlap(lane, spot.box)) ? LANE.cost : 0) +
            (isCutOff(spot) ? CUT_OFF_COST : 0),
        ),
      ),
    );
  return withAir(sketch, { ...request, spots });
}
