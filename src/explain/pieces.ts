import { Formula } from '../algebra/formula.js';
import { withExactConstants } from '../algebra/recognise.js';
import { ZERO } from '../math/rational.js';
import { UNIFORM_STIFFNESS } from '../model/symbolic-solution.js';
import type { BeamWorking, Portion } from './beam-working.js';
import { areEqual, type FormulaPolynomial, integralOfProduct } from './formulas.js';

/** A function over one portion, as a polynomial in x. A list of them runs from left to right, and is zero between. */
export interface Piece extends Portion {
  readonly polynomial: FormulaPolynomial;
  /** Set where the function is no polynomial. These follow it closely, and are never written. */
  readonly parts?: readonly Piece[];
}

/** Leaves out the pieces that are zero, and joins the neighbours that are alike. */
export function merged(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces.filter(({ polynomial, parts }) => parts || polynomial.length > 0)) {
    const last = result.at(-1);
    if (last?.to.equals(piece.from) && !last.parts && !piece.parts && areEqual(last.polynomial, piece.polynomial)) {
      result[result.length - 1] = { ...last, to: piece.to };
    } else result.push(piece);
  }
  return result;
}

/** A portion over which each of several functions is one piece. */
export interface Overlap extends Portion {
  readonly pieces: readonly Piece[];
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
            pieces: [...a.pieces, b],
          })),
      ),
    first.map((piece) => ({ from: piece.from, to: piece.to, pieces: [piece] })),
  );
}

/** The integral of the product of two functions. */
export function integralOver(working: BeamWorking, portion: Portion, a: Piece, b: Piece): Formula {
  const shares = overlaps([{ ...portion, polynomial: [] }], a.parts ?? [a], b.parts ?? [b]).map(
    ({ pieces: [, first, second], ...ends }) => {
      const [low, high] = working.endsOf(ends);
      return integralOfProduct(
        first!.polynomial,
        second!.polynomial,
        working.coordinate(low),
        working.coordinate(high),
      );
    },
  );
  return tidied(working, Formula.sum(shares));
}

/** In symbols, a decimal that comes from a load such as a sine is written with π where that is exact. */
export function tidied(working: BeamWorking, formula: Formula): Formula {
  return working.isSymbolic && working.solution.isApproximate ? withExactConstants(formula) : formula;
}

/** A stiffness as constant pieces. A rigid stretch has none. */
export function stiffnessPieces({ solution, results }: BeamWorking, key: 'stiffness' | 'axialStiffness'): Piece[] {
  const steps = solution.beam[key] ?? [];
  return merged(
    steps.map(({ from, to }, index) => ({ from, to, polynomial: [results.beam[key]![index]!.value ?? []].flat() })),
  );
}

/** The bending stiffness, which is the symbol EI throughout if the file gives none. */
export function bendingStiffnessPieces(working: BeamWorking): Piece[] {
  const { stiffness, length, needsNoEI } = working.solution.beam;
  // No force bends such a beam, so it moves as a rigid one would.
  if (needsNoEI) return [];
  const uniform = { from: ZERO, to: length, polynomial: [Formula.symbol(UNIFORM_STIFFNESS)] };
  return stiffness.length > 0 ? stiffnessPieces(working, 'stiffness') : [uniform];
}
