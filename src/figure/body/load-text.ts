import { hasFraction, inline, type RichText } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { type FigureContext, setText, TYPE_SIZE } from '../context.js';

/** A text with its fractions stacked, and then on one line in case that does not fit. */
export function settingsOf(context: FigureContext, text: RichText, size: number = TYPE_SIZE): Typeset[] {
  return (hasFraction(text) ? [text, inline(text)] : [text]).map((line) => setText(context, [line], size));
}
