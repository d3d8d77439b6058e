import type { PathCommand } from '../../geometry/paths.js';
import { circle, line } from '../../geometry/paths.js';
import type { Point, Vertical } from '../../geometry/plane.js';
import { ABOVE, BELOW, grown } from '../../geometry/plane.js';
import type { Rational } from '../../math/rational.js';
import type { EnvelopeField } from '../../model/influence.js';
import { BOUNDS } from '../../model/influence.js';
import { commit } from '../../placement/arrange.js';
import { Canvas } from '../../placement/canvas.js';
import type { FigureContext } from '../context.js';
import { pen } from '../context.js';
import { drawAxisArrow, emptyAxis, paintAxis } from '../diagram/axis.js';
import { chooseLayout } from '../diagram/choose-layout.js';
import { BLANK_ROOM, scaleFor } from '../diagram/draw-diagram.js';
import type { Notes } from '../diagram/formula-list.js';
import { hasRuler } from '../diagram/note-labels.js';
import type { Quantity } from '../diagram/quantities.js';
import { quantityOf } from '../diagram/quantities.js';
import { drawRuler, drawValueRows } from '../diagram/rows.js';
import { HATCH_PITCH } from '../diagram/shading.js';
import type { ShadedPiece } from '../diagram/signs.js';
import { drawSigns } from '../diagram/signs.js';
import { inscription } from '../diagram/titles.js';
import { rangeOf, statedScale } from '../scales.js';
import type { Subplot } from '../stack.js';
import { WEIGHT } from '../themes.js';
import { say } from '../words.js';
import { absoluteExtremes } from './effects.js';
import { envelopeNotes, envelopeValues } from './envelope-notes.js';
import { envelopeSamples } from './envelope-samples.js';
import { EnvelopeTrace } from './envelope-trace.js';
import { movingLoadsStrip } from './moving-loads.js';
import { areMovingLoadsOverEnvelope, forEnvelope } from './placing.js';
import { resultList, titled, untitled } from './titled.js';

const DOT_RADIUS = 1.25;

interface Draft extends Notes {
  readonly trace: EnvelopeTrace;
  readonly canvas: Canvas;
}

/** The greatest and the least value that each section can have, under the moving loads and the file's own. */
export function envelopePanel(context: FigureContext, field: EnvelopeField): Subplot[] {
  const { options, solved } = context;
  const quantity = quantityOf(context, field);
  const title = context.heading?.title ?? say(context, 'envelope', { effect: quantity.symbol });
  const moving = solved.moving();
  const extremes = { max: moving.absolute(field, 'max'), min: moving.absolute(field, 'min') };
  const stated = statedScale(context, field, [extremes]);
  if (options.blank) {
    const room = stated ? stated * Math.max(extremes.max.value.approx, -extremes.min.value.approx) : BLANK_ROOM;
    return titled(context, title, quantity, [emptyAxis(untitled(context), quantity, room)]);
  }
  if (rangeOf([extremes]) === 0) return titled(context, title, quantity, [inscription(untitled(context), quantity)]);
  const scale = (growth: number): number => stated ?? growth * scaleFor(context, field, [extremes]);
  const loads = areMovingLoadsOverEnvelope(context, field)
    ? movingLoadsStrip(context, forEnvelope(context, field))
    : [];
  return titled(context, title, quantity, [...loads, ...drawEnvelope(untitled(context), quantity, field, scale)]);
}

function drawEnvelope(
  context: FigureContext,
  quantity: Quantity,
  field: EnvelopeField,
  scale: (growth: number) => number,
): Subplot[] {
  const { xScale, solved } = context;
  const reaches = envelopeSamples(solved, field);
  const written = envelopeValues(context, quantity, field, reaches);
  const { draft, arrangement, style } = chooseLayout(context, (growth): Draft => {
    const trace = new EnvelopeTrace(xScale, reaches, quantity.sign * quantity.positiveSide * scale(growth));
    const canvas = new Canvas(context.width);
    canvas.obstacles.add(trace.band.obstacle(WEIGHT.heavy));
    canvas.block(grown({ left: xScale.left, top: 0, right: xScale.right, bottom: 0 }, WEIGHT.medium / 2));
    drawAxisArrow(context, canvas);
    return { trace, canvas, zeros: [], values: envelopeNotes(context, quantity, trace, written) };
  });
  const { trace, canvas, values } = draft;
  paintEnvelope(context, canvas, quantity, draft);
  if (arrangement) commit(canvas, arrangement);
  else drawValueRows(context, canvas, trace, values, []);
  const dropLines = hasRuler(style) ? drawRuler(context, canvas, values, []) : [];
  canvas.pad(trace.band.range(xScale.left, xScale.right), 5);

  const meets = (x: number): { top: number; bottom: number } => {
    const { top, bottom } = trace.band.range(x - 0.01, x + 0.01);
    return { top, bottom: dropLines.includes(x) ? canvas.obstacles.extent.bottom + 2 : bottom };
  };
  const pointAt = (at: Rational): Point => {
    const { top, bottom } = trace.edgesAt(xScale.x(at));
    return { x: xScale.x(at), y: -top > bottom ? top : bottom };
  };
  const links = BOUNDS.map((bound) => xScale.x(solved.moving().absolute(field, bound).at.approx));
  // A crowded envelope has no room for the names of its extremes.
  const listed = arrangement && style !== 'turned' ? [] : absoluteExtremes(context, field);
  return [{ canvas, meets, pointAt, links, takesNote: () => true }, ...resultList(context, listed)];
}

function paintEnvelope(context: FigureContext, canvas: Canvas, quantity: Quantity, { trace, values }: Draft): void {
  const { theme, options, xScale, solution } = context;
  const colors = theme.diagrams[quantity.field];
  const across = (x: number): PathCommand[] => {
    const { top, bottom } = trace.edgesAt(x);
    return bottom - top > 0.7 ? line(x, top, x, bottom) : [];
  };
  const peaks = values.filter(({ position }) => position).map(({ tip }) => tip.point);
  const heavier = [...solution.points.slice(1, -1).map(({ at }) => xScale.x(at)), ...peaks.map(({ x }) => x)];
  const count = Math.round((xScale.right - xScale.left) / HATCH_PITCH);
  const hatched = Array.from(
    { length: count - 1 },
    (_, index) => xScale.left + ((xScale.right - xScale.left) * (index + 1)) / count,
  ).filter((x) => heavier.every((other) => Math.abs(other - x) > 0.36 * HATCH_PITCH));

  if (options.fill === 'tint') canvas.paint('tint', { path: trace.outline(), fill: colors.tint });
  if (options.fill === 'hatch')
    canvas.paint('hatch', { path: hatched.flatMap(across), stroke: pen(colors.hatch, 'thin') });
  canvas.paint('ordinate', {
    path: heavier.flatMap(across),
    stroke: pen(colors.line, options.fill === 'hatch' ? 'medium' : 'thin'),
  });
  paintAxis(context, canvas);
  canvas.paint('curve', { path: trace.outline(), stroke: { ...pen(colors.line, 'heavy'), round: true } });
  for (const side of options.show.signs ? [ABOVE, BELOW] : [])
    drawSigns(context, canvas, [sidePiece(context, trace, side)], quantity.positiveSide, heavier);
  canvas.paint('extremum', { path: peaks.flatMap((point) => circle(point, DOT_RADIUS)), fill: colors.line });
}

/** The part of the band on one side of the axis. It is broken at the supports, so that each span gets its own sign. */
function sidePiece({ xScale, solution }: FigureContext, trace: EnvelopeTrace, side: Vertical): ShadedPiece {
  const supports = solution.reactions.map(({ support }) => xScale.x(support.at));
  const edges = (x: number): { inner: number; outer: number } => {
    const { top, bottom } = trace.edgesAt(x);
    return side === ABOVE ? { inner: -bottom, outer: -top } : { inner: top, outer: bottom };
  };
  return {
    left: xScale.left,
    right: xScale.right,
    y: (x) => (supports.some((support) => Math.abs(support - x) < 1.5) ? 0 : side * Math.max(0, edges(x).outer)),
    gap: (x) => Math.max(0, edges(x).inner),
  };
}
