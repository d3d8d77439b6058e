import type { PathCommand } from '../geometry/paths.js';
import { bezier } from '../placement/canvas.js';

/** A polynomial stretch of a drawing: y and dy/dx as functions of x on the page. */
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

/** Continues a path that stands at the stretch's left end. Up to degree three, one Bézier is the very curve. */
export function curveAlong(stretch: CurvePiece, left = stretch.left, right = stretch.right, splits = 0): PathCommand[] {
  const [start, end] = [stretch.y(left), stretch.y(right)];
  if (stretch.degree <= 1) return [['L', right, end]];
  const third = (right - left) / 3;
  const [first, second] = [start + third * stretch.slope(left), end - third * stretch.slope(right)];
  const strays = (t: number): boolean =>
    Math.abs(bezier(start, first, second, end, t) - stretch.y(left + 3 * third * t)) > TOLERANCE;
  if (stretch.degree <= 3 || splits === MAX_SPLITS || !CHECKS.some(strays)) {
    return [['C', left + third, first, right - third, second, right, end]];
  }
  const middle = (left + right) / 2;
  return [...curveAlong(stretch, left, middle, splits + 1), ...curveAlong(stretch, middle, right, splits + 1)];
}
