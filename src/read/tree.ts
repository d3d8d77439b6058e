import type { KeyPath } from '../model/diagnostics.js';
import type { Place } from './text/source.js';

/** Every scalar is kept as text: what it means depends on its key, and decimals must stay exact. */
export interface ScalarNode extends Place {
  readonly kind: 'scalar';
  readonly text: string;
}

export interface ListNode extends Place {
  readonly kind: 'list';
  readonly items: Node[];
}

export interface Entry {
  readonly key: Place;
  readonly value: Node;
  /** Brought in by a merge key, so the mapping's own keys override it. */
  readonly merged?: boolean;
}

export interface MapNode extends Place {
  readonly kind: 'map';
  readonly entries: Map<string, Entry>;
}

/** `broken` stands for a value whose fault has been reported, so that it causes no second error. */
export interface BlankNode extends Place {
  readonly kind: 'empty' | 'broken';
}

/** YAML with its aliases resolved and the place of everything in it. */
export type Node = ScalarNode | ListNode | MapNode | BlankNode;

export function broken({ source, offset }: Place): BlankNode {
  return { kind: 'broken', source, offset };
}

export function emptyMap({ source, offset }: Place): MapNode {
  return { kind: 'map', entries: new Map(), source, offset };
}

export function child(node: Node | undefined, step: string | number): Node | undefined {
  if (node?.kind === 'map') return node.entries.get(String(step))?.value;
  return node?.kind === 'list' ? node.items[Number(step)] : undefined;
}

export function textOf(node: Node | undefined): string | undefined {
  return node?.kind === 'scalar' ? node.text : undefined;
}

export function itemsOf(node: Node | undefined): readonly Node[] {
  return node?.kind === 'list' ? node.items : [];
}

export function entriesOf(node: Node | undefined): ReadonlyMap<string, Entry> {
  return node?.kind === 'map' ? node.entries : new Map();
}

export function keyOf(node: Node, key: string): Place {
  return entriesOf(node).get(key)?.key ?? node;
}

/** The place of a scalar's text, of a name, or of the key over a collection; failing that, of the nearest parent. */
export function placeOf(root: Node, path: KeyPath): Place {
  const isName = path.length === 2 && ['let', 'points', 'nodes'].includes(String(path[0]));
  let node = root;
  let place: Place = root;
  for (const step of path) {
    const next = child(node, step);
    if (!next) break;
    place = node.kind === 'map' && (next.kind !== 'scalar' || isName) ? keyOf(node, String(step)) : next;
    node = next;
  }
  return place;
}

/** The way to each scalar of a tree. Where aliases give several ways, it is the first. */
export function pathsIn(node: Node, path: KeyPath = [], paths = new Map<Node, KeyPath>()): Map<Node, KeyPath> {
  if (node.kind === 'scalar' && !paths.has(node)) paths.set(node, path);
  for (const [index, item] of itemsOf(node).entries()) pathsIn(item, [...path, index], paths);
  for (const [key, { value }] of entriesOf(node)) pathsIn(value, [...path, key], paths);
  return paths;
}
