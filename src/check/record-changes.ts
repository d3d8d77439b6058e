import type { PrintedValue } from '../typeset/rich-text.js';
import type { PanelValue, Printed } from './printed.js';
import type { GoldenRecord } from './record.js';
import { isSame } from './stored.js';
import { type ValueChange, valueChanges } from './value-changes.js';

/** The values that differ between two records, under the most telling names that the records have for them. */
export function recordChanges(before: GoldenRecord, after: GoldenRecord): ValueChange[] {
  const principal = before.values && after.values ? valueChanges(before.values, after.values) : [];
  const [was, is] = [before.printed, after.printed];
  if (!was || !is) return principal;
  const named = inBoth(was.named, is.named).flatMap(([what, old, now]) =>
    isSameValue(old, now) ? [] : [{ what, before: old.text, after: now.text }],
  );
  const changedData = inBoth(was.data, is.data).flatMap(([key, old, now]) => (old === now ? [] : [key]));
  if ('symbols' in was.data && 'symbols' in is.data) {
    // The numbers of such a figure, and so its principal values, only set its proportions.
    const hasOtherData = changedData.some((key) => key !== 'numbers');
    return [...named, ...panelChanges(was, is, hasOtherData)];
  }
  return principal.length + named.length > 0 ? [...principal, ...named] : panelChanges(was, is, changedData.length > 0);
}

/**
 * Labels come, go and repeat with the layout, so what counts as a change depends on what went into the figure:
 * - With other data, any difference counts. A value may have become zero, or equal to its neighbour.
 * - With the same data shown in another way, as in other units, nothing counts.
 * - With the same data and options, beamfig itself has changed. Only a result that gives way to another counts.
 */
function panelChanges(before: Printed, after: Printed, hasOtherData: boolean): ValueChange[] {
  if (!hasOtherData && before.view !== after.view) return [];
  return inBoth(before.panels, after.panels).flatMap(([panel, old, now]) => {
    const [gone, come] = hasOtherData ? differences(old, now) : replacedResults(old, now);
    return paired(gone, come).map(([was, is]) => ({ what: `${panel} panel:`, before: was, after: is }));
  });
}

type Difference = [gone: PanelValue[], come: PanelValue[]];

function differences(before: readonly PanelValue[], after: readonly PanelValue[]): Difference {
  const come = [...after];
  const gone = before.filter((old) => {
    const index = come.findIndex((now) => isSameValue(old, now) && wordsOf(old) === wordsOf(now));
    if (index >= 0) come.splice(index, 1);
    return index < 0;
  });
  if (gone.length + come.length > 0) return [gone, come];
  // The same values may have changed places.
  const hasMoved = (_: PanelValue, index: number): boolean => !isSameValue(before[index]!, after[index]!);
  return [before.filter(hasMoved), after.filter(hasMoved)];
}

/** What a label says beside its value. It tells 10 mm from 10 mrad. */
function wordsOf({ label = '', text }: PanelValue): string {
  return label.replace(text, '');
}

function replacedResults(before: readonly PanelValue[], after: readonly PanelValue[]): Difference {
  const onlyIn = (own: readonly PanelValue[], other: readonly PanelValue[]): PanelValue[] =>
    own.filter((one) => one.isResult && !other.some((candidate) => isSameValue(one, candidate)));
  const [gone, come] = [onlyIn(before, after), onlyIn(after, before)];
  return gone.length > 0 && come.length > 0 ? [gone, come] : [[], []];
}

/** One label against another where their numbers agree, and otherwise all of them in one line. */
function paired(gone: readonly PanelValue[], come: readonly PanelValue[]): [string, string][] {
  const labelsOf = (values: readonly PanelValue[]): string[] => [
    ...new Set(values.map(({ label, text }) => label ?? text)),
  ];
  const [was, is] = [labelsOf(gone), labelsOf(come)];
  if (was.length === is.length) return was.map((label, index) => [label, is[index]!]);
  return [[was.join('; ') || 'none', is.join('; ') || 'none']];
}

/** Other digits keep the value, and a later way to work it out keeps the text. */
function isSameValue(a: PrintedValue, b: PrintedValue): boolean {
  if (a.text === b.text || a.value === b.value) return true;
  return typeof a.value === 'number' && typeof b.value === 'number' && isSame(a.value, b.value);
}

function inBoth<T>(before: Readonly<Record<string, T>>, after: Readonly<Record<string, T>>): [string, T, T][] {
  return Object.keys(after).flatMap((key) => (Object.hasOwn(before, key) ? [[key, before[key]!, after[key]!]] : []));
}
