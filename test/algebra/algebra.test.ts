import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Curve } from '../../src/algebra/arithmetic.js';
import { within } from '../../src/algebra/budget.js';
import { evaluate } from '../../src/algebra/evaluate.js';
import { factorise } from '../../src/algebra/factor.js';
import { Formula } from '../../src/algebra/formula.js';
import { cosineOf, rootOf, sineOf } from '../../src/algebra/functions.js';
import { fromMonomials, multiply } from '../../src/algebra/poly.js';
import { rootNear } from '../../src/algebra/roots.js';
import { Writer } from '../../src/algebra/writer.js';
import { formulaText, inequalityText } from '../../src/algebra/written.js';
import { rational } from '../../src/math/rational.js';

const [a, b, c, L, P, w] = [...'abcLPw'].map((name) => Formula.symbol(name));
const n = (top, bottom = 1) => Formula.of(rational(top, bottom));
const values = new Map(
  Object.entries({ a: 3, b: 2, c: 1, L: 7, P: 11, w: 5 }).map(([name, value]) => [name, rational(value)]),
);
const writer = (definitions = {}) =>
  new Writer({ values, definitions: new Map(Object.entries(definitions)), loads: ['P', 'w'] });
const text = (formula, definitions?) => formulaText(writer(definitions).formula(formula), 4);

const monomial = fc.record({
  coefficient: fc.bigInt({ min: -9n, max: 9n }),
  powers: fc.tuple(...['a', 'b', 'L'].map((name) => fc.tuple(fc.constant({ name }), fc.nat(2)))),
});
const poly = fc
  .array(monomial, { minLength: 1, maxLength: 4 })
  .map(fromMonomials)
  .filter((one) => one !== 0n);

describe('factoring', () => {
  const count = (one) => factorise(one).reduce((total, { power }) => total + power, 0);

  it('finds every factor of a product', () => {
    const holds = (parts) => count(parts.reduce(multiply)) === parts.reduce((total, one) => total + count(one), 0);
    fc.assert(fc.property(fc.array(poly, { minLength: 2, maxLength: 3 }), holds), { numRuns: 150, seed: 1 });
  });

  it.each([
    [a.pow(3).add(b.pow(3)), 2],
    [a.pow(4).add(b.pow(4).mul(n(4))), 2],
    // This one factors modulo every prime, but not over the integers.
    [a.pow(4).add(b.pow(4)), 1],
    [a.pow(12).sub(b.pow(12)), 6],
    [
      a
        .pow(3)
        .add(b.pow(3))
        .add(c.pow(3))
        .sub(a.mul(b).mul(c).mul(n(3))),
      2,
    ],
    [a.add(b).add(c).pow(5), 5],
  ])('agrees with known identity %#', (formula, factors) => expect(count(formula.numerator)).toBe(factors));
});

describe('formulas', () => {
  it('compute as their values do, and cancel completely', () => {
    const property = (p, q, r) => {
      const [x, y, z] = [p, q, r].map(Formula.fromPoly);
      const [u, v, s] = [x, y, z].map((one) => evaluate(one, values));
      fc.pre(!v.equals(0) && !s.equals(0));
      expect(evaluate(x.div(y).add(y.div(z)), values).equals(u.div(v).add(v.div(s)))).toBe(true);
      expect(x.div(y).add(y.div(z)).sub(y.div(z)).mul(y).key).toBe(x.key);
    };
    fc.assert(fc.property(poly, poly, poly, property), { numRuns: 150, seed: 2 });
  });

  it('know the rules of roots and of sines', () => {
    const root = (formula) => rootOf(formula, values);
    expect(
      root(a.mul(n(12)))
        .mul(root(a.mul(n(3))))
        .equals(a.mul(n(6))),
    ).toBe(true);
    expect(root(b.sub(a).pow(2)).equals(a.sub(b))).toBe(true);
    expect(
      n(1)
        .div(root(n(2)).sub(n(1)))
        .equals(root(n(2)).add(n(1))),
    ).toBe(true);
    expect(sineOf(n(180).sub(a)).equals(sineOf(a))).toBe(true);
    expect(cosineOf(a.add(n(90))).equals(sineOf(a).neg())).toBe(true);
    for (let degrees = -400; degrees <= 400; degrees += 5) {
      expect(evaluate(sineOf(n(degrees)), values).valueOf()).toBeCloseTo(Math.sin((degrees * Math.PI) / 180), 12);
      expect(evaluate(cosineOf(n(degrees).sub(a)), values).valueOf()).toBeCloseTo(
        Math.cos(((degrees - 3) * Math.PI) / 180),
        12,
      );
    }
  });

  it('stop when they take too many steps', () => {
    expect(
      within(
        1000,
        () => a.add(b).add(c).add(L).pow(30),
        () => 'stopped',
      ),
    ).toBe('stopped');
  });
});

describe('a root', () => {
  it('has decimals under its sign when the numbers there are too long to read', () => {
    const long = rootOf(a.mul(n(400000000000001)).add(b.mul(n(100000000000003))), values).div(n(10000000));
    expect(formulaText(writer().readable(long), 4)).toBe('2*sqrt(a + 0.25*b)');
  });

  const root = (coefficients, near) => text(rootNear(new Curve(coefficients), near, L, values));

  it('is exact if factoring leaves a linear or a quadratic equation', () => {
    expect(root([L.pow(2), n(0), n(-3)], 7 / Math.sqrt(3))).toBe('L/sqrt(3)');
    expect(root([a.mul(a.add(b).add(b)), n(0), n(-3)], Math.sqrt(7))).toBe('sqrt(a*(a + 2*b)/3)');
    // (t − L)(6t² − 6Lt + L²)
    expect(root([L.pow(3).neg(), L.pow(2).mul(n(7)), L.mul(n(-12)), n(6)], (7 * (3 - Math.sqrt(3))) / 6)).toBe(
      'L/2 - L/(2*sqrt(3))',
    );
  });

  it('is otherwise a decimal, but only if that holds for all values', () => {
    expect(root([L.pow(3), n(0), n(0), n(-4)], 7 / Math.cbrt(4))).toBe('0.63*L');
    expect(rootNear(new Curve([a.mul(L).mul(L), n(0), n(0), n(-4)]), Math.cbrt(147 / 4), L, values)).toBeUndefined();
  });
});

describe('the writer', () => {
  it.each([
    ['P*a*(L - a)/L', P.mul(a).sub(P.mul(a).mul(a).div(L))],
    ['-P*(L - a)', P.mul(a.sub(L))],
    ['w*(L^2 - a^2)/(2*L)', w.mul(L.add(a)).mul(L.sub(a)).div(L.add(L))],
    ['w*L/2 + P/3', P.div(n(3)).add(w.mul(L).div(n(2)))],
    ['a + b/2', a.add(b.div(n(2)))],
    [
      'w*L^2/(9*sqrt(3))',
      w
        .mul(L)
        .mul(L)
        .mul(rootOf(n(3), values))
        .div(n(27)),
    ],
    ['sqrt(3)*P/2', P.mul(sineOf(n(120)))],
    ['P*sin(70 deg)', P.mul(sineOf(n(110)))],
    ['P*(a - b)', P.mul(a.sub(b))],
    ['P*(b - c)', P.mul(b.sub(c))],
  ])('writes %s', (expected, formula) => expect(text(formula)).toBe(expected));

  it('uses a defined name where it is shorter', () => {
    expect(text(P.mul(a).mul(L.sub(a)).div(L), { b: L.sub(a) })).toBe('P*a*b/L');
    expect(text(P.mul(a).mul(b).div(a.add(b)), { L: a.add(b) })).toBe('P*a*b/L');
    expect(text(w.mul(L).mul(L).div(n(8)), { W: w.mul(L) })).toBe('W*L/8');
    expect(text(a.mul(n(3)), { L: a.mul(n(3)) })).toBe('3*a');
  });

  it.each([
    ['a < L', L.sub(a)],
    ['a < L/2', L.sub(a).sub(a)],
    ['a > b', a.sub(b)],
    ['P < 0', P.neg()],
  ])('writes the condition %s', (expected, greater) => {
    expect(inequalityText(writer().inequality({ greater, lesser: Formula.ZERO }))).toBe(expected);
  });
});
