import { forCount, text } from '../explain/document.js';
import { deformationSentences, EQUAL_EI, memberList, membersByStiffness } from '../explain/frame/assumptions.js';
import { hasSizeOfEI } from '../model/frame/frame.js';
import type { SolvedFrame } from '../model/frame/frame-file.js';
import { FORCE, RIGIDITY } from '../model/units.js';
import { asFacts, equationList, type Fact, factOf } from './facts.js';
import { isMovement, type Measured } from './questions.js';
import type { Wording } from './wording.js';

/** What these results rest on, besides the loads and what the drawing of a frame always shows. */
export function frameFacts(solved: SolvedFrame, results: readonly Measured[], wording: Wording): Fact[] {
  const { frame, indeterminacy } = solved.solution;
  if (indeterminacy === 0 && (!results.some(isMovement) || frame.needsNoEI)) return [];
  const stiffnesses = (['EI', 'EA'] as const).flatMap((key): Fact[] => {
    const groups = membersByStiffness(frame, key);
    const isRelative = key === 'EI' && !hasSizeOfEI(frame);
    return groups.flatMap((members) => {
      const size = frame.members[members[0]!]![key]!;
      if (isRelative && groups.length === 1 && size.equals(1)) return asFacts([EQUAL_EI]);
      const value = isRelative ? wording.multipleOfEI(size) : wording.property(size, key === 'EI' ? RIGIDITY : FORCE);
      if (members.length === frame.members.length)
        return [factOf([[key, value]], (equation) => text`All members have ${equation}.`)];
      const names = memberList(frame, members);
      const equation = equationList([[key, value]]);
      return asFacts(
        forCount(members, text`The member ${names} has ${equation}.`, text`The members ${names} have ${equation}.`),
      );
    });
  });
  return [...stiffnesses, ...asFacts(deformationSentences(solved))];
}
