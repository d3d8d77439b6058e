import { horner } from '../math/polynomial.js';
import { toNumber } from '../math/rational.js';
import { Refusal } from '../model/diagnostics.js';
import { LIMITS } from '../model/limits.js';
import type { Field, MemberSolution } from '../model/solution.js';

const FIELDS: readonly Field[] = ['load', 'N', 'V', 'M', 'slope', 'deflection'];
const LARGEST = 10 ** LIMITS.resultExponent;

/**
 * Throws a `Refusal` for results that a double could not hold. Bounds on the input cannot rule them out, since each
 * hinged lever along a beam multiplies what the last one passes on.
 */
export function checkRange({ intervals }: MemberSolution): void {
  const lengths = intervals.map(({ from, to }) => toNumber(to.sub(from)));
  for (const field of FIELDS) {
    if (intervals.every((interval) => interval[field].isZero)) continue;
    const bound = intervals.reduce(
      (most, interval, index) => Math.max(most, horner(interval[field].toNumbers().map(Math.abs), lengths[index]!)),
      0,
    );
    if (bound <= LARGEST && bound >= 1 / LARGEST) continue;
    const message = `the results are out of range: the limits of their size are 1e-${LIMITS.resultExponent} and 1e${LIMITS.resultExponent}`;
    throw new Refusal(
      message,
      ['loads'],
      `look for a wrong exponent or unit in what goes into ${field === 'load' ? 'the loads' : field}`,
    );
  }
}
