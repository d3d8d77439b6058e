import { boundsOf, onAxis, transformed } from '../../../geometry/paths.js';
import type { Box } from '../../../geometry/plane.js';
import { boxOf, grown } from '../../../geometry/plane.js';
import { isBar } from '../../../model/frame/layout.js';
import type { PathMark } from '../../../model/scene.js';
import { brokenAround } from '../../../placement/breaks.js';
import { Canvas } from '../../../placement/canvas.js';
import { paintDiagram } from '../../diagram/paint-diagram.js';
import type { Quantity } from '../../diagram/quantities.js';
import { WEIGHT } from '../../themes.js';
import { drawPins } from '../pins.js';
import type { Sketch } from '../sketch.js';
import { drawAxis, pointOn } from '../sketch.js';
import { gapTo, type Plot } from './plots.js';

/** Heavier than any curve, so that the frame shows through its diagrams. */
export const AXIS_WIDTH = 1.6;
const CURVE_WIDTH = 0.9;
const FIBRE = { offset: 2.9, inset: 7, dash: [2.6, 1.8] };
const PIN_RADIUS = 2.1;

/** The painting order of the parts of all diagrams. The frame lies between the curves and the dots. */
const UNDER_THE_FRAME = ['tint', 'hatch', 'ordinate', 'curve'];

/** The frame has its own axes, and on it the ring round a zero would be read as a hinge. */
const LEFT_OUT = ['axis', 'zero'];

/** Paints each member's diagram as a beam's is painted, and turns it to lie along the member. */
export function paintPlots(sketch: Sketch, plots: readonly Plot[], quantity: Quantity): void {
  const { canvas } = sketch;
  const marks = plots.flatMap((plot) => {
    const { placed, trace } = plot;
    if (!trace.keyPoints.isZero) canvas.obstacles.add(trace.band.obstacle(WEIGHT.heavy, placed.axis));
    const level = new Canvas(0);
    paintDiagram(placed.context, level, quantity, trace);
    return (level.marks as PathMark[]).flatMap((mark) => (LEFT_OUT.includes(mark.role) ? [] : onMember(plot, mark)));
  });
  for (const role of UNDER_THE_FRAME) canvas.marks.push(...marks.filter((mark) => mark.role === role));
  const signs = marks.filter(({ role }) => role.startsWith('sign')).map(({ path }) => grown(boundsOf(path), 1.5));
  paintSkeleton(sketch, signs);
  for (const mark of marks.filter(({ role }) => !UNDER_THE_FRAME.includes(role))) canvas.marks.push(mark);
}

/** A sign stays upright. It is left out where it would stand in the diagram of another member too. */
function onMember({ placed, neighbours }: Plot, mark: PathMark): PathMark[] {
  const { axis, member } = placed;
  if (!mark.role.startsWith('sign')) {
    const look = mark.role === 'curve' && { member: member.name, stroke: { ...mark.stroke!, width: CURVE_WIDTH } };
    return [{ ...mark, path: onAxis(mark.path, axis), ...look }];
  }
  const { left, top, right, bottom } = boundsOf(mark.path);
  const level = { x: (left + right) / 2, y: (top + bottom) / 2 };
  // Rounding must not part a circle from its sign.
  const centre = axis.toPage({ x: Math.round(level.x * 64) / 64, y: Math.round(level.y * 64) / 64 });
  if (neighbours.some((other) => gapTo(other, boxOf(centre, centre)) < 6)) return [];
  return [{ ...mark, path: transformed(mark.path, 1, 1, centre.x - level.x, centre.y - level.y) }];
}

/** The axes of the members with their pins, and a dashed fibre along the positive side of each that can bend. The fibre keeps off the `signs`. */
export function paintSkeleton(sketch: Sketch, signs: readonly Box[] = []): void {
  const { canvas, context, members } = sketch;
  const { ink } = context.theme;
  for (const placed of members.filter(({ index }) => !isBar(context.frame, index))) {
    const inset = Math.min(FIBRE.inset, placed.length / 4);
    const path = brokenAround(
      pointOn(placed, inset, FIBRE.offset),
      pointOn(placed, placed.length - inset, FIBRE.offset),
      signs,
    );
    canvas.draw('fibre', { path, stroke: { color: ink, width: 0.5, dash: FIBRE.dash } });
  }
  for (const placed of members) drawAxis(canvas, placed, 'axis', { color: ink, width: AXIS_WIDTH, round: true });
  drawPins(sketch, PIN_RADIUS);
}
