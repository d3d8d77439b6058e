import { plainText } from '../../typeset/plain-text.js';

/** Users' text as one line that stays text in HTML and XML, between tags or in a quoted attribute. */
export function escaped(text: string): string {
  return plainText(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
