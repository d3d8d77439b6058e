import { symbol } from '../explain/expression.js';
import { deformationSentences, equalStiffness, membersByStiffness } from '../explain/frame/assumptions.js';
import { messages } from '../messages/index.js';
import { hasSizeOfEI } from '../model/frame/frame.js';
import type { SolvedFrame } from '../model/frame/frame-file.js';
import type { Measured } from '../model/measured.js';
import { FORCE, RIGIDITY } from '../model/units.js';
import { asFacts, type Fact, factOf, written } from './facts.js';
import { isMovement } from './questions.js';
import type { Wording } from './wording.js';

/** What these results rest on, besides the loads and what the drawing of a frame always shows. */
export function frameFacts(solved: SolvedFrame, results: readonly Measured[], wording: Wording): Fact[] {
  const { frame, indeterminacy } = solved.solution;
  if (indeterminacy === 0 && (!results.some(isMovement) || frame.needsNoEI)) return [];
  const say = messages().statement;
  const stiffnesses = (['EI', 'EA'] as const).flatMap((key): Fact[] => {
    const groups = membersByStiffness(frame, key);
    const isRelative = key === 'EI' && !hasSizeOfEI(frame);
    return groups.flatMap((members) => {
      const size = frame.members[members[0]!]![key]!;
      if (isRelative && groups.length === 1 && size.equals(1)) return asFacts([equalStiffness()]);
      const value = isRelative ? wording.multipleOfEI(size) : wording.property(size, key === 'EI' ? RIGIDITY : FORCE);
      if (members.length === frame.members.length) return [factOf([[key, value]], say.allMembersHave)];
      const names = members.map((index) => symbol(frame.members[index]!.name));
      return asFacts([say.membersHave(names, written([[key, value]]))]);
    });
  });
  return [...stiffnesses, ...asFacts(deformationSentences(solved))];
}
