import { type Phrase, type Text, text } from '../text.js';
import { list } from './grammar.js';

interface Question {
  readonly subject: string;
  readonly unit: string;
  readonly sign: string;
}

/** Exercise sheets, their keys, and Moodle's banks. */
export const exercises = {
  title: 'Exercises',
  figure: (number: number): string => `Exercise ${number}`,
  find: ({ subject, unit, sign }: Question): string =>
    `Find ${[subject, unit && `in ${unit === 'in' ? 'inches' : unit}`, sign].filter(Boolean).join(', ')}.`,

  keyTitle: (title: string): string => `${title}: answer key`,
  keyDescription: (seed: bigint, percent: string): string =>
    `The answers to the set with seed ${seed}. An answer within ${percent}% counts as right.`,
  keyFigure: (number: number): string => `Answer ${number}`,
  variant: (equations: readonly Phrase[]): Text => text`This variant has ${list(equations)}.`,
  columns: { part: 'Part', answer: 'Answer', quantity: 'Quantity' },
  anyOf: (answers: readonly Phrase[]): Text => list(answers, 'disjunction'),
  quantity: ({ subject, sign }: Question): string => [subject, sign].filter(Boolean).join(', '),

  labels: (labels: readonly string[]): string => `Its labels are: ${labels.join('; ')}.`,
  onlyTheNumber: 'Type only the number.',
};
