import { integerRoot } from '../math/irrational.js';
import { type Rational, rational, signOf } from '../math/rational.js';
import { evaluate, PI_VARIABLE, type Values } from './evaluate.js';
import { Formula } from './formula.js';
import { keyOf, monomialsOf, multiply, negate, type Poly, polyOf, raise } from './poly.js';

export const PI_FORMULA: Formula = Formula.fromPoly(polyOf(PI_VARIABLE));

/** Squares of larger primes are left under the root. */
const LARGEST_TRIAL_DIVISOR = 2_000n;

/**
 * The square root, with every square taken out of it. Each factor keeps the sign that it has at `values`, so the root
 * of (a − b)² is b − a if b is the greater. The formula must not be negative there.
 */
export function rootOf(formula: Formula, values: Values): Formula {
  if (formula.isZero) return formula;
  const { n, d } = formula.scale;
  const unit = formula.isApproximate ? Formula.approximately(rational(1, d)) : Formula.of(rational(1, d));
  return formula.factors().reduce(
    (product, { poly, power }) => {
      const size = signOf(evaluate(Formula.fromPoly(poly), values)) < 0 ? negate(poly) : poly;
      const whole = product.mul(Formula.fromPoly(size).pow(Math.floor(power / 2)));
      return power % 2 === 0 ? whole : whole.mul(radical(size));
    },
    unit.mul(rootOfInteger(n * d)),
  );
}

/** Each prime and each irreducible polynomial has a root of its own, so that equal formulas look the same. */
function radical(radicand: Poly): Formula {
  return Formula.fromPoly(polyOf({ name: `√(${keyOf(radicand)})`, radicand }));
}

function rootOfInteger(value: bigint): Formula {
  const whole = integerRoot(value);
  if (whole * whole === value) return Formula.fromPoly(whole);
  for (let divisor = 2n; divisor <= whole && divisor <= LARGEST_TRIAL_DIVISOR; divisor++) {
    if (value % divisor === 0n) return radical(divisor).mul(rootOfInteger(value / divisor));
  }
  return radical(value);
}

export function sineOf(degrees: Formula): Formula {
  return trigonometric('sin', degrees);
}

export function cosineOf(degrees: Formula): Formula {
  return trigonometric('cos', degrees);
}

/** Brings the angle to its simplest form first, so that sin(180 − α) and sin α are the same variable. */
function trigonometric(ratio: 'sin' | 'cos', degrees: Formula): Formula {
  const reflected = (angle: Formula, odd: typeof ratio): Formula =>
    ratio === odd ? trigonometric(ratio, angle).neg() : trigonometric(ratio, angle);
  if (signOf(degrees.scale) < 0) return reflected(degrees.neg(), 'sin');
  const constant = constantPart(degrees);
  const turned = (by: number): Formula => degrees.sub(Formula.of(rational(by)));
  if (constant.lt(0) || constant.gte(360))
    return trigonometric(ratio, degrees.sub(Formula.of(constant.div(360).floor().mul(360))));
  if (constant.gte(180)) return trigonometric(ratio, turned(180)).neg();
  if (degrees.asNumber?.gt(90)) return reflected(turned(180).neg(), 'cos');
  if (constant.gte(90)) return ratio === 'sin' ? cosineOf(turned(90)) : sineOf(turned(90)).neg();

  // The sines of these angles are √0/2, √1/2, √2/2 and so on.
  const rank = [0, 30, 45, 60].findIndex((one) => degrees.asNumber?.equals(one));
  if (rank >= 0) return rootOfInteger(BigInt(ratio === 'sin' ? rank : 4 - rank)).times(rational(1, 2));
  const top = multiply(degrees.numerator, degrees.scale.n);
  const bottom = degrees.denominator.reduce<Poly>(
    (product, { poly, power }) => multiply(product, raise(poly, power)),
    degrees.scale.d,
  );
  return Formula.fromPoly(polyOf({ name: `${ratio}(${degrees.key})`, angle: { ratio, top, bottom } }));
}

function constantPart({ scale, numerator, denominator }: Formula): Rational {
  const plain = denominator.length === 0 ? monomialsOf(numerator).find(({ powers }) => powers.length === 0) : undefined;
  return scale.mul(rational(plain?.coefficient ?? 0n));
}
