import { SUPPORT_OPTIONS } from './supports/support-kinds.js';
import type { Place } from './text/source.js';
import type { MapNode, Node } from './tree.js';
import { child, itemsOf, keyOf, textOf } from './tree.js';

// What moves a beam or a frame by an amount that does not go with 1/EI.

/** The first spring, moved support or change of temperature of a file. */
export function causeOfMovement(root: MapNode): { place: Place; noun: string } | undefined {
  for (const joint of jointsOf(root)) {
    const [key, option] =
      Object.entries(SUPPORT_OPTIONS).find(([name, { needsEI }]) => needsEI && child(joint, name)) ?? [];
    if (key && option) return { place: keyOf(joint, key), noun: option.noun };
  }
  const heat = itemsOf(child(root, 'loads')).find(isHeat);
  return heat && { place: child(heat, 'type')!, noun: 'a change of temperature' };
}

/** Whether only temperature and moved supports act. A determinate structure follows those with no force in it. */
export function isOnlyMoved(root: MapNode): boolean {
  const hasSprings = jointsOf(root).some((joint) => child(joint, 'ky') ?? child(joint, 'kr'));
  const hasForces =
    !itemsOf(child(root, 'loads')).every(isHeat) || !!(child(root, 'influence') ?? child(root, 'moving'));
  return !hasSprings && !hasForces && causeOfMovement(root) !== undefined;
}

export function isHeat(load: Node): boolean {
  return textOf(child(load, 'type')) === 'temperature';
}

function jointsOf(root: MapNode): Node[] {
  return ['supports', 'hinges'].flatMap((key) => itemsOf(child(root, key)));
}
