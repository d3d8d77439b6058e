import { Formula } from '../../algebra/formula.js';
import type { BeamWorking, Portion } from '../beam-working.js';
import type { Row } from '../document.js';
import type { Signed } from '../expression.js';
import { bracketed, equation, number, over, plus, product, sum, symbol } from '../expression.js';
import { integralOfProduct } from '../formulas.js';
import type { Line } from './line.js';
/** The area of a line over a portion. Under a straight piece it is a trapezoid, and under a curved one an integral. */
export function areaUnder(
  working: BeamWorking,
  line: Line,
  portion: Portion,
  index: number,
): { row: Row; value: Formula } {
  const parts = line.pieces
    .map(({ from, to, polynomial }) => ({
      from: from.gt(portion.from) ? from : portion.from,
      to: to.lt(portion.to) ? to : portion.to,
      polynomial,
    }))
    .filter(({ from, to, polynomial }) => from.lt(to) && polynomial.length > 0);
  const terms = working.inOrder(parts).map((part): Signed => {
    if (part.polynomial.length > 2) return plus(working.integral(part, bracketed(line.written(part))));
    const ends = [line.ordinate(part.from, 'right'), line.ordinate(part.to, 'left')].filter(
      (one) => Math.abs(working.sample(one)) > 1e-11,
    );
    const heights = ends.map((one) => working.write.signed(one));
    const height = heights.length === 1 ? heights[0]! : plus(sum(heights));
    return product(plus(over(number(1), number(2))), height, plus(working.distance(part.from, part.to)));
  });
  const value = parts.reduce((total, part) => {
    const [low, high] = working.endsOf(part).map((at) => working.coordinate(at)) as [Formula, Formula];
    return total.add(integralOfProduct([Formula.ONE], part.polynomial, low, high));
  }, Formula.ZERO);
  const name = symbol(working.freeLetter('A', 'Ω'), index);
  return {
    value,
    row: { label: [working.range(portion)], equations: [equation(name, sum(terms), working.write.formula(value))] },
  };
}
