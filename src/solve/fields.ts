import type { Arithmetic, PolynomialOver, Scalar } from '../math/arithmetic.js';
import type { LinearForm } from '../math/linear-system.js';
import { type Axial, type AxialNode, integrateAxial } from './axial.js';
import { type Face, JointEquations } from './joints.js';
import { type Bending, integrate, mapBending, segmentsOf } from './segments.js';

const COLUMN: Bending<number> & Axial<number> = { deflection: 0, M: 1, slope: 2, V: 3, shift: 4, N: 5 };

export type Solver<T> = (equations: readonly LinearForm<T>[]) => readonly T[];

/**
 * The fields on every interval of a stable beam. The unknowns are their values at the start of each segment, and each
 * joint ties only its two neighbours together, so the system is banded. Most beams need no axial unknowns.
 */
export function solveFields<T extends Scalar<T>>(
  nodes: readonly AxialNode<T>[],
  isAxial: boolean,
  arithmetic: Arithmetic<T>,
  solver: Solver<T>,
): (Bending<PolynomialOver<T>> & { readonly N: PolynomialOver<T> })[] {
  const { zero, one, polynomial } = arithmetic;
  const conditions = new JointEquations(arithmetic);
  const segments = segmentsOf(nodes);
  const stateAt = <U>(segment: number, get: (column: number) => U): Bending<U> & { axial?: Axial<U> } => {
    const own = (column: number): U => get(segment * (isAxial ? 6 : 4) + column);
    return { ...mapBending(COLUMN, own), axial: isAxial ? { N: own(COLUMN.N), shift: own(COLUMN.shift) } : undefined };
  };

  const unknown = (column: number): LinearForm<T> => ({ terms: new Map([[column, one]]), constant: zero });
  const starts = segments.map((_, index): Face<T> => stateAt(index, unknown));
  const ends = segments.map((segment, index) => conditions.carryAcross(segment, starts[index]!));
  const joints = [...segments.map((segment) => segment[0]!), nodes.at(-1)!];
  const equations = joints.flatMap((joint, index) => conditions.at(joint, ends[index - 1], starts[index]));
  const values = solver(equations);

  return segments.flatMap((segment, index) => {
    const start = stateAt(index, (column) => values[column]!);
    const axial = start.axial && integrateAxial(segment, start.axial, arithmetic);
    return integrate(segment, start, arithmetic).map((bending, rank) => ({
      ...bending,
      N: axial?.[rank]?.N ?? polynomial(),
    }));
  });
}
