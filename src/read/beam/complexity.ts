import { lcm, roughBitLength } from '../../math/integer.js';
import type { Beam } from '../../model/beam.js';
import { LIMITS } from '../../model/limits.js';
import type { Quantity } from '../quantity/quantity.js';

const MOST_BITS = LIMITS.solutionDigits * Math.log2(10);
const LONGEST = 1n << BigInt(Math.ceil(MOST_BITS));

/**
 * Whether the fractions of the exact solution would be too long to work out in good time. They gather every distinct
 * denominator, a position's to the power of the deflection's degree, and the terms of every span and stiffness.
 */
export function isTooComplex({ length, points, supports, hinges, stiffness, loads }: Beam<Quantity>): boolean {
  const joints = [...supports.map(({ at }) => at), ...hinges];
  const places = loads.flatMap((load) => (load.type === 'distributed' ? [load.from, load.to] : [load.at]));
  const positions = [length, ...joints, ...places, ...points.map(({ at }) => at), ...stiffness.map(({ to }) => to)];
  const degree = Math.max(3, ...loads.map((load) => (load.type === 'distributed' ? load.coefficients.length + 3 : 0)));
  const sizes = [
    ...loads.flatMap((load) => (load.type === 'distributed' ? load.coefficients : [load.value])),
    ...loads.flatMap((load) => (load.type === 'point' && load.arm ? [load.arm.x, load.arm.y] : [])),
    ...supports.flatMap(({ settlement }) => settlement ?? []),
  ];
  const springs = [
    ...supports.flatMap(({ ky, kr }) => [ky ?? [], kr ?? []].flat()),
    ...stiffness.map(({ value }) => value),
  ];
  const bits = degree * denominatorBits(positions) + denominatorBits(sizes) + 2 * termBits(joints) + termBits(springs);
  return bits > MOST_BITS;
}

function denominatorBits(quantities: readonly Quantity[]): number {
  let common = 1n;
  for (const { value, rate } of quantities) {
    common = lcm(common, rate ? lcm(value.d, rate.d) : value.d);
    if (common > LONGEST) break;
  }
  return roughBitLength(common);
}

function termBits(quantities: readonly Quantity[]): number {
  return quantities.reduce((total, { value }) => total + Math.max(roughBitLength(value.n), roughBitLength(value.d)), 0);
}
