import { NUMBERS } from '../math/arithmetic.js';
import { decimalText } from '../math/decimal.js';
import { isZero, ONE, type Rational, toNumber, ZERO } from '../math/rational.js';
import type { Unknown } from '../model/beam-file.js';
import { Refusal } from '../model/diagnostics.js';
import type { Action } from '../model/loads/kind.js';
import type { Solution } from '../model/solution.js';
import { checkSubject, readProbe, roundingIn, subjectText } from './probe.js';
import { checkRange } from './range.js';
import { netLoad } from './response.js';
import { solveInNumbers } from './solution.js';

interface Trial {
  readonly solution: Solution;
  readonly reading: Rational;
  /** The reading less its target. */
  readonly miss: Rational;
  readonly rounding: number;
}

/** The value of the unknown that meets its condition. Throws a `Refusal` where there is none, or more than one. */
export function findUnknown(unknown: Unknown): Rational {
  const [atZero, atOne] = [ZERO, ONE].map((value) => attempt(unknown, value)) as [Trial | Refusal, Trial | Refusal];
  if (atZero instanceof Refusal) return findBalancing(unknown, atZero);
  if (atOne instanceof Refusal) return findBalancing(unknown, atOne);
  return interpolate(unknown, atZero, atOne);
}

/** The condition is linear in the unknown, so two trials settle it exactly. */
function interpolate(unknown: Unknown, atZero: Trial, atOne: Trial): Rational {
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

/** A beam that only the balance of its loads keeps in place stands for one value of the unknown at most. */
function findBalancing(unknown: Unknown, refusal: Refusal): Rational {
  const netUnder = (value: Rational): Action => netLoad(unknown.assume(value).file.beam, NUMBERS);
  const [atZero, atOne] = [netUnder(ZERO), netUnder(ONE)];
  for (const component of ['Fx', 'Fy', 'Mz'] as const) {
    if (atZero[component].equals(atOne[component])) continue;
    const value = atZero[component].div(atZero[component].sub(atOne[component]));
    const trial = attempt(unknown, value);
    if (trial instanceof Refusal) continue;
    if (Math.abs(toNumber(trial.miss)) <= trial.rounding) return value;
    const [size, reading] = [value, trial.reading].map((one) => decimalText(toNumber(one), 6));
    const reason = `only ${unknown.symbol} = ${size} keeps the beam in balance, and then ${subjectText(trial.solution, unknown.probe)} is ${reading}`;
    throw new Refusal(`find has no solution: ${reason}`, ['find'], 'change the condition, or add a support');
  }
  throw refusal;
}

/** The refusal, where the beam would move under that value. */
function attempt({ assume, probe }: Unknown, value: Rational): Trial | Refusal {
  const { file, target } = assume(value);
  let solution: Solution;
  try {
    solution = solveInNumbers(file.beam);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
  checkRange(solution);
  checkSubject(solution, probe, ['find']);
  const reading = readProbe(solution, probe);
  return { solution, reading, miss: reading.sub(target), rounding: roundingIn(solution, probe) };
}
