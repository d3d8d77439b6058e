import { decimalText } from '../math/decimal.js';
import { isZero, ONE, type Rational, toNumber, ZERO } from '../math/rational.js';
import type { Unknown } from '../model/beam-file.js';
import { Refusal } from '../model/diagnostics.js';
import type { Solution } from '../model/solution.js';
import { checkSubject, readProbe, roundingIn, subjectText } from './probe.js';
import { solve } from './solve.js';

interface Trial {
  readonly solution: Solution;
  readonly reading: Rational;
  /** The reading less its target. */
  readonly miss: Rational;
  readonly rounding: number;
}

/** The value of the unknown that meets its condition. The condition is linear in it, so two trials settle it exactly. */
export function findUnknown(unknown: Unknown): Rational {
  const [atZero, atOne] = [trial(unknown, ZERO), trial(unknown, ONE)];
  const rate = atOne.miss.sub(atZero.miss);
  if (!isZero(rate) && Math.abs(toNumber(rate)) > atOne.rounding) return atZero.miss.neg().div(rate);

  const { symbol, probe } = unknown;
  const subject = subjectText(atZero.solution, probe);
  const hint = `choose a result that ${symbol} changes`;
  if (Math.abs(toNumber(atZero.miss)) <= atZero.rounding) {
    throw new Refusal(
      `find has no single solution: ${subject} meets the condition whatever ${symbol} is`,
      ['find'],
      hint,
    );
  }
  const reason =
    atZero.reading.equals(atOne.reading) || atOne.rounding > 0
      ? `${subject} is ${decimalText(toNumber(atZero.reading), 6)} whatever ${symbol} is`
      : `${subject} and the value that it should have change alike with ${symbol}`;
  throw new Refusal(`find has no solution: ${reason}`, ['find'], hint);
}

function trial({ assume, probe }: Unknown, value: Rational): Trial {
  const { file, target } = assume(value);
  const solution = solve(file.beam);
  checkSubject(solution, probe, ['find']);
  const reading = readProbe(solution, probe);
  return { solution, reading, miss: reading.sub(target), rounding: roundingIn(solution, probe) };
}
