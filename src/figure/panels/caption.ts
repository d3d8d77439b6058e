import { Canvas, PAGE_MARGIN } from '../../placement/canvas.js';
import { spotAt, widthOf } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import { paragraphLines } from '../../typeset/line-breaks.js';
import type { RichText } from '../../typeset/rich-text.js';
import { typeset } from '../../typeset/typeset.js';
import { type FigureContext, setText, TYPE_SIZE } from '../context.js';
import type { Subplot } from '../stack.js';

/** Centred lines of text. Each paragraph is a list of phrases, and breaks only between them. */
export function caption(context: FigureContext, ...paragraphs: readonly (readonly RichText[])[]): Subplot[] {
  const fits = (text: RichText): boolean =>
    widthOf(typeset([text], TYPE_SIZE, context.font)) < context.width - 4 * PAGE_MARGIN;
  const lines = paragraphs.flatMap((phrases) => paragraphLines(phrases, fits));
  if (lines.length === 0) return [];

  const canvas = new Canvas(context.width);
  for (const text of lines) {
    const y = Math.max(0, canvas.obstacles.extent.bottom + 4);
    write(canvas, spotAt(setText(context, [text]), { x: context.width / 2, y }, 0.5, 0, 0), context.theme.ink);
  }
  return [{ canvas }];
}
