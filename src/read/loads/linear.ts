import { quantity } from '../format/shape.js';
import { INTENSITY } from '../quantity/dimension.js';
import { divide, subtract } from '../quantity/quantity.js';
import { child } from '../tree.js';
import { DIRECTION, DISTRIBUTED_HINTS, directed, ENDS } from './distributed.js';
import type { LoadFormat } from './kind.js';

export const linear: LoadFormat<'distributed'> = {
  description: 'A triangular or trapezoidal load.',
  synonyms: ['triangular', 'trapezoidal'],
  mistakenNames: ['uvl', 'uniformlyvarying', 'uniformvarying', 'linearlyvarying'],
  example: 'from: 0, to: 4, start: 0, end: 10',
  keys: {
    ...ENDS,
    direction: DIRECTION,
    start: quantity('The intensity at from. Positive is down.'),
    end: quantity('The intensity at to. Positive is down.'),
  },
  required: ['start', 'end'],
  hints: { ...DISTRIBUTED_HINTS, value: 'give the intensities at its two ends as start and end' },

  read(node, reader) {
    const extent = reader.extent(node, 'the load');
    const start = reader.magnitude(child(node, 'start'), INTENSITY, 'the intensity "start"');
    const end = reader.magnitude(child(node, 'end'), INTENSITY, 'the intensity "end"');
    if (!extent || !start || !end) return undefined;
    const { from, to, isReversed } = extent;
    const [left, right] = isReversed ? [end, start] : [start, end];
    return directed(node, extent, [left, divide(subtract(right, left), subtract(to, from))]);
  },
};
