import { type Phrase, type Text, text } from '../text.js';
import { list, plural } from './grammar.js';

/** Solving linear equations, which are known by their numbers. */
export const elimination = {
  label: (number: number): string => `Eq. ${number}`,
  solution: (count: number): string =>
    plural(count, { one: 'The solution of this equation is', other: 'The solution of these equations is' }),
  solve: (number: number, unknown: Phrase): Text => text`Solve equation ${number} for ${unknown}:`,
  substitute: (number: number, unknown: Phrase, others: readonly number[]): Text =>
    text`Solve equation ${number} for ${unknown}, and put that into ${plural(others, { one: 'equation', other: 'equations' })} ${list(others)}:`,
  workBack: (last: Phrase): Text => text`The last equation gives ${last}. Working back from it:`,
};
