import { Polynomial } from '../math/polynomial.js';
import { type Rational, ZERO } from '../math/rational.js';
import { exactnessOf } from '../model/actions.js';
import type { Beam } from '../model/beam.js';
import type { Field, Interval, KeyPoints, Reaction, Solution } from '../model/solution.js';
import { solveAxial } from './axial.js';
import { solveBending } from './bending.js';
import { kindOf, redundantsOf } from './classify.js';
import { findKeyPoints } from './key-points.js';
import { coupleAt, type Node, nodesOf } from './nodes.js';
import { namePoints } from './point-names.js';
import { checkStability } from './stability.js';

/** Solves a beam exactly. Throws a `Refusal` for one that would move. */
export function solve(beam: Beam): Solution {
  const isHeld = checkStability(beam) === 'held';
  const nodes = nodesOf(beam);
  const points = namePoints(beam, nodes);
  const axial = solveAxial(nodes);
  const intervals = solveBending(isHeld ? nodes : clamped(nodes)).map((bending, index): Interval => {
    const { at, load } = nodes[index]!;
    return { from: at, to: nodes[index + 1]!.at, load, N: Polynomial.of(axial.forces[index]!), ...bending };
  });

  const reactions = nodes.flatMap((node, index): Reaction[] => {
    if (!node.support) return [];
    const jump = (field: Field): Rational => jumpBetween(intervals[index - 1], intervals[index], field);
    const [Fy, Mz] = [jump('V').sub(node.Fy), jump('M').neg().sub(coupleAt(node))];
    return [{ ...points[index]!, support: node.support, Fx: axial.reactions[index]!, Fy, Mz }];
  });

  const exactness = beam.loads.filter((load) => load.type === 'point').map(exactnessOf);
  const isExact = { axial: exactness.every((e) => e.axial), bending: exactness.every((e) => e.bending) };
  const known = new Map<Field, KeyPoints>();
  const keyPoints = (field: Field): KeyPoints => {
    const isRational = field === 'load' || isExact[field === 'N' ? 'axial' : 'bending'];
    if (!known.has(field)) known.set(field, findKeyPoints(intervals, field, isRational));
    return known.get(field)!;
  };

  const [kind, redundants] = [kindOf(beam), redundantsOf(beam)];
  return { beam, kind, redundants, points, intervals, reactions, hasDeflection: isHeld, isExact, keyPoints };
}

/** Balanced loads ask nothing more of a support, so clamping the beam fixes its position and changes no force. */
function clamped(nodes: readonly Readonly<Node>[]): Readonly<Node>[] {
  const anchor = nodes.find((node) => node.support) ?? nodes[0];
  return nodes.map((node) => (node === anchor ? { ...node, support: { type: 'fixed', at: node.at } } : node));
}

function jumpBetween(before: Interval | undefined, after: Interval | undefined, field: Field): Rational {
  const left = before?.[field].constantAt(before.to.sub(before.from)) ?? Polynomial.ZERO;
  return (after?.[field] ?? Polynomial.ZERO).minus(left).at(ZERO);
}
