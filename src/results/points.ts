import type { Formula } from '../algebra/formula.js';
import type { Rational } from '../math/rational.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { Displacement, NodeResults, SolvedFrame } from '../model/frame/frame-file.js';
import { type Measured, UNIT_OF } from '../model/measured.js';
import type { ReactionComponent } from '../model/solution.js';
import { isRational } from '../model/value-at.js';
import { distanceOn } from './diagram.js';
import { type Result, realOf, type Value } from './result.js';

const COMPONENTS: readonly ReactionComponent[] = ['Fx', 'Fy', 'Mz'];
const DISPLACEMENTS: readonly Displacement[] = ['ux', 'uy', 'rz'];

/** The reactions of a support, or the displacements of a node. A hinge has no `rz`. */
export interface PointResults {
  readonly name: string;
  /** Only on a beam. */
  readonly at?: Value;
  readonly results: readonly Result[];
}

/** One of them, by what it is. */
export function componentOf({ results }: PointResults, what: Measured): Result {
  return results.find((result) => result.what === what)!;
}

function atNode(what: Measured, node: string, value: Rational, isExact: boolean, formula: Value['formula']): Result {
  return {
    name: [what, node],
    kind: 'atNode',
    what,
    unit: UNIT_OF[what],
    number: () => realOf(value, isExact),
    formula,
  };
}

export function supportsOfBeam(beam: SolvedBeam, isRounded: boolean): PointResults[] {
  return beam.solution.reactions.map((reaction, index) => {
    const at = distanceOn(beam, reaction.at);
    const results = COMPONENTS.map((what) => {
      const isExact = isRational(beam.solution, what === 'Fx' ? 'N' : 'V');
      const formula = (): Formula => beam.formulas().reaction(index, what);
      return { ...atNode(what, reaction.name, reaction[what], isExact, formula), at, isRounded };
    });
    return { name: reaction.name, at, results };
  });
}

export function supportsOfFrame(solved: SolvedFrame): PointResults[] {
  return solved.solution.frame.supports.map(({ node }, index) =>
    atNodeOfFrame(solved, node, COMPONENTS, ({ reactions }) => reactions[index]!),
  );
}

export function nodesOfFrame(solved: SolvedFrame): PointResults[] {
  return solved.solution.frame.nodes.map((_, node) =>
    atNodeOfFrame(solved, node, DISPLACEMENTS, ({ displacements }) => displacements[node]!),
  );
}

function atNodeOfFrame<What extends Measured>(
  { solution, formulas }: SolvedFrame,
  node: number,
  components: readonly What[],
  pick: <T>(results: NodeResults<T>) => Partial<Record<What, T>>,
): PointResults {
  const { name } = solution.frame.nodes[node]!;
  const results = components.flatMap((what) => {
    const value = pick(solution)[what];
    return value ? [atNode(what, name, value, solution.isExact, () => pick(formulas())[what])] : [];
  });
  return { name, results };
}
