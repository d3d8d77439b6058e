import type { Arithmetic, PolynomialOver, Scalar } from '../math/arithmetic.js';
import { rational } from '../math/rational.js';
import { coupleAt, forceAt, type Node } from './nodes.js';

/** The four bending fields, in the order in which each is integrated from the one before. */
export interface Bending<T> {
  readonly V: T;
  readonly M: T;
  readonly slope: T;
  readonly deflection: T;
}

/** The beam between two neighbouring joints (supports, hinges and ends), as the nodes that start its intervals. */
export type Segment<T> = readonly Readonly<Node<T>>[];

export function segmentsOf<T>(nodes: readonly Readonly<Node<T>>[]): Segment<T>[] {
  const segments: Readonly<Node<T>>[][] = [];
  for (const node of nodes.slice(0, -1)) {
    if (segments.length === 0 || node.support || node.hinge) segments.push([]);
    segments.at(-1)!.push(node);
  }
  return segments;
}

/** The fields on each interval of a segment, given their values just inside its left end. */
export function integrate<T extends Scalar<T>>(
  segment: Segment<T>,
  start: Bending<T>,
  { polynomial }: Arithmetic<T>,
): Bending<PolynomialOver<T>>[] {
  const pieces: Bending<PolynomialOver<T>>[] = [];
  let initial = mapBending(start, (value) => polynomial(value));
  segment.forEach((node, index) => {
    if (index > 0) {
      const carried = mapBending(pieces[index - 1]!, (field) => field.constantAt(segment[index - 1]!.reach));
      const V = carried.V.plus(polynomial(forceAt(node)));
      initial = { ...carried, V, M: carried.M.minus(polynomial(coupleAt(node))) };
    }
    const V = initial.V.minus(node.load.integral());
    const M = initial.M.plus(V.integral());
    const slope = initial.slope.plus(M.times(node.flexibility).plus(polynomial(node.curvature)).integral());
    pieces.push({ V, M, slope, deflection: initial.deflection.plus(slope.integral()) });
  });
  return pieces;
}

/** The values just inside a segment's right end that its own loads cause, if all are zero at its left end. */
export function loadResponse<T extends Scalar<T>>(segment: Segment<T>, arithmetic: Arithmetic<T>): Bending<T> {
  const { zero } = arithmetic;
  const last = integrate(segment, { V: zero, M: zero, slope: zero, deflection: zero }, arithmetic).at(-1)!;
  return mapBending(last, (field) => field.at(segment.at(-1)!.reach));
}

const HALF = rational(1, 2);
const THIRD = rational(1, 3);

/** How the right end of an unloaded segment answers a unit shear, and a unit moment, at its left end. */
export function unitResponses<T extends Scalar<T>>(
  segment: Segment<T>,
  { zero, one, of }: Arithmetic<T>,
): { toShear: Bending<T>; toMoment: Bending<T> } {
  const origin = segment[0]!.at;
  const length = segment.at(-1)!.at.add(segment.at(-1)!.reach).sub(origin);
  const steps = segment.filter((node, index) => index === 0 || node.flexibility !== segment[index - 1]!.flexibility);
  // The area under 1/EI, and its first and second moments about the left end.
  let [area, first, second] = [zero, zero, zero];
  steps.forEach(({ at, flexibility }, index) => {
    const from = at.sub(origin);
    const to = steps[index + 1]?.at.sub(origin) ?? length;
    const strip = flexibility.mul(to.sub(from));
    const total = from.add(to);
    area = area.add(strip);
    first = first.add(strip.mul(total).mul(of(HALF)));
    second = second.add(strip.mul(total.mul(total).sub(from.mul(to))).mul(of(THIRD)));
  });
  return {
    toShear: { V: one, M: length, slope: first, deflection: length.mul(first).sub(second) },
    toMoment: { V: zero, M: one, slope: area, deflection: length.mul(area).sub(first) },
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
