import { ABOVE, clamp, type Point, type Vertical } from '../geometry/plane.js';
import type { Typeset } from '../typeset/types.js';
import { type Canvas, LEADER_WIDTH, PAGE_MARGIN } from './canvas.js';
import type { Stroke } from './marks.js';
import { heightOf, spotAt, widthOf } from './spots.js';
import { spread } from './spread.js';
import { write } from './write.js';

/** A label, and the point that its leader starts from. */
export interface RowLabel {
  readonly content: Typeset;
  readonly anchor: Point;
  readonly color: string;
  /** It names the row, and points at nothing. */
  readonly isHeading?: boolean;
}

export interface RowOptions {
  readonly side: Vertical;
  /** The y at which the leaders start to fan out. Without it, just past all that the row would otherwise meet. */
  readonly from?: number;
  /** How far aside a label may be pushed before the row is turned to stand closer. */
  readonly maxShift: number;
  /** For the leaders, in place of a thin line in each label's colour. */
  readonly stroke?: Stroke;
}

const LEVEL_GAP = 5;
const TURNED_GAP = 2.2;
/** Enough for a leader that broke around some text to show again before its own label. */
const CLEARANCE = 6.5;

/**
 * Writes labels in a row, in the order of their points, each at the end of a leader that crosses no other. It always
 * succeeds, in time proportional to their number: what one row cannot hold is dealt out over several.
 */
export function drawLeaderRows(canvas: Canvas, unsorted: readonly RowLabel[], place: RowOptions): void {
  if (unsorted.length === 0) return;
  rowsFor(inOrder(unsorted), pageOf(canvas), place).forEach((row, rank) => {
    const clear = (): number => place.side * (canvas.obstacles.reach(row.left, row.right, place.side) + CLEARANCE);
    drawRow(canvas, row, rank === 0 && place.from !== undefined ? place.from : clear(), place);
  });
}

/**
 * Like `drawLeaderRows`, but each cluster of labels gets a comb of its own, as near to its points as `reach` allows: that says
 * how far the drawing stands out from the axis between two x.
 */
export function drawLocalLeaderRows(
  canvas: Canvas,
  unsorted: readonly RowLabel[],
  place: RowOptions,
  reach: (left: number, right: number) => number,
): void {
  if (unsorted.length === 0) return;
  const [labels, page] = [inOrder(unsorted), pageOf(canvas)];
  const whole = [false, true].map((turned) => rowsOf(labels, page, turned)).find((rows) => rows.length === 1);
  if (!whole) {
    drawLeaderRows(canvas, labels, place);
    return;
  }
  const clusters = clustersOf(whole[0]!).flatMap((cluster) => {
    const [row] = cluster.turned ? [cluster] : rowsFor(cluster.labels, cluster, place);
    return row!.turned ? clustersOf(row!) : [row!];
  });
  clusters.forEach((cluster, index) => {
    const room = { left: clusters[index - 1]?.right ?? page.left, right: clusters[index + 1]?.left ?? page.right };
    const level =
      cluster.turned && cluster.labels.length === 1 ? rowOf(cluster.labels, cluster.centres, false) : cluster;
    const row = level.left >= room.left && level.right <= room.right ? level : cluster;
    clusters[index] = row;
    drawRow(canvas, row, place.side * (reach(row.left, row.right) + 1.2), place);
  });
}

interface Extent {
  readonly left: number;
  readonly right: number;
}

/** Its stretch holds its labels and their leaders, with a gap to spare. */
interface Row extends Extent {
  readonly labels: readonly RowLabel[];
  readonly centres: readonly number[];
  readonly turned: boolean;
  /** The furthest that a label stands aside from its point. */
  readonly shift: number;
}

function inOrder(labels: readonly RowLabel[]): RowLabel[] {
  return labels.toSorted((a, b) => a.anchor.x - b.anchor.x);
}

function pageOf({ width }: Canvas): Extent {
  return { left: PAGE_MARGIN - TURNED_GAP / 2, right: width - PAGE_MARGIN + TURNED_GAP / 2 };
}

function sizeOf({ content }: RowLabel, turned: boolean): number {
  return turned ? heightOf(content) + TURNED_GAP : widthOf(content) + LEVEL_GAP;
}

function rowsFor(labels: readonly RowLabel[], room: Extent, { maxShift }: RowOptions): Row[] {
  const level = rowsOf(labels, room, false);
  const isNarrowerTurned = labels.some(({ content }) => widthOf(content) > 1.5 * heightOf(content));
  const isStrained = level.length > 1 || level[0]!.shift > maxShift;
  const turned = isNarrowerTurned && isStrained ? rowsOf(labels, room, true) : undefined;
  return turned && turned.length <= level.length ? turned : level;
}

function rowsOf(labels: readonly RowLabel[], { left, right }: Extent, turned: boolean): Row[] {
  const room = right - left + 1e-6;
  const lengthOf = (row: readonly RowLabel[]): number => row.reduce((sum, label) => sum + sizeOf(label, turned), 0);
  let count = Math.ceil(lengthOf(labels) / room);
  while (count < labels.length && dealt(labels, count).some((row) => lengthOf(row) > room)) count++;
  return dealt(labels, Math.min(count, labels.length)).map((row) => {
    const [xs, sizes] = [row.map(({ anchor }) => anchor.x), row.map((label) => sizeOf(label, turned))];
    return rowOf(row, spread(xs, sizes, left, right), turned);
  });
}

function rowOf(labels: readonly RowLabel[], centres: readonly number[], turned: boolean): Row {
  const [first, last] = [labels[0]!, labels.at(-1)!];
  const shifts = labels.map(({ anchor, isHeading }, index) => (isHeading ? 0 : Math.abs(centres[index]! - anchor.x)));
  return {
    labels,
    centres,
    turned,
    left: Math.min(first.anchor.x - 1, centres[0]! - sizeOf(first, turned) / 2),
    right: Math.max(last.anchor.x + 1, centres.at(-1)! + sizeOf(last, turned) / 2),
    shift: Math.max(...shifts),
  };
}

/** Splits a row wherever neither a label nor a leader reaches across. */
function clustersOf({ labels, centres, turned }: Row): Row[] {
  const singles = labels.map((label, index) => rowOf([label], [centres[index]!], turned));
  const starts = [...labels.keys()].filter(
    (index) => index === 0 || singles[index]!.left > singles[index - 1]!.right + 0.01,
  );
  return starts.map((start, rank) =>
    rowOf(labels.slice(start, starts[rank + 1]), centres.slice(start, starts[rank + 1]), turned),
  );
}

function dealt(labels: readonly RowLabel[], count: number): RowLabel[][] {
  const rows = Array.from({ length: count }, (): RowLabel[] => []);
  for (const [index, label] of labels.entries()) rows[index % count]!.push(label);
  return rows;
}

function drawRow(
  canvas: Canvas,
  { labels, centres, shift, turned }: Row,
  from: number,
  { side, stroke }: RowOptions,
): void {
  // The further the leaders slant, the more height they need to stay apart.
  const y = from + side * (shift < 0.01 ? 0 : clamp(shift * 0.6, 3, 22));
  const depth = Math.max(0, ...labels.map(({ content }) => content.box.bottom));
  labels.forEach(({ content, anchor, color, isHeading }, index) => {
    const x = centres[index]!;
    const baselineDrop = side === ABOVE && !turned ? depth - content.box.bottom : 0;
    write(
      canvas,
      spotAt(content, { x, y: y + side * (turned ? 3 : 1.8 + baselineDrop) }, 0.5, side === ABOVE ? 1 : 0, 0, turned),
      color,
    );
    if (isHeading) return;
    const points = y === from ? [anchor, { x, y }] : [anchor, { x: anchor.x, y: from }, { x, y }];
    canvas.leaders.push({ points, stroke: stroke ?? { color, width: LEADER_WIDTH }, role: 'leader' });
  });
}
