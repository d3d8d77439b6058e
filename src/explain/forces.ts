import { formulasAt } from '../algebra/arithmetic.js';
import type { Formula } from '../algebra/formula.js';
import type { Rational } from '../math/rational.js';
import { messages } from '../messages/index.js';
import type { Text } from '../messages/text.js';
import type { Load, Side } from '../model/beam.js';
import { actionsOf } from '../model/loads/index.js';
import type { Action } from '../model/loads/kind.js';
import { restrainsRotation, restrainsX, restrainsY } from '../model/restraints.js';
import type { ReactionComponent } from '../model/solution.js';
import type { BeamWorking } from './beam-working.js';
import { senseOf } from './equilibrium.js';
import { type Expression, type Signed, withSign } from './expression.js';

/** A force or a couple on the beam's axis: to the right, upward or counter-clockwise. */
export interface Force {
  readonly component: ReactionComponent;
  readonly at: Rational;
  /** The formula of `at`, where that is no characteristic point. */
  readonly position?: Formula;
  readonly value: Formula;
  /** Whether the file gives its size, which is then not rounded. */
  readonly isGiven?: boolean;
  /** At a hinge, the part that it acts on; the left one unless said. */
  readonly side?: Side;
}

/** A force that has to be found. Its symbol stands for `sense` times its value. */
export interface UnknownForce extends Force {
  readonly symbol: Expression;
  readonly sense: 1 | -1;
  /** The shear force or the moment at a cut, which acts on both parts, rather than a reaction. */
  readonly isInternal?: boolean;
}

const RESTRAINTS = { Fx: restrainsX, Fy: restrainsY, Mz: restrainsRotation } as const;

export function reactionsOf(working: BeamWorking): UnknownForce[] {
  return working.solution.reactions.flatMap(({ at, support }, index) =>
    (['Fx', 'Fy', 'Mz'] as const)
      .filter((component) => RESTRAINTS[component](support))
      .map((component) => ({
        component,
        at,
        value: working.results.reaction(index, component),
        symbol: working.reactionSymbol(component, at),
        sense: 1,
      })),
  );
}

/** The components of a load at one place, without those that are zero. */
export function givenForces(
  working: BeamWorking,
  { at, side }: Pick<Force, 'at' | 'side'>,
  components: Readonly<Record<ReactionComponent, Formula>>,
): Force[] {
  // A load that the hinge cannot pass on is fixed to one part, and so acts on that part as a whole.
  const release = working.releaseAt(at);
  const isOnOnePart = release && !components[release === 'hinge' ? 'Mz' : 'Fy'].isZero;
  return (['Fx', 'Fy', 'Mz'] as const)
    .filter((component) => !components[component].isZero)
    .map((component) => ({
      component,
      at,
      value: components[component],
      isGiven: true,
      side: isOnOnePart ? side : undefined,
    }));
}

/** A force's value as a term of a sum, with `sign` for the sense in which the sum counts it. */
export function termOf(working: BeamWorking, force: Force, sign: number = 1): Signed {
  return withSign(sign, working.write.signed(force.value, force.isGiven ? 'given' : 'result'));
}

/** The way a force acts, unless that depends on the symbols. */
export function senseRemark(working: BeamWorking, { component, value }: Omit<Force, 'at'>): Text | undefined {
  return senseOf(working, value, messages().working.senses[component]);
}

/** What a force or a couple does to the beam's axis. */
export function componentsOf(working: BeamWorking, load: Load<Formula>): Action<Formula> {
  return actionsOf(load, formulasAt(working.solved.file.symbolValues))[0]!;
}
