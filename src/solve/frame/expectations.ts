import { toNumber } from '../../math/rational.js';
import { approximateReal, exactReal } from '../../math/real.js';
import type { Subject } from '../../model/beam-file.js';
import type { Diagnostic } from '../../model/diagnostics.js';
import { Refusal } from '../../model/diagnostics.js';
import type {
  Displacement,
  FrameSubject,
  MemberField,
  NodeResults,
  SolvedFrame,
} from '../../model/frame/frame-file.js';
import type { ReactionComponent } from '../../model/solution.js';
import type { Finding } from '../answers.js';
import { checkEachAnswer, missedAnswers } from '../answers.js';
import { findingOn } from '../finding.js';
import { checkSubject, roundingIn, roundingShareOf } from '../probe.js';
import { sizeOfKind } from '../size-of-kind.js';

/** One diagnostic for each answer under `expect` that the solution does not bear out. */
export function checkFrameExpectations(solved: SolvedFrame): Diagnostic[] {
  return missedAnswers(solved, solved.file.expectations, ({ subject, isRounded }) =>
    frameFindingFor(solved, subject, isRounded),
  );
}

/** What a frame has for any subject of `expect`. */
export function frameFindingFor(solved: SolvedFrame, subject: FrameSubject, isRounded: boolean = false): Finding {
  if (subject.kind !== 'member') return findingAtNode(solved, subject, isRounded);
  const finding = findingOn(solved.members[subject.member]!, subject.along, isRounded);
  const { name } = solved.file.frame.members[subject.member]!;
  const place = (inSymbols: boolean): string => (subject.isConstant ? subject.along.what : finding.name(inSymbols));
  return {
    ...finding,
    size: () => sizeInFrame(solved, subject.along.what),
    name: (inSymbols) => `${place(inSymbols)} on ${name}`,
  };
}

/** A member that carries next to nothing is judged against the others. */
function sizeInFrame({ solution, members }: SolvedFrame, what: Subject['what'] | Displacement): number {
  const field = what === 'ux' || what === 'uy' ? 'deflection' : what === 'rz' ? 'slope' : what;
  const solutions = members.map((member) => member.solution);
  // A node may move along its members, and a load on a support goes through none of them.
  const atNodes =
    field === 'deflection'
      ? solution.displacements.flatMap(({ ux, uy }) => [ux, uy])
      : solution.reactions.flatMap((reaction) => (field in reaction ? [reaction[field as ReactionComponent]] : []));
  return Math.max(sizeOfKind(solutions, field), ...atNodes.map((value) => Math.abs(toNumber(value))));
}

/** Throws a `BeamError` for answers that name no one value. */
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

function findingAtNode(
  solved: SolvedFrame,
  subject: Exclude<FrameSubject, { kind: 'member' }>,
  isRounded: boolean,
): Finding {
  const { solution } = solved;
  const { nodes, supports } = solution.frame;
  const pick = <T>({ reactions, displacements }: NodeResults<T>): T =>
    subject.kind === 'reaction'
      ? reactions[subject.support]![subject.what]
      : displacements[subject.node]![subject.what]!;
  const node = subject.kind === 'reaction' ? supports[subject.support]!.node : subject.node;
  const value = pick(solution);
  const roundingShare = roundingShareOf(solved.members[0]!.solution);
  return {
    results: [solution.isExact ? exactReal(value) : approximateReal(toNumber(value))],
    rounding: solution.isExact && !isRounded ? 0 : roundingShare * Math.abs(toNumber(value)),
    roundingShare,
    isZeros: false,
    size: () => sizeInFrame(solved, subject.what),
    name: () => `${subject.what} at ${nodes[node]!.name}`,
    formulas: () => [pick(solved.formulas())],
  };
}
