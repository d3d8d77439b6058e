import type { Box } from '../geometry/plane.js';
import type { Diagnostic } from '../model/diagnostics.js';
import type { Picture } from './image.js';
import { type ValueChange, valueChangeText } from './value-changes.js';

const STATUSES = ['passed', 'changed', 'new', 'stale', 'broken'] as const;

export type Status = (typeof STATUSES)[number];

export interface Pictures {
  readonly expected?: Picture;
  readonly actual?: Picture;
  readonly difference?: Picture;
  /** Where the differences lie, in pixels. */
  readonly regions?: readonly Box[];
}

/** What `check` found for one figure. Plain data, so that a worker can send it. */
export interface FigureResult {
  readonly status: Status;
  /** The beam file; for a stale golden, the golden. */
  readonly file: string;
  readonly golden: string;
  /** What was found, in a few words each. */
  readonly notes: readonly string[];
  readonly changes?: readonly ValueChange[];
  readonly diagnostics?: readonly Diagnostic[];
  /** Set where the input is at fault, rather than different. */
  readonly isBadInput?: boolean;
  /** Set where pixels differ although the golden's record shows that no value has changed. */
  readonly isDrawingOnly?: boolean;
  /** How long the figure took to check. */
  readonly seconds?: number;
  /** What `--update` did to the golden. */
  readonly action?: 'written' | 'removed' | 'refreshed';
  /** Only when a report is wanted, and never for a figure that passed. */
  readonly pictures?: Pictures;
  /** Set where the report already holds as many pictures as it can. */
  readonly picturesLeftOut?: boolean;
}

/** A difference that `--update` has accepted is no longer a failure. */
export function isFailure({ status, action }: FigureResult): boolean {
  return status !== 'passed' && action === undefined;
}

/** `changed`, or what `--update` did about it. */
export function outcomeText({ status, action }: FigureResult): string {
  if (action === undefined) return status;
  return action === 'written' ? (status === 'new' ? 'added' : 'updated') : action;
}

export function errorsOf({ diagnostics = [] }: FigureResult): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

/** `97 passed, 2 changed, 1 new` */
export function countsText(results: readonly FigureResult[]): string {
  const counts = new Map([['passed', 0]]);
  for (const result of results.toSorted((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status))) {
    const outcome = outcomeText(result);
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  }
  return [...counts].map(([outcome, count]) => `${count} ${outcome}`).join(', ');
}

/** The value changes, at most so many, and then the notes. */
export function findingLines({ changes = [], notes }: FigureResult, mostChanges: number = Infinity): string[] {
  const shown = changes.length > mostChanges ? changes.slice(0, mostChanges - 1) : changes;
  const more = shown.length < changes.length ? [`and ${changes.length - shown.length} more values`] : [];
  return [...shown.map(valueChangeText), ...more, ...notes];
}
