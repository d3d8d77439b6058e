import { addMultiple, constantForm, type LinearForm, solveLinearSystem } from '../math/linear-system.js';
import type { Polynomial } from '../math/polynomial.js';
import { isZero, ONE, type Rational, ZERO } from '../math/rational.js';
import { HOLDS } from '../model/beam.js';
import { coupleAt, type Node } from './nodes.js';
import {
  AT_REST,
  type Bending,
  endValues,
  integrate,
  mapBending,
  type Segment,
  segmentsOf,
  unitResponses,
} from './segments.js';

/** The fields just to one side of a joint, in terms of the unknowns; nothing beyond an end of the beam. */
type Face = Bending<LinearForm> | undefined;

const MINUS_ONE = ONE.neg();
const NOTHING = constantForm(ZERO);

/** The deflection comes first: most supports settle it outright, which keeps the elimination short. */
const COLUMN: Bending<number> = { deflection: 0, M: 1, slope: 2, V: 3 };

/**
 * V, M, slope and deflection on every interval of a stable beam. The unknowns are their values at the start of each
 * segment, and each joint ties only its two neighbours together, so the system is banded.
 */
export function solveBending(nodes: readonly Readonly<Node>[]): Bending<Polynomial>[] {
  const segments = segmentsOf(nodes);
  const starts = segments.map((_, index) =>
    mapBending(COLUMN, (column): LinearForm => ({ terms: new Map([[4 * index + column, ONE]]), constant: ZERO })),
  );
  const ends = segments.map((segment, index) => carryAcross(segment, starts[index]!));
  const joints = [...segments.map((segment) => segment[0]!), nodes.at(-1)!];
  const values = solveLinearSystem(
    joints.flatMap((joint, index) => [
      ...verticalConditions(joint, ends[index - 1], starts[index]),
      ...rotationConditions(joint, ends[index - 1], starts[index]),
    ]),
  );
  return segments.flatMap((segment, index) => {
    const start = mapBending(COLUMN, (column) => values[4 * index + column]!);
    return integrate(segment, start);
  });
}

function carryAcross(segment: Segment, start: Bending<LinearForm>): Bending<LinearForm> {
  const fromLoads = endValues(segment, AT_REST);
  const { toShear, toMoment } = unitResponses(segment);
  const length = toShear.M;
  const bent = mapBending(fromLoads, (value, field) =>
    addMultiple(addMultiple(constantForm(value), toShear[field], start.V), toMoment[field], start.M),
  );
  return {
    ...bent,
    slope: addMultiple(bent.slope, ONE, start.slope),
    deflection: addMultiple(addMultiple(bent.deflection, length, start.slope), ONE, start.deflection),
  };
}

function verticalConditions({ support, Fy }: Readonly<Node>, left: Face, right: Face): LinearForm[] {
  const deflections = [right, left].flatMap((face) => (face ? [face.deflection] : []));
  if (support && HOLDS[support.type].y) return deflections.map((form) => plus(form, support.settlement ?? ZERO));
  const unbalanced = plus(jump(left?.V, right?.V), Fy.neg());
  return [addMultiple(unbalanced, support?.ky ?? ZERO, deflections[0]!), ...continuity(deflections)];
}

function rotationConditions(joint: Readonly<Node>, left: Face, right: Face): LinearForm[] {
  const { support, couple } = joint;
  if (joint.isHinge && left && right) return [plus(left.M, couple.left.neg()), plus(right.M, couple.right)];
  const slopes = [right, left].flatMap((face) => (face ? [face.slope] : []));
  if (support && HOLDS[support.type].rotation) return slopes;
  const unbalanced = plus(jump(left?.M, right?.M), coupleAt(joint));
  return [addMultiple(unbalanced, (support?.kr ?? ZERO).neg(), slopes[0]!), ...continuity(slopes)];
}

function continuity([right, left]: readonly LinearForm[]): LinearForm[] {
  return left && right ? [jump(left, right)] : [];
}

function jump(left: LinearForm = NOTHING, right: LinearForm = NOTHING): LinearForm {
  return addMultiple(right, MINUS_ONE, left);
}

function plus(form: LinearForm, value: Rational): LinearForm {
  return isZero(value) ? form : { terms: form.terms, constant: form.constant.add(value) };
}
