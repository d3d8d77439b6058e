import type { Hints } from './shape.js';

/** The same hint for each of several wrong spellings. */
export function hintFor(spellings: readonly string[], hint: string): Hints {
  return Object.fromEntries(spellings.map((spelling) => [spelling, hint]));
}

/** For each key, its other spellings with spaces between them. */
export function aliases(byKey: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(byKey).flatMap(([key, others]) => others.split(' ').map((one) => [one, key])),
  );
}

export function didYouMean(key: string, spellings: readonly string[]): Hints {
  return hintFor(spellings, `did you mean ${key}?`);
}

export const POSITION_HINTS: Hints = didYouMean('at', ['position', 'pos', 'x', 'location']);
