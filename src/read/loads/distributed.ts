import { quantity } from '../format/shape.js';

// What all distributed loads have in common.

export const ENDS = {
  from: quantity('Where the load starts. The default is the left end.'),
  to: quantity('Where the load ends. The default is the right end.'),
};

const PLACING = 'give the positions of its two ends as from and to, both measured from the left end of the beam';

export const DISTRIBUTED_HINTS = {
  at: PLACING,
  length: PLACING,
  direction: 'remove direction: a positive intensity acts down, and a negative one acts up',
};
