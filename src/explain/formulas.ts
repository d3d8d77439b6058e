import { addFormulas, type Formula, multiplyFormulas, negateFormula, scaleFormula } from '../math/formula.js';
import { rational } from '../math/rational.js';

export const ZERO_FORMULA: Formula = [];

export function isZeroFormula(formula: Formula): boolean {
  return formula.length === 0;
}

/** Each term of a sum as a formula of its own. */
export function termsOf(formula: Formula): Formula[] {
  return formula.map((term) => [term]);
}

export function symbolsOf(formula: Formula): string[] {
  return formula.flatMap(({ powers }) => [...powers.keys()]);
}

export function isConstant(formula: Formula): boolean {
  return symbolsOf(formula).length === 0;
}

export function isSame(left: Formula, right: Formula): boolean {
  return isZeroFormula(subtractFormulas(left, right));
}

/** A polynomial whose coefficients are formulas, in ascending powers. Empty is zero. */
export type FormulaPolynomial = readonly Formula[];

export function subtractFormulas(left: Formula, right: Formula): Formula {
  return addFormulas(left, negateFormula(right));
}

export function signedFormula(sign: number, formula: Formula): Formula {
  return sign < 0 ? negateFormula(formula) : formula;
}

export function trimmed(polynomial: FormulaPolynomial): FormulaPolynomial {
  return polynomial.slice(0, polynomial.findLastIndex((coefficient) => !isZeroFormula(coefficient)) + 1);
}

export function valueAtPoint(polynomial: FormulaPolynomial, at: Formula): Formula {
  return polynomial.reduceRight(
    (value, coefficient) => addFormulas(multiplyFormulas(value, at), coefficient),
    ZERO_FORMULA,
  );
}

/** The polynomial in u, where its own variable is `offset` + `direction` · u. */
export function rebased(polynomial: FormulaPolynomial, offset: Formula, direction: 1 | -1): FormulaPolynomial {
  const terms = [...trimmed(polynomial)];
  for (let start = 0; start < terms.length - 1; start++) {
    for (let power = terms.length - 2; power >= start; power--) {
      terms[power] = addFormulas(terms[power]!, multiplyFormulas(offset, terms[power + 1]!));
    }
  }
  return terms.map((term, power) => signedFormula(direction ** power, term));
}

/** The integral of the product of two polynomials. */
export function integralOfProduct(a: FormulaPolynomial, b: FormulaPolynomial, from: Formula, to: Formula): Formula {
  const antiderivative = Array.from({ length: a.length + b.length }, () => ZERO_FORMULA);
  a.forEach((left, i) => {
    b.forEach((right, j) => {
      const share = scaleFormula(multiplyFormulas(left, right), rational(1, i + j + 1));
      antiderivative[i + j + 1] = addFormulas(antiderivative[i + j + 1]!, share);
    });
  });
  return subtractFormulas(valueAtPoint(antiderivative, to), valueAtPoint(antiderivative, from));
}

export function areEqual(a: FormulaPolynomial, b: FormulaPolynomial): boolean {
  return a.length === b.length && a.every((coefficient, power) => isSame(coefficient, b[power]!));
}
