import type { Formula } from '../algebra/formula.js';
import { areEqual, type FormulaPolynomial, integralOfProduct } from './formulas.js';
import type { Portion, Working } from './working.js';

/** A function over one portion, as a polynomial in x. A list of them runs from left to right, and is zero between. */
export interface Piece extends Portion {
  readonly polynomial: FormulaPolynomial;
}

/** Leaves out the pieces that are zero, and joins the neighbours that are alike. */
export function merged(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces.filter(({ polynomial }) => polynomial.length > 0)) {
    const last = result.at(-1);
    if (last?.to.equals(piece.from) && areEqual(last.polynomial, piece.polynomial)) {
      result[result.length - 1] = { ...last, to: piece.to };
    } else result.push(piece);
  }
  return result;
}

/** A portion over which each of several functions is one polynomial. */
export interface Overlap extends Portion {
  readonly polynomials: readonly FormulaPolynomial[];
}

/** Where none of the functions is zero. */
export function overlaps(first: readonly Piece[], ...others: readonly (readonly Piece[])[]): Overlap[] {
  return others.reduce<Overlap[]>(
    (shared, pieces) =>
      shared.flatMap((a) =>
        pieces
          .filter((b) => b.from.lt(a.to) && a.from.lt(b.to))
          .map((b) => ({
            from: a.from.gt(b.from) ? a.from : b.from,
            to: a.to.lt(b.to) ? a.to : b.to,
            polynomials: [...a.polynomials, b.polynomial],
          })),
      ),
    first.map(({ from, to, polynomial }) => ({ from, to, polynomials: [polynomial] })),
  );
}

export function integralOver(working: Working, portion: Portion, a: FormulaPolynomial, b: FormulaPolynomial): Formula {
  const [low, high] = working.endsOf(portion);
  return integralOfProduct(a, b, working.coordinate(low), working.coordinate(high));
}
