import type { Arithmetic, Scalar } from '../math/arithmetic.js';
import { HOLDS } from '../model/beam.js';
import type { Node } from './nodes.js';

export interface AxialSolution<T> {
  /** The horizontal reaction at each node. */
  readonly reactions: readonly T[];
  /** N on each interval. */
  readonly forces: readonly T[];
}

/** With uniform axial stiffness, the two anchors beside a force share it by the lever rule. */
export function solveAxial<T extends Scalar<T>>(
  nodes: readonly Readonly<Node<T>>[],
  { zero, isZero }: Arithmetic<T>,
): AxialSolution<T> {
  const anchors = nodes.flatMap((node, index) => (node.support && HOLDS[node.support.type].x ? [index] : []));
  const reactions = nodes.map(() => zero);
  nodes.forEach((node, index) => {
    if (isZero(node.Fx) || anchors.length === 0) return;
    const before = anchors.findLast((anchor) => anchor <= index) ?? anchors[0]!;
    const after = anchors.find((anchor) => anchor >= index) ?? before;
    const [from, to] = [nodes[before]!.at, nodes[after]!.at];
    const onAfter = before === after ? zero : node.Fx.mul(node.at.sub(from)).div(to.sub(from));
    reactions[after] = reactions[after]!.sub(onAfter);
    reactions[before] = reactions[before]!.sub(node.Fx.sub(onAfter));
  });

  let force = zero;
  const forces = nodes.slice(0, -1).map((node, index) => {
    force = force.sub(node.Fx).sub(reactions[index]!);
    return force;
  });
  return { reactions, forces };
}
