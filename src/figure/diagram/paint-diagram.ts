import { circle } from '../../geometry/paths.js';
import { grown } from '../../geometry/plane.js';
import { Canvas } from '../../placement/canvas.js';
import { write } from '../../placement/write.js';
import type { FigureContext, MemberContext } from '../context.js';
import { pen } from '../context.js';
import { WEIGHT } from '../themes.js';
import type { Areas } from './areas.js';
import { areasOf } from './areas.js';
import { drawAxisArrow, paintAxis } from './axis.js';
import type { Quantity } from './quantities.js';
import { hatching, ordinates, ordinateTops } from './shading.js';
import { drawSigns } from './signs.js';
import { writeTitleBeside } from './titles.js';
import type { Trace } from './trace.js';

const ZERO_RADIUS = 1.8;
const PEAK_RADIUS = 1.25;

/** A canvas on which the diagram's area is blocked, but not painted yet. */
export function blockedOut(context: FigureContext, quantity: Quantity, trace: Trace): Canvas {
  const canvas = new Canvas(context.width);
  canvas.obstacles.add(trace.band.obstacle(WEIGHT.heavy));
  for (const zero of quantity.marksZeros ? trace.keyPoints.zeros : []) {
    const { x } = trace.pointOf(zero);
    canvas.block(grown({ left: x, top: 0, right: x, bottom: 0 }, ZERO_RADIUS + WEIGHT.medium / 2));
  }
  drawAxisArrow(context, canvas);
  if (context.titles === 'beside') writeTitleBeside(context, canvas, quantity);
  return canvas;
}

/** Returns what is still to be written of the areas, if the figure has them. */
export function paintDiagram(
  context: MemberContext,
  canvas: Canvas,
  quantity: Quantity,
  trace: Trace,
): Areas | undefined {
  const { theme, options } = context;
  const colors = theme.diagrams[quantity.field];
  const outline = trace.outline();
  const marked = options.marks.map(({ value }) => trace.pointAt(value));
  const markedXs = marked.map(({ x }) => x);
  const heavier = [...ordinateTops(trace), ...marked];
  const areas = areasOf(
    context,
    quantity,
    trace,
    heavier.map(({ x }) => x),
  );
  const borders = areas?.borders.map((x) => ({ x, y: trace.pieceAt(x).y(x) })) ?? [];
  const tops = [...heavier, ...borders];
  const holes = areas?.inside.map(({ box }) => grown(box, 1.8)) ?? [];
  if (options.fill === 'tint') canvas.paint('tint', { path: [...outline, ['Z']], fill: colors.tint });
  if (options.fill === 'hatch')
    canvas.paint('hatch', { path: hatching(trace, markedXs, holes), stroke: pen(colors.hatch, 'thin') });
  canvas.paint('ordinate', {
    path: ordinates(tops),
    stroke: pen(colors.line, options.fill === 'hatch' ? 'medium' : 'thin'),
  });
  paintAxis(context, canvas);
  canvas.paint('curve', { path: outline, stroke: { ...pen(colors.line, 'heavy'), round: true } });
  for (const spot of areas?.inside ?? []) write(canvas, spot, theme.ink);
  // An area has its own sign, and stands where the circled one would.
  if (options.show.signs && !areas)
    drawSigns(
      context,
      canvas,
      trace.pieces,
      quantity.positiveSide,
      tops.map(({ x }) => x),
    );

  const { zeros, turningPoints } = trace.keyPoints;
  canvas.paint('extremum', {
    path: [...turningPoints.map((p) => trace.pointOf(p)), ...marked].flatMap((point) => circle(point, PEAK_RADIUS)),
    fill: colors.line,
  });
  const rings = (quantity.marksZeros ? zeros : []).flatMap((zero) => circle(trace.pointOf(zero), ZERO_RADIUS));
  canvas.paint('zero', { path: rings, fill: theme.background, stroke: pen(theme.ink, 'medium') });
  return areas;
}
