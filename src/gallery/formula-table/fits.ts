import type { Formula } from '../../algebra/formula.js';
import type { Writer } from '../../algebra/writer.js';
import { lengthOf, type WrittenFactor } from '../../algebra/written.js';
import { type Expression, juxtapose, minus, plus, sum } from '../../explain/expression.js';
import type { Working } from '../../explain/working.js';

/** In characters. Nobody would work out a longer formula by hand, and it would not fit a phone. */
const LONGEST = 100;
const LONGEST_NUMERATOR = 42;

export function fitsTable(formula: Formula, writer: Writer): boolean {
  return lengthOf(writer.readable(formula)) <= LONGEST;
}

/** A line cannot break inside a fraction, so the brackets of a long numerator go behind it. */
export function breakable({ algebra, write }: Working, formula: Formula): Expression {
  const fraction = (over: readonly WrittenFactor[], under: readonly WrittenFactor[] = []): Expression =>
    write.sum([{ isNegative: false, over, under }], 'result');
  return sum(
    algebra.writer.readable(formula).map(({ isNegative, over, under }) => {
      const isLong = under.length > 0 && lengthOf([{ isNegative: false, over, under: [] }]) > LONGEST_NUMERATOR;
      const behind = isLong ? over.filter(({ kind }) => kind === 'sum') : [];
      const top = over.filter((one) => !behind.includes(one));
      return (isNegative ? minus : plus)(juxtapose(fraction(top, under), ...behind.map((one) => fraction([one]))));
    }),
  );
}
