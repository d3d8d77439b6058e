import { symbolsOf } from '../algebra/evaluate.js';
import type { Formula } from '../algebra/formula.js';
import { formulaText } from '../algebra/written.js';
import { decimalText } from '../math/decimal.js';
import { fromNumber, isZero, toNumber } from '../math/rational.js';
import type { Real } from '../math/real.js';
import type { Expectation } from '../model/beam-file.js';
import { type Diagnostic, withPositions } from '../model/diagnostics.js';
import type { Solved } from '../model/structure.js';
import { holdsInGeneral } from '../solve/formulas/compare.js';
import { ROUNDING } from '../solve/probe.js';
import { type AnySubject, type Finding, findingFor } from './finding.js';
import { ResultList } from './list.js';

type Miss = Pick<Diagnostic, 'message' | 'hint'>;

/** One diagnostic for each answer under `expect` that the solution does not bear out. */
export function checkExpectations(solved: Solved): Diagnostic[] {
  const { file } = solved;
  const list = new ResultList(solved);
  return file.expectations.flatMap((given: Expectation<AnySubject>, index): Diagnostic[] => {
    const finding = findingFor(list, given.subject, given.isRounded);
    const expectation = given.isBareZero ? withToleranceOfZero(given, finding) : given;
    const met = finding.results.map((result) => meets(result.number(), expectation, finding.rounding));
    const inNumbers = met.includes(true) ? undefined : describeMiss(expectation, finding);
    const miss = withPositions(file, () => missInSymbols(solved, expectation, finding, met, inNumbers)) ?? inNumbers;
    return miss ? [{ ...file.locate(['expect', index, 'value']), severity: 'error', ...miss }] : [];
  });
}

/** As a share of the size of its kind: a result that a book with three digits would print as 0. */
const NEGLIGIBLE = 0.005;

/** Half a unit of a 0 is half a metre, or half a radian. So a zero must also be small for its structure. */
function withToleranceOfZero<S>(expectation: Expectation<S>, finding: Finding): Expectation<S> {
  const tolerance = fromNumber(NEGLIGIBLE * finding.size());
  return tolerance.lt(expectation.tolerance) ? { ...expectation, tolerance } : expectation;
}

/** In a symbolic file, an answer with symbols is compared as a formula. `met` says which results it equals in numbers. */
function missInSymbols(
  solved: Solved,
  { formula, written, value, tolerance, leeway }: Expectation<unknown>,
  finding: Finding,
  met: readonly boolean[],
  inNumbers: Miss | undefined,
): Miss | undefined {
  if (solved.file.figure.values !== 'symbolic' || met.length === 0 || symbolsOf(formula()).length === 0)
    return undefined;
  const results = finding.results.map((result) => result.formula());
  // A formula with rounded decimals is off by a share that changes a little with the symbols.
  const share =
    finding.roundingShare + (isZero(value) ? 0 : (4 * (toNumber(tolerance) + leeway)) / Math.abs(toNumber(value)));
  const holds = (result: Formula | undefined): boolean => !result || holdsInGeneral(solved, formula(), result, share);
  if (results.some((result, index) => met[index] && holds(result)) || (results.includes(undefined) && inNumbers))
    return undefined;

  const { writer } = solved.formulas();
  const found = results.flatMap((result) => (result ? formulaText(writer.formula(result), 6) : []));
  return {
    message: missText(finding, finding.name(true), written.replace(/\s+/g, ' '), found),
    hint: inNumbers?.hint ?? 'the two are equal only for the sample numbers, and not as formulas',
  };
}

function missText({ isZeros }: Finding, name: string, expected: string, found: readonly string[]): string {
  if (!isZeros) return `expected ${name} to be ${expected}, but it is ${found.join(', ')}`;
  const places = found.length === 0 ? 'none' : `${found.length === 1 ? 'one' : 'them'} at ${found.join(', ')}`;
  return `expected a ${name} at ${expected}, but the beam has ${places}`;
}

function meets(result: Real, { value, tolerance, leeway }: Expectation<unknown>, rounding: number): boolean {
  const exact = rounding === 0 ? result.exact() : undefined;
  if (exact) return exact.sub(value).abs().lte(tolerance);
  const slack = Math.max(rounding, ROUNDING * Math.abs(result.approx), leeway);
  return Math.abs(result.approx - toNumber(value)) <= toNumber(tolerance) + slack;
}

function describeMiss(expectation: Expectation<unknown>, finding: Finding): Miss {
  const { written } = expectation;
  const results = finding.results.map((result) => result.number());
  const [value, tolerance] = [toNumber(expectation.value), toNumber(expectation.tolerance)];
  const digits = digitsToTell(value, results);
  const converted = Number(written) === value ? '' : ` (${decimalText(value, digits)})`;
  const expected = `${written.replace(/\s+/g, ' ')}${converted}`;
  const found = results.map(({ approx }) => decimalText(approx, digits));
  const message = missText(finding, finding.name(false), expected, found);

  if (!finding.isZeros && Math.abs(results[0]!.approx + value) <= tolerance) {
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
