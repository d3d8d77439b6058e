import type { FieldReader } from '../field-reader.js';
import { didYouMean } from '../format/hints.js';
import { quantity } from '../format/shape.js';
import { FORCE, INTENSITY, unitText } from '../quantity/dimension.js';
import { divide, type Quantity, subtract } from '../quantity/quantity.js';
import { child, keyOf, type Node, textOf } from '../tree.js';
import { quote } from '../wording.js';
import { DIRECTION, DISTRIBUTED_HINTS, directed, ENDS } from './distributed.js';
import type { LoadFormat } from './kind.js';

const TOTAL_OR_VALUE = 'did you mean total (the whole force) or value (the force per length)?';

export const uniform: LoadFormat<'distributed'> = {
  description: 'A load of constant intensity.',
  synonyms: ['udl'],
  mistakenNames: ['uniformlydistributed'],
  example: 'from: 0, to: 4, value: 10',
  keys: {
    ...ENDS,
    direction: DIRECTION,
    value: quantity('The intensity, as a force per length. Positive is down.'),
    total: quantity('The whole load, as a force. Give either this or value.'),
  },
  hints: {
    ...DISTRIBUTED_HINTS,
    ...didYouMean('value', ['intensity']),
    force: TOTAL_OR_VALUE,
    load: TOTAL_OR_VALUE,
    magnitude: TOTAL_OR_VALUE,
    start: 'write from if this is a position, or use type: linear if the intensity varies',
    end: 'write to if this is a position, or use type: linear if the intensity varies',
  },

  read(node, reader) {
    const extent = reader.extent(node, 'the load');
    const value = readIntensity(child(node, 'value'), reader);
    const total = reader.magnitude(child(node, 'total'), FORCE, 'the total of a uniform load');
    const hint = 'give either value for the force per length, or total for the whole force';
    if (child(node, 'value') && child(node, 'total')) {
      return reader.report.error(keyOf(node, 'total'), 'a uniform load has both "value" and "total"', hint);
    }
    if (!child(node, 'value') && !child(node, 'total')) {
      return reader.report.error(node, 'a uniform load needs "value" or "total"', hint);
    }
    if (!extent) return undefined;
    const { from, to } = extent;
    if (!total) return value && directed(node, extent, [value]);
    return directed(node, extent, [divide(total, subtract(to, from))], total);
  },
};

/** A force in place of an intensity gets its own hint, because it is often meant as the total. */
function readIntensity(node: Node | undefined, reader: FieldReader): Quantity | undefined {
  if (!reader.hasDimension(node, FORCE)) {
    return reader.magnitude(node, INTENSITY, 'a uniform load');
  }
  const message = `wrong dimension for a uniform load: ${quote(textOf(node)!)} is a force, not a force per length`;
  const hint = `give it in a unit such as ${unitText(INTENSITY, reader.scope.units)}, or write total for the whole force`;
  return reader.report.error(node!, message, hint);
}
