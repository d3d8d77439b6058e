import { type Phrase, type Text, text } from '../text.js';
import { list, plainList, plural } from './grammar.js';

const EXTREMES = {
  sagging: 'Sagging moment',
  hogging: 'Hogging moment',
  positiveShear: 'Positive shear force',
  negativeShear: 'Negative shear force',
  tension: 'Tension',
  compression: 'Compression',
};

type Extreme = keyof typeof EXTREMES;

/** At a point or just to one side of it, or all along a portion. */
interface Location {
  readonly kind: 'at' | 'left' | 'right' | 'along';
  readonly name: Phrase;
}

const PREPOSITIONS = { at: 'at', left: 'just left of', right: 'just right of', along: 'along' };

/** `provided` is the message that gives the conditions of a formula: "for a > b". */
export const principalValues = {
  title: 'Principal values and diagrams',
  table: (hasJumps: boolean): string =>
    `The table collects the values found above${hasJumps ? ', with both sides of each jump' : ''}.`,
  zeroOf: { V: 'zero shear', M: 'contraflexure' },
  greatestHeading: 'Greatest',
  valueHeading: 'Value',
  whereHeading: 'Where',
  extremes: EXTREMES,
  /** `more` counts the places that are left out. It is never 1. */
  whereCell: (places: readonly Location[], more: number, provided?: Phrase): Text => {
    const named = places.map(({ kind, name }) => text`${PREPOSITIONS[kind]} ${name}`);
    const all = list(more > 0 ? [...named, `${more} more places`] : named);
    return provided ? text`${all}, ${provided}` : all;
  },
  noFormula: (extremes: readonly Extreme[]): string =>
    `The greatest ${plainList(extremes.map((one) => EXTREMES[one].toLowerCase()))} ${plural(extremes, { one: 'has', other: 'have' })} no short formula.`,
  equalMoments: 'The greatest sagging and hogging moments are equal in size.',
  governs: (sense: 'sagging' | 'hogging', value: Phrase, provided?: Phrase): Text =>
    text`The ${sense} moment of ${value} is the greatest in size${provided ? text` ${provided}` : ''}, so it governs.`,
  caption: (saggingSide: 'above' | 'below'): string =>
    `The diagrams. Sagging moments are drawn ${saggingSide} the axis${saggingSide === 'below' ? ', on the tension side' : ''}.`,
};
