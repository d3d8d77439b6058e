import type { Subject } from '../model/beam-file.js';
import type { Displacement } from '../model/frame/frame-file.js';
import type { UnitPowers } from '../model/units.js';
import type { Finding } from '../solve/answers.js';

/** One number that an exercise asks for. Its texts are plain, and may hold the author's names. */
export interface Question {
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

/** A question before its answers are put in the readers' units and signs. */
export interface Asked {
  readonly what: Measured;
  readonly noun: string;
  readonly place?: string;
  /** In the solver's signs and the file's units. */
  readonly results: readonly number[];
  /** Asks for a size, so that no sign convention comes in. */
  readonly isSize?: boolean;
  /** In place of the usual words for its sign. */
  readonly sign?: string;
  /** In place of the usual unit of `what`. */
  readonly powers?: UnitPowers;
}

export type Measured = Subject['what'] | Displacement;

export const NOUNS: Readonly<Record<Measured, string>> = {
  Fx: 'horizontal reaction',
  Fy: 'vertical reaction',
  Mz: 'reaction moment',
  N: 'axial force',
  V: 'shear force',
  M: 'bending moment',
  slope: 'slope',
  deflection: 'deflection',
  ux: 'horizontal displacement',
  uy: 'vertical displacement',
  rz: 'rotation',
  zeroShear: 'point of zero shear',
  contraflexure: 'point of contraflexure',
  tension: 'greatest tensile stress',
  compression: 'greatest compressive stress',
  shear: 'greatest shear stress',
};

/** A finding's results as plain numbers, without what rounding has left of a zero. */
export function resultsOf({ results, rounding }: Finding): number[] {
  return results.map(({ approx }) => (Math.abs(approx) <= rounding ? 0 : approx));
}

export function greatestSize(values: readonly number[]): number[] {
  return [Math.max(...values.map(Math.abs))];
}

export function isMovement(what: Measured): boolean {
  return ['slope', 'deflection', 'ux', 'uy', 'rz'].includes(what);
}

export function isStress(what: Measured): boolean {
  return ['tension', 'compression', 'shear'].includes(what);
}
