import { Formula } from '../../algebra/formula.js';
import { withPythagoras } from '../../algebra/pythagoras.js';
import { messages } from '../../messages/index.js';
import { isHinge, restraintsOf } from '../../model/frame/layout.js';
import type { ReactionComponent } from '../../model/solution.js';
import type { Row } from '../document.js';
import { type Balance, checkOf, type PlaneForce, termsOf, type UnknownValue } from '../equilibrium.js';
import { reactionSymbol } from '../reaction-symbols.js';
import { UNIT_OF } from '../working.js';
import type { FrameWorking } from './frame-working.js';

export interface FrameForce extends PlaneForce {
  /** What it is attached to. */
  readonly site: { readonly node: number } | { readonly member: number };
}

export const COMPONENTS: readonly ReactionComponent[] = ['Fx', 'Fy', 'Mz'];

export function atNode({ frame }: FrameWorking, node: number): Pick<FrameForce, 'x' | 'y' | 'site'> {
  return { x: frame.nodes[node]!.x, y: frame.nodes[node]!.y, site: { node } };
}

/** A row for each balance that has any term. */
export function checksOf(working: FrameWorking, balances: readonly Balance[], forces: readonly PlaneForce[]): Row[] {
  return balances
    .filter((balance) => termsOf(working, balance, forces).length > 0)
    .map((balance) => checkOf(working, balance, forces));
}

/** The reactions, each as an unknown. A roller on a slope has one force, square to its surface. */
export function reactionForces(working: FrameWorking): FrameForce[] {
  const { frame, results, arithmetic, options } = working;
  return frame.supports.flatMap((support, index) => {
    const { node, incline } = support;
    const reaction = results.reactions[index]!;
    // At a hinge, nothing passes a moment to the support.
    const ways = restraintsOf(support).filter((way) => way !== 'rotation' || !isHinge(frame, node));
    return ways.map((way): FrameForce => {
      const isOnWall = incline !== undefined && arithmetic.cos(incline).isZero;
      const component = way === 'rotation' ? 'Mz' : way === 'x' || isOnWall ? 'Fx' : 'Fy';
      const slope =
        component === 'Fy' && incline ? { Fx: arithmetic.sin(incline).neg(), Fy: arithmetic.cos(incline) } : undefined;
      const value = slope ? withPythagoras(reaction.Fy.div(slope.Fy)) : reaction[component];
      const unknown: UnknownValue = {
        symbol: reactionSymbol(options, frame.nodes[node]!, index, component),
        value,
        unit: UNIT_OF[component],
        senses: slope ? messages().frameForces.senses.roller : messages().working.senses[component],
      };
      return { ...atNode(working, node), way: slope ?? { [component]: Formula.ONE }, value, unknown };
    });
  });
}
