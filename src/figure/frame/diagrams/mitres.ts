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

/** Whether one moment, with one sign, goes on from the end of one member to the start of the other. */
export function goesRound(one: Plot, other: Plot): boolean {
  return leadsTo(one, other) || leadsTo(other, one);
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
  const otherSide = placed.axis.fromPage(pointOn(other.placed, other.placed.length / 2)).y;
  if (cos < 0.01 || cos > 0.999 || otherSide * piece.y(start) <= 0) return undefined;
  const slant = Math.sqrt((1 - cos) / (1 + cos));
  for (let along = 0; along < (piece.right - piece.left) / 2; along += STEP) {
    const x = start + way * along;
    if (along >= slant * Math.sign(otherSide) * piece.y(x)) return { x, slant };
  }
  return undefined;
}
