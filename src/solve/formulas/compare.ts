import { evaluate, symbolsOf } from '../../algebra/evaluate.js';
import type { Formula } from '../../algebra/formula.js';
import { repeatableRandom } from '../../math/random.js';
import type { Rational } from '../../math/rational.js';
import { isZero, ONE, rational, toNumber } from '../../math/rational.js';
import type { Subject } from '../../model/beam-file.js';
import type { FileBasics } from '../../model/file-basics.js';
import type { SolvedMember } from '../../model/member.js';
import { greatestStress } from '../../model/stresses.js';
import type { SymbolicSolution } from '../../model/symbolic-solution.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import { probeFormula } from './solve-formulas.js';

/** How many other sets of values two formulas are compared at. */
const TRIES = 3;

/** The formulas of the results that an answer may be: one, or one for each zero. Some may have none. */
export function formulasFor({ solution, formulas }: SolvedMember, subject: Subject): (Formula | undefined)[] {
  if (subject.kind === 'stress') return [greatestStress(solution, subject).formula(formulas())?.value];
  if (subject.kind === 'extreme') return [formulas().extreme(subject.what, subject.at)?.value];
  if (subject.kind !== 'zero') return [probeFormula(solution, formulas(), subject)];
  const field = subject.what === 'zeroShear' ? 'V' : 'M';
  return solution.keyPoints(field).zeros.map((point) => formulas().zero(field, point)?.at);
}

/**
 * Whether an answer that is right for the sample numbers stays right when the symbols change. It may be off by
 * `share` of its size. The formulas are evaluated, because sin²α + cos²α and 1 are equal but do not look so.
 */
export function holdsInGeneral(
  { file, formulas }: { readonly file: FileBasics; formulas(): Pick<SymbolicSolution, 'found'> },
  answer: Formula,
  result: Formula,
  share: number,
): boolean {
  const { found } = formulas();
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
