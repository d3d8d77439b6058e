import { clamp } from '../../../geometry/plane.js';
import type { MemberEnd } from '../../../model/frame/frame.js';
import { dot } from '../directions.js';
import { pointOn } from '../sketch.js';
import type { Plot } from './plots.js';

/** The diagram is cut off along a line from the node, which meets its curve at `x`. */
export interface Mitre {
  readonly x: number;
  /** How far that line goes along the member for each point that it leaves it. */
  readonly slant: number;
}

const STEP = 0.25;

/**
 * The share of its depth that a diagram keeps across a square corner, if the two make a plain square there.
 * Two straight lines are easy to follow through each other.
 */
const KEPT = { usual: 0.72, ofStraightLines: 0.4 };
/** In points: an ordinate that hardly shows. */
const SLIGHT = 1.5;

/** Whether one moment, with one sign, goes from one member to the other, and a reader can follow it round. */
export function isNeatCorner(one: Plot, other: Plot): boolean {
  const [first, second] = leadsTo(one, other) ? [one, other] : [other, one];
  if (!leadsTo(first, second)) return false;
  const areStraight = [one, other].every(({ trace: { pieces } }) => pieces.length === 1 && pieces[0]!.degree <= 1);
  const keeps = ({ placed, trace }: Plot, x: number, way: number): boolean => {
    const depth = trace.pieceAt(x).y(x);
    const across = clamp(x + way * Math.abs(depth), 0, placed.length);
    return trace.pieceAt(across).y(across) / depth >= (areStraight ? KEPT.ofStraightLines : KEPT.usual);
  };
  const isCut = !!mitreAt(first, 'to') && !!mitreAt(second, 'from');
  return isCut || (keeps(first, first.placed.length, -1) && keeps(second, 0, 1));
}

/** Whether the moment at the end of a member goes round the inside of a corner that is not neat. */
export function isKnotted(plot: Plot): boolean {
  const { placed, trace, neighbours } = plot;
  const depth = trace.pieceAt(placed.length).y(placed.length);
  return neighbours.some(
    (next) => leadsTo(plot, next) && sideOf(plot, next) * depth > SLIGHT && !isNeatCorner(plot, next),
  );
}

/** The side of a member on which another one lies, or 0 if they are in line. */
function sideOf({ placed }: Plot, { placed: other }: Plot): number {
  return Math.sign(Math.round(placed.axis.fromPage(pointOn(other, other.length / 2)).y));
}

function leadsTo(first: Plot, second: Plot): boolean {
  if (first.quantity.field !== 'M' || first.placed.member.to !== second.placed.member.from) return false;
  const [end, start] = [first.trace.keyPoints.ends.at(-1)!.end, second.trace.keyPoints.ends[0]!.start];
  return Math.abs(end.value.approx - start.value.approx) <= 1e-9 * Math.abs(end.value.approx);
}

/** Inside a blunt corner, two outlines would cross in a small triangle. So both stop at the line that halves the corner. */
export function mitreAt(plot: Plot, end: MemberEnd): Mitre | undefined {
  const { placed, trace, neighbours } = plot;
  const other = neighbours.find((one) => (end === 'to' ? leadsTo(plot, one) : leadsTo(one, plot)));
  if (!other) return undefined;
  const [start, way] = end === 'from' ? [0, 1] : [placed.length, -1];
  const piece = trace.pieceAt(start);
  const cos = dot(placed.axis.direction, other.placed.axis.direction);
  const otherSide = sideOf(plot, other);
  if (cos < 0.01 || cos > 0.999 || otherSide * piece.y(start) <= 0) return undefined;
  const slant = Math.sqrt((1 - cos) / (1 + cos));
  for (let along = 0; along < (piece.right - piece.left) / 2; along += STEP) {
    const x = start + way * along;
    if (along >= slant * otherSide * piece.y(x)) return { x, slant };
  }
  return undefined;
}
