import type { SupportType } from '../model/beam.js';
import { HOLDS } from '../model/beam.js';
import type { FieldReader } from './field-reader.js';
import { isOnlyMoved } from './movement.js';
import type { Place } from './text/source.js';
import type { MapNode, Node } from './tree.js';
import { child, itemsOf, textOf } from './tree.js';

const RIGID = /^(rigid|infinite|infinity|\.?inf|∞)$/i;

/** A name that the file defines wins over the keyword. */
export function isRigid(node: Node | undefined, { scope }: FieldReader): boolean {
  const text = textOf(node)?.trim() ?? '';
  return RIGID.test(text) && !scope.has(text);
}

/** Whether the file has all the stiffness that a spring, a settlement or a change of temperature needs. */
export function hasStiffness(root: MapNode): boolean {
  return givesStiffness(root) || movesFreely(root);
}

export function givesStiffness(root: MapNode): boolean {
  return ['EI', 'E', 'I'].some((key) => root.entries.has(key));
}

/** Whether the beam is determinate and only moved, so that no force bends it. */
export function movesFreely(root: MapNode): boolean {
  const supports = itemsOf(child(root, 'supports'));
  // An inclined roller makes the supports that hold the beam lengthwise bend it too.
  const isInclined = supports.some((support) => child(support, 'incline'));
  const ways = isInclined ? (['x', 'y', 'rotation'] as const) : (['y', 'rotation'] as const);
  const reactions = supports.flatMap((support) =>
    ways.filter((way) => HOLDS[textOf(child(support, 'type')) as SupportType]?.[way]),
  );
  return isOnlyMoved(root) && reactions.length <= ways.length + itemsOf(child(root, 'hinges')).length;
}

export function reportMissingStiffness(place: Place, noun: string, { report }: FieldReader): void {
  report.error(place, `${noun} needs the beam's stiffness EI`, 'add EI, or E and I');
}
