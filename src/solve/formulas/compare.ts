import { evaluate, symbolsOf } from '../../algebra/evaluate.js';
import type { Formula } from '../../algebra/formula.js';
import { repeatableRandom } from '../../math/random.js';
import type { Rational } from '../../math/rational.js';
import { isZero, ONE, rational, toNumber } from '../../math/rational.js';
import { isFrame, type Solved } from '../../model/structure.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';

/** How many other sets of values two formulas are compared at. */
const TRIES = 3;

/**
 * Whether an answer that is right for the sample numbers stays right when the symbols change. It may be off by
 * `share` of its size. The formulas are evaluated, because sin²α + cos²α and 1 are equal but do not look so.
 */
export function holdsInGeneral(solved: Solved, answer: Formula, result: Formula, share: number): boolean {
  const { file } = solved;
  const found = isFrame(solved) ? undefined : solved.formulas().found;
  const expected = found ? answer.substitute(found.symbol, found.value) : answer;
  const random = repeatableRandom();
  const varied = (value: Rational): Rational =>
    (isZero(value) ? ONE : value).mul(rational(Math.round(1000 + 900 * random()), 1409));
  return Array.from({ length: TRIES }).every(() => {
    const values = new Map([...file.symbolValues].map(([name, value]) => [name, varied(value)]));
    // Where the file has no stiffness, an answer without EI is one times EI.
    const hasEI = symbolsOf(expected).includes(UNIFORM_STIFFNESS);
    if (!values.has(UNIFORM_STIFFNESS)) values.set(UNIFORM_STIFFNESS, hasEI ? varied(ONE) : ONE);
    const [a, b] = [expected, result].map((formula) => toNumber(evaluate(formula, values))) as [number, number];
    return Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));
  });
}
