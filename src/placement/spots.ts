import type { Axis } from '../geometry/axis.js';
import type { Box, Point, Vertical } from '../geometry/plane.js';
import type { Typeset } from '../typeset/types.js';
import type { Stroke } from './marks.js';

/** A place where a label could stand. */
export interface Spot {
  readonly content: Typeset;
  /** The text is turned a quarter turn, and reads upward. */
  readonly turned: boolean;
  readonly box: Box;
  /** How much worse than the ideal place it is. The ideal place costs 0. */
  readonly cost: number;
  /** The end of the leader, if a line joins the label to its point. */
  readonly leaderEnd?: Point;
  /** The stroke of that line, if it makes an arrow longer instead of being a thin leader. */
  readonly stem?: Stroke;
}

/** A label that needs a place. */
export interface LabelRequest {
  /** The point on the page that the label belongs to. */
  readonly anchor: Point;
  /** Labels with a higher priority choose first. */
  readonly priority: number;
  readonly color: string;
  /** The axis that `outward` and `leans` refer to. The default is `LEVEL`. */
  readonly axis?: Axis;
  /** The side of the axis on which the label gets a leader when none of its spots is free. */
  readonly outward: Vertical;
  /** The way its leader must slant: −1 back along the axis, 1 forward, 0 either way. */
  readonly leans?: -1 | 0 | 1;
  /** The text to write at the end of a leader. */
  readonly content: Typeset;
  /** The spots to try, cheapest first. The search stops at the first one that costs more than the best so far. */
  spots(): Iterable<Spot>;
  /** Labels of one group look alike, so each should stand nearer to its own point than to the others' points. */
  readonly group?: string;
  /** More points that a reader could think the label belongs to. */
  readonly otherPoints?: readonly Point[];
  /** More things to keep off, which other labels are allowed to cover. */
  readonly avoids?: readonly Box[];
  /** A last test of any spot, with or without a leader. */
  allows?(spot: Spot): boolean;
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
  return { content, turned, box, cost };
}

/**
 * Like `spotAt`, with `at`, `across` and `down` in the coordinates of an axis. The text stays upright. With `down` at 0
 * or 1, the whole label lies to one side of the line through `at` parallel to the axis. With `across` at 0 or 1, it
 * lies to one side of the line square to the axis.
 */
export function spotAlong(
  axis: Axis,
  content: Typeset,
  at: Point,
  across: number,
  down: number,
  cost: number,
  turned = false,
): Spot {
  if (axis.isLevel) return spotAt(content, axis.toPage(at), across, down, cost, turned);
  const [width, height] = turned ? [heightOf(content), widthOf(content)] : [widthOf(content), heightOf(content)];
  const [cos, sin] = [Math.abs(axis.direction.x), Math.abs(axis.direction.y)];
  const [forward, outward] = [1 - 2 * across, 1 - 2 * down];
  // Only a corner of the label can touch a slanting line, so the label slides until that corner is at the point.
  const slant = Math.sign(axis.direction.x * axis.direction.y);
  const slideX = slant * outward * (1 - Math.abs(forward)) * (sin * height - cos * width);
  const slideY = slant * forward * (1 - Math.abs(outward)) * (cos * height - sin * width);
  const centre = {
    x: at.x + (forward * (cos * width + sin * height) + slideX) / 2,
    y: at.y + (outward * (sin * width + cos * height) + slideY) / 2,
  };
  return spotAt(content, axis.toPage(centre), 0.5, 0.5, cost, turned);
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

/** A label that lies entirely above or entirely below `at`. */
export function spotBeyond(content: Typeset, at: Point, side: Vertical, across: number, cost: number): Spot {
  return spotAt(content, at, across, side < 0 ? 1 : 0, cost);
}

/** A label that lies in a given direction from a point, at a distance of `gap`. */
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

/** One list of spots followed by another. The second list is made only if the search reaches it. */
export function* chained(first: Iterable<Spot>, rest: () => Iterable<Spot>): Iterable<Spot> {
  yield* first;
  yield* rest();
}

/** Merges lists that are each sorted by cost. Spots are made only when asked for, since the first one usually fits. */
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
