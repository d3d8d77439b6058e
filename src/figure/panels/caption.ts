import { type RichText, upright } from '../../typeset/rich-text.js';
import { typeset } from '../../typeset/typeset.js';
import { Canvas, PAGE_MARGIN } from '../layout/canvas.js';
import { spotAt, widthOf } from '../layout/spots.js';
import type { Strip } from '../layout/stack.js';
import { write } from '../layout/write.js';
import { type Sheet, setText, TYPE_SIZE } from '../sheet.js';

/** Centred lines of text. Each paragraph is a list of phrases, and breaks only between them. */
export function caption(sheet: Sheet, ...paragraphs: readonly (readonly RichText[])[]): Strip[] {
  const fits = (text: RichText): boolean =>
    widthOf(typeset([text], TYPE_SIZE, sheet.font)) < sheet.width - 4 * PAGE_MARGIN;
  const lines: RichText[] = [];
  for (const phrases of paragraphs) {
    phrases.forEach((phrase, index) => {
      const longer = index > 0 ? [...lines.at(-1)!, upright(' '), ...phrase] : undefined;
      if (longer && fits(longer)) lines[lines.length - 1] = longer;
      else lines.push(phrase);
    });
  }
  if (lines.length === 0) return [];

  const canvas = new Canvas(sheet.width);
  for (const text of lines) {
    const y = Math.max(0, canvas.obstacles.extent.bottom + 4);
    write(canvas, spotAt(setText(sheet, [text]), { x: sheet.width / 2, y }, 0.5, 0, 0), sheet.theme.ink);
  }
  return [{ canvas }];
}
