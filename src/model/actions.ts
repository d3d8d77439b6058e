import { cosDegrees, sinDegrees } from '../math/angle.js';
import { Polynomial } from '../math/polynomial.js';
import { isZero, type Rational, ZERO } from '../math/rational.js';
import type { DistributedLoad, MomentLoad, PointLoad } from './beam.js';

/** What a load does to the beam's axis at one place: x right, y up, Mz counter-clockwise. */
export interface Action {
  readonly Fx: Rational;
  readonly Fy: Rational;
  readonly Mz: Rational;
}

export function actionOf(load: PointLoad | MomentLoad): Action {
  if (load.type === 'moment') {
    return { Fx: ZERO, Fy: ZERO, Mz: load.direction === 'ccw' ? load.value : load.value.neg() };
  }
  if (!load.arm && load.angle.equals(90)) return { Fx: ZERO, Fy: load.value.neg(), Mz: ZERO };
  const Fx = load.value.mul(cosDegrees(load.angle).value);
  const Fy = load.value.mul(sinDegrees(load.angle).value).neg();
  return { Fx, Fy, Mz: load.arm ? load.arm.x.mul(Fy).sub(load.arm.y.mul(Fx)) : ZERO };
}

/** Whether a force's share in stretching the beam, and in bending it, is rational. */
export function exactnessOf(load: PointLoad): { axial: boolean; bending: boolean } {
  if (isZero(load.value) || load.angle.equals(90)) return { axial: true, bending: true };
  const axial = cosDegrees(load.angle).isExact;
  const hasLeverage = load.arm !== undefined && !isZero(load.arm.y);
  return { axial, bending: sinDegrees(load.angle).isExact && (axial || !hasLeverage) };
}

/** A distributed load moved to its start: the force and the couple that stand for it there. */
export function actionAtStart(load: DistributedLoad): Action {
  const length = load.to.sub(load.from);
  const total = Polynomial.of(...load.coefficients).integral();
  const firstMoment = Polynomial.of(ZERO, ...load.coefficients).integral();
  return { Fx: ZERO, Fy: total.at(length).neg(), Mz: firstMoment.at(length).neg() };
}
