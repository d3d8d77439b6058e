import type { Arithmetic, PolynomialOver, Scalar } from '../math/arithmetic.js';
import type { Beam } from '../model/beam.js';
import { actionsOf, spreadsOf } from '../model/loads/index.js';
import type { Action } from '../model/loads/kind.js';
import type { Field, ReactionComponent } from '../model/solution.js';
import { solveAxial } from './axial.js';
import { solveBending } from './bending.js';
import type { Node } from './nodes.js';
import { coupleAt, nodesOf } from './nodes.js';

/** What a beam does under its loads, in numbers or in formulas. Lists run from left to right. */
export interface Response<T> {
  readonly nodes: readonly Readonly<Node<T>>[];
  /** Each field is in powers of x − `from`. */
  readonly intervals: readonly ({ readonly from: T; readonly to: T } & Readonly<Record<Field, PolynomialOver<T>>>)[];
  /** One for each node that has a support. */
  readonly reactions: readonly ({ readonly node: number } & Readonly<Record<ReactionComponent, T>>)[];
}

/** The one solver. The beam must be stable, and `isHeld` is false if only the balance of its loads makes it so. */
export function responseOf<T extends Scalar<T>>(
  beam: Beam<T>,
  isHeld: boolean,
  arithmetic: Arithmetic<T>,
): Response<T> {
  const { zero, polynomial } = arithmetic;
  const nodes = nodesOf(beam, arithmetic);
  const axial = solveAxial(nodes, arithmetic);
  const intervals = solveBending(isHeld ? nodes : clamped(nodes), arithmetic).map((bending, index) => {
    const { at, load } = nodes[index]!;
    return { from: at, to: nodes[index + 1]!.at, load, N: polynomial(axial.forces[index]!), ...bending };
  });
  const reactions = nodes.flatMap((node, index) => {
    if (!node.support) return [];
    const jump = (field: Field): T => {
      const left = intervals[index - 1]?.[field].constantAt(nodes[index - 1]!.reach) ?? polynomial();
      return (intervals[index]?.[field] ?? polynomial()).minus(left).at(zero);
    };
    const [Fy, Mz] = [jump('V').sub(node.Fy), jump('M').neg().sub(coupleAt(node))];
    return [{ node: index, Fx: axial.reactions[index]!, Fy, Mz }];
  });
  return { nodes, intervals, reactions };
}

/** Balanced loads ask nothing more of a support, so clamping the beam fixes its position and changes no force. */
function clamped<T>(nodes: readonly Readonly<Node<T>>[]): Readonly<Node<T>>[] {
  const anchor = nodes.find((node) => node.support) ?? nodes[0];
  return nodes.map((node) => (node === anchor ? { ...node, support: { type: 'fixed', at: node.at } } : node));
}

/** The loads as one force and one couple, at the first support or else at the left end. */
export function netLoad<T extends Scalar<T>>(beam: Beam<T>, arithmetic: Arithmetic<T>): Action<T> {
  const { zero, polynomial } = arithmetic;
  const pivot = beam.supports[0]?.at ?? zero;
  const spreads = beam.loads.flatMap(spreadsOf).map(({ from, to, coefficients }): Action<T> => {
    const integral = (...terms: readonly T[]): T =>
      polynomial(...terms)
        .integral()
        .at(to.sub(from));
    return { at: from, Fx: zero, Fy: integral(...coefficients).neg(), Mz: integral(zero, ...coefficients).neg() };
  });
  return [...beam.loads.flatMap((load) => actionsOf(load, arithmetic)), ...spreads].reduce(
    (net, { at, Fx, Fy, Mz }) => ({
      at: pivot,
      Fx: net.Fx.add(Fx),
      Fy: net.Fy.add(Fy),
      Mz: net.Mz.add(Mz).add(Fy.mul(at.sub(pivot))),
    }),
    { at: pivot, Fx: zero, Fy: zero, Mz: zero },
  );
}
