import type { Box, Point, Vertical } from '../geometry/plane.js';
import type { Typeset } from '../typeset/types.js';
import type { Stroke } from './marks.js';

/** A place where a label could stand, and how much worse than ideal that would be. */
export interface Spot {
  readonly content: Typeset;
  /** A quarter turn, to be read from below upward. */
  readonly turned: boolean;
  readonly box: Box;
  readonly cost: number;
  /** Where a line from the label's point would end. */
  readonly leaderEnd: Point | undefined;
  /** That line, where it prolongs an arrow instead of being a thin leader. */
  readonly stem: Stroke | undefined;
}

export interface LabelRequest {
  /** The point that the label speaks of. */
  readonly anchor: Point;
  /** Higher goes first. */
  readonly priority: number;
  readonly color: string;
  /** Where to look when none of its spots is free. */
  readonly outward: Vertical;
  /** The only side, −1 left or 1 right, to which its leader may slant; 0 for either. */
  readonly leans?: -1 | 0 | 1;
  /** What to write then. */
  readonly content: Typeset;
  /** Cheapest first, or nearly: the search stops at the first that cannot beat the best so far. */
  spots(): Iterable<Spot>;
  /** Labels of one group are told apart by nearness alone, so none may stand nearer to another's point than its own. */
  readonly group?: string;
  /** Further points that it could be taken to belong to. */
  readonly otherPoints?: readonly Point[];
}

/**
 * A label with a given point of its box at `at`: `across` runs from 0 at its left to 1 at its right, and `down` from
 * 0 at its top to 1 at its bottom.
 */
export function spotAt(content: Typeset, at: Point, across: number, down: number, cost: number, turned = false): Spot {
  const width = turned ? heightOf(content) : widthOf(content);
  const height = turned ? widthOf(content) : heightOf(content);
  const left = at.x - across * width;
  const top = at.y - down * height;
  const box = { left, top, right: left + width, bottom: top + height };
  return { content, turned, box, cost, leaderEnd: undefined, stem: undefined };
}

export function altered({ content, turned, leaderEnd, stem }: Spot, box: Box, cost: number): Spot {
  return { content, turned, box, cost, leaderEnd, stem };
}

export function withLeader({ content, turned, box, cost }: Spot, leaderEnd: Point, stem?: Stroke): Spot {
  return { content, turned, box, cost, leaderEnd, stem };
}

/** A label on a given baseline, so that a row of them lines up whatever their descenders. */
export function spotOnBaseline(content: Typeset, at: Point, across: number, cost: number): Spot {
  return spotAt(content, { x: at.x, y: at.y + content.box.top }, across, 0, cost);
}

/** A label wholly to one side of `at.y`. */
export function spotBeyond(content: Typeset, at: Point, side: Vertical, across: number, cost: number): Spot {
  return spotAt(content, at, across, side < 0 ? 1 : 0, cost);
}

/** A label that lies in a direction from a point, `gap` clear of it. */
export function spotTowards(content: Typeset, from: Point, direction: Point, gap: number, cost: number): Spot {
  const reach = Math.max(Math.abs(direction.x), Math.abs(direction.y));
  const at = { x: from.x + direction.x * gap, y: from.y + direction.y * gap };
  return spotAt(content, at, 0.5 - direction.x / reach / 2, 0.5 - direction.y / reach / 2, cost);
}

export function widthOf({ box }: Typeset): number {
  return box.right - box.left;
}

export function heightOf({ box }: Typeset): number {
  return box.bottom - box.top;
}

export function cheapestFirst(spots: Spot[]): Spot[] {
  return spots.sort((a, b) => a.cost - b.cost);
}

/**
 * One list of spots and then another, which is made only if it is reached. Use this rather than a generator inside a
 * function: V8 gives each such closure a class of its own, which makes every search slow.
 */
export function* chained(first: Iterable<Spot>, rest: () => Iterable<Spot>): Iterable<Spot> {
  yield* first;
  yield* rest();
}

/** Joins lists of spots, each cheapest first, into one. Most are never made, since the first usually serves. */
export function merged(lists: readonly Iterable<Spot>[]): Iterable<Spot> {
  return lists.length === 1 ? lists[0]! : interleaved(lists.map((list) => list[Symbol.iterator]()));
}

function* interleaved(lists: readonly Iterator<Spot>[]): Iterable<Spot> {
  const heads = lists.map((list): Spot | undefined => list.next().value);
  for (;;) {
    let next = 0;
    for (let index = 1; index < heads.length; index++) {
      if ((heads[index]?.cost ?? Infinity) < (heads[next]?.cost ?? Infinity)) next = index;
    }
    if (!heads[next]) return;
    yield heads[next]!;
    heads[next] = lists[next]!.next().value;
  }
}
