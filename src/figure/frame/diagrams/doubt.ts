import { distance } from '../../../geometry/plane.js';
import { GOOD_ENOUGH } from '../../../placement/arrange.js';
import { type Arrangement, UNPLACED_COST } from '../../../placement/arrangement.js';
import { pointOn } from '../sketch.js';
import { isKnotted, isNeatCorner } from './mitres.js';
import { areInLine, depthIn, type Plot } from './plots.js';
import { endOfValue, tipOf, type Value } from './value.js';

// How hard a picture is to read, in the units of a label's cost.

/** The diagrams are compared at points so far apart. */
const STEP = 2;
/** In square points: so much overlap is one unit of doubt. */
const OVERLAP = 6;
/** The share of that doubt in a neat corner. */
const MITRE = 0.025;
/** The doubt of a moment inside a corner that is not neat, however small it is. */
const KNOT = 9;
/** Two tips at a joint that are nearer than this could swap their values. */
const CLOSE = { distance: 6, doubt: 4 };

export function doubtOfLabels({ placed, unplaced }: Arrangement): number {
  return [...placed.values()].reduce(
    (sum, { cost }) => sum + Math.max(0, cost - GOOD_ENOUGH),
    UNPLACED_COST * unplaced.size,
  );
}

/** Diagrams that cover one another are hard to tell apart, though less so in the mitre of a moment that turns a corner. */
export function doubtOfPlots(plots: readonly Plot[]): number {
  let count = 0;
  for (const plot of plots) {
    const weights = plot.touching.map((other) => (isNeatCorner(plot, other) ? MITRE : 1));
    for (let x = STEP / 2; x < plot.placed.length; x += STEP) {
      const y = plot.trace.pieceAt(x).y(x);
      for (let depth = STEP / 2; depth < Math.abs(y); depth += STEP) {
        const point = pointOn(plot.placed, x, Math.sign(y) * depth);
        count += weights[plot.touching.findIndex((other) => depthIn(other, point) !== undefined)] ?? 0;
      }
    }
  }
  return (count * STEP ** 2) / 2 / OVERLAP + KNOT * plots.filter(isKnotted).length;
}

/** The values that are written at one joint, on members that meet at an angle, should have tips that stand apart. */
export function doubtOfTips(values: readonly Value[]): number {
  const atEnds = values.filter((value) => endOfValue(value));
  const areClose = (one: Value, other: Value): boolean =>
    one.plot.neighbours.includes(other.plot) &&
    !areInLine(one.plot, other.plot) &&
    distance(tipOf(one), tipOf(other)) < CLOSE.distance;
  return (
    CLOSE.doubt * atEnds.flatMap((one, rank) => atEnds.slice(0, rank).filter((other) => areClose(one, other))).length
  );
}
