import { withPythagoras } from '../../algebra/pythagoras.js';
import { isZero } from '../../math/rational.js';
import type { MemberEnd } from '../../model/frame/frame.js';
import { MEMBER_ENDS } from '../../model/frame/frame.js';
import { LIMITS } from '../../model/limits.js';
import { type FieldReader, isInRange } from '../field-reader.js';
import { applyFunction } from '../quantity/functions.js';
import type { Quantity } from '../quantity/quantity.js';
import { add, finished, multiply, subtract } from '../quantity/quantity.js';
import { SIZES, tooMany } from '../sizes.js';
import type { MapNode, Node } from '../tree.js';
import { child, itemsOf, keyOf, textOf } from '../tree.js';
import { quote } from '../wording.js';
import type { WrittenMember } from './chains.js';
import { type Chain, chainOf, type Leg, wayBetween } from './chains.js';
import { type NodeTable, suggestion } from './nodes.js';

/** The members of a file, and the ways to name them. */
export class MemberTable {
  readonly members: readonly WrittenMember[];
  /** False where an item could not be read, so that a name that seems unknown may well be in it. */
  readonly isComplete: boolean;

  constructor(
    root: MapNode,
    private readonly nodes: NodeTable,
    private readonly reader: FieldReader,
  ) {
    const list = child(root, 'members');
    const chains = itemsOf(list).map((item) => ({ item, chain: this.nodesOf(item) }));
    const links = chains.flatMap(({ item, chain = [] }) =>
      chain.slice(1).map((to, rank) => ({ item, from: chain[rank]!, to })),
    );
    this.isComplete = list?.kind === 'list' && chains.every(({ chain }) => chain);
    if (links.length > LIMITS.members) reader.report.fail(keyOf(root, 'members'), tooMany(SIZES.members));
    if (this.isComplete && links.length === 0) {
      reader.report.fail(keyOf(root, 'members'), 'a frame needs at least one member', 'for example, members: [A-B]');
    }

    const isTruss = textOf(child(root, 'truss')) === 'true';
    const hinges = itemsOf(child(root, 'hinges')).map((item) => nodes.named(item));
    const names = this.namesOf(links);
    this.members = links.map((link, index) => {
      const release = textOf(child(link.item, 'release'));
      const isPinned = (end: MemberEnd): boolean =>
        isTruss || hinges.includes(link[end]) || release === end || release === 'both';
      const name = names[index]!;
      return {
        ...link,
        name,
        length: this.lengthOf(name, link),
        isPinned: { from: isPinned('from'), to: isPinned('to') },
      };
    });
  }

  /** What a value names: a member as `BC` or `B-C`, a chain such as `B-C-D` or `D-C-B`, or each member for `all`. */
  chainsNamed(value: Node | undefined): Chain[] {
    return this.legsNamed(value).flatMap((legs) => chainOf(legs, this.members, this.nodes.names) ?? []);
  }

  /** The members that a value names, where their own distances and signs count. */
  named(value: Node | undefined): number[] {
    const legs = this.legsNamed(value).flat();
    if (legs.length !== 1 || !legs[0]!.isReversed) return legs.map(({ member }) => member);
    this.reportUnknown(value!, this.members[legs[0]!.member]);
    return [];
  }

  /** Reads something whose positions are distances along a member. */
  along<T>(member: number, read: () => T): T | undefined {
    const chain = chainOf([{ member, isReversed: false }], this.members, this.nodes.names);
    return chain && this.reader.along(chain, read);
  }

  private legsNamed(value: Node | undefined): Leg[][] {
    if (value?.kind !== 'scalar') return [];
    const alone = (member: number): Leg[] => [{ member, isReversed: false }];
    const text = value.text.trim().normalize();
    const index = this.members.findIndex(({ name }) => name === text);
    if (index >= 0) return [alone(index)];
    if (text === 'all') return [...this.members.keys()].map(alone);
    if (!this.isComplete) return [];

    const { names } = this.nodes;
    const between = (from: string, to: string): number =>
      this.members.findIndex((one) => names[one.from] === from && names[one.to] === to);
    const steps = text.split(/\s*[-–]\s*/);
    const legs = steps.slice(1).map((to, rank): Leg => {
      const forward = between(steps[rank]!, to);
      return { member: forward < 0 ? between(to, steps[rank]!) : forward, isReversed: forward < 0 };
    });
    if (legs.length > 0 && legs.every(({ member }) => member >= 0)) return [legs];
    const joined = this.members.findIndex(({ from, to }) => names[from]! + names[to]! === text);
    if (joined >= 0) return [alone(joined)];

    const ends = steps.length === 2 ? steps.map((step) => names.indexOf(step)) : [];
    const way = ends.length > 0 ? wayBetween(ends[0]!, ends[1]!, this.members) : undefined;
    if (way && way.length > 2) {
      const hint = `name every node on the way, as in ${way.map((node) => names[node]).join('-')}`;
      this.reader.report.error(value, `there is no member ${quote(text)}`, hint);
    } else
      this.reportUnknown(
        value,
        this.members.find(({ from, to }) => names[to]! + names[from]! === text),
      );
    return [];
  }

  /** `reversed` is the member that the value names backward, if any. */
  private reportUnknown(value: Node, reversed: WrittenMember | undefined): void {
    const { names } = this.nodes;
    const text = textOf(value)!.trim().normalize();
    const hint = reversed
      ? `did you mean ${reversed.name}? Its distances and signs go from ${names[reversed.from]} to ${names[reversed.to]}`
      : suggestion(
          text,
          this.members.map(({ name }) => name),
          'members',
        );
    this.reader.report.error(value, `there is no member ${quote(text)}`, hint);
  }

  private nodesOf(item: Node): number[] | undefined {
    if (item.kind === 'scalar') return this.nodes.chain(item);
    const ends = MEMBER_ENDS.map((end) => this.nodes.named(child(item, end)));
    return ends.every((node) => node !== undefined) ? ends : undefined;
  }

  /** Two default names that would be the same, as for 1-12 and 11-2, keep their dashes. */
  private namesOf(links: readonly Link[]): string[] {
    const joined = ({ from, to }: Link, dash: string): string =>
      [from, to].map((node) => this.nodes.names[node]).join(dash);
    const usual = links.map((link) => joined(link, ''));
    const names = links.map((link, index) => {
      const isShared = usual.some((other, rank) => other === usual[index] && links[rank]!.from !== link.from);
      return textOf(child(link.item, 'name'))?.trim().normalize() || joined(link, isShared ? '-' : '');
    });
    links.forEach(({ item }, index) => {
      const given = child(item, 'name');
      if (!given || names.indexOf(names[index]!) === names.lastIndexOf(names[index]!)) return;
      this.reader.report.error(given, `two members have the name ${quote(names[index]!)}`, 'give each its own name');
    });
    return names;
  }

  private lengthOf(name: string, { from, to, item }: Link): Quantity | undefined {
    const { scope, report } = this.reader;
    const [start, end] = [this.nodes.nodes[from], this.nodes.nodes[to]];
    if (!start || !end) return undefined;
    const length = scope.attempt(item, () => {
      const [dx, dy] = [subtract(end.x, start.x), subtract(end.y, start.y)];
      const square = add(multiply(dx, dx), multiply(dy, dy));
      const quantity = { ...square, formula: () => withPythagoras(square.formula()) };
      return finished(applyFunction('sqrt', { quantity, dimension: 'bare' }, scope.symbols, 0).quantity);
    });
    if (length && isZero(length.value)) {
      const reason =
        from === to ? `it starts and ends at ${start.name}` : `${start.name} and ${end.name} are at the same place`;
      return report.error(item, `the member ${name} has zero length: ${reason}`, 'move a node, or remove the member');
    }
    if (!length || isInRange(length.value, LIMITS.lengthExponent)) return length;
    const message = `the length of ${name} is out of range: the limits of its size are 1e-${LIMITS.lengthExponent} and 1e${LIMITS.lengthExponent}`;
    return report.error(item, message, 'check the exponents and the units of its nodes');
  }
}

type Link = Pick<WrittenMember, 'from' | 'to' | 'item'>;
