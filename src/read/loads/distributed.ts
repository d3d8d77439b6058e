import type { DistributedLoad } from '../../model/beam.js';
import type { Extent } from '../field-reader.js';
import { quantity, word } from '../format/shape.js';
import type { Quantity } from '../quantity/quantity.js';
import { negate } from '../quantity/quantity.js';
import type { Node } from '../tree.js';
import { child, textOf } from '../tree.js';
import { DIRECTIONS } from './concentrated.js';

// What all distributed loads have in common.

export const ENDS = {
  from: quantity('Where the load starts. The default is the left end.'),
  to: quantity('Where the load ends. The default is the right end.'),
};

const PLACING = 'give the positions of its two ends as from and to, both measured from the left end of the beam';

export const DISTRIBUTED_HINTS = {
  at: PLACING,
  length: PLACING,
  angle:
    'a distributed load acts across or along the beam: give its two components as two loads, each with a direction',
};

export const DIRECTION = word(
  DIRECTIONS,
  'Where the arrows point. The default is down. left and right act along the beam.',
);

/** In the model, a load is positive down or to the right. */
export function directionOf(node: Node): { readonly sign: 1 | -1; readonly isAxial: boolean } {
  const direction = textOf(child(node, 'direction'));
  return {
    sign: direction === 'up' || direction === 'left' ? -1 : 1,
    isAxial: direction === 'left' || direction === 'right',
  };
}

/** A load whose values count in the sense of its `direction`. */
export function directed(
  node: Node,
  { from, to }: Extent,
  coefficients: readonly Quantity[],
  total?: Quantity,
): DistributedLoad<Quantity> {
  const { sign, isAxial } = directionOf(node);
  const signed = (value: Quantity): Quantity => (sign < 0 ? negate(value) : value);
  return {
    type: 'distributed',
    from,
    to,
    coefficients: coefficients.map(signed),
    ...(isAxial && { isAxial }),
    ...(total && { total: signed(total) }),
  };
}
