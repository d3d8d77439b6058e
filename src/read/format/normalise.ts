import type { Report } from '../report.js';
import { addEntry } from '../text/build-tree.js';
import { reportJoinedItems, reportSplitItems } from '../text/split-numbers.js';
import { broken, emptyMap, type ListNode, type MapNode, type Node, type ScalarNode } from '../tree.js';
import { childShape, fold, type ListShape, mainKey, mainWord, type Shape, shapeFor } from './shape.js';

/** Keys at the top of a file that are there for editors, or to hold anchors. */
export const IGNORED_KEY: RegExp = /^(\$schema|x-.*)$/;

/** A copy of the tree with every key and keyword in its main spelling. What is unknown stays, for ajv to find. */
export function normalise(node: Node, general: Shape, report: Report, parent?: MapNode): Node {
  const shape = shapeFor(general, node);
  if (node.kind === 'scalar') {
    if (shape.kind === 'word') return { ...node, text: mainWord(shape, node.text) ?? node.text };
    if (shape.kind === 'text') checkCutText(node, report);
  }
  if (node.kind === 'list' && shape.kind === 'list') return normaliseList(node, shape, report, parent);
  const isMapping = shape.kind === 'map' || shape.kind === 'names' || shape.kind === 'typed';
  return node.kind === 'map' && isMapping ? normaliseMap(node, shape, report) : node;
}

function normaliseList(list: ListNode, shape: ListShape, report: Report, parent: MapNode | undefined): Node {
  const isQuantity = (shape.item.kind === 'either' ? shape.item.scalar : shape.item).kind === 'quantity';
  const isCounted = shape.lengthIn?.(parent) === list.items.length;
  if (isQuantity && !isCounted && reportSplitItems(list, !!shape.needsSeveral, report)) return broken(list);
  // One item over the limit is enough for the list to be refused.
  const items = list.items
    .slice(0, shape.size.max + 1)
    .map((item) => (reportJoinedItems(item, isQuantity, report) ? broken(item) : normalise(item, shape.item, report)));
  return { ...list, items };
}

function normaliseMap(map: MapNode, shape: Shape, report: Report): MapNode {
  const result = emptyMap(map);
  for (const [spelling, entry] of map.entries) {
    if (shape.kind === 'map' && shape.isRoot && IGNORED_KEY.test(spelling)) continue;
    const name = keyFor(shape, spelling);
    const inner = childShape(shape, name);
    if (entry.value.kind === 'empty' && inner && mayBeEmpty(inner) && !isRequired(shape, name)) continue;
    const value = inner ? normalise(entry.value, inner, report, map) : entry.value;
    if (!entry.merged) addEntry(result, name, entry.key, value, report);
    else if (!result.entries.has(name)) result.entries.set(name, { ...entry, value });
  }
  return result;
}

export function keyFor(shape: Shape, spelling: string): string {
  if (shape.kind === 'map') return mainKey(shape, spelling) ?? spelling;
  return shape.kind === 'typed' && fold(spelling) === 'type' ? 'type' : spelling.normalize();
}

/** `loads:` with nothing under it means no loads, but `from:` with nothing after it is a slip. */
export function mayBeEmpty(shape: Shape): boolean {
  return shape.kind === 'text'
    ? !shape.wanted
    : shape.kind === 'list' || shape.kind === 'map' || shape.kind === 'names';
}

function isRequired(shape: Shape, key: string): boolean {
  return shape.kind === 'map' && shape.required?.includes(key) === true;
}

/** YAML ends `title: Problem #4` before the number. */
function checkCutText({ source, offset, text }: ScalarNode, report: Report): void {
  const end = offset + text.length;
  if (!source.isFile || !source.text.startsWith(text, offset) || !/^ #\d/.test(source.text.slice(end, end + 3))) return;
  report.error(
    { source, offset: end + 1 },
    'this "#" starts a comment, so the text ends before it',
    'put the whole text in quotes, or put a space after the # of a comment',
  );
}
