import type { Solved } from '../model/structure.js';

/** The error that an answer of zero may have, since a share of it would be nothing. */
const TOLERANCE_OF_ZERO = 0.001;

/** `tolerance` is a share of the answer. */
export function allowedError(answer: number, tolerance: number): number {
  return Math.abs(answer) * tolerance || TOLERANCE_OF_ZERO;
}

/** Enough that the data on the sheet, and the answer in the key, are well within the tolerance. */
export function digitsFor({ file }: Solved, tolerance: number): number {
  return Math.max(file.figure.digits, Math.ceil(-Math.log10(tolerance)) + 2);
}
