import type { Arithmetic, PolynomialOver, Scalar } from '../math/arithmetic.js';
import { onlySolution } from '../math/elimination.js';
import type { Beam, Load } from '../model/beam.js';
import type { ResultField } from '../model/beam-file.js';
import { Refusal } from '../model/diagnostics.js';
import { actionsOf, spreadsOf } from '../model/loads/index.js';
import type { Action } from '../model/loads/kind.js';
import type { Section } from '../model/section.js';
import type { AnyField, ReactionComponent, StressField } from '../model/solution.js';
import { anchored, hasAxialAction } from './axial.js';
import type { Solver } from './fields.js';
import { solveFields } from './fields.js';
import { coupleAt, forceAt, type Nodes, nodesOf } from './nodes.js';

/** What a beam does under its loads, in numbers or in formulas. Lists run from left to right. */
export interface Response<T> {
  readonly nodes: Nodes<T>;
  /** Each field is in powers of x − `from`. */
  readonly intervals: readonly ({ readonly from: T; readonly to: T } & Readonly<Record<AnyField, PolynomialOver<T>>>)[];
  /** One for each node that has a support. */
  readonly reactions: readonly ({ readonly node: number } & Readonly<Record<ReactionComponent, T>>)[];
}

/** The one solver. The beam must be stable, and `isHeld` is false if only the balance of its loads makes it so. */
export function responseOf<T extends Scalar<T>>(
  beam: Beam<T>,
  isHeld: boolean,
  arithmetic: Arithmetic<T>,
  solver: Solver<T> = (equations) => onlySolution(equations, arithmetic),
): Response<T> {
  const { zero, polynomial } = arithmetic;
  const nodes = nodesOf(beam, arithmetic);
  const held = isHeld ? nodes : clamped(nodes);
  const isAxial = hasAxialAction(nodes, arithmetic);
  const solved = solveFields(isAxial ? anchored(beam, held, arithmetic) : held, isAxial, arithmetic, solver);
  const intervals = intervalsOf(beam, nodes, solved, arithmetic);

  const reactions = nodes.flatMap((node, index) => {
    if (!node.support) return [];
    const jump = (field: 'N' | 'V' | 'M'): T => {
      const left = intervals[index - 1]?.[field].constantAt(nodes[index - 1]!.reach) ?? polynomial();
      return (intervals[index]?.[field] ?? polynomial()).minus(left).at(zero);
    };
    const Fx = isAxial ? jump('N').neg().sub(node.Fx) : zero;
    return [{ node: index, Fx, Fy: jump('V').sub(forceAt(node)), Mz: jump('M').neg().sub(coupleAt(node)) }];
  });
  return { nodes, intervals, reactions };
}

/** Completes the fields of each interval with its place, its load and its stresses. */
export function intervalsOf<T extends Scalar<T>>(
  { section }: Beam<T>,
  nodes: Nodes<T>,
  solved: readonly Readonly<Record<ResultField, PolynomialOver<T>>>[],
  arithmetic: Arithmetic<T>,
): Response<T>['intervals'] {
  return solved.map((fields, index) => {
    const { at, load } = nodes[index]!;
    return { from: at, to: nodes[index + 1]!.at, load, ...fields, ...stressesOf(section, fields, arithmetic) };
  });
}

function stressesOf<T extends Scalar<T>>(
  section: Section<T> | undefined,
  { N, V, M }: Readonly<Record<'N' | 'V' | 'M', PolynomialOver<T>>>,
  { polynomial }: Arithmetic<T>,
): Record<StressField, PolynomialOver<T>> {
  const none = polynomial();
  if (!section) return { topStress: none, bottomStress: none, shearStress: none };
  const { A, I, top, bottom, shearFactor } = section;
  if (!A && N.coefficients().length > 0) {
    throw new Refusal(
      'the beam has an axial force, so its stresses need the area A of the section',
      ['section'],
      'add A',
    );
  }
  const direct = A ? N.times(A.inverse()) : none;
  return {
    topStress: direct.minus(M.times(top.div(I))),
    bottomStress: direct.plus(M.times(bottom.div(I))),
    shearStress: shearFactor ? V.times(shearFactor) : none,
  };
}

/** Balanced loads ask nothing more of a support, so clamping the beam fixes its position and changes no force. */
function clamped<T>(nodes: Nodes<T>): Nodes<T> {
  const anchor = nodes.find((node) => node.support) ?? nodes[0];
  return nodes.map((node) => (node === anchor ? { ...node, support: { type: 'fixed', at: node.at } } : node));
}

/** What a load does to the beam as a rigid body: forces and couples at single points. */
export function resultantsOf<T extends Scalar<T>>(load: Load<T>, arithmetic: Arithmetic<T>): Action<T>[] {
  const { zero, polynomial } = arithmetic;
  const spreads = spreadsOf(load, arithmetic).map(({ from, to, coefficients, isAxial }): Action<T> => {
    const integral = (...terms: readonly T[]): T =>
      polynomial(...terms)
        .integral()
        .at(to.sub(from));
    if (isAxial) return { at: from, Fx: integral(...coefficients), Fy: zero, Mz: zero };
    return { at: from, Fx: zero, Fy: integral(...coefficients).neg(), Mz: integral(zero, ...coefficients).neg() };
  });
  return [...actionsOf(load, arithmetic), ...spreads];
}

/** The loads as one force and one couple, at the first support or else at the left end. */
export function netLoad<T extends Scalar<T>>(beam: Beam<T>, arithmetic: Arithmetic<T>): Action<T> {
  const { zero } = arithmetic;
  const pivot = beam.supports[0]?.at ?? zero;
  return beam.loads
    .flatMap((load) => resultantsOf(load, arithmetic))
    .reduce(
      (net, { at, Fx, Fy, Mz }) => ({
        at: pivot,
        Fx: net.Fx.add(Fx),
        Fy: net.Fy.add(Fy),
        Mz: net.Mz.add(Mz).add(Fy.mul(at.sub(pivot))),
      }),
      { at: pivot, Fx: zero, Fy: zero, Mz: zero },
    );
}
