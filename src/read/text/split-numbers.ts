import type { Report } from '../report.js';
import { broken, type ListNode, type MapNode, type Node, type ScalarNode } from '../tree.js';
import { excerpt, quote } from '../wording.js';
import type { Source } from './source.js';

// Inside { } and [ ], a comma ends a value, so YAML reads 6,5 as 6 and 5.

/** Whether only a comma parts the last digit of one value from the first digit of the next. */
export function isSplitNumber(first: Node, second: Node): boolean {
  if (first.kind !== 'scalar' || second.kind !== 'scalar') return false;
  const comma = second.offset - 1;
  return first.offset + first.text.length === comma && /^\d,\d$/.test(second.source.text.slice(comma - 1, comma + 2));
}

/** Explains a key with no value that is really the tail of the value before it. False if it is not. */
export function reportSplitNumber(
  map: MapNode,
  previous: string | undefined,
  tail: ScalarNode,
  report: Report,
): boolean {
  const entry = previous === undefined ? undefined : map.entries.get(previous);
  if (previous === undefined || !entry) return false;
  if (entry.value.kind === 'broken') return /^\d/.test(tail.text);
  if (entry.value.kind !== 'scalar' || !isSplitNumber(entry.value, tail)) return false;
  const end = tail.offset + tail.text.length;
  const more = /\d$/.test(tail.text) ? /^(,\d[\d.]*)*/.exec(tail.source.text.slice(end, end + 60))![0] : '';
  const written = `${entry.value.text},${tail.text}${more}`;
  report.error(
    entry.value,
    `inside { }, YAML splits ${quote(written)} at the comma`,
    `write ${readingsOf(excerpt(written))}`,
  );
  map.entries.set(previous, { key: entry.key, value: broken(entry.value) });
  return true;
}

/** What a number with a comma in it may stand for, written with none. */
function readingsOf(written: string): string {
  const joined = written.replaceAll(',', '');
  if (/,\d+[.,]\d/.test(written)) return joined;
  if (/\.\d+,/.test(written)) return written.replace(/\.(?=\d{3}[.,])/g, '').replace(',', '.');
  return `${/,\d{3}(?!\d)/.test(written) ? `${joined} or ` : ''}${written.replace(',', '.')}`;
}

const DECIMAL_COMMA = /(?<!title|description|label):[ \t]+["']?[-+−]?\d+,\d/i;
const usesDecimalCommas = new WeakMap<Source, boolean>();

/** A decimal point, or a list with no spaces that cannot be one number. */
const SHOWS_PLAIN_COMMAS = /(?:[[,:] *|- )[-+−]?\d+\.\d|\[[\d.]+,[\d.]+,[\d.,]+\]/;
const usesPlainCommas = new WeakMap<Source, boolean>();

/** `[3,5]` may be one number or two, unless the list or the rest of the file shows which. */
export function reportSplitItems({ items, source, offset }: ListNode, needsSeveral: boolean, report: Report): boolean {
  const index = items.findIndex((item, at) => at > 0 && isSplitNumber(items[at - 1]!, item));
  if (index < 0) return false;
  const [head, tail] = [items[index - 1], items[index]] as [ScalarNode, ScalarNode];
  const [a, b] = [excerpt(head.text), excerpt(tail.text)];
  const isJson = /" ?: ?$/.test(source.text.slice(Math.max(0, offset - 4), offset));
  if (isJson || `${a}${b}`.includes('.')) return false;
  const mayBeThousands = /^[-+−]?[1-9]\d{0,2},\d{3}(?!\d)/.test(`${a},${b}`);
  const hint = `write ${mayBeThousands ? `${a}${b} or ` : ''}${a}.${b} for one number, or "${a}, ${b}" with a space for two`;
  if (!usesDecimalCommas.has(source)) usesDecimalCommas.set(source, DECIMAL_COMMA.test(source.text));
  if (!usesPlainCommas.has(source)) usesPlainCommas.set(source, SHOWS_PLAIN_COMMAS.test(source.text));
  const mayBeOne = items.length === 2 && !needsSeveral && !usesPlainCommas.get(source);
  const hasSpaces = items.some((item, at) => at > 0 && source.text[item.offset - 1] === ' ');
  if (mayBeThousands || mayBeOne || hasSpaces || usesDecimalCommas.get(source)) {
    report.error(head, `"${a},${b}" is ambiguous: inside [ ], YAML splits it at the comma`, hint);
    return true;
  }
  return false;
}

/** Two items that a slip has made one, and that would then be read as a sum or as thousands. */
export function reportJoinedItems(item: Node, isQuantity: boolean, report: Report): boolean {
  if (item.kind !== 'scalar') return false;
  const { source, offset, text } = item;
  if (
    text.includes(' - ') &&
    /^[^\n"'|>]*\n\s*- /.test(source.text.slice(offset, offset + text.length + 80)) &&
    !source.text.startsWith(text, offset)
  ) {
    report.error(
      item,
      'the next item is indented further, so YAML joins it to this one',
      'line up the dashes of the list',
    );
    return true;
  }
  if (!isQuantity || !/^[-+−]?[\d.]+( +[-−]?[\d.]+)+$/.test(text)) return false;
  report.error(
    item,
    `${quote(text)} looks like several numbers with no comma between them`,
    'add the commas, or remove the spaces',
  );
  return true;
}
