import type { Report } from '../report.js';
import { broken, type MapNode, type Node, type ScalarNode } from '../tree.js';
import { excerpt, quote } from '../wording.js';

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
  const [head, rest] = [excerpt(entry.value.text), excerpt(tail.text)];
  const readings = /^\d{3}(?!\d)/.test(rest) ? `${head}${rest} or ${head}.${rest}` : `${head}.${rest}`;
  const message = `inside { }, YAML splits ${quote(`${entry.value.text},${tail.text}`)} at the comma`;
  report.error(entry.value, message, `write ${readings}`);
  map.entries.set(previous, { key: entry.key, value: broken(entry.value) });
  return true;
}

/** `[3,5]` is two numbers, unless the list has spaces after its other commas or the file has decimal commas. */
export function reportSplitItems(items: readonly Node[], report: Report): boolean {
  const splits = items.flatMap((item, index) => (index > 0 && isSplitNumber(items[index - 1]!, item) ? [index] : []));
  const [index] = splits;
  if (index === undefined) return false;
  const [head, tail] = [items[index - 1], items[index]] as [ScalarNode, ScalarNode];
  const hasSpaces = items.some((item, at) => at > 0 && item.source.text[item.offset - 1] === ' ');
  const hasDecimalCommas = /:[ \t]+["']?[-+−]?\d+,\d+(?![\d.,"]|\s*[\]}])|:[ \t]+["'][-+−]?\d+,\d/.test(
    head.source.text,
  );
  if (!hasSpaces && !hasDecimalCommas) return false;
  const [a, b] = [excerpt(head.text), excerpt(tail.text)];
  const hint = `write ${a}.${b} for one number, or "${a}, ${b}" with a space for two`;
  report.error(head, `"${a},${b}" is ambiguous: inside [ ], YAML splits it at the comma`, hint);
  return true;
}
