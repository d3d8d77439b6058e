import type { Dimension } from './dimension.js';
import type { Quantity } from './quantity.js';
import type { UnitPower } from './units.js';

/** What a quantity says of its unit, should it be used as an angle. Unlike a dimension, a bare name does not hide it. */
export interface AngleUnit {
  /** The power of `deg` in it. */
  readonly degrees?: number;
  /** The power of `rad` or of pi in it, so that `0.5*180/pi` is in degrees. */
  readonly radians?: number;
  /** Set for a sum such as `90 - pi/6`, whose bare term is too large for radians. */
  readonly isMixedAngle?: boolean;
}

/**
 * A quantity with what is known of its dimension. A `bare` number is a pure factor in a product, and elsewhere takes
 * the dimension that its place asks for. A name for a bare number may be anything, so what it goes into is `open`.
 */
export interface Measured extends AngleUnit {
  readonly quantity: Quantity;
  readonly dimension: Dimension | 'bare' | 'open';
  /** The first unit that is written in it, or in a name that it uses. */
  readonly written?: readonly UnitPower[];
  /** Set for a mass, which has been taken as its weight. */
  readonly isMass?: boolean;
}
