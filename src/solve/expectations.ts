import { symbolsOf } from '../algebra/evaluate.js';
import type { Formula } from '../algebra/formula.js';
import { formulaText } from '../algebra/written.js';
import { decimalText } from '../math/decimal.js';
import { isZero, toNumber } from '../math/rational.js';
import { exactReal, type Real } from '../math/real.js';
import type { Expectation, SolvedBeam, Subject } from '../model/beam-file.js';
import { BeamError, type Diagnostic, withPositions } from '../model/diagnostics.js';
import type { Solution } from '../model/solution.js';
import { greatestStress } from '../model/stresses.js';
import { formulasFor, holdsInGeneral } from './formulas/compare.js';
import { checkSubject, ROUNDING, readProbe, roundingIn, roundingShareOf, subjectText } from './probe.js';

/** One diagnostic for each answer under `expect` that the solution does not bear out. */
export function checkExpectations(solved: SolvedBeam): Diagnostic[] {
  const { file, solution } = solved;
  return file.expectations.flatMap((expectation, index): Diagnostic[] => {
    const results = resultsFor(solution, expectation.subject);
    const rounding = roundingIn(solution, expectation.subject, expectation.isRounded);
    const met = results.map((result) => meets(result, expectation, rounding));
    const inNumbers = met.includes(true) ? undefined : describeMiss(solution, expectation, results);
    const miss = withPositions(file, () => missInSymbols(solved, expectation, met, inNumbers)) ?? inNumbers;
    return miss ? [{ ...file.locate(['expect', index, 'value']), severity: 'error', ...miss }] : [];
  });
}

type Miss = Pick<Diagnostic, 'message' | 'hint'>;

/** In a symbolic file, an answer with symbols is compared as a formula. `met` says which results it equals in numbers. */
function missInSymbols(
  solved: SolvedBeam,
  { subject, formula, written, value, tolerance, leeway }: Expectation,
  met: readonly boolean[],
  inNumbers: Miss | undefined,
): Miss | undefined {
  if (solved.file.figure.values !== 'symbolic' || met.length === 0 || symbolsOf(formula()).length === 0)
    return undefined;
  const results = formulasFor(solved, subject);
  // A formula with rounded decimals is off by a share that changes a little with the symbols.
  const share =
    roundingShareOf(solved.solution) +
    (isZero(value) ? 0 : (4 * (toNumber(tolerance) + leeway)) / Math.abs(toNumber(value)));
  const holds = (result: Formula | undefined): boolean => !result || holdsInGeneral(solved, formula(), result, share);
  if (results.some((result, index) => met[index] && holds(result)) || (results.includes(undefined) && inNumbers))
    return undefined;

  const { writer } = solved.formulas();
  const text = (one: Formula): string => formulaText(writer.formula(one), 6);
  const found = results.flatMap((result) => (result ? text(result) : [])).join(', ');
  const expected = written.replace(/\s+/g, ' ');
  const place =
    subject.kind === 'ordinate'
      ? text(subject.position())
      : subject.kind === 'reaction'
        ? text(solved.formulas().position(subject.at))
        : undefined;
  const name = subjectText(solved.solution, subject, place);
  return {
    message:
      subject.kind === 'zero'
        ? `expected a ${name} at ${expected}, but the beam has ${results.length === 1 ? 'one' : 'them'} at ${found}`
        : `expected ${name} to be ${expected}, but it is ${found}`,
    hint: inNumbers?.hint ?? 'the two are equal only for the sample numbers, and not as formulas',
  };
}

/** Throws a `BeamError` for answers that name no one value. That is bad input, not a miss. */
export function checkExpectable({ file, solution }: SolvedBeam): void {
  const faults = file.expectations.flatMap(({ subject }, index) => {
    try {
      withPositions(file, () => checkSubject(solution, subject, ['expect', index]));
      return [];
    } catch (error) {
      if (error instanceof BeamError) return error.diagnostics;
      throw error;
    }
  });
  if (faults.length > 0) throw new BeamError(faults);
}

/** Any one of them may meet the answer. */
function resultsFor(solution: Solution, subject: Subject): Real[] {
  if (subject.kind === 'stress') return [greatestStress(solution, subject).value];
  if (subject.kind === 'extreme') return [solution.keyPoints(subject.what)[subject.at].value];
  if (subject.kind !== 'zero') return [exactReal(readProbe(solution, subject))];
  return solution.keyPoints(subject.what === 'zeroShear' ? 'V' : 'M').zeros.map(({ at }) => at);
}

function meets(result: Real, { value, tolerance, leeway }: Expectation, rounding: number): boolean {
  const exact = rounding === 0 ? result.exact() : undefined;
  if (exact) return exact.sub(value).abs().lte(tolerance);
  const slack = Math.max(rounding, ROUNDING * Math.abs(result.approx), leeway);
  return Math.abs(result.approx - toNumber(value)) <= toNumber(tolerance) + slack;
}

function describeMiss(solution: Solution, expectation: Expectation, results: readonly Real[]): Miss {
  const { subject, written } = expectation;
  const [value, tolerance] = [toNumber(expectation.value), toNumber(expectation.tolerance)];
  const digits = digitsToTell(value, results);
  const converted = Number(written) === value ? '' : ` (${decimalText(value, digits)})`;
  const expected = `${written.replace(/\s+/g, ' ')}${converted}`;
  const found = results.map(({ approx }) => decimalText(approx, digits)).join(', ');
  const name = subjectText(solution, subject);
  const message =
    subject.kind === 'zero'
      ? `expected a ${name} at ${expected}, but the beam has ${results.length === 0 ? 'none' : `${results.length === 1 ? 'one' : 'them'} at ${found}`}`
      : `expected ${name} to be ${expected}, but it is ${found}`;
  if (subject.kind !== 'zero' && Math.abs(results[0]!.approx + value) <= tolerance) {
    return {
      message,
      hint: 'only the sign differs: expect has y up, Mz counter-clockwise, N tension, M sagging and V = dM/dx',
    };
  }
  if (results.length === 0)
    return { message, hint: 'a change of sign by a jump, or at an end of the beam, does not count' };
  const hint = isZero(expectation.tolerance)
    ? 'it must match exactly'
    : `the tolerance is ${decimalText(tolerance, 6)}`;
  return { message, hint: `${hint}; tol sets another` };
}

/** Enough digits to show how the results differ from the answer. */
function digitsToTell(value: number, results: readonly Real[]): number {
  let digits = 6;
  while (
    digits < 17 &&
    results.some(({ approx }) => decimalText(approx, digits - 1) === decimalText(value, digits - 1))
  )
    digits++;
  return digits;
}
