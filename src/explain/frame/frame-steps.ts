import { messages } from '../../messages/index.js';
import type { SolvedFrame } from '../../model/frame/frame-file.js';
import type { Step } from '../document.js';
import type { FreeBody } from './bodies.js';
import { bodiesOf } from './bodies.js';
import { FrameWorking } from './frame-working.js';
import { resolveLoads } from './loads.js';
import { membersStep } from './member-equations.js';
import { reactionForces } from './plane-forces.js';
import { frameResultsStep, jointsStep, statedReactionsStep } from './results.js';
import { staticsSteps } from './statics.js';
import { frameStructureStep } from './structure.js';

/** The hand solution of a determinate frame or truss. For an indeterminate one, its results and their checks. */
export function frameSteps(solved: SolvedFrame): Step[] {
  const working = new FrameWorking(solved);
  const { frame } = working;
  const loads = resolveLoads(working);
  const forces = [...loads.forces, ...reactionForces(working)];
  const whole: FreeBody = { kind: 'whole', members: [...frame.members.keys()], nodes: [...frame.nodes.keys()], forces };
  const opening = [
    frameStructureStep(working),
    ...(loads.blocks.length > 0 ? [{ title: messages().frameForces.loads.title, blocks: loads.blocks }] : []),
  ];
  if (solved.solution.indeterminacy > 0) {
    return [...opening, statedReactionsStep(working, whole), frameResultsStep(working), ...jointsStep(working, whole)];
  }
  const bodies = bodiesOf(working, forces);
  const members = working.kind === 'truss' ? [] : [membersStep(working, bodies), ...jointsStep(working, whole)];
  return [...opening, ...staticsSteps(working, whole, bodies), ...members, frameResultsStep(working)];
}
