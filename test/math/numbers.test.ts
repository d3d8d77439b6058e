import { expect, it } from 'vitest';
import { cosDegrees, sinDegrees } from '../../src/math/angle.js';
import { decimalText } from '../../src/math/decimal.js';
import { fromDecimal, rational, toNumber } from '../../src/math/rational.js';

it('keeps decimals exact', () => {
  expect(fromDecimal('0.1').add(fromDecimal('.2')).equals(fromDecimal('3e-1'))).toBe(true);
});

it('rounds fractions whose terms overflow a double', () => {
  expect(toNumber(rational(10n ** 400n + 1n, -3n * 10n ** 400n))).toBe(-1 / 3);
});

it.each([
  [49.99999, 4, '50'],
  [-0, 4, '0'],
  [1.005, 3, '1.01'],
  [-38.75, 3, '-38.8'],
  [123456.5, 4, '123457'],
  [0.000149996, 4, '0.00015'],
  [9.9996, 4, '10'],
  [0.001, 4, '0.001'],
  [999.96, 4, '1000'],
  [-0.00002, 1, '-0.00002'],
  [2.675, 3, '2.68'],
  [1e21, 4, '1000000000000000000000'],
])('writes %d to %i digits as %s', (value, digits, text) => {
  expect(decimalText(value, digits)).toBe(text);
});

it('gives sines exactly where they are rational, and to the last bit elsewhere', () => {
  expect(cosDegrees(rational(-120))).toEqual({ value: rational(-1, 2), isExact: true });
  expect(toNumber(sinDegrees(rational(45)).value)).toBe(Math.SQRT1_2);
  expect(toNumber(sinDegrees(rational(240)).value)).toBe(-Math.sqrt(3) / 2);
  expect(sinDegrees(rational(240)).isExact).toBe(false);
});
