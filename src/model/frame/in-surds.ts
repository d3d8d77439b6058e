import type { SolvedFrame } from './frame-file.js';

/** The same frame with its exact values as its formulas, if it was solved in rounded numbers and has such values. */
export function inSurds(solved: SolvedFrame): SolvedFrame {
  const surds = solved.surds();
  if (!surds) return solved;
  return {
    ...solved,
    hasSurds: true,
    formulas: () => surds,
    members: solved.members.map((one, index) => ({ ...one, hasSurds: true, formulas: () => surds.members[index]! })),
  };
}
