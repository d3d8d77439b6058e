import type { Arithmetic, PolynomialOver, Scalar } from '../math/arithmetic.js';
import type { LinearForm } from '../math/linear-system.js';
import { addMultiple, constantForm, solveLinearSystem } from '../math/linear-system.js';
import { HOLDS } from '../model/beam.js';
import type { Node } from './nodes.js';
import { coupleAt } from './nodes.js';
import type { Bending, Segment } from './segments.js';
import { integrate, loadResponse, mapBending, segmentsOf, unitResponses } from './segments.js';

/** The fields just to one side of a joint, in terms of the unknowns; nothing beyond an end of the beam. */
type Face<T> = Bending<LinearForm<T>> | undefined;

/** The deflection comes first: most supports settle it outright, which keeps the elimination short. */
const COLUMN: Bending<number> = { deflection: 0, M: 1, slope: 2, V: 3 };

/**
 * V, M, slope and deflection on every interval of a stable beam. The unknowns are their values at the start of each
 * segment, and each joint ties only its two neighbours together, so the system is banded.
 */
export function solveBending<T extends Scalar<T>>(
  nodes: readonly Readonly<Node<T>>[],
  arithmetic: Arithmetic<T>,
): Bending<PolynomialOver<T>>[] {
  const { zero, one } = arithmetic;
  const conditions = new JointEquations(arithmetic);
  const segments = segmentsOf(nodes);
  const starts = segments.map((_, index) =>
    mapBending(COLUMN, (column): LinearForm<T> => ({ terms: new Map([[4 * index + column, one]]), constant: zero })),
  );
  const ends = segments.map((segment, index) => conditions.carryAcross(segment, starts[index]!));
  const joints = [...segments.map((segment) => segment[0]!), nodes.at(-1)!];
  const equations = joints.flatMap((joint, index) => [
    ...conditions.vertical(joint, ends[index - 1], starts[index]),
    ...conditions.rotation(joint, ends[index - 1], starts[index]),
  ]);
  const values = solveLinearSystem(equations, arithmetic);
  return segments.flatMap((segment, index) => {
    const start = mapBending(COLUMN, (column) => values[4 * index + column]!);
    return integrate(segment, start, arithmetic);
  });
}

/** Writes what must hold at each joint, as forms that must be zero. */
class JointEquations<T extends Scalar<T>> {
  constructor(private readonly arithmetic: Arithmetic<T>) {}

  carryAcross(segment: Segment<T>, start: Bending<LinearForm<T>>): Bending<LinearForm<T>> {
    const { one } = this.arithmetic;
    const { toShear, toMoment } = unitResponses(segment, this.arithmetic);
    const length = toShear.M;
    const bent = mapBending(loadResponse(segment, this.arithmetic), (value, field) =>
      this.add(this.add(constantForm(value), toShear[field], start.V), toMoment[field], start.M),
    );
    return {
      ...bent,
      slope: this.add(bent.slope, one, start.slope),
      deflection: this.add(this.add(bent.deflection, length, start.slope), one, start.deflection),
    };
  }

  vertical({ support, Fy }: Readonly<Node<T>>, left: Face<T>, right: Face<T>): LinearForm<T>[] {
    const { zero } = this.arithmetic;
    const deflections = [right, left].flatMap((face) => (face ? [face.deflection] : []));
    if (support && HOLDS[support.type].y) return deflections.map((form) => this.plus(form, support.settlement ?? zero));
    const unbalanced = this.plus(this.jump(left?.V, right?.V), Fy.neg());
    return [this.add(unbalanced, support?.ky ?? zero, deflections[0]!), ...this.continuity(deflections)];
  }

  rotation(joint: Readonly<Node<T>>, left: Face<T>, right: Face<T>): LinearForm<T>[] {
    const { support, couple } = joint;
    if (joint.isHinge && left && right) return [this.plus(left.M, couple.left.neg()), this.plus(right.M, couple.right)];
    const slopes = [right, left].flatMap((face) => (face ? [face.slope] : []));
    if (support && HOLDS[support.type].rotation) return slopes;
    const unbalanced = this.plus(this.jump(left?.M, right?.M), coupleAt(joint));
    return [this.add(unbalanced, (support?.kr ?? this.arithmetic.zero).neg(), slopes[0]!), ...this.continuity(slopes)];
  }

  private continuity([right, left]: readonly LinearForm<T>[]): LinearForm<T>[] {
    return left && right ? [this.jump(left, right)] : [];
  }

  private jump(left: LinearForm<T> | undefined, right: LinearForm<T> | undefined): LinearForm<T> {
    const nothing = constantForm(this.arithmetic.zero);
    return this.add(right ?? nothing, this.arithmetic.one.neg(), left ?? nothing);
  }

  private add(form: LinearForm<T>, factor: T, other: LinearForm<T>): LinearForm<T> {
    return addMultiple(form, factor, other, this.arithmetic);
  }

  private plus(form: LinearForm<T>, value: T): LinearForm<T> {
    return this.arithmetic.isZero(value) ? form : { terms: form.terms, constant: form.constant.add(value) };
  }
}
