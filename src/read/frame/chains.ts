import { ZERO } from '../../math/rational.js';
import type { Member } from '../../model/frame/frame.js';
import type { Track } from '../field-reader.js';
import type { Quantity } from '../quantity/quantity.js';
import { add, constant, finished } from '../quantity/quantity.js';
import type { Node } from '../tree.js';

/** A member of a chain. */
export interface Leg {
  readonly member: number;
  /** Set where the chain is walked from the member's `to` to its `from`. */
  readonly isReversed: boolean;
}

/** A leg with its place in the chain: `start` and `end` are distances from the chain's first node. */
export interface MeasuredLeg extends Leg {
  readonly start: Quantity;
  readonly end: Quantity;
  readonly length: Quantity;
}

/** One member, or several that follow one another, as one line along which distances are measured. */
export interface Chain extends Track {
  readonly legs: readonly MeasuredLeg[];
  readonly nodes: readonly number[];
}

/** Nothing where the length of a member is at fault. */
export function chainOf(
  legs: readonly Leg[],
  members: readonly WrittenMember[],
  names: readonly string[],
): Chain | undefined {
  const measured: MeasuredLeg[] = [];
  for (const leg of legs) {
    const { length } = members[leg.member]!;
    if (!length) return undefined;
    const start = measured.at(-1)?.end;
    measured.push({
      ...leg,
      length,
      start: start ?? constant(ZERO),
      end: start ? finished(add(start, length)) : length,
    });
  }
  const ends = legs.map(({ member, isReversed }) => {
    const { from, to } = members[member]!;
    return isReversed ? [to, from] : [from, to];
  });
  const nodes = [ends[0]![0]!, ...ends.map(([, last]) => last!)];
  const stations = nodes.map((node, rank) => ({ name: names[node]!, at: measured[rank - 1]?.end ?? constant(ZERO) }));
  const isMember = legs.length === 1 && !legs[0]!.isReversed;
  const name = isMember
    ? `member ${members[legs[0]!.member]!.name}`
    : `chain ${stations.map((one) => one.name).join('-')}`;
  return { name, stations, legs: measured, nodes };
}

/** The nodes along the way with the fewest members from one node to another. */
export function wayBetween(first: number, last: number, members: readonly WrittenMember[]): number[] | undefined {
  const ways = new Map([[first, [first]]]);
  for (const [node, way] of ways) {
    for (const { from, to } of members) {
      const next = from === node ? to : to === node ? from : undefined;
      if (next !== undefined && !ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return ways.get(last);
}

/** A member as the file has it, before its stiffness is known. */
export interface WrittenMember extends Omit<Member<Quantity>, 'EI' | 'EA' | 'length'> {
  /** Missing where a node is at fault. */
  readonly length: Quantity | undefined;
  /** Its item under `members`. A chain is the item of several. */
  readonly item: Node;
}
