import type { Arithmetic, PolynomialOver, Scalar } from '../math/arithmetic.js';
import type { Rational } from '../math/rational.js';
import { fractionText } from '../math/rational.js';
import type { Beam, Support } from '../model/beam.js';
import { actionsOf, spreadsOf } from '../model/loads/index.js';

/** A characteristic point with all that is applied there, and the interval that follows it. */
export interface Node<T = Rational> {
  readonly at: T;
  name?: string;
  support?: Support<T>;
  isHinge: boolean;
  Fx: T;
  Fy: T;
  /** Counter-clockwise couples on the part to each side. The side matters only at a hinge. */
  couple: { left: T; right: T };
  /** The length of the following interval; zero at the right end. */
  reach: T;
  /** Its downward intensity, in powers of x − `at`. */
  load: PolynomialOver<T>;
  /** Its 1/EI. */
  flexibility: T;
}

/** Cuts a beam at its characteristic points, from left to right. */
export function nodesOf<T extends Scalar<T>>(beam: Beam<T>, arithmetic: Arithmetic<T>): readonly Readonly<Node<T>>[] {
  const { zero, one, sample, polynomial } = arithmetic;
  const byPosition = new Map<string, { place: Rational; node: Node<T> }>();
  const nodeAt = (at: T): Node<T> => {
    const place = sample(at);
    const key = fractionText(place);
    if (!byPosition.has(key)) byPosition.set(key, { place, node: emptyNode(at, arithmetic) });
    return byPosition.get(key)!.node;
  };

  nodeAt(zero);
  nodeAt(beam.length);
  for (const point of beam.points) nodeAt(point.at).name ??= point.name;
  for (const hinge of beam.hinges) nodeAt(hinge).isHinge = true;
  for (const support of beam.supports) {
    const node = nodeAt(support.at);
    node.support = support;
    node.name = support.name ?? node.name;
  }
  const stepsInEI = new Map(beam.stiffness.map((part) => [nodeAt(part.from), part.value.inverse()]));
  for (const { at, Fx, Fy, Mz, side = 'left' } of beam.loads.flatMap((load) => actionsOf(load, arithmetic))) {
    const node = nodeAt(at);
    node.Fx = node.Fx.add(Fx);
    node.Fy = node.Fy.add(Fy);
    node.couple[side] = node.couple[side].add(Mz);
  }
  // Until the sweep below, `load` holds the change of intensity at the node, in powers of x.
  for (const { from, to, coefficients } of beam.loads.flatMap(spreadsOf)) {
    const intensity = polynomial(...coefficients).shifted(from.neg());
    const [start, end] = [nodeAt(from), nodeAt(to)];
    start.load = start.load.plus(intensity);
    end.load = end.load.minus(intensity);
  }

  const nodes = [...byPosition.values()].sort((a, b) => a.place.compare(b.place)).map(({ node }) => node);
  let intensity = polynomial();
  let flexibility = one;
  nodes.forEach((node, index) => {
    intensity = intensity.plus(node.load);
    flexibility = stepsInEI.get(node) ?? flexibility;
    node.load = intensity.shifted(node.at);
    node.flexibility = flexibility;
    node.reach = nodes[index + 1]?.at.sub(node.at) ?? zero;
  });
  return nodes;
}

export function coupleAt<T extends Scalar<T>>(node: Readonly<Node<T>>): T {
  return node.couple.left.add(node.couple.right);
}

function emptyNode<T>(at: T, { zero, one, polynomial }: Arithmetic<T>): Node<T> {
  const couple = { left: zero, right: zero };
  return { at, isHinge: false, Fx: zero, Fy: zero, couple, reach: zero, load: polynomial(), flexibility: one };
}
