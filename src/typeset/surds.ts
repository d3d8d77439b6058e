import type { Formula } from '../algebra/formula.js';
import { writtenSurd } from '../algebra/surds.js';
import { formulaSpans } from './formulas.js';
import { fractionSpans, type NumberStyle } from './numbers.js';
import type { RichText } from './rich-text.js';

/** 2√2/3 as a built-up fraction. A surd with no root looks as any other fraction does. */
export function surdSpans(surd: Formula, style: NumberStyle): RichText {
  return surd.asNumber ? fractionSpans(surd.asNumber, style) : formulaSpans(writtenSurd(surd), style);
}
