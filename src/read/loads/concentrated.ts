import type { Hinge, Side } from '../../model/beam.js';
import type { FieldReader } from '../field-reader.js';
import { didYouMean, POSITION_HINTS } from '../format/hints.js';
import { quantity, word } from '../format/shape.js';
import type { Quantity } from '../quantity/quantity.js';
import { child, type Node, textOf } from '../tree.js';

// What point loads and couples have in common.

export const AT = quantity('Where the load acts, measured from the left end.');

export const DIRECTIONS: readonly string[] = ['down downward downwards', 'up upward upwards', 'left', 'right'];
export const SIDE = word(['left', 'right'], 'At a hinge, the part of the beam that carries the load.');

export const CONCENTRATED_HINTS = {
  ...POSITION_HINTS,
  ...didYouMean('value', ['magnitude', 'size', 'load']),
  intensity: 'did you mean value? A load that is spread along the beam needs type: uniform',
};

/** Away from a hinge of this `type`, `side` changes nothing, so it is dropped. */
export function sideAtHinge(
  node: Node,
  at: Quantity | undefined,
  hinges: readonly Hinge<Quantity>[],
  type: Hinge['type'],
  noun: string,
  reader: FieldReader,
): { side?: Side } {
  if (!at || !hinges.some((hinge) => hinge.type === type && hinge.at.value.equals(at.value))) return {};
  if (!child(node, 'side')) {
    const message = `the ${noun} is on the hinge at ${reader.distance(at.value)}, so it needs a "side" to say which part carries it`;
    reader.report.error(child(node, 'at')!, message, 'add side: left or side: right');
  }
  return { side: textOf(child(node, 'side')) as Side };
}
