import type { Box, Point } from '../../../geometry/plane.js';
import { boundsOfPoints, cornersOf, gapBetween, grown, opposite, overlap } from '../../../geometry/plane.js';
import { MEMBER_ENDS } from '../../../model/frame/frame.js';
import { isBar } from '../../../model/frame/layout.js';
import type { Quantity } from '../../diagram/quantities.js';
import { Trace } from '../../diagram/trace.js';
import { dot } from '../directions.js';
import type { PlacedMember, Sketch } from '../sketch.js';
import { gapToStrip, pointOn } from '../sketch.js';

/** The diagram of one member, in that member's axes. */
export interface Plot {
  readonly placed: PlacedMember;
  /** Its own, since N and V may lie on either side. */
  readonly quantity: Quantity;
  readonly trace: Trace;
  /** Set for a bar that has a value, but no diagram. */
  readonly isBrace: boolean;
  /** Set for a bar in a diagram of V or M, where no value can be its own. */
  readonly isIdle: boolean;
  /** On the page. */
  readonly box: Box;
  /** The plots of the members that share a node with it. */
  readonly neighbours: Plot[];
  /** The plots that come near enough to be taken for it, whether or not they share a node. */
  readonly rivals: Plot[];
  /** Those of its rivals that have a diagram which may touch its own. */
  readonly touching: Plot[];
}

/** No label stands further than this from its diagram. */
const REACH = 45;
const TOUCH = 5;
/** An overlap of less than this at a corner does no harm. */
const BURIED = 12;

/** The diagrams, at a scale for each interval of each member. Those of the members that are turned over lie on the other side than usual. */
export function plotsOf(
  sketch: Sketch,
  quantity: Quantity,
  scales: readonly (readonly number[])[],
  isOver: readonly boolean[] = [],
): Plot[] {
  const { valueSigns } = sketch.context.options.show;
  const plotOf = (placed: PlacedMember, own: Quantity): Plot => {
    const isBrace = valueSigns && isCrossedBar(sketch, placed);
    const isIdle = own.field !== 'N' && isBar(sketch.context.frame, placed.index);
    const trace = new Trace(placed.context, own, isBrace ? 0 : scales[placed.index]!);
    const corners = cornersOf({ left: 0, right: placed.length, ...trace.band.range(0, placed.length) });
    const box = boundsOfPoints(corners.map((at) => placed.axis.toPage(at)));
    return { placed, quantity: own, trace, isBrace, isIdle, box, neighbours: [], rivals: [], touching: [] };
  };
  const other = { ...quantity, positiveSide: opposite(quantity.positiveSide) };
  const plots = sketch.members.map((placed) => plotOf(placed, isOver[placed.index] ? other : quantity));

  const atNodes = sketch.nodes.map((): Plot[] => []);
  for (const plot of plots) for (const end of MEMBER_ENDS) atNodes[plot.placed.member[end]]!.push(plot);
  for (const meeting of atNodes)
    for (const plot of meeting) plot.neighbours.push(...meeting.filter((one) => one !== plot));
  for (const plot of plots) {
    plot.rivals.push(...plots.filter((one) => one !== plot && overlap(one.box, grown(plot.box, REACH))));
    plot.touching.push(...plot.rivals.filter((one) => !one.isIdle && overlap(one.box, grown(plot.box, TOUCH))));
  }
  return plots;
}

/** Two braces would hide each other's diagrams, so each has only its value beside it. */
function isCrossedBar({ context, members }: Sketch, { index, axis, length }: PlacedMember): boolean {
  const crosses = (other: PlacedMember): boolean => {
    const [a, b] = [0, other.length].map((x) => axis.fromPage(pointOn(other, x))) as [Point, Point];
    const x = a.x + ((b.x - a.x) * a.y) / (a.y - b.y);
    return a.y * b.y < -1 && x > 1 && x < length - 1;
  };
  return isBar(context.frame, index) && members.some(crosses);
}

/** Whether two members meet and go on in one line. */
export function areInLine(one: Plot, other: Plot): boolean {
  return (
    one.neighbours.includes(other) && Math.abs(dot(one.placed.axis.direction, other.placed.axis.direction)) > 0.999
  );
}

/** How far a point of the page is from the axis, if it lies inside the diagram. */
export function depthIn({ placed, trace, box }: Plot, point: Point): number | undefined {
  if (gapBetween(box, point) > 0) return undefined;
  const { x, y } = placed.axis.fromPage(point);
  if (x < 0 || x > placed.length) return undefined;
  const share = y / trace.pieceAt(x).y(x);
  return share > 0 && share < 1 ? Math.abs(y) : undefined;
}

/** Where two diagrams overlap, each point goes to the nearer member. So they meet in a mitre, and no hatching crosses. */
export function isCeded(plot: Plot, x: number, y: number): boolean {
  const point = pointOn(plot.placed, x, y);
  return plot.touching.some((other) => (depthIn(other, point) ?? Infinity) <= Math.abs(y));
}

/** Whether a tip at the end of one member lies well inside the diagram of another. */
export function hasBuriedTip({ placed, trace, neighbours }: Plot): boolean {
  return [0.5, placed.length - 0.5].some((x) => {
    const y = trace.pieceAt(x).y(x);
    const point = pointOn(placed, x, Math.sign(y) * Math.min(Math.abs(y), BURIED));
    return Math.abs(y) > BURIED && neighbours.some((other) => depthIn(other, point) !== undefined);
  });
}

/** How far a box on the page is from a diagram or its axis. */
export function gapTo({ placed, trace }: Plot, box: Box): number {
  return gapToStrip(placed, box, (left, right) => trace.band.range(left, right));
}

/** Past the end of a neighbour that runs across it, a label has its own member between it and that neighbour's diagram. */
export function gapToRival(own: Plot, { placed, trace }: Plot, box: Box): number {
  const runsAcross = Math.abs(dot(own.placed.axis.direction, placed.axis.direction)) < 0.3;
  return gapToStrip(placed, box, (left, right) =>
    runsAcross && (right < 0 || left > placed.length) ? { top: 0, bottom: 0 } : trace.band.range(left, right),
  );
}
