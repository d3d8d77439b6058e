import { fromDecimal, type Rational } from '../../math/rational.js';
import { LIMITS } from '../../model/limits.js';
import { excerpt, quote } from '../wording.js';
import { QuantityError } from './quantity-error.js';

export interface WrittenNumber {
  readonly value: Rational;
  /** The power of ten of its last digit: −2 for 1.50. */
  readonly lastPlace: number;
}

/** Takes in every comma and point, so that a number that mixes them is refused whole. Spaces may part thousands. */
export const NUMBER_PATTERN: string = String.raw`(?:[1-9]\d{0,2}(?: \d{3})+(?![\d/])|\d+|(?=\.\d))(?:[.,]\d+)*\.?(?:[eE][-+]?\d+)?`;

/** Reads what `NUMBER_PATTERN` matched at `index`. */
export function readNumber(text: string, index: number): WrittenNumber {
  const [written = '', exponentText = '0'] = text.replaceAll(' ', '').split(/e/i);
  const mantissa = withDecimalPoint(written, index);
  const [whole = '', decimals = ''] = mantissa.split('.');
  const exponent = Number(exponentText);
  if (whole.length + decimals.length > LIMITS.digits) {
    throw new QuantityError(`this number has more digits than the limit of ${LIMITS.digits}`, 'round it', index);
  }
  if (Math.abs(exponent) > 2 * LIMITS.exponent) {
    const hint = `the limits of a quantity are 1e-${LIMITS.exponent} and 1e${LIMITS.exponent}`;
    throw new QuantityError(`the exponent of ${excerpt(text)} is out of range`, hint, index);
  }
  return { value: fromDecimal(`${mantissa}e${exponent}`), lastPlace: exponent - decimals.length };
}

function withDecimalPoint(text: string, index: number): string {
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    const message = `${quote(text)} is ambiguous: the comma may part thousands or decimals`;
    throw new QuantityError(message, `write ${text.replace(',', '')} or ${text.replace(',', '.')}`, index);
  }
  if (/^\d*[.,]?\d*$/.test(text)) return text.replace(',', '.');
  const grouped = /^(\d{1,3}(?:([.,])\d{3})(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(text);
  const plain = grouped && `${grouped[1]!.replace(/\D/g, '')}${grouped[3] ? `.${grouped[3]}` : ''}`;
  const hint = plain ? `write ${excerpt(plain)}, with nothing between the thousands` : 'a number has one decimal mark';
  throw new QuantityError(`${quote(text)} has more than one comma or point`, hint, index);
}
