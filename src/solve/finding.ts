import { formulaText } from '../algebra/written.js';
import type { Real } from '../math/real.js';
import { exactReal } from '../math/real.js';
import type { Subject } from '../model/beam-file.js';
import type { SolvedMember } from '../model/member.js';
import type { Solution } from '../model/solution.js';
import { greatestStress } from '../model/stresses.js';
import type { Finding } from './answers.js';
import { formulasFor } from './formulas/compare.js';
import { readProbe, roundingIn, roundingShareOf, subjectText } from './probe.js';
import { sizeOfKind } from './size-of-kind.js';

/** What a beam, or a member of a frame, has for one subject. */
export function findingOn(solved: SolvedMember, subject: Subject, isRounded: boolean): Finding {
  const { solution } = solved;
  return {
    results: resultsFor(solution, subject),
    rounding: roundingIn(solution, subject, isRounded),
    roundingShare: roundingShareOf(solution),
    isZeros: subject.kind === 'zero',
    size: () => sizeOfKind([solution], subject.what),
    name: (inSymbols) => subjectText(solution, subject, inSymbols ? placeInSymbols(solved, subject) : undefined),
    formulas: () => formulasFor(solved, subject),
  };
}

function placeInSymbols({ formulas }: SolvedMember, subject: Subject): string | undefined {
  if (subject.kind !== 'ordinate' && subject.kind !== 'reaction') return undefined;
  const place = subject.kind === 'ordinate' ? subject.position() : formulas().position(subject.at);
  return formulaText(formulas().writer.formula(place), 6);
}

function resultsFor(solution: Solution, subject: Subject): Real[] {
  if (subject.kind === 'stress') return [greatestStress(solution, subject).value];
  if (subject.kind === 'extreme') return [solution.keyPoints(subject.what)[subject.at].value];
  if (subject.kind !== 'zero') return [exactReal(readProbe(solution, subject))];
  return solution.keyPoints(subject.what === 'zeroShear' ? 'V' : 'M').zeros.map(({ at }) => at);
}
