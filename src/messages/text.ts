import type { Expression } from '../typeset/expression.js';

/** Words and mathematics in a line. A string is always plain text, whoever wrote it. */
export type Text = readonly (string | Expression)[];

/** What a sentence may hold. */
export type Phrase = string | number | Expression | Text;

/** A template tag: text`The beam turns about ${point}.` */
export function text(words: TemplateStringsArray, ...phrases: readonly Phrase[]): Text {
  return joined(words.flatMap((word, index) => [word, phrases[index] ?? '']));
}

/** Runs neighbouring strings together, so that a format can escape each with its context. */
export function joined(phrases: readonly Phrase[]): Text {
  const parts: (string | Expression)[] = [];
  for (const phrase of phrases.flat()) {
    const part = typeof phrase === 'number' ? `${phrase}` : phrase;
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  }
  return parts;
}
