import { clamp } from '../geometry/plane.js';

/**
 * Moves the items of a row apart until none overlaps the next. They keep their order and move as little as possible.
 * `wanted` holds their ideal centres in ascending order, and the result holds their final centres.
 */
export function spread(wanted: readonly number[], sizes: readonly number[], least: number, most: number): number[] {
  // Items that touch move as one group. Its left edge is the mean of the edges that would suit each item best.
  const groups: { count: number; size: number; pull: number; left: number }[] = [];
  wanted.forEach((centre, index) => {
    const group = { count: 1, size: sizes[index]!, pull: centre - sizes[index]! / 2, left: 0 };
    for (;;) {
      group.left = clamp(group.pull / group.count, least, most - group.size);
      const before = groups.at(-1);
      if (!before || before.left + before.size <= group.left) break;
      groups.pop();
      group.pull += before.pull - group.count * before.size;
      group.count += before.count;
      group.size += before.size;
    }
    groups.push(group);
  });

  const centres: number[] = [];
  for (const { count, left } of groups) {
    let edge = left;
    for (let member = 0; member < count; member++) {
      const size = sizes[centres.length]!;
      centres.push(edge + size / 2);
      edge += size;
    }
  }
  return centres;
}
