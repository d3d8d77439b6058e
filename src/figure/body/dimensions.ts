import type { PathCommand } from '../../geometry/paths.js';
import { line } from '../../geometry/paths.js';
import { ABOVE, BELOW } from '../../geometry/plane.js';
import type { UnitPowers } from '../../model/units.js';
import { LENGTH } from '../../model/units.js';
import type { Shape } from '../../placement/canvas.js';
import { Canvas, PAGE_MARGIN } from '../../placement/canvas.js';
import { drawLeaderRows, type RowLabel } from '../../placement/leader-rows.js';
import { type Spot, spotBeyond, spotOnBaseline, widthOf } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import type { RichText } from '../../typeset/rich-text.js';
import { inline, upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import type { PageContext } from '../context.js';
import { type FigureContext, pen, SMALL_TYPE, setText, settingsOf } from '../context.js';
import type { Amount } from '../notation.js';
import type { Subplot } from '../stack.js';
import type { DimensionChain } from './dimension-rows.js';
import { dimensionRows } from './dimension-rows.js';
import { distanceBetween } from './places.js';

export type { DimensionChain };

interface Span {
  readonly left: number;
  readonly right: number;
  readonly length: Amount;
  readonly label?: RichText;
}

/** The spans' lengths: those that have a place on the line, and those that must hang under it. */
interface LengthLabels {
  readonly spots: Spot[];
  readonly hanging: RowLabel[];
}

const TICK = 2.4;
const EXTENSION = 5;
const OVERRUN = 4;
/** What a span must have to spare around its text. */
const SLACK = 4.4;
const ROW_GAP = 4;

/** The dimension chains, with any `letters` of points in a row over them. */
export function drawDimensions(
  context: FigureContext,
  chains: readonly DimensionChain[],
  letters: readonly RowLabel[],
): Subplot[] {
  const hasText = (row: readonly DimensionChain[]): boolean =>
    context.options.values !== 'none' || row.some(({ labels }) => labels?.some(Boolean));
  const rows = dimensionRows(context, chains).filter(hasText);
  // The letters need a tick at each point, which only the whole chain has.
  const hasChain = rows.length > 0 && context.options.dimensions === 'chain' && context.options.show.dimensions;
  const unwritten = chains.map((chain) => ({ ...chain, labels: chain.places.map(() => []) }));
  const all = [...(letters.length > 0 && !hasChain ? [unwritten] : []), ...rows];
  const ticks = all.map((row) => row.flatMap(({ xScale, places }) => places.map(({ at }) => xScale.x(at))));
  return all.map((row, index) => {
    const canvas = new Canvas(context.width);
    for (const chain of row) drawChain(context, canvas, chain);
    writeLengths(context, canvas, row.flatMap(spansOf));
    if (index === 0) writeLetters(canvas, letters);
    // A guide starts at the highest tick on it, or else under the last row.
    const meets = (x: number): { top: number; bottom: number } => {
      const first = ticks.findIndex((xs, rank) => xs.includes(x) || rank === all.length - 1);
      return first < index ? { top: 0, bottom: 0 } : { top: -Infinity, bottom: first === index ? EXTENSION : Infinity };
    };
    return { canvas, meets, gap: index > 0 ? ROW_GAP : undefined };
  });
}

function writeLetters(canvas: Canvas, letters: readonly RowLabel[]): void {
  const labels = letters.map(({ content, color, anchor }) => ({
    content,
    color,
    anchor: { x: anchor.x, y: -EXTENSION },
  }));
  drawLeaderRows(canvas, labels, { side: ABOVE, from: canvas.obstacles.extent.top - 1, maxShift: Infinity });
}

function spansOf({ xScale, places, labels }: DimensionChain): Span[] {
  return places.slice(1).map((to, index) => {
    const from = places[index]!;
    return {
      left: xScale.x(from.at),
      right: xScale.x(to.at),
      length: distanceBetween(from, to),
      label: labels?.[index],
    };
  });
}

function drawChain(context: FigureContext, canvas: Canvas, { xScale, places }: DimensionChain): void {
  const xs = places.map(({ at }) => xScale.x(at));
  canvas.paint('dimension', ...chainShapes(context, xs));
  canvas.block({ left: xs[0]! - OVERRUN, top: -EXTENSION, right: xs.at(-1)! + OVERRUN, bottom: EXTENSION });
}

/** A level dimension line at y = 0, with a tick at each x. */
export function chainShapes({ theme }: PageContext, xs: readonly number[], extension: number = EXTENSION): Shape[] {
  const [left, right] = [xs[0]! - OVERRUN, xs.at(-1)! + OVERRUN];
  const lines: PathCommand[] = line(left, 0, right, 0);
  const ticks: PathCommand[] = [];
  for (const x of xs) {
    lines.push(...line(x, -extension, x, extension));
    ticks.push(...line(x - TICK, TICK, x + TICK, -TICK));
  }
  return [
    { path: lines, stroke: pen(theme.ink, 'thin') },
    { path: ticks, stroke: pen(theme.ink, 'medium') },
  ];
}

/** Each length has its unit, unless writing the unit once lets many more of them stand on the line. */
function writeLengths(context: FigureContext, canvas: Canvas, spans: readonly Span[]): void {
  const { ink } = context.theme;
  let labels = lengthLabels(context, spans, LENGTH);
  const isInSymbols = spans.some(({ length, label }) => label || context.notation.hasSymbols(length));
  const bare = labels.hanging.length > 1 && !isInSymbols ? lengthLabels(context, spans, undefined) : labels;
  if (bare.hanging.length < labels.hanging.length - 1 || bare.hanging.length > 3) {
    labels = bare;
    const unit = setText(context, [[upright('['), ...context.notation.unit(LENGTH), upright(']')]], SMALL_TYPE);
    if (!isInSymbols) write(canvas, overLine(unit, spans[0]!.left - 2.5, 1), ink);
  }
  for (const spot of labels.spots) write(canvas, spot, ink);
  drawLeaderRows(canvas, labels.hanging, { side: BELOW, from: EXTENSION + 2.5, maxShift: 14 });
}

function lengthLabels(context: FigureContext, spans: readonly Span[], unit: UnitPowers | undefined): LengthLabels {
  const labels: LengthLabels = { spots: [], hanging: [] };
  for (const [index, { left, right, length, label }] of spans.entries()) {
    const text = label ?? (unit ? context.notation.asWritten(length, unit) : context.notation.given(length));
    if (!text?.length) continue;
    const fits = (content: Typeset): boolean => widthOf(content) + SLACK <= right - left;
    const settings = settingsOf(context, text);
    const content = settings.find(fits) ?? setText(context, [inline(text)], SMALL_TYPE);
    const x = (left + right) / 2;
    if (fits(content)) {
      labels.spots.push(overLine(content, x, 0.5));
      continue;
    }

    // Past the end of the chain, unless the unit is to stand there.
    const outside =
      index === spans.length - 1
        ? overLine(settings[0]!, right + 4.2, 0)
        : index === 0 && unit && overLine(settings[0]!, left - 3, 1);
    const isOnPage = outside && outside.box.left >= PAGE_MARGIN && outside.box.right <= context.width - PAGE_MARGIN;
    if (isOnPage) labels.spots.push(outside);
    else labels.hanging.push({ content, color: context.theme.ink, anchor: { x, y: 0 } });
  }
  return labels;
}

function overLine(content: Typeset, x: number, across: number): Spot {
  const hasSubscript = content.runs.some(({ y }) => y > 0);
  return content.rules.length > 0
    ? spotBeyond(content, { x, y: -TICK - 1.2 }, ABOVE, across, 0)
    : spotOnBaseline(
        content,
        { x, y: -Math.max(4.2, content.box.bottom + (hasSubscript ? TICK + 0.9 : 1.8)) },
        across,
        0,
      );
}
