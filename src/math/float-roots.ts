import { horner } from './polynomial.js';

/** A value this far below the size of a polynomial's terms is a zero with a rounding error. */
const NOISE = 1e-10;
const HALVINGS = 24;

/** The value at t ≥ 0, with rounding errors removed from a zero. Coefficients ascend. */
function cleanValue(coefficients: readonly number[], t: number): number {
  const value = horner(coefficients, t);
  let size = 0;
  for (let power = coefficients.length - 1; power >= 0; power--) size = size * t + Math.abs(coefficients[power]!);
  return Math.abs(value) <= NOISE * size ? 0 : value;
}

export function derivativeOf(coefficients: readonly number[]): number[] {
  const derivative: number[] = [];
  for (let power = 1; power < coefficients.length; power++) derivative.push(power * coefficients[power]!);
  return derivative;
}

/** Where a polynomial changes sign strictly between 0 and `length`. It is quick, and good to about seven digits. */
export function floatRoots(coefficients: readonly number[], length: number): number[] {
  if (coefficients.length < 2) return [];
  // Between two turning points there is at most one root.
  const roots: number[] = [];
  let start = 0;
  for (const end of [...floatRoots(derivativeOf(coefficients), length), length]) {
    if (cleanValue(coefficients, start) * cleanValue(coefficients, end) < 0)
      roots.push(bisect(coefficients, start, end));
    start = end;
  }
  return roots;
}

function bisect(coefficients: readonly number[], start: number, end: number): number {
  const first = horner(coefficients, start);
  let [low, high] = [start, end];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (horner(coefficients, middle) * first > 0) low = middle;
    else high = middle;
  }
  return low;
}
