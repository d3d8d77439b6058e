import type { Text } from '../messages/text.js';
import type { Expression } from '../typeset/expression.js';
import type { Span } from '../typeset/rich-text.js';

/** A line of mathematics simple enough for the text font. The text is never markup. */
export type Inline = readonly Span[];

/** Lets a message hold mathematics that is already set. */
export function phraseOf(...spans: Inline): Expression {
  return { kind: 'symbol', name: spans.map(({ text }) => text).join(''), spans };
}

/** A message whose mathematics all came from `phraseOf`. */
export function inlineOf(message: Text): Inline {
  return message.flatMap((part) => {
    if (typeof part === 'string') return { text: part };
    if (part.kind === 'symbol' && part.spans) return part.spans;
    throw new TypeError('A line of the gallery holds only text and symbols that are already set.');
  });
}

/** V = ±dM/dx. */
export function slopeOfMoment(V: Inline, M: Inline, sign: number): Expression {
  const equals = { text: `\u00a0=\u00a0${sign < 0 ? '−' : ''}d` };
  return phraseOf(...V, equals, ...M, { text: '/d' }, { text: 'x', italic: true });
}
