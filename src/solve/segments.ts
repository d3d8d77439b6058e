import { Polynomial } from '../math/polynomial.js';
import { ONE, type Rational, rational, ZERO } from '../math/rational.js';
import { coupleAt, type Node } from './nodes.js';

/** The four bending fields, in the order in which each is integrated from the one before. */
export interface Bending<T> {
  readonly V: T;
  readonly M: T;
  readonly slope: T;
  readonly deflection: T;
}

/** The beam between two neighbouring joints (supports, hinges and ends), as the nodes that start its intervals. */
export type Segment = readonly Readonly<Node>[];

export function segmentsOf(nodes: readonly Readonly<Node>[]): Segment[] {
  const segments: Readonly<Node>[][] = [];
  for (const node of nodes.slice(0, -1)) {
    if (segments.length === 0 || node.support || node.isHinge) segments.push([]);
    segments.at(-1)!.push(node);
  }
  return segments;
}

export const AT_REST: Bending<Rational> = { V: ZERO, M: ZERO, slope: ZERO, deflection: ZERO };

/** The fields on each interval of a segment, given their values just inside its left end. */
export function integrate(segment: Segment, start: Bending<Rational>): Bending<Polynomial>[] {
  const pieces: Bending<Polynomial>[] = [];
  let initial = mapBending(start, (value) => Polynomial.of(value));
  segment.forEach((node, index) => {
    if (index > 0) {
      const carried = mapBending(pieces[index - 1]!, (field) => field.constantAt(segment[index - 1]!.reach));
      const V = carried.V.plus(Polynomial.of(node.Fy));
      initial = { ...carried, V, M: carried.M.minus(Polynomial.of(coupleAt(node))) };
    }
    const V = initial.V.minus(node.load.integral());
    const M = initial.M.plus(V.integral());
    const slope = initial.slope.plus(M.times(node.flexibility).integral());
    pieces.push({ V, M, slope, deflection: initial.deflection.plus(slope.integral()) });
  });
  return pieces;
}

/** The values just inside a segment's right end. */
export function endValues(segment: Segment, start: Bending<Rational>): Bending<Rational> {
  return mapBending(integrate(segment, start).at(-1)!, (field) => field.at(segment.at(-1)!.reach));
}

const HALF = rational(1, 2);
const THIRD = rational(1, 3);

/** How the right end of an unloaded segment answers a unit shear, and a unit moment, at its left end. */
export function unitResponses(segment: Segment): { toShear: Bending<Rational>; toMoment: Bending<Rational> } {
  const origin = segment[0]!.at;
  const length = segment.at(-1)!.at.add(segment.at(-1)!.reach).sub(origin);
  const steps = segment.filter((node, index) => index === 0 || node.flexibility !== segment[index - 1]!.flexibility);
  // The area under 1/EI, and its first and second moments about the left end.
  let [area, first, second] = [ZERO, ZERO, ZERO];
  steps.forEach(({ at, flexibility }, index) => {
    const from = at.sub(origin);
    const to = steps[index + 1]?.at.sub(origin) ?? length;
    const strip = flexibility.mul(to.sub(from));
    const total = from.add(to);
    area = area.add(strip);
    first = first.add(strip.mul(total).mul(HALF));
    second = second.add(strip.mul(total.mul(total).sub(from.mul(to))).mul(THIRD));
  });
  return {
    toShear: { V: ONE, M: length, slope: first, deflection: length.mul(first).sub(second) },
    toMoment: { V: ZERO, M: ONE, slope: area, deflection: length.mul(area).sub(first) },
  };
}

export function mapBending<T, U>(fields: Bending<T>, convert: (value: T, name: keyof Bending<T>) => U): Bending<U> {
  return {
    V: convert(fields.V, 'V'),
    M: convert(fields.M, 'M'),
    slope: convert(fields.slope, 'slope'),
    deflection: convert(fields.deflection, 'deflection'),
  };
}
