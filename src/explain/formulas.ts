import { Curve } from '../algebra/arithmetic.js';
import { symbolsOf } from '../algebra/evaluate.js';
import { Formula } from '../algebra/formula.js';

/** A polynomial whose coefficients are formulas, in ascending powers. Empty is zero. */
export type FormulaPolynomial = readonly Formula[];

export function isConstant(formula: Formula): boolean {
  return symbolsOf(formula).length === 0;
}

export function signedFormula(sign: number, formula: Formula): Formula {
  return sign < 0 ? formula.neg() : formula;
}

export function trimmed(polynomial: FormulaPolynomial): FormulaPolynomial {
  return new Curve(polynomial).coefficients();
}

export function valueAtPoint(polynomial: FormulaPolynomial, at: Formula): Formula {
  return new Curve(polynomial).at(at);
}

/** The polynomial in u, where its own variable is `offset` + `direction` · u. */
export function rebased(polynomial: FormulaPolynomial, offset: Formula, direction: 1 | -1): FormulaPolynomial {
  const terms = new Curve(polynomial).shifted(offset).coefficients();
  return terms.map((term, power) => signedFormula(direction ** power, term));
}

/** The integral of the product of two polynomials. */
export function integralOfProduct(a: FormulaPolynomial, b: FormulaPolynomial, from: Formula, to: Formula): Formula {
  const shifted = (power: number): Curve => new Curve([...Array<Formula>(power).fill(Formula.ZERO), ...b]);
  const product = a.reduce((total, one, power) => total.plus(shifted(power).times(one)), new Curve([]));
  return product.integral().at(to).sub(product.integral().at(from));
}

export function areEqual(a: FormulaPolynomial, b: FormulaPolynomial): boolean {
  return a.length === b.length && a.every((coefficient, power) => coefficient.equals(b[power]!));
}
