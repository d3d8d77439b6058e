import { decimalText } from '../math/decimal.js';
import { type Rational, toNumber, ZERO } from '../math/rational.js';
import type { Probe, Subject } from '../model/beam-file.js';
import { type KeyPath, Refusal } from '../model/diagnostics.js';
import type { Solution } from '../model/solution.js';
import { valueAt } from '../model/value-at.js';

/** As a share of the largest value: a difference this small comes from rounding a sine or a root. */
export const ROUNDING: number = 1e-12;

export function readProbe(solution: Solution, probe: Probe): Rational {
  if (probe.kind === 'ordinate') return valueAt(solution, probe.what, probe.at, probe.side ?? 'left');
  return solution.reactions.find(({ at }) => at.equals(probe.at))![probe.what];
}

/** Throws a `Refusal` where a solution has no one value for a subject. `path` leads to the item that names it. */
export function checkSubject(solution: Solution, subject: Subject, path: KeyPath): void {
  if ((subject.what === 'slope' || subject.what === 'deflection') && !solution.hasDeflection) {
    const message = `this beam has no ${subject.what}: only the balance of its loads keeps it in place`;
    throw new Refusal(message, [...path, 'what'], 'add supports that hold it');
  }
  if (subject.kind !== 'ordinate' || subject.side) return;
  const index = solution.intervals.findIndex(({ from }) => from.equals(subject.at));
  if (index < 1) return;
  const [before, after] = [solution.intervals[index - 1]!, solution.intervals[index]!];
  const left = before[subject.what].realAt(before.to.sub(before.from)).approx;
  const right = after[subject.what].realAt(ZERO).approx;
  if (Math.abs(left - right) <= roundingIn(solution, subject)) return;
  const message = `${subjectText(solution, subject)} jumps from ${decimalText(left, 6)} to ${decimalText(right, 6)}, so it needs a "side"`;
  throw new Refusal(message, [...path, 'at'], 'add side: left or side: right');
}

/** How far a result may be from its true value: not at all, unless an irrational number went into it. */
export function roundingIn(solution: Solution, { what }: Subject, isRounded = false): number {
  if (!isRounded && solution.isExact[what === 'N' || what === 'Fx' ? 'axial' : 'bending']) return 0;
  if (what === 'zeroShear' || what === 'contraflexure') return ROUNDING * toNumber(solution.beam.length);
  const { max, min } = solution.keyPoints(what === 'Fx' ? 'N' : what === 'Fy' ? 'V' : what === 'Mz' ? 'M' : what);
  const reactions =
    what === 'Fx' || what === 'Fy' || what === 'Mz' ? solution.reactions.map((one) => toNumber(one[what])) : [];
  return ROUNDING * Math.max(...[max.value.approx, min.value.approx, ...reactions].map(Math.abs));
}

/** `M just left of 5 m`, `V max`. */
export function subjectText({ beam }: Solution, subject: Subject, place?: string): string {
  if (subject.kind === 'zero') return subject.what === 'zeroShear' ? 'zero of shear' : 'point of contraflexure';
  if (subject.kind === 'extreme') return `${subject.what} ${subject.at}`;
  const side = subject.kind === 'ordinate' && subject.side ? `just ${subject.side} of` : 'at';
  return `${subject.what} ${side} ${place ?? `${decimalText(toNumber(subject.at), 12)} ${beam.units.length}`}`;
}
