import type { Expectation, MovingSubject, SolvedBeam } from '../model/beam-file.js';
import { BeamError, type KeyPath, Refusal, withPositions } from '../model/diagnostics.js';
import type { FileBasics } from '../model/file-basics.js';
import type { MemberField, SolvedFrame } from '../model/frame/frame-file.js';
import { checkSubject, roundingIn } from './probe.js';

// Each check throws a `BeamError` for answers under `expect` that name no one value. That is bad input, not a miss.

export function checkExpectable({ file, solution, influenceLine }: SolvedBeam): void {
  checkEachAnswer(file, (subject, path) => {
    if (!isMovingSubject(subject)) checkSubject(solution, subject, path);
    else if (subject.kind === 'influence')
      influenceLine({ ...subject.effect, at: subject.effect.at.value }, subject.effect.at.formula);
  });
}

export function checkFrameExpectable({ file, members }: SolvedFrame): void {
  checkEachAnswer(file, (subject, path) => {
    if (subject.kind !== 'member') return;
    const { solution } = members[subject.member]!;
    checkSubject(solution, subject.along, path);
    if (!subject.isConstant) return;
    const what = subject.along.what as MemberField;
    const { max, min } = solution.keyPoints(what);
    if (max.value.approx - min.value.approx <= roundingIn(solution, subject.along)) return;
    const message = `${what} changes along ${file.frame.members[subject.member]!.name}, so it needs "at"`;
    throw new Refusal(message, path, 'give a distance along the member, one of its nodes, or max or min');
  });
}

export function isMovingSubject(subject: { readonly kind: string }): subject is MovingSubject {
  return subject.kind === 'influence' || subject.kind === 'moving' || subject.kind === 'absolute';
}

function checkEachAnswer<S>(
  file: FileBasics & { readonly expectations: readonly Expectation<S>[] },
  check: (subject: S, path: KeyPath) => void,
): void {
  const faults = file.expectations.flatMap(({ subject }, index) => {
    try {
      withPositions(file, () => check(subject, ['expect', index]));
      return [];
    } catch (error) {
      if (error instanceof BeamError) return error.diagnostics;
      throw error;
    }
  });
  if (faults.length > 0) throw new BeamError(faults);
}
