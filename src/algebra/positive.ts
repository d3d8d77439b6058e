import { gcd } from '../math/integer.js';
import { Polynomial } from '../math/polynomial.js';
import { ONE, rational, signOf, ZERO } from '../math/rational.js';
import { signChanges } from '../math/roots.js';
import { spend } from './budget.js';
import type { Poly, Variable } from './poly.js';
import { add, coefficientsIn, monomialsOf, multiply, negate, variablesOf } from './poly.js';

/** With more variables than this, only the one of the lowest degree is tried for taking a polynomial apart. */
const MOST_VARIABLES_TO_TRY = 3;

/**
 * Whether it can be proved that a polynomial is not negative while its variables and the `facts` are positive.
 * The answer is complete for a polynomial in one ratio, such as a/L. Elsewhere, false may mean that no proof was found.
 */
export function isNeverNegative(poly: Poly, facts: readonly Poly[] = []): boolean {
  const terms = monomialsOf(poly);
  spend(terms.length);
  if (terms.every(({ coefficient }) => coefficient > 0n)) return true;
  if (terms.every(({ coefficient }) => coefficient < 0n)) return false;
  if (facts.some((fact) => followsLinearly(poly, fact))) return true;
  const own = inOneRatio(poly);
  if (own) {
    const alike = facts.map(inOneRatio).flatMap((fact) => (fact?.ratio === own.ratio ? [fact.curve] : []));
    return holdsBetweenRoots(own.curve, alike);
  }
  const splits = variablesOf(poly)
    .map((variable) => coefficientsIn(poly, variable))
    .sort((a, b) => a.length - b.length);
  return splits
    .slice(0, splits.length > MOST_VARIABLES_TO_TRY ? 1 : undefined)
    .some((parts) => parts.every((part) => isNeverNegative(part, facts)));
}

/** `rest` + `rate` · variable, if the polynomial has that form. */
export function linearIn(poly: Poly, variable: Variable): { rest: Poly; rate: Poly } | undefined {
  const [rest, rate, ...higher] = coefficientsIn(poly, variable);
  return rate === undefined || higher.length > 0 ? undefined : { rest: rest!, rate };
}

/** Both grow with some variable, and the polynomial is not negative where the fact is zero. */
function followsLinearly(poly: Poly, fact: Poly): boolean {
  return variablesOf(fact).some((variable) => {
    const known = linearIn(fact, variable);
    const own = known && linearIn(poly, variable);
    if (!own) return false;
    const sign = [1n, -1n].find((one) => [own, known].every(({ rate }) => isNeverNegative(multiply(rate, one))));
    if (!sign) return false;
    return isNeverNegative(multiply(add(multiply(own.rest, known.rate), negate(multiply(known.rest, own.rate))), sign));
  });
}

/**
 * A product of variables times a polynomial in one ratio z of them, if it has that form. The `curve` has the sign of that
 * polynomial, and its variable is z/(1 + z), which runs from 0 to 1.
 */
function inOneRatio(poly: Poly): { ratio: string; curve: Polynomial } | undefined {
  const names = variablesOf(poly).map(({ name }) => name);
  const terms = monomialsOf(poly);
  const exponents = terms.map(({ powers }) => names.map((name) => powers.find(([one]) => one.name === name)?.[1] ?? 0));
  // The terms ascend, so each step starts with a positive exponent.
  const steps = exponents.map((own) => own.map((power, index) => power - exponents[0]![index]!));
  if (!steps[1]) return undefined;
  const divisor = Number(steps[1].reduce((common, power) => gcd(common, BigInt(power)), 0n));
  const unit = steps[1].map((power) => power / divisor);
  const lead = unit.findIndex((power) => power !== 0);
  const degrees = steps.map((step) => step[lead]! / unit[lead]!);
  if (steps.some((step, rank) => step.some((power, index) => power !== degrees[rank]! * unit[index]!)))
    return undefined;

  let curve = Polynomial.ZERO;
  for (let degree = 0; degree <= degrees.at(-1)!; degree++) {
    const coefficient = rational(terms[degrees.indexOf(degree)]?.coefficient ?? 0n);
    const term = Polynomial.of(...Array.from({ length: degree }, () => ZERO), coefficient);
    curve = curve.minus(Polynomial.of(ZERO, ...curve.coefficients())).plus(term);
  }
  return { ratio: names.flatMap((name, index) => (unit[index] ? `${name}^${unit[index]}` : [])).join(), curve };
}

/** Two roots that are closer than this are one root of two polynomials. */
const SAME_ROOT = rational(1n, 10n ** 13n);

function holdsBetweenRoots(curve: Polynomial, facts: readonly Polynomial[]): boolean {
  const roots = [curve, ...facts].flatMap((one) => signChanges(one, ONE).map(({ near }) => near));
  const ends = [ZERO, ...roots.sort((a, b) => a.compare(b)), ONE];
  return ends.slice(1).every((end, index) => {
    const width = end.sub(ends[index]!);
    if (index > 0 && index < roots.length && width.lt(SAME_ROOT)) return true;
    // Off the middle, where a polynomial such as (a − b)² touches zero.
    const inside = end.sub(width.mul(rational(500, 1009)));
    return signOf(curve.at(inside)) > 0 || facts.some((fact) => signOf(fact.at(inside)) < 0);
  });
}
