import { horner } from '../math/polynomial.js';
import { fromNumber, rational } from '../math/rational.js';
import type { Curve } from './arithmetic.js';
import { symbolsOf, Trial, type Values } from './evaluate.js';
import { factorise } from './factor.js';
import { Formula } from './formula.js';
import { rootOf } from './functions.js';
import { coefficientsIn } from './poly.js';

/** No symbol can have this name. */
const T = 't()';

/**
 * The root of a curve that is `near` a given number when the symbols have these values.
 *
 * It is exact if it belongs to a linear or quadratic factor. Otherwise it is a decimal times `length`, provided that
 * the same decimal holds for all values of the symbols. If it does not, there is no formula.
 */
export function rootNear(curve: Curve, near: number, length: Formula, values: Values): Formula | undefined {
  const point = Trial.near(values);
  const all = curve.coefficients();
  // A long series of decimals stands for a function such as a sine, and has no factors to find.
  if (all.length > 5 && all.some(({ isApproximate }) => isApproximate)) {
    return inDecimals(all, near / point.of(length), length)[0];
  }
  const factors = factorise(curve.at(Formula.symbol(T)).numerator)
    .map(({ poly }) => coefficientsIn(poly, { name: T }).map(Formula.fromPoly))
    .filter((coefficients) => coefficients.length > 1);
  const miss = (coefficients: readonly Formula[]): number => {
    const numbers = coefficients.map((one) => point.of(one));
    return Math.abs(horner(numbers, near)) / horner(numbers.map(Math.abs), point.of(length)) || 0;
  };
  const [factor] = factors.sort((a, b) => miss(a) - miss(b));
  const isNear = (root: Formula): boolean => Math.abs(point.of(root) - near) <= 1e-7 * point.of(length);
  return factor && (closedForms(factor, values) ?? inDecimals(factor, near / point.of(length), length)).find(isNear);
}

function closedForms(coefficients: readonly Formula[], values: Values): Formula[] | undefined {
  if (coefficients.length > 3) return undefined;
  const [c, b, a] = coefficients as [Formula, Formula, Formula?];
  if (!a) return [c.neg().div(b)];
  const root = rootOf(b.mul(b).sub(a.mul(c).times(rational(4))), values);
  return [root, root.neg()].map((branch) => branch.sub(b).div(a.times(rational(2))));
}

function inDecimals(coefficients: readonly Formula[], share: number, length: Formula): Formula[] {
  const last = coefficients.length - 1;
  const unit = coefficients[last]!.inverse();
  const isFixed = coefficients.every(
    (one, power) => symbolsOf(one.mul(unit).mul(length.pow(power - last))).length === 0,
  );
  return isFixed ? [length.mul(Formula.approximately(fromNumber(share)))] : [];
}
