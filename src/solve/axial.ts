import type { Arithmetic, PolynomialOver, Scalar } from '../math/arithmetic.js';
import { type Beam, HOLDS } from '../model/beam.js';
import { Refusal } from '../model/diagnostics.js';
import { strainsOf } from '../model/loads/index.js';
import type { Node, Nodes } from './nodes.js';
import type { Segment } from './segments.js';

/** The axial force, and the displacement to the right. */
export interface Axial<T> {
  readonly N: T;
  readonly shift: T;
}

/** How a node takes part in the axial problem. */
export interface AxialNode<T> extends Readonly<Node<T>> {
  readonly isAnchor?: boolean;
  /** Set where the node truly stays in place, and its `shift` serves only to share the forces out. */
  readonly isStill?: boolean;
}

/** Whether anything can cause an axial force or displacement. */
export function hasAxialAction<T>(nodes: Nodes<T>, { isZero }: Arithmetic<T>): boolean {
  return nodes.some(
    ({ Fx, stretch, axialLoad, support }) =>
      !isZero(Fx) || !isZero(stretch) || axialLoad.coefficients().length > 0 || support?.incline !== undefined,
  );
}

/**
 * Marks the nodes that hold x. Where the beam between two of them cannot stretch, they share a force as they would for
 * any uniform EA. Throws a `Refusal` if heat would stretch it there all the same.
 */
export function anchored<T extends Scalar<T>>(
  beam: Beam<T>,
  nodes: Nodes<T>,
  arithmetic: Arithmetic<T>,
): AxialNode<T>[] {
  const { one, isZero, cos } = arithmetic;
  const holds = ({ support }: Readonly<Node<T>>): boolean =>
    !!support && (HOLDS[support.type].x || (support.incline !== undefined && isZero(cos(support.incline))));
  // Balanced loads ask nothing of an anchor, so a beam that could slide gets one to fix its position.
  const isFree = !nodes.some((node) => holds(node) || node.support?.incline);
  const result = nodes.map((node, index): AxialNode<T> => ({ ...node, isAnchor: isFree ? index === 0 : holds(node) }));

  const anchors = result.flatMap(({ isAnchor }, index) => (isAnchor ? [index] : []));
  anchors.slice(1).forEach((last, rank) => {
    const first = anchors[rank]!;
    const between = result.slice(first, last);
    if (!between.every(({ axialFlexibility }) => isZero(axialFlexibility))) return;
    const heated = between.find(({ stretch }) => !isZero(stretch));
    if (heated) throw cannotExpand(beam, heated, arithmetic);
    between.forEach((node, index) => {
      result[first + index] = { ...node, axialFlexibility: one, isStill: index > 0 };
    });
  });
  return result;
}

function cannotExpand<T extends Scalar<T>>(beam: Beam<T>, node: AxialNode<T>, arithmetic: Arithmetic<T>): Refusal {
  const { sample, isZero } = arithmetic;
  const at = sample(node.at);
  const index = beam.loads.findIndex((load) =>
    strainsOf(load, arithmetic).some(
      ({ from, to, stretch }) => !isZero(stretch) && sample(from).lte(at) && sample(to).gt(at),
    ),
  );
  return new Refusal(
    'the mean change of temperature needs the axial stiffness EA, because the beam is held lengthwise at two places',
    ['loads', index],
    'add EA, or E and a section, or make one of those supports a roller',
  );
}

/** The fields on each interval of a segment, given their values just inside its left end. */
export function integrateAxial<T extends Scalar<T>>(
  segment: Segment<T>,
  start: Axial<T>,
  { polynomial }: Arithmetic<T>,
): Axial<PolynomialOver<T>>[] {
  let initial = { N: polynomial(start.N), shift: polynomial(start.shift) };
  return segment.map((node, index) => {
    const N = (index > 0 ? initial.N.minus(polynomial(node.Fx)) : initial.N).minus(node.axialLoad.integral());
    const shift = initial.shift.plus(N.times(node.axialFlexibility).plus(polynomial(node.stretch)).integral());
    initial = { N: N.constantAt(node.reach), shift: shift.constantAt(node.reach) };
    return { N, shift };
  });
}
