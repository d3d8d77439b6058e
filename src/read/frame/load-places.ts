import type { FieldReader } from '../field-reader.js';
import type { Node } from '../tree.js';
import { child, keyOf, textOf } from '../tree.js';
import type { Chain } from './chains.js';
import { wayBetween } from './chains.js';
import type { MemberTable } from './members.js';
import type { NodeTable } from './nodes.js';

/** What the `on` of a load names. Each chain gets its own copy of the load. There is none where `on` is at fault. */
export function chainsUnder(item: Node, nodes: NodeTable, members: MemberTable, reader: FieldReader): Chain[] {
  const { report } = reader;
  const on = child(item, 'on')!;
  if (on.kind === 'empty' || (on.kind === 'list' && on.items.length === 0))
    report.error(keyOf(item, 'on'), '"on" names no member', 'for example, on: AB');

  const ends = ['from', 'to'].map((key) => nodeIn(child(item, key), nodes, reader));
  const way = ends[0] !== undefined && ends[1] !== undefined && wayBetween(ends[0], ends[1], members.members);
  const chainText = (along: readonly number[]): string => along.map((node) => nodes.names[node]).join('-');
  const remedy =
    way && way.length > 1 ? `write on: ${chainText(way)} for a load from the one node to the other` : undefined;
  if (on.kind === 'broken' && remedy) report.advise(item, /needs "on"/, remedy);

  const chains = (on.kind === 'list' ? on.items : [on]).flatMap((one) => members.chainsNamed(one));
  const named = chains.flatMap(({ legs }) => legs.map(({ member }) => member));
  if (new Set(named).size < named.length)
    report.error(keyOf(item, 'on'), 'this load names a member twice', 'remove one');

  for (const chain of chains) {
    const rank = ends.findIndex(
      (node) => node !== undefined && !chain.nodes.includes(node) && isOnlyNode(node, nodes, reader),
    );
    if (rank < 0) continue;
    const message = `node ${nodes.names[ends[rank]!]} is not on the ${chain.name}`;
    report.error(
      child(item, rank === 0 ? 'from' : 'to')!,
      message,
      remedy ?? 'give a chain that passes through it, as in on: B-C-D',
    );
    return [];
  }

  if (chains.length > 1 && child(item, 'total')) {
    const isChain = chains.slice(1).every(({ nodes: [first] }, rank) => first === chains[rank]!.nodes.at(-1));
    const whole = isChain
      ? chainText([chains[0]!.nodes[0]!, ...chains.flatMap((chain) => chain.nodes.slice(1))])
      : undefined;
    report.error(
      keyOf(item, 'total'),
      'this total is ambiguous: it may be the load on all these members together, or on each of them',
      `for all together, write ${whole ? `on: ${whole}` : 'a chain such as on: A-B-C'}; for each, write one load with on: ${chainText(chains[0]!.nodes)}, one with on: ${chainText(chains[1]!.nodes)}${chains.length > 2 ? ', and so on' : ''}`,
    );
  }
  return chains;
}

function nodeIn(value: Node | undefined, { names }: NodeTable, { scope }: FieldReader): number | undefined {
  const name = textOf(value)?.trim().normalize() ?? '';
  return names.includes(name) && !scope.isDefined(name) ? names.indexOf(name) : undefined;
}

/** The name of a node may also be a distance: a number, a member's name, or a symbol. */
function isOnlyNode(node: number, { names }: NodeTable, { scope }: FieldReader): boolean {
  return !/^[\d.]/.test(names[node]!) && !scope.has(names[node]!);
}
