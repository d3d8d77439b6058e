import type { RichText } from './rich-text.js';
import { spansOf, upright } from './rich-text.js';

/** Breaks a line before the + and − of its sums until each part `fits`. A fraction that is too wide goes on the line. */
export function brokenToFit(text: RichText, fits: (line: RichText) => boolean): RichText[] {
  if (fits(text)) return [text];
  const pieces = piecesOf(text).flatMap((piece) => (fits(piece) ? [piece] : piecesOf(spansOf(piece))));
  return joinedToFit(pieces, fits, []);
}

/** Phrases with spaces between them. A line breaks inside a phrase only if it must. */
export function paragraphLines(phrases: readonly RichText[], fits: (line: RichText) => boolean): RichText[] {
  return joinedToFit(
    phrases.flatMap((phrase) => brokenToFit(phrase, fits)),
    fits,
    [upright(' ')],
  );
}

/** Puts as many pieces on each line as it holds. */
function joinedToFit(pieces: readonly RichText[], fits: (line: RichText) => boolean, gap: RichText): RichText[] {
  const lines: RichText[] = [];
  for (const piece of pieces) {
    const longer = lines.length > 0 ? [...lines.at(-1)!, ...gap, ...piece] : undefined;
    if (longer && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines;
}

function piecesOf(text: RichText): RichText[] {
  const pieces: RichText[number][][] = [[]];
  for (const part of text) {
    if ('text' in part && /^ [+−] $/.test(part.text)) pieces.push([]);
    pieces.at(-1)!.push(part);
  }
  return pieces;
}
