import type { Formula } from '../../algebra/formula.js';
import type { Writer } from '../../algebra/writer.js';
import { lengthOf } from '../../algebra/written.js';

/** In characters. Nobody would work out a longer formula by hand, and it would not fit a phone. */
const LONGEST = 100;

export function fitsTable(formula: Formula, writer: Writer): boolean {
  return lengthOf(writer.readable(formula)) <= LONGEST;
}
