import { lcm, roughBitLength } from '../../math/integer.js';
import type { Beam, Load } from '../../model/beam.js';
import { LIMITS } from '../../model/limits.js';
import { mapLoad, positionsOf, sizesOf } from '../../model/loads/index.js';
import type { Quantity } from '../quantity/quantity.js';

const MOST_BITS = LIMITS.solutionDigits * Math.log2(10);
const LONGEST = 1n << BigInt(Math.ceil(MOST_BITS));

/**
 * Estimates whether the fractions in the exact solution would be too long to work out quickly. They collect every
 * distinct denominator of the input and the digits of every span and stiffness. The denominator of a position is
 * raised to the degree of the deflection curve.
 */
export function isTooComplex(beam: Beam<Quantity>): boolean {
  const { length, points, supports, hinges, stiffness, axialStiffness = [], loads } = beam;
  const joints = [...supports, ...hinges].map(({ at }) => at);
  const places = loads.flatMap((load) => positionsOf(load));
  const positions = [length, ...joints, ...places, ...points.map(({ at }) => at), ...stiffness.map(({ to }) => to)];
  // A load at one position gives a cubic. Spreading it between two adds one degree, and so does each further term.
  const degree = Math.max(3, ...loads.map((load) => 1 + positionsOf(load).length + termsOf(load)));
  const sizes = [
    ...loads.flatMap(amountsOf),
    ...supports.flatMap(({ settlement, rotation }) => [settlement ?? [], rotation ?? []].flat()),
  ];
  const springs = [
    ...supports.flatMap(({ ky, kr }) => [ky ?? [], kr ?? []].flat()),
    ...hinges.flatMap(({ kr }) => kr ?? []),
    ...[...stiffness, ...axialStiffness].flatMap(({ value }) => value ?? []),
  ];
  const bits = degree * denominatorBits(positions) + denominatorBits(sizes) + 2 * termBits(joints) + termBits(springs);
  return bits > MOST_BITS;
}

function termsOf(load: Load<Quantity>): number {
  return load.type === 'function'
    ? Math.max(...load.pieces.flatMap(({ polynomials }) => polynomials.map((one) => one.length)))
    : sizesOf(load).length;
}

/** Every quantity of a load other than its positions. */
function amountsOf(load: Load<Quantity>): Quantity[] {
  const all: Quantity[] = [];
  mapLoad(load, (one) => all.push(one));
  return all.filter((one) => !positionsOf(load).includes(one));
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
