import type { Subject } from './beam-file.js';
import type { Displacement } from './frame/frame-file.js';
import { FORCE, LENGTH, MOMENT, NO_UNIT, STRESS, type UnitPowers } from './units.js';

/** All that `expect` can name under `what`. */
export type Measured = Subject['what'] | Displacement;

export const UNIT_OF: Readonly<Record<Measured, UnitPowers>> = {
  Fx: FORCE,
  Fy: FORCE,
  Mz: MOMENT,
  N: FORCE,
  V: FORCE,
  M: MOMENT,
  slope: NO_UNIT,
  deflection: LENGTH,
  ux: LENGTH,
  uy: LENGTH,
  rz: NO_UNIT,
  zeroShear: LENGTH,
  contraflexure: LENGTH,
  tension: STRESS,
  compression: STRESS,
  shear: STRESS,
};
