import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { gcd } from '../../src/math/integer.js';
import { rational } from '../../src/math/rational.js';

const integer = fc.constantFrom(4, 60, 130, 700).chain((bits) => fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits)));
const nonZero = integer.filter((value) => value !== 0n);
const terms = ({ s, n, d }: Fraction) => [s, n, d];

function euclid(a: bigint, b: bigint): bigint {
  return b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b);
}

test("the gcd of long integers is Euclid's", () => {
  const property = fc.property(integer, integer, integer, (a, b, common) => {
    expect(gcd(a * common, b * common)).toBe(euclid(a * common, b * common));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('gcd(2^m − 1, 2^n − 1) is 2^gcd(m, n) − 1', () => {
  expect(gcd(2n ** 6000n - 1n, 2n ** 4500n - 1n)).toBe(2n ** 1500n - 1n);
  expect(gcd(2n ** 6000n, 2n ** 6000n)).toBe(2n ** 6000n);
});

test('every operation gives the terms that fraction.js gives', () => {
  const property = fc.property(integer, nonZero, nonZero, nonZero, nonZero, (a, b, c, d, shared) => {
    const [x, y] = [rational(a, b * shared), rational(c, d * shared)];
    const [plainX, plainY] = [new Fraction(a, b * shared), new Fraction(c, d * shared)];
    for (const operation of ['add', 'sub', 'mul', 'div'] as const) {
      expect(terms(x[operation](y))).toEqual(terms(plainX[operation](plainY)));
      expect(terms(x[operation](-3))).toEqual(terms(plainX[operation](-3)));
    }
    expect([x.neg(), x.abs(), y.inverse(), x.sub(x)].map(terms)).toEqual(
      [plainX.neg(), plainX.abs(), plainY.inverse(), new Fraction(0)].map(terms),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('dividing by zero throws', () => {
  expect(() => rational(1, 0)).toThrow(RangeError);
  expect(() => rational(1).div(0)).toThrow(RangeError);
  expect(() => rational(0).inverse()).toThrow(RangeError);
});
