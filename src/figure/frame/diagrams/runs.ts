import { dot } from '../directions.js';
import type { Arm, Sketch } from '../sketch.js';
import { armsAt } from '../sketch.js';

/**
 * Members that go on in one line form a run. This gives each member the index of one member of its run. A run ends at a
 * node unless `goesOn` holds for the arms that meet there, and for the one of them that is in question.
 */
export function straightRuns(
  sketch: Pick<Sketch, 'nodes' | 'members'>,
  goesOn: (arms: readonly Arm[], arm: Arm) => boolean,
): number[] {
  let runOf = sketch.members.map((_, index) => index);
  sketch.nodes.forEach((_, node) => {
    const arms = armsAt(sketch, node);
    for (const arm of arms) {
      const next = arms.find(({ direction }) => dot(direction, arm.direction) < -0.999);
      if (!next || !goesOn(arms, arm)) continue;
      const [from, to] = [runOf[arm.placed.index]!, runOf[next.placed.index]!];
      runOf = runOf.map((run) => (run === Math.max(from, to) ? Math.min(from, to) : run));
    }
  });
  return runOf;
}

/** A beam is one run all along, and a post is one for each storey. */
export function beamsAndStoreys(sketch: Sketch): number[] {
  return straightRuns(sketch, (arms, { direction }) => arms.length === 2 || direction.x !== 0);
}
