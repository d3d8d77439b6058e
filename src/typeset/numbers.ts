import { decimalText } from '../math/decimal.js';
import type { Formula, Term } from '../math/formula.js';
import { orderFormula } from '../math/order-formula.js';
import { type Rational, toNumber } from '../math/rational.js';
import { fromName } from './markup.js';
import { type RichText, type Span, upright } from './rich-text.js';

interface NumberStyle {
  /** Significant digits. */
  readonly digits: number;
  readonly decimal: '.' | ',';
}

const MINUS = '−';

/** Past this, the terms of a fraction tell a reader less than a decimal does. */
const LONGEST_TERM = { alone: 10n ** 9n, inFormula: 10n ** 6n };

export function decimalSpans(value: number, { digits, decimal }: NumberStyle): Span[] {
  const local = (text: string): Span => {
    const signed = text[0] === '-' ? MINUS + text.slice(1) : text;
    return upright(decimal === '.' ? signed : signed.replace('.', decimal));
  };
  if (value === 0 || Math.abs(value) >= 1e-6) return [local(decimalText(value, digits))];
  // Nobody can count the zeros of anything smaller.
  const [mantissa, exponent = ''] = value.toExponential(digits - 1).split('e');
  return [local(`${Number(mantissa)} × 10`), { ...local(exponent), script: 'sup' }];
}

export function fractionSpans(value: Rational, style: NumberStyle): RichText {
  return formulaSpans(value.n === 0n ? [] : [{ coefficient: value, powers: new Map() }], style);
}

export function formulaSpans(formula: Formula, style: NumberStyle): RichText {
  if (formula.length === 0) return [upright('0')];
  return orderFormula(formula).flatMap((term, index) => {
    const isNegative = term.coefficient.s < 0n;
    const sign = index > 0 ? ` ${isNegative ? MINUS : '+'} ` : isNegative ? MINUS : '';
    return [...(sign ? [upright(sign)] : []), ...magnitude(term, style)];
  });
}

function magnitude({ coefficient, powers, approximate }: Term, style: NumberStyle): RichText {
  const symbols = (sign: number): Span[] =>
    [...powers].flatMap(([name, power]): Span[] => {
      if (power * sign < 0) return [];
      return power === sign ? fromName(name) : [...fromName(name), { text: `${power * sign}`, script: 'sup' }];
    });
  const [over, under] = [symbols(1), symbols(-1)];
  const { n, d } = coefficient;

  const longest = powers.size > 0 ? LONGEST_TERM.inFormula : LONGEST_TERM.alone;
  if (approximate || n >= longest || d >= longest) {
    const number = decimalSpans(toNumber(coefficient.abs()), style);
    if (under.length > 0 && over.length === 0) return [{ over: number, under }];
    const rest = under.length > 0 ? [{ over, under }] : over;
    return [...number, ...(powers.size > 1 ? [upright(' ')] : []), ...rest];
  }
  if (n !== 1n || over.length === 0) over.unshift(upright(`${n}`));
  if (d !== 1n) under.unshift(upright(`${d}`));
  return under.length > 0 ? [{ over, under }] : over;
}
