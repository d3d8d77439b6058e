import type { Path, PathCommand } from '../../../geometry/paths.js';
import { line, onAxis, pointOf } from '../../../geometry/paths.js';
import { MEMBER_ENDS } from '../../../model/frame/frame.js';
import { isBar } from '../../../model/frame/layout.js';
import type { PathMark } from '../../../model/scene.js';
import { Canvas } from '../../../placement/canvas.js';
import { paintDiagram } from '../../diagram/paint-diagram.js';
import { WEIGHT } from '../../themes.js';
import { drawPins } from '../pins.js';
import type { PlacedMember, Sketch } from '../sketch.js';
import { armsAt, drawAxis, pointOn } from '../sketch.js';
import { mitreAt } from './mitres.js';
import { depthIn, isCeded, type Plot } from './plots.js';
import { slightPoints } from './slight-points.js';

/** Heavier than any curve, so that the frame shows through its diagrams. */
export const AXIS_WIDTH = 1.6;
const CURVE_WIDTH = 0.9;
/** A piece of the fibre that is shorter than `shortest` would not read as a dashed line. */
const FIBRE = { offset: 2.9, inset: 7, dash: [2.6, 1.8], shortest: 10 };
const PIN_RADIUS = 2.1;
/** Lines are tested against the diagrams in steps of this length. */
const STEP = 0.75;

/** The painting order of the parts of all diagrams. The frame lies between the curves and the dots. */
const UNDER_THE_FRAME = ['tint', 'hatch', 'ordinate', 'curve'];

/** The frame has its own axes, and on it the ring round a zero would be read as a hinge. */
const LEFT_OUT = ['axis', 'zero'];

/** Paints each member's diagram as a beam's is painted, but without its signs, and turns it to lie along the member. */
export function paintPlots(sketch: Sketch, plots: readonly Plot[]): void {
  const { canvas } = sketch;
  const marks = plots
    .filter(({ isIdle }) => !isIdle)
    .flatMap((plot) => {
      const { placed, trace } = plot;
      if (!trace.keyPoints.isZero) canvas.obstacles.add(trace.band.obstacle(WEIGHT.heavy, placed.axis));
      return marksOf(plot);
    });
  for (const role of UNDER_THE_FRAME) canvas.marks.push(...marks.filter((mark) => mark.role === role));
  // The sign of N does not go by a side. But where members run toward each other, M changes its sign at their node, and
  // the reader must find the reason even if V and M cover the fibres.
  if (plots[0]!.quantity.field !== 'N' || hasOpposedMembers(sketch)) drawFibres(sketch, plots);
  paintSkeleton(sketch, plots);
  for (const mark of marks.filter(({ role }) => !UNDER_THE_FRAME.includes(role))) canvas.marks.push(mark);
}

function hasOpposedMembers(sketch: Sketch): boolean {
  return sketch.nodes.some((_, node) => {
    const [first, second, third] = armsAt(sketch, node).filter(({ placed, end }) => !placed.member.isPinned[end]);
    return !!second && !third && first!.end === second.end;
  });
}

function marksOf(plot: Plot): PathMark[] {
  const { placed, trace, quantity } = plot;
  const level = new Canvas(0);
  const { options } = placed.context;
  const unsigned = { ...options, show: { ...options.show, signs: false } };
  paintDiagram({ ...placed.context, options: unsigned }, level, quantity, trace);
  const [from, to] = MEMBER_ENDS.map((end) => mitreAt(plot, end));
  const outline = trace.outline(from?.x, to?.x);
  const isOwn = (x: number, y: number): boolean =>
    x >= (from?.slant ?? 0) * Math.abs(y) &&
    placed.length - x >= (to?.slant ?? 0) * Math.abs(y) &&
    !isCeded(plot, x, y);
  const slight = slightPoints(plot);
  const pathOf = ({ role, path }: PathMark): Path => {
    if (role === 'hatch')
      return linesWhere([...path, ...slight.flatMap((x) => line(x, 0, x, trace.pieceAt(x).y(x)))], isOwn);
    if (role === 'ordinate') return path.filter((command) => !slight.includes(pointOf(command).x));
    return role === 'curve' ? outline : role === 'tint' ? [...outline, ['Z']] : path;
  };
  return (level.marks as PathMark[]).flatMap((mark) => {
    const path = LEFT_OUT.includes(mark.role) ? [] : onAxis(pathOf(mark), placed.axis);
    const look = mark.role === 'curve' && {
      member: placed.member.name,
      stroke: { ...mark.stroke!, width: CURVE_WIDTH },
    };
    return path.length > 0 ? [{ ...mark, path, ...look }] : [];
  });
}

/** The parts of some ordinates on which a test holds. */
function linesWhere(ordinates: Path, holds: (x: number, y: number) => boolean): PathCommand[] {
  const path: PathCommand[] = [];
  for (let index = 0; index < ordinates.length; index += 2) {
    const [foot, tip] = [pointOf(ordinates[index]!), pointOf(ordinates[index + 1]!)];
    for (const [from, to] of stretchesWhere(foot.y, tip.y, (y) => holds(foot.x, y)))
      path.push(...line(foot.x, from, foot.x, to));
  }
  return path;
}

/** The parts of the way from one number to another on which a test holds. */
function stretchesWhere(from: number, to: number, holds: (at: number) => boolean): [number, number][] {
  const count = Math.ceil(Math.abs(to - from) / STEP);
  const at = (step: number): number => from + ((to - from) * step) / count;
  const stretches: [number, number][] = [];
  let isOpen = false;
  for (let step = 0; step < count; step++) {
    const isIn = holds(at(step + 0.5));
    if (isIn && isOpen) stretches.at(-1)![1] = at(step + 1);
    else if (isIn) stretches.push([at(step), at(step + 1)]);
    isOpen = isIn;
  }
  return stretches;
}

/** A dashed line along the positive side of each member that can bend. It stays out of the diagrams. */
export function drawFibres({ canvas, context, members }: Sketch, plots: readonly Plot[] = []): void {
  const isClear = (placed: PlacedMember, x: number): boolean => {
    const plot = plots[placed.index];
    const points = [0.3, FIBRE.offset, FIBRE.offset + 1].map((y) => pointOn(placed, x, y));
    return !plot || [plot, ...plot.touching].every((one) => points.every((point) => depthIn(one, point) === undefined));
  };
  for (const placed of members.filter(({ index }) => !isBar(context.frame, index))) {
    const inset = Math.min(FIBRE.inset, placed.length / 4);
    const whole = placed.length - 2 * inset;
    const path = stretchesWhere(inset, inset + whole, (x) => isClear(placed, x - 1.5) && isClear(placed, x + 1.5))
      .filter(([from, to]) => to - from >= Math.min(FIBRE.shortest, whole - 0.01))
      .flatMap(([from, to]) => line(from, FIBRE.offset, to, FIBRE.offset));
    const stroke = { color: context.theme.ink, width: 0.5, dash: FIBRE.dash };
    canvas.draw('fibre', { path: onAxis(path, placed.axis), stroke });
  }
}

/** The members that these `plots` show. A bar with no V or M is left out, unless it leads to a node of its own. */
export function shownMembers(sketch: Sketch, plots: readonly Plot[]): PlacedMember[] {
  const isIdle = ({ index }: PlacedMember): boolean => plots[index]?.isIdle ?? false;
  const isLone = (node: number): boolean => armsAt(sketch, node).every(({ placed }) => isIdle(placed));
  return sketch.members.filter((placed) => !isIdle(placed) || MEMBER_ENDS.some((end) => isLone(placed.member[end])));
}

/** The axes of the members, with their pins. A bar that has nothing to show in these `plots` is a thin line. */
export function paintSkeleton(sketch: Sketch, plots: readonly Plot[] = []): void {
  const { canvas, context } = sketch;
  const members = shownMembers(sketch, plots);
  const isIdle = ({ index }: PlacedMember): boolean => plots[index]?.isIdle ?? false;
  for (const placed of members) {
    const width = isIdle(placed) ? WEIGHT.thin : AXIS_WIDTH;
    drawAxis(canvas, placed, 'axis', { color: context.theme.ink, width, round: true });
  }
  drawPins({ ...sketch, members: members.filter((placed) => !isIdle(placed)) }, PIN_RADIUS);
}
