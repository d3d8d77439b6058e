import { createHash } from 'node:crypto';

/** Part `index` of `count`, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 1, count: 1 };

/** Deals the items out in turn, so that the shards are of one size. */
export function dealt<T>(items: readonly T[], { index, count }: Shard): T[] {
  return items.filter((_, position) => position % count === index - 1);
}

/** Goes by the name alone, for a list that shrinks while the shards take their turns at it. */
export function ownsName({ index, count }: Shard, name: string): boolean {
  return createHash('sha256').update(name.normalize()).digest().readUInt32BE() % count === index - 1;
}
