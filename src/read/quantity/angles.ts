import { PI_FORMULA } from '../../algebra/functions.js';
import { PI } from '../../math/angle.js';
import { rational, toNumber } from '../../math/rational.js';
import type { AngleUnit, Measured } from './measured.js';
import { constant, divide, finished, multiply, type Quantity } from './quantity.js';
import { QuantityError } from './quantity-error.js';

const HALF_TURN = constant(rational(180));
export const PI_QUANTITY: Quantity = { value: PI, isRounded: true, formula: () => PI_FORMULA };

export function angleUnitOf({ degrees = 0, radians = 0 }: AngleUnit): 'deg' | 'rad' | undefined {
  if (radians > 0) return 'rad';
  return degrees > 0 ? 'deg' : undefined;
}

/** The unit of a · b^power. */
export function angleOfProduct(a: AngleUnit, b: AngleUnit, power: number): AngleUnit {
  return {
    degrees: (a.degrees ?? 0) + power * (b.degrees ?? 0),
    radians: (a.radians ?? 0) + power * (b.radians ?? 0),
    isMixedAngle: a.isMixedAngle || b.isMixedAngle,
  };
}

/** The unit of a sum, none of whose terms is in degrees while the other is in radians. */
export function angleOfSum(a: Measured, b: Measured): AngleUnit {
  const [leading, other] = angleUnitOf(a) || !angleUnitOf(b) ? [a, b] : [b, a];
  const isMixed =
    angleUnitOf(leading) === 'rad' && !angleUnitOf(other) && isBeyondATurn(toNumber(other.quantity.value));
  return { ...angleOfProduct(leading, {}, 1), isMixedAngle: isMixed || a.isMixedAngle || b.isMixedAngle };
}

export function isBeyondATurn(radians: number): boolean {
  return Math.abs(radians) > 2 * Math.PI;
}

export function mixedAngle(index?: number): QuantityError {
  return new QuantityError(
    'part of this angle has no unit, and may be in degrees or in radians',
    'give that part its unit, as in 30 deg or 30 rad',
    index,
  );
}

/** An angle is in degrees, unless it has rad or a factor pi in it. Throws a `QuantityError`. */
export function inDegrees(angle: Measured): Quantity {
  if (angle.isMixedAngle) throw mixedAngle();
  if (angleUnitOf(angle) !== 'rad') return angle.quantity;
  const degrees = finished(divide(multiply(angle.quantity, HALF_TURN), PI_QUANTITY));
  // If pi has cancelled, the digits end in zeros, and the angle is exact.
  return { ...degrees, isRounded: degrees.value.d > 10n ** 9n };
}

export function inRadians(degrees: Quantity): Quantity {
  return finished(divide(multiply(degrees, PI_QUANTITY), HALF_TURN));
}
