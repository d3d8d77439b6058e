import { decimalText } from '../math/decimal.js';
import { type Rational, toNumber } from '../math/rational.js';
import { asValue, type RichText, type Span, upright } from './rich-text.js';

export interface NumberStyle {
  /** Significant digits. */
  readonly digits: number;
  readonly decimal: '.' | ',';
}

export const MINUS = '−';

/** Past this, the terms of a fraction tell a reader less than a decimal does. */
const LONGEST_TERM = 10n ** 9n;

export function decimalSpans(value: number, { digits, decimal }: NumberStyle): Span[] {
  const local = (text: string): Span => {
    const signed = text[0] === '-' ? MINUS + text.slice(1) : text;
    return upright(decimal === '.' ? signed : signed.replace('.', decimal));
  };
  if (value === 0 || Math.abs(value) >= 1e-6) return asValue([local(decimalText(value, digits))], value);
  // Nobody can count the zeros of anything smaller.
  const [mantissa, exponent = ''] = value.toExponential(digits - 1).split('e');
  return asValue([local(`${Number(mantissa)} × 10`), { ...local(exponent), script: 'sup' }], value);
}

/** 8 × 10⁶, with a power that is a multiple of three, as engineers give a stiffness. */
export function engineeringSpans(value: number, style: NumberStyle): Span[] {
  const exponent = 3 * Math.floor(Number(value.toExponential(style.digits - 1).split('e')[1]) / 3);
  if (exponent >= -3 && exponent < 6) return decimalSpans(value, style);
  const power: Span = { text: `${exponent}`.replace('-', MINUS), script: 'sup' };
  return asValue([...decimalSpans(value / 10 ** exponent, style), upright(' × 10'), power], value);
}

export function fractionSpans(value: Rational, style: NumberStyle): RichText {
  const { s, n, d } = value;
  if (n >= LONGEST_TERM || d >= LONGEST_TERM) return decimalSpans(toNumber(value), style);
  const size = d === 1n ? upright(`${n}`) : { over: [upright(`${n}`)], under: [upright(`${d}`)] };
  return asValue(s < 0n ? [upright(MINUS), size] : [size], toNumber(value));
}
