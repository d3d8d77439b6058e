import { type Phrase, type Text, text } from '../text.js';
import { list } from './grammar.js';

/** Words that any step of a worked solution may need. */
export const working = {
  title: 'Worked solution',
  allOf: (conditions: readonly Phrase[]): Text => list(conditions),
  /** A condition that is too long to write has no `condition`. */
  provided: (condition: Phrase | undefined): Text => text`for ${condition ?? 'proportions like those in the figure'}`,
  /** The remark on an answer: how a force or a couple acts when it is positive, and when it is negative. */
  senses: {
    Fx: { positive: '(to the right)', negative: '(to the left)' },
    Fy: { positive: '(upward)', negative: '(downward)' },
    Mz: { positive: '(counter-clockwise)', negative: '(clockwise)' },
  },
  deflectionTooLarge:
    'The formulas of the deflection are too large to write. Work it in numbers, or use fewer symbols.',
};
