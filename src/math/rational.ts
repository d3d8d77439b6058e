import type Fraction from 'fraction.js';
import { ratioToNumber } from './integer.js';
import { LongFraction } from './long-fraction.js';

/** An exact number. Convert it with `toNumber`: `valueOf` overflows on long terms. */
export type Rational = Fraction;

export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  return LongFraction.of(BigInt(numerator), BigInt(denominator));
}

export const ZERO: Rational = rational(0);
export const ONE: Rational = rational(1);

export function isZero(value: Rational): boolean {
  return value.n === 0n;
}

export function signOf(value: Rational): -1 | 0 | 1 {
  return value.n === 0n ? 0 : value.s < 0n ? -1 : 1;
}

export function toNumber(value: Rational): number {
  return ratioToNumber(value.s * value.n, value.d);
}

export function sum(values: readonly Rational[]): Rational {
  return values.reduce((total, value) => total.add(value), ZERO);
}

/** `625/14`, or `-3` for an integer. Equal numbers give equal text, so it also serves as a map key. */
export function fractionText(value: Rational): string {
  const numerator = value.s * value.n;
  return value.d === 1n ? `${numerator}` : `${numerator}/${value.d}`;
}

/** The exact value of a decimal such as `-2.5e3`. The caller bounds the exponent. */
export function fromDecimal(text: string): Rational {
  const match = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(text);
  if (!match || `${match[2]}${match[3]}` === '') throw new RangeError(`Not a decimal: ${text}`);
  const [, minus, whole, decimals = '', exponent = '0'] = match;
  const digits = BigInt(`${minus === '-' ? '-' : ''}${whole}${decimals}`);
  const power = Number(exponent) - decimals.length;
  return power >= 0 ? rational(digits * 10n ** BigInt(power)) : rational(digits, 10n ** BigInt(-power));
}

/** The shortest decimal that reads back as this double: 0.1 gives 1/10. */
export function fromNumber(value: number): Rational {
  return fromDecimal(String(value));
}
