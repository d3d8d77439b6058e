import { describe, expect, it } from 'vitest';
import { Polynomial } from '../../src/math/polynomial.js';
import { fractionText, rational, toNumber, ZERO } from '../../src/math/rational.js';
import { signChanges } from '../../src/math/roots.js';

function withRoots(...roots) {
  const times = (coefficients, root) =>
    [...coefficients, ZERO].map((c, power) => (coefficients[power - 1] ?? ZERO).sub(c.mul(root)));
  return Polynomial.of(...roots.reduce(times, [rational(1)]));
}
const exactRoots = (polynomial, length) =>
  signChanges(polynomial, rational(length)).map((root) => fractionText(root.exact()));

describe('signChanges', () => {
  it('finds rational roots exactly, in order', () => {
    expect(exactRoots(withRoots(rational(22, 7), rational(1, 3), rational(2)), 4)).toEqual(['1/3', '2', '22/7']);
  });

  it('leaves out the ends and the places where the curve only touches zero', () => {
    const touch = rational(4, 3);
    expect(exactRoots(withRoots(ZERO, touch, touch, rational(2), rational(2), rational(4)), 4)).toEqual([]);
  });

  it('counts a triple root once', () => {
    const root = rational(5, 7);
    expect(exactRoots(withRoots(root, root, root), 1)).toEqual(['5/7']);
  });

  it('separates roots a trillionth apart', () => {
    const [a, b] = [rational(1, 3), rational(1, 3).add(rational(1, 1e12))];
    expect(exactRoots(withRoots(a, b), 1)).toEqual([fractionText(a), fractionText(b)]);
  });

  it.each([2, 3, 5, 7, 1009])('gives √%i to the last bit, and no exact value', (square) => {
    const [root] = signChanges(Polynomial.of(rational(-square), ZERO, rational(1)), rational(square));
    expect(toNumber(root.near)).toBe(Math.sqrt(square));
    expect(root.exact()).toBeUndefined();
  });
});
