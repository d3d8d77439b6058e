import { plainText } from '../../typeset/plain-text.js';

/** The separators of lines, and the marks that would reorder what follows them. */
const DISRUPTIVE = /[\u2028-\u202e\u2066-\u2069]/g;

/** Text that no reader of any format, and no terminal, takes for an instruction once its punctuation is escaped. */
export function oneLine(text: string): string {
  return plainText(text).replace(DISRUPTIVE, '\ufffd').replace(/ +/g, ' ').normalize('NFC');
}

/** A description's paragraphs, which blank lines part. */
export function paragraphsOf(description: string = ''): string[] {
  return description
    .split(/\n\s*\n/)
    .map((paragraph) => oneLine(paragraph).trim())
    .filter((paragraph) => paragraph !== '');
}
