import type { BeamWorking } from '../beam-working.js';
import { type Expression, symbol } from '../expression.js';

/** A redundant's place in their list, or a letter that stands for any. */
type Index = number | string;

/** The symbols of the force method, kept clear of the author's own. */
export interface ForceSymbols {
  readonly redundantLetter: string;
  readonly unitMomentLetter: string;
  /** The index of the state under the loads. */
  readonly loadIndex: string;
  readonly loadMoment: Expression;
  redundant(index: Index): Expression;
  unitMoment(index: Index): Expression;
  /** A missing second index stands for the loads. */
  displacement(first: Index, second?: Index): Expression;
  settling(index: Index): Expression;
}

export function forceSymbols(working: BeamWorking, count: number): ForceSymbols {
  const shown = (index: Index): string => (typeof index === 'number' ? `${index + 1}` : index);
  const { moment } = working.options.symbols;
  const redundantLetter = working.freeLetter('X', 'Y');
  const unitMomentLetter = working.freeLetter('m', 'μ');
  // A couple is often called M₀.
  const loadIndex = working.freeLetter(moment) === moment ? '0' : '(0)';
  return {
    redundantLetter,
    unitMomentLetter,
    loadIndex,
    loadMoment: working.fieldSymbol('M', loadIndex),
    redundant: (index) => symbol(redundantLetter, shown(index)),
    unitMoment: (index) => symbol(unitMomentLetter, shown(index)),
    displacement: (first, second = '0') =>
      symbol(working.freeLetter('δ', 'f'), [first, second].map(shown).join(count > 9 ? ',' : '')),
    settling: (index) => symbol(working.freeLetter('Δ', 'c'), shown(index)),
  };
}
