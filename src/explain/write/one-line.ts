import { plainText } from '../../typeset/plain-text.js';

/** The separators of lines, and the marks that would reorder what follows them. */
const DISRUPTIVE = /[\u2028-\u202e\u2066-\u2069]/g;

/** Text on one line, without control characters. Each format still has to escape its punctuation. */
export function oneLine(text: string): string {
  return plainText(text).replace(DISRUPTIVE, '\ufffd').replace(/ +/g, ' ').normalize('NFC');
}

/** Splits a description at its blank lines. */
export function paragraphsOf(description: string = ''): string[] {
  return description
    .split(/\n\s*\n/)
    .map((paragraph) => oneLine(paragraph).trim())
    .filter((paragraph) => paragraph !== '');
}
