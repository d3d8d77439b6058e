import { formulaText } from '../algebra/written.js';
import { decimalText } from '../math/decimal.js';
import { type Rational, toNumber } from '../math/rational.js';
import type { MovingSubject, Subject } from '../model/beam-file.js';
import type { FrameSubject } from '../model/frame/frame-file.js';
import { type Bound, effectText } from '../model/influence.js';
import { valueAt } from '../model/value-at.js';
import { isMovingSubject } from '../solve/expectable.js';
import { roundingIn, roundingShareOf, subjectText } from '../solve/probe.js';
import { type MemberResults, type ResultList, ZEROS } from './list.js';
import { componentOf } from './points.js';
import type { Extremes, Result, Value } from './result.js';
import { sizeOfKind } from './size-of-kind.js';

/** Anything that an item of `expect` can be about. */
export type AnySubject = Subject | MovingSubject | FrameSubject;

/** The results that a subject names. */
export interface Finding {
  /** Any one of them may meet an answer. */
  readonly results: readonly Value[];
  /** How far a result may be from its true value: as a size, and as a share of a formula. */
  readonly rounding: number;
  readonly roundingShare: number;
  /** Set where the results are the places of zeros. */
  readonly isZeros?: boolean;
  /** How large this kind of result gets anywhere in the structure. */
  size(): number;
  name(inSymbols: boolean): string;
}

/** `isRounded` is set where the subject's own place has been rounded. */
export function findingFor(list: ResultList, subject: AnySubject, isRounded: boolean = false): Finding {
  if ('support' in subject) return atNode(list, componentOf(list.supports[subject.support]!, subject.what), isRounded);
  if ('node' in subject) return atNode(list, componentOf(list.nodes[subject.node]!, subject.what), isRounded);
  if (isMovingSubject(subject)) return underMovingLoads(list, subject, isRounded);
  if (subject.kind !== 'member') return onMember(list, list.members[0]!, subject, isRounded);
  const member = list.members[subject.member]!;
  const finding = onMember(list, member, subject.along, isRounded);
  return {
    ...finding,
    name: (inSymbols) => `${subject.isConstant ? subject.along.what : finding.name(inSymbols)} on ${member.name}`,
  };
}

function atNode(list: ResultList, result: Result, isRounded: boolean): Finding {
  const { approx, exact } = result.number();
  const roundingShare = Math.max(...list.members.map(({ along }) => roundingShareOf(along.solution)));
  return {
    results: [result],
    rounding: exact() && !isRounded ? 0 : roundingShare * Math.abs(approx),
    roundingShare,
    size: () => sizeOfKind(list, result.what!),
    name: () => result.name.join(' at '),
  };
}

function onMember(list: ResultList, member: MemberResults, subject: Subject, isRounded: boolean): Finding {
  const { solution, formulas } = member.along;
  const results = resultsOnMember(list, member, subject);
  const placeInSymbols = (): string | undefined =>
    subject.kind === 'ordinate' || subject.kind === 'reaction'
      ? formulaText(formulas().writer.formula((results[0] as Result).at!.formula()!), 6)
      : undefined;
  return {
    results,
    rounding: roundingIn(solution, subject, isRounded),
    roundingShare: roundingShareOf(solution),
    isZeros: subject.kind === 'zero',
    size: () => sizeOfKind(list, subject.what),
    name: (inSymbols) => subjectText(solution, subject, inSymbols ? placeInSymbols() : undefined),
  };
}

function resultsOnMember(list: ResultList, { along, diagram }: MemberResults, subject: Subject): Value[] {
  switch (subject.kind) {
    case 'reaction': {
      const support = along.solution.reactions.findIndex(({ at }) => at.equals(subject.at));
      return [componentOf(list.supports[support]!, subject.what)];
    }
    case 'ordinate':
      return [diagram(subject.what).ordinate(subject.at, subject.side ?? 'left', subject.position)];
    case 'extreme':
      return [diagram(subject.what).extremes[subject.at]];
    case 'zero':
      return diagram(ZEROS[subject.what]).zeros();
    case 'stress':
      return [list.stress(along, subject)];
  }
}

function underMovingLoads(list: ResultList, subject: MovingSubject, isRounded: boolean): Finding {
  if (subject.kind === 'absolute') return worstOf(list.absolute(subject.what), subject.bound, subject.what);
  const distance = (at: Rational): string => `${decimalText(toNumber(at), 12)} ${list.solved.file.units.length}`;
  const effect = { ...subject.effect, at: subject.effect.at.value };
  const name = effectText(effect, distance(effect.at));
  if (subject.kind === 'moving') return worstOf(list.moving(effect), subject.bound, name);

  const { diagram } = list.line(effect, subject.effect.at.formula);
  const { solution } = diagram.along;
  const onLine = (results: Result[], text: string): Finding => ({
    results,
    rounding: roundingIn(solution, { kind: 'extreme', what: diagram.field, at: 'max' }, isRounded),
    roundingShare: roundingShareOf(solution),
    size: () => greatestSize(diagram.extremes),
    name: () => text,
  });
  const { load } = subject;
  if (typeof load === 'string') return onLine([diagram.extremes[load]], `the ${load} of the influence line of ${name}`);
  // Where the line jumps, a book may print either of its two ordinates.
  const [left, right] = (['left', 'right'] as const).map((side) => valueAt(solution, diagram.field, load.value, side));
  const sides = left!.equals(right!) ? (['left'] as const) : (['left', 'right'] as const);
  const ordinates = sides.map((side) => diagram.ordinate(load.value, side, load.formula));
  return onLine(ordinates, `${name} for a unit load at ${distance(load.value)}`);
}

function worstOf(extremes: Extremes, bound: Bound, name: string): Finding {
  const { approx, exact } = extremes[bound].number();
  return {
    results: [extremes[bound]],
    rounding: exact() ? 0 : 1e-10 * Math.abs(approx),
    roundingShare: 0,
    size: () => greatestSize(extremes),
    name: () => `the ${bound} of ${name} under the moving loads`,
  };
}

function greatestSize({ max, min }: Extremes): number {
  return Math.max(Math.abs(max.number().approx), Math.abs(min.number().approx));
}
