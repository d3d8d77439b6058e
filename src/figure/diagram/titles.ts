import { ABOVE, clamp } from '../../geometry/plane.js';
import { Canvas, PAGE_MARGIN } from '../../placement/canvas.js';
import { spotAt, spotOnBaseline, widthOf } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import { type RichText, type Span, upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { type FigureContext, SMALL_TYPE, setText } from '../context.js';
import type { Subplot } from '../stack.js';
import type { Quantity } from './quantities.js';

const TITLE_TYPE = 11;
/** The column in the left margin that titles are centred in. */
const TITLE_COLUMN = 38;
export const TITLE_CENTRE: number = PAGE_MARGIN + TITLE_COLUMN / 2;

/** A diagram of formulas, or one without values, has no unit. */
function unitOf({ options }: Pick<FigureContext, 'options'>, { unit }: Quantity): Span[] {
  return options.values === 'symbolic' || options.values === 'none' || unit.spans.length === 0
    ? []
    : [upright('['), ...unit.spans, upright(']')];
}

export function titleFitsBeside(
  context: Pick<FigureContext, 'options' | 'font' | 'width'>,
  quantity: Quantity,
): boolean {
  const lines = [
    setText(context, [quantity.symbol], TITLE_TYPE),
    setText(context, [unitOf(context, quantity)], SMALL_TYPE),
  ];
  return lines.every((content) => widthOf(content) <= TITLE_COLUMN);
}

/**
 * Writes the title in the margin, as near to the axis as possible while still level with the diagram. Call this before
 * placing the values, so that they keep clear of it.
 */
export function writeTitleBeside(context: FigureContext, canvas: Canvas, quantity: Quantity): void {
  const x = TITLE_CENTRE;
  const unit = unitOf(context, quantity);
  const symbol = setText(context, [quantity.symbol], TITLE_TYPE);
  const { top, bottom } = canvas.obstacles.extent;
  const middle = bottom - top > 30 ? clamp(0, top + 15, bottom - 15) : (top + bottom) / 2 || 0;
  const baseline = middle + (unit.length > 0 ? -Math.max(2, symbol.box.bottom) : 3.5);
  if (symbol.runs.length > 0) write(canvas, spotOnBaseline(symbol, { x, y: baseline }, 0.5, 0), context.theme.ink);
  if (unit.length === 0) return;
  write(
    canvas,
    spotOnBaseline(setText(context, [unit], SMALL_TYPE), { x, y: middle + 10.5 }, 0.5, 0),
    context.theme.ink,
  );
}

export function titleLine(context: FigureContext, quantity: Quantity): RichText {
  const unit = unitOf(context, quantity);
  return unit.length > 0 ? [...quantity.symbol, upright(' '), ...unit] : quantity.symbol;
}

/** Writes a title at the left, above everything that is on the canvas so far. */
export function writeAbove(context: FigureContext, canvas: Canvas, content: Typeset, indent = PAGE_MARGIN): void {
  if (content.runs.length === 0) return;
  const x = Math.min(indent, context.width - PAGE_MARGIN - widthOf(content));
  const reach = canvas.obstacles.reach(x - 4, x + widthOf(content) + 12, ABOVE);
  write(canvas, spotAt(content, { x, y: -reach - 4.5 }, 0, 1, 0), context.theme.ink);
}

/** The line, such as `N ≡ 0`, that replaces a diagram that is zero everywhere. */
export function inscription(context: FigureContext, { symbol }: Quantity): Subplot {
  const canvas = new Canvas(context.width);
  const content = setText(context, [[...symbol, upright(' ≡ 0')]], TITLE_TYPE);
  const indent = context.titles === 'beside' ? Math.max(0, (TITLE_COLUMN - widthOf(content)) / 2) : 0;
  write(canvas, spotOnBaseline(content, { x: PAGE_MARGIN + indent, y: 0 }, 0, 0), context.theme.ink);
  return { canvas, isOpen: true };
}
