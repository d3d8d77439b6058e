import { Refusal } from '../model/diagnostics.js';
import { hasInfluence, isLoaded } from '../model/influence.js';
import type { Solution } from '../model/solution.js';
import { isFrame, type Solved } from '../model/structure.js';
import type { BeamWorking } from './beam-working.js';
import { checkMacaulay } from './deflection/macaulay.js';
import { deflectionStep } from './deflection/step.js';
import type { Step } from './document.js';
import type { Method, MethodFor, Methods } from './methods.js';
import { chooseRedundants, type Redundant } from './primary-beam.js';
import { forceMethodStep } from './steps/force-method.js';
import { threeMomentStep } from './three-moment/step.js';
import { supportMomentsOf } from './three-moment/supports.js';

/** Something that a method needs of a structure. It throws a `Refusal` that says why the method does not apply. */
type Need = (solved: Solved, method: Method) => void;

/** What a method gives, for each task. */
interface Ways {
  readonly redundants: {
    /** What it finds. The steps that follow take these as known. */
    unknowns(solution: Solution): Redundant[];
    steps(working: BeamWorking, unknowns: readonly Redundant[]): Step[];
  };
  readonly deflection: {
    /** A method that was asked for by name is written out however long it gets. */
    steps(working: BeamWorking, isAsked: boolean): Step[];
  };
}

type MethodTable = {
  readonly [T in keyof Ways]: Readonly<Record<MethodFor<T>, Ways[T] & { readonly needs: readonly Need[] }>>;
};

const LEAVE_OUT = 'leave the method out';

const INDETERMINATE = ofLoadedBeam(({ redundants }, method) => {
  if (redundants.bending > 0) return;
  const message = `the ${method} method does not apply, because statics alone gives the bending moments of this beam`;
  throw new Refusal(message, ['supports'], LEAVE_OUT);
});

const HELD_IN_PLACE = ofLoadedBeam(({ hasDeflection }, method) => {
  if (hasDeflection) return;
  const message = `the method ${method} does not apply, because no supports fix the position of this beam`;
  throw new Refusal(message, ['supports'], LEAVE_OUT);
});

export const METHOD_TABLE: MethodTable = {
  redundants: {
    force: {
      needs: [INDETERMINATE],
      unknowns: chooseRedundants,
      steps: (working, unknowns) => [forceMethodStep(working, unknowns)],
    },
    'three-moment': {
      needs: [INDETERMINATE, ofLoadedBeam(supportMomentsOf)],
      unknowns: supportMomentsOf,
      steps: (working) => [threeMomentStep(working)],
    },
  },
  deflection: {
    'double-integration': {
      needs: [HELD_IN_PLACE],
      steps: (working, isAsked) => [deflectionStep(working, isAsked ? 'double-integration' : undefined)],
    },
    macaulay: {
      needs: [ofLoadedBeam(({ beam }) => checkMacaulay(beam)), HELD_IN_PLACE],
      steps: (working) => [deflectionStep(working, 'macaulay')],
    },
  },
};

/** Throws a `Refusal` if a method that was asked for does not apply. */
export function checkMethods(solved: Solved, methods: Methods): void {
  const all = { ...METHOD_TABLE.redundants, ...METHOD_TABLE.deflection };
  for (const method of Object.values(methods).filter(Boolean))
    for (const need of all[method].needs) need(solved, method);
}

/** The need for a beam with loads that stand still, which also passes `check`. */
function ofLoadedBeam(check: (solution: Solution, method: Method) => void): Need {
  return (solved, method) => {
    if (isFrame(solved))
      throw new Refusal(`the ${method} method is for beams, and does not apply to a frame`, ['nodes'], LEAVE_OUT);
    const { beam } = solved.solution;
    if (hasInfluence(beam) && !isLoaded(beam)) {
      const message = `the ${method} method is for loads that stand still, and does not apply to a beam that has none`;
      throw new Refusal(message, [beam.moving ? 'moving' : 'influence'], LEAVE_OUT);
    }
    check(solved.solution, method);
  };
}
