import { bezier, type PathCommand } from '../geometry/paths.js';

/** A piece of a curve that is one polynomial. It gives y and dy/dx at any x on the page. */
export interface CurvePiece {
  readonly left: number;
  readonly right: number;
  readonly degree: number;
  y(x: number): number;
  slope(x: number): number;
}

const TOLERANCE = 0.02;
const CHECKS = [0.15, 0.3, 0.5, 0.7, 0.85];
const MAX_SPLITS = 7;

/** Continues a path from the left end of a piece to its right end. Up to degree three, one Bézier curve is exact. */
export function curveAlong(piece: CurvePiece, left = piece.left, right = piece.right, splits = 0): PathCommand[] {
  const [start, end] = [piece.y(left), piece.y(right)];
  if (piece.degree <= 1) return [['L', right, end]];
  const third = (right - left) / 3;
  const [first, second] = [start + third * piece.slope(left), end - third * piece.slope(right)];
  const strays = (t: number): boolean =>
    Math.abs(bezier(start, first, second, end, t) - piece.y(left + 3 * third * t)) > TOLERANCE;
  if (piece.degree <= 3 || splits === MAX_SPLITS || !CHECKS.some(strays)) {
    return [['C', left + third, first, right - third, second, right, end]];
  }
  const middle = (left + right) / 2;
  return [...curveAlong(piece, left, middle, splits + 1), ...curveAlong(piece, middle, right, splits + 1)];
}
