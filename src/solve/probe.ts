import { decimalText } from '../math/decimal.js';
import { type Rational, toNumber, ZERO } from '../math/rational.js';
import type { Probe, Subject } from '../model/beam-file.js';
import { type KeyPath, Refusal } from '../model/diagnostics.js';
import type { AnyField, MemberSolution, Solution } from '../model/solution.js';
import { isRational, peakOf, valueAt } from '../model/value-at.js';

/** As a share of the largest value: a difference this small comes from rounding a sine or a root. */
export const ROUNDING: number = 1e-12;

/** The same for a solution as a whole. One under a load that is no polynomial is less close. */
export function roundingShareOf({ isApproximate }: MemberSolution): number {
  return isApproximate ? 1e-9 : ROUNDING;
}

export function readProbe(solution: Solution, probe: Probe): Rational {
  if (probe.kind === 'ordinate') return valueAt(solution, probe.what, probe.at, probe.side ?? 'left');
  return solution.reactions.find(({ at }) => at.equals(probe.at))![probe.what];
}

/** Throws a `Refusal` where a solution has no one value for a subject. `path` leads to the item that names it. */
export function checkSubject(solution: MemberSolution, subject: Subject, path: KeyPath): void {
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
export function roundingIn(solution: MemberSolution, subject: Subject, isRounded = false): number {
  const { what } = subject;
  const field = FIELD_OF[what];
  if (!isRounded && isRational(solution, field)) return 0;
  const reactions = subject.kind === 'reaction' ? solution.reactions.map((one) => toNumber(one[subject.what])) : [];
  const size =
    subject.kind === 'zero'
      ? toNumber(solution.beam.length)
      : Math.max(peakOf(solution, field), ...reactions.map(Math.abs));
  return roundingShareOf(solution) * size;
}

/** The field that gives each result its size. */
const FIELD_OF: Readonly<Record<Subject['what'], AnyField>> = {
  Fx: 'N',
  Fy: 'V',
  Mz: 'M',
  N: 'N',
  V: 'V',
  M: 'M',
  slope: 'slope',
  deflection: 'deflection',
  zeroShear: 'V',
  contraflexure: 'M',
  tension: 'bottomStress',
  compression: 'topStress',
  shear: 'shearStress',
};

/** `M just left of 5 m`, `V max`. */
export function subjectText({ beam }: MemberSolution, subject: Subject, place?: string): string {
  if (subject.kind === 'zero') return subject.what === 'zeroShear' ? 'zero of shear' : 'point of contraflexure';
  if (subject.kind === 'extreme') return `${subject.what} ${subject.at}`;
  if (subject.kind === 'stress') {
    const where = subject.place ? ` at ${decimalText(toNumber(subject.place.at), 12)} ${beam.units.length}` : '';
    return `the greatest ${subject.what === 'shear' ? 'shear stress' : subject.what}${where}`;
  }
  const side = subject.kind === 'ordinate' && subject.side ? `just ${subject.side} of` : 'at';
  return `${subject.what} ${side} ${place ?? `${decimalText(toNumber(subject.at), 12)} ${beam.units.length}`}`;
}
