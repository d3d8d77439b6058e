import { ABOVE, clamp } from '../../geometry/plane.js';
import { Canvas, PAGE_MARGIN } from '../../placement/canvas.js';
import { spotAt, spotOnBaseline, widthOf } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import { plainText, type RichText, type Span, upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import type { PageContext } from '../context.js';
import { type FigureContext, SMALL_TYPE, setText, TYPE_SIZE } from '../context.js';
import type { Subplot } from '../stack.js';
import { spaced } from '../words.js';
import type { Quantity } from './quantities.js';

const TITLE_TYPE = 11;
/** The column in the left margin that titles are centred in. */
const TITLE_COLUMN = 38;
export const TITLE_CENTRE: number = PAGE_MARGIN + TITLE_COLUMN / 2;

type Titled = Pick<FigureContext, 'options' | 'heading'>;

/** The author's title, or else the symbol. */
function nameOf({ options, heading }: Titled, { symbol }: Quantity): RichText {
  return options.show.titles ? (heading?.title ?? symbol) : [];
}

/** A diagram of formulas, or one without values, has no unit. Nor has a title that is empty or gives its own. */
function unitOf(context: Titled, quantity: Quantity): Span[] {
  const { options, heading } = context;
  const { spans } = quantity.unit;
  const hasNumbers = options.values !== 'symbolic' && options.values !== 'none';
  const isSettled = nameOf(context, quantity).length === 0 && (!!heading?.title || !options.show.titles);
  const hasOwn = / [[(].*[\])]$/.test(plainText(heading?.title ?? []));
  return hasNumbers && !isSettled && !hasOwn && spans.length > 0 ? [upright('['), ...spans, upright(']')] : [];
}

export function titleFitsBeside(context: Titled & Pick<FigureContext, 'font' | 'width'>, quantity: Quantity): boolean {
  const lines = [
    setText(context, [nameOf(context, quantity)], TITLE_TYPE),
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
  const symbol = setText(context, [nameOf(context, quantity)], TITLE_TYPE);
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

export function titleLine(context: PageContext, quantity: Quantity): RichText {
  return spaced(context.heading?.caption, nameOf(context, quantity), unitOf(context, quantity));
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
  const { title, caption } = context.heading ?? {};
  const isWords = !!title?.length && context.titles === 'above';
  const name = isWords ? [...title, upright(': '), ...symbol] : title?.length ? title : symbol;
  const content = setText(
    context,
    [spaced(caption, name, [upright('≡ 0')])],
    isWords || caption ? TYPE_SIZE : TITLE_TYPE,
  );
  const indent = context.titles === 'beside' && !caption ? Math.max(0, (TITLE_COLUMN - widthOf(content)) / 2) : 0;
  write(canvas, spotOnBaseline(content, { x: PAGE_MARGIN + indent, y: 0 }, 0, 0), context.theme.ink);
  return { canvas, isOpen: true, pointAt: () => ({ x: PAGE_MARGIN + indent + widthOf(content) + 4, y: -3 }) };
}
