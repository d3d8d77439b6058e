import { decimalText } from '../math/decimal.js';
import { isZero, toNumber } from '../math/rational.js';
import { exactReal, type Real } from '../math/real.js';
import type { Expectation, SolvedBeam, Subject } from '../model/beam-file.js';
import { BeamError, type Diagnostic, withPositions } from '../model/diagnostics.js';
import type { Solution } from '../model/solution.js';
import { checkSubject, ROUNDING, readProbe, roundingIn, subjectText } from './probe.js';

/** One diagnostic for each answer under `expect` that the solution does not bear out. */
export function checkExpectations({ file, solution }: SolvedBeam): Diagnostic[] {
  return file.expectations.flatMap((expectation, index): Diagnostic[] => {
    const results = resultsFor(solution, expectation.subject);
    const rounding = roundingIn(solution, expectation.subject);
    if (results.some((result) => meets(result, expectation, rounding))) return [];
    const place = file.locate(['expect', index, 'value']);
    return [{ ...place, severity: 'error', ...describeMiss(solution, expectation, results) }];
  });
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
  if (subject.kind === 'extreme') return [solution.keyPoints(subject.what)[subject.at].value];
  if (subject.kind !== 'zero') return [exactReal(readProbe(solution, subject))];
  return solution.keyPoints(subject.what === 'zeroShear' ? 'V' : 'M').zeros.map(({ at }) => at);
}

function meets(result: Real, { value, tolerance }: Expectation, rounding: number): boolean {
  const exact = rounding === 0 ? result.exact() : undefined;
  if (exact) return exact.sub(value).abs().lte(tolerance);
  const slack = Math.max(rounding, ROUNDING * Math.abs(result.approx));
  return Math.abs(result.approx - toNumber(value)) <= toNumber(tolerance) + slack;
}

function describeMiss(
  solution: Solution,
  expectation: Expectation,
  results: readonly Real[],
): Pick<Diagnostic, 'message' | 'hint'> {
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
