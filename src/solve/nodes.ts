import { Polynomial } from '../math/polynomial.js';
import { fractionText, ONE, type Rational, ZERO } from '../math/rational.js';
import { actionOf } from '../model/actions.js';
import type { Beam, Support } from '../model/beam.js';

/** A characteristic point with all that is applied there, and the stretch of beam that follows it. */
export interface Node {
  readonly at: Rational;
  name?: string;
  support?: Support;
  isHinge: boolean;
  Fx: Rational;
  Fy: Rational;
  /** Counter-clockwise couples on the part to each side. The side matters only at a hinge. */
  couple: { left: Rational; right: Rational };
  /** The length of the following stretch; zero at the right end. */
  reach: Rational;
  /** Its downward intensity, in powers of x − `at`. */
  load: Polynomial;
  /** Its 1/EI. */
  flexibility: Rational;
}

/** Cuts a beam at its characteristic points, from left to right. */
export function nodesOf(beam: Beam): readonly Readonly<Node>[] {
  const byPosition = new Map<string, Node>();
  const nodeAt = (at: Rational): Node => {
    const key = fractionText(at);
    if (!byPosition.has(key)) byPosition.set(key, emptyNode(at));
    return byPosition.get(key)!;
  };

  nodeAt(ZERO);
  nodeAt(beam.length);
  for (const point of beam.points) nodeAt(point.at).name ??= point.name;
  for (const hinge of beam.hinges) nodeAt(hinge).isHinge = true;
  for (const support of beam.supports) {
    const node = nodeAt(support.at);
    node.support = support;
    node.name = support.name ?? node.name;
  }
  const stepsInEI = new Map(beam.stiffness.map((part) => [nodeAt(part.from), part.value.inverse()]));

  // Until the sweep below, `load` holds the change of intensity at the node, in powers of x.
  for (const load of beam.loads) {
    if (load.type === 'distributed') {
      const intensity = Polynomial.of(...load.coefficients).shifted(load.from.neg());
      const [start, end] = [nodeAt(load.from), nodeAt(load.to)];
      start.load = start.load.plus(intensity);
      end.load = end.load.minus(intensity);
    } else {
      const node = nodeAt(load.at);
      const action = actionOf(load);
      const side = load.side ?? 'left';
      node.Fx = node.Fx.add(action.Fx);
      node.Fy = node.Fy.add(action.Fy);
      node.couple[side] = node.couple[side].add(action.Mz);
    }
  }

  const nodes = [...byPosition.values()].sort((a, b) => a.at.compare(b.at));
  let intensity = Polynomial.ZERO;
  let flexibility = ONE;
  nodes.forEach((node, index) => {
    intensity = intensity.plus(node.load);
    flexibility = stepsInEI.get(node) ?? flexibility;
    node.load = intensity.shifted(node.at);
    node.flexibility = flexibility;
    node.reach = nodes[index + 1]?.at.sub(node.at) ?? ZERO;
  });
  return nodes;
}

export function coupleAt(node: Readonly<Node>): Rational {
  return node.couple.left.add(node.couple.right);
}

function emptyNode(at: Rational): Node {
  const couple = { left: ZERO, right: ZERO };
  return { at, isHinge: false, Fx: ZERO, Fy: ZERO, couple, reach: ZERO, load: Polynomial.ZERO, flexibility: ONE };
}
