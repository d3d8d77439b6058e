import { cosDegrees, sinDegrees } from '../../math/angle.js';
import { isZero } from '../../math/rational.js';
import { FORCE, LENGTH, NO_UNIT } from '../units.js';
import type { LoadKind } from './kind.js';

export const point: LoadKind<'point'> = {
  positions: ({ at }) => [at],
  sizes: ({ value }) => [value],
  map: ({ at, value, angle, arm, ...rest }, convert) => ({
    ...rest,
    at: convert(at, LENGTH),
    value: convert(value, FORCE),
    angle: convert(angle, NO_UNIT),
    ...(arm && { arm: { x: convert(arm.x, LENGTH), y: convert(arm.y, LENGTH) } }),
  }),
  actions({ at, value, angle, arm, side }, { zero, isZero, sin, cos }) {
    const cosine = cos(angle);
    const [Fx, Fy] = [isZero(cosine) ? zero : value.mul(cosine), value.mul(sin(angle)).neg()];
    return [{ at, side, Fx, Fy, Mz: arm ? arm.x.mul(Fy).sub(arm.y.mul(Fx)) : zero }];
  },
  exactness({ value, angle, arm }) {
    if (isZero(value)) return { axial: true, bending: true };
    const axial = cosDegrees(angle).isExact;
    const hasLeverage = arm !== undefined && !isZero(arm.y);
    return { axial, bending: sinDegrees(angle).isExact && (axial || !hasLeverage) };
  },
};
