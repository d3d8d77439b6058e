import type { Measured } from '../model/measured.js';

/** One number that an exercise asks for. Its texts are plain, and may hold the author's names. */
export interface Question {
  readonly what: Measured;
  /** What is asked, without its place, and so the same in every variant: `Vertical reaction`. */
  readonly topic: string;
  /** A noun phrase: `the vertical reaction at A`. */
  readonly subject: string;
  /** Which way counts as positive: `positive upward`. It is empty for a size or a distance. */
  readonly sign: string;
  readonly unit: string;
  /** Any one of them is right. There are several where, say, the moment is zero at two places. */
  readonly answers: readonly number[];
}

export function isMovement(what: Measured): boolean {
  return ['slope', 'deflection', 'ux', 'uy', 'rz'].includes(what);
}

export function isStress(what: Measured): boolean {
  return ['tension', 'compression', 'shear'].includes(what);
}
