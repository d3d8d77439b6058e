import { type Phrase, type Text, text } from '../text.js';
import { list, plural } from './grammar.js';
import { supports } from './supports.js';

/** All the supports or hinges of one kind. */
export interface Feature {
  readonly kind: keyof typeof supports;
  readonly at: readonly Phrase[];
}

/** "a pin at A", or "rollers at B and C" */
export function featureText({ kind, at }: Feature): Text {
  const noun = supports[kind];
  return text`${plural(at, { one: `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`, other: `${noun}s` })} at ${list(at)}`;
}

/** "the hinge at B", or "the supports at A and C". Nothing where there are no places. */
export function theOnesAt(noun: string, places: readonly Phrase[]): Text[] {
  return places.length === 0 ? [] : [text`the ${plural(places, { one: noun, other: `${noun}s` })} at ${list(places)}`];
}

/** "1 bar", or "3 bars" */
export function counted(count: number, noun: string): string {
  return `${count} ${plural(count, { one: noun, other: `${noun}s` })}`;
}
