import type { KeyPoints } from '../../model/solution.js';
import { clamp, grown } from '../geometry.js';
import { Canvas } from '../layout/canvas.js';
import { arrange, commit, isComfortable } from '../layout/placement.js';
import type { Strip } from '../layout/stack.js';
import type { Trial } from '../layout/trial.js';
import { circle, line } from '../paths.js';
import { pen, type Sheet, setText } from '../sheet.js';
import { WEIGHT } from '../themes.js';
import { type NoteStyle, noteLabels } from './note-labels.js';
import { valueNotes, zeroNotes } from './notes.js';
import type { Quantity } from './quantities.js';
import { hatching, ordinates, ordinateTops } from './shading.js';
import { drawSigns } from './signs.js';
import { inscription, titleLine, writeAbove, writeTitleBeside } from './titles.js';
import { Trace } from './trace.js';

/** In points, for a beam that fills a page of 150 mm: the whole height of a diagram, and the most to one side. */
const FULL_SIZE = { span: 340, height: 96, side: 60 };
const SHARE: Readonly<Record<Quantity['field'], number>> = {
  V: 0.92,
  M: 1,
  N: 0.55,
  load: 0.55,
  slope: 0.7,
  deflection: 0.7,
};

/** What to try, in order, until the labels sit well. A taller diagram spreads them, but costs space. */
const ATTEMPTS: readonly { growth: number; style: NoteStyle; cost: number }[] = [
  { growth: 1, style: 'plain', cost: 0 },
  { growth: 1, style: 'stacked', cost: 2 },
  { growth: 1.5, style: 'stacked', cost: 9 },
  { growth: 1.2, style: 'turned', cost: 26 },
  { growth: 1, style: 'packed', cost: 32 },
  { growth: 2.2, style: 'plain', cost: 50 },
];

/** Points to a unit of the field, for diagrams that share a scale. */
export function scaleFor({ frame }: Sheet, field: Quantity['field'], diagrams: readonly KeyPoints[]): number {
  const highest = Math.max(0, ...diagrams.map(({ max }) => max.value.approx));
  const lowest = Math.max(0, ...diagrams.map(({ min }) => -min.value.approx));
  const size = SHARE[field] * clamp((frame.right - frame.left) / FULL_SIZE.span, 0.7, 1.2);
  return size * Math.min(FULL_SIZE.height / (highest + lowest), FULL_SIZE.side / Math.max(highest, lowest));
}

/** A diagram with all its values. Given a scale, it keeps to it. */
export function drawDiagram(sheet: Sheet, quantity: Quantity, fixedScale?: number): Strip {
  if (sheet.options.blank) return emptyAxis(sheet, quantity);
  const keyPoints = sheet.solution.keyPoints(quantity.field);
  if (keyPoints.isZero) return inscription(sheet, quantity);

  const scale = scaleFor(sheet, quantity.field, [keyPoints]);
  let best: { trace: Trace; canvas: Canvas; trial: Trial; cost: number } | undefined;
  for (const { growth, style, cost } of ATTEMPTS) {
    const isRepeat = style === 'stacked' && growth === 1 && keyPoints.turningPoints.length === 0;
    if (isRepeat || (best && cost >= best.cost)) continue;
    const trace = new Trace(sheet, quantity, fixedScale ?? scale * growth);
    const canvas = blockedOut(sheet, quantity, trace);
    const zeros = marksZeros(quantity) ? zeroNotes(sheet, quantity, trace) : [];
    const trial = arrange(canvas, noteLabels(sheet, valueNotes(sheet, quantity, trace), zeros, style));
    if (!best || trial.cost + cost < best.cost) best = { trace, canvas, trial, cost: trial.cost + cost };
    if (isComfortable(trial)) break;
  }

  const { trace, canvas, trial } = best!;
  paintDiagram(sheet, canvas, quantity, trace);
  commit(canvas, trial);
  if (sheet.titles === 'above') writeAbove(sheet, canvas, setText(sheet, [titleLine(sheet, quantity)]));
  // A zero of one diagram lies over a turning point of the next.
  const links = [...(marksZeros(quantity) ? keyPoints.zeros : []), ...keyPoints.turningPoints].map(
    (p) => trace.pointOf(p).x,
  );
  return { canvas, links, meets: (x) => trace.band.range(x - 0.01, x + 0.01) };
}

function marksZeros({ field }: Quantity): boolean {
  return field === 'V' || field === 'M';
}

const ZERO_RADIUS = 1.8;
const PEAK_RADIUS = 1.25;

/** A canvas with the diagram's area taken, but nothing painted yet. */
function blockedOut(sheet: Sheet, quantity: Quantity, trace: Trace): Canvas {
  const canvas = new Canvas(sheet.width);
  canvas.obstacles.add(trace.band.obstacle(WEIGHT.heavy));
  for (const zero of marksZeros(quantity) ? trace.keyPoints.zeros : []) {
    const { x } = trace.pointOf(zero);
    canvas.block(grown({ left: x, right: x, top: 0, bottom: 0 }, ZERO_RADIUS + WEIGHT.medium / 2));
  }
  if (sheet.titles === 'beside') writeTitleBeside(sheet, canvas, quantity);
  return canvas;
}

function paintDiagram(sheet: Sheet, canvas: Canvas, quantity: Quantity, trace: Trace): void {
  const { theme, options } = sheet;
  const colors = theme.diagrams[quantity.field];
  const outline = trace.outline();
  const tops = ordinateTops(trace);
  if (options.fill === 'tint') canvas.paint('tint', { path: [...outline, ['Z']], fill: colors.tint });
  if (options.fill === 'hatch') canvas.paint('hatch', { path: hatching(trace), stroke: pen(colors.hatch, 'thin') });
  canvas.paint('ordinate', {
    path: ordinates(tops),
    stroke: pen(colors.line, options.fill === 'hatch' ? 'medium' : 'thin'),
  });
  paintAxis(sheet, canvas);
  canvas.paint('curve', { path: outline, stroke: { ...pen(colors.line, 'heavy'), round: true } });
  drawSigns(
    sheet,
    canvas,
    trace,
    quantity.positiveSide,
    tops.map(({ x }) => x),
  );

  const { zeros, turningPoints } = trace.keyPoints;
  canvas.paint('extremum', {
    path: turningPoints.flatMap((p) => circle(trace.pointOf(p), PEAK_RADIUS)),
    fill: colors.line,
  });
  if (!marksZeros(quantity)) return;
  const rings = zeros.flatMap((zero) => circle(trace.pointOf(zero), ZERO_RADIUS));
  canvas.paint('zero', { path: rings, fill: theme.background, stroke: pen(theme.ink, 'medium') });
}

function paintAxis({ frame, theme }: Sheet, canvas: Canvas): void {
  canvas.paint('axis', { path: line(frame.left, 0, frame.right, 0), stroke: pen(theme.ink, 'medium') });
}

/** For an exercise: as much room on one side as on the other, so that it gives nothing away. */
function emptyAxis(sheet: Sheet, quantity: Quantity): Strip {
  const canvas = new Canvas(sheet.width);
  const room = 45 * SHARE[quantity.field];
  paintAxis(sheet, canvas);
  if (sheet.titles === 'beside') writeTitleBeside(sheet, canvas, quantity);
  else writeAbove(sheet, canvas, setText(sheet, [titleLine(sheet, quantity)]));
  canvas.block({ left: sheet.frame.left, right: sheet.frame.right, top: -room, bottom: room });
  return { canvas, meets: () => ({ top: room, bottom: room }) };
}
