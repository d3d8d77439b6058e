import { type Axis, LEVEL } from '../geometry/axis.js';
import { ABOVE, clamp, type Vertical } from '../geometry/plane.js';
import { type Canvas, LEADER_WIDTH, PAGE_MARGIN } from './canvas.js';
import type { Stroke } from './marks.js';
import { type LabelRow, LINE_GAP, type Range, type RowLabel, RowLayout } from './row-layout.js';
import { spotAlong } from './spots.js';
import { write } from './write.js';

export type { RowLabel };

export interface RowOptions {
  /** The rows run parallel to this axis. The default is `LEVEL`. */
  readonly axis?: Axis;
  readonly side: Vertical;
  /** The axis's y at which the leaders start to spread out. The default is just past everything that is in the way. */
  readonly from?: number;
  /** If a label would have to move further than this along a level row, the labels are turned to take less room. */
  readonly maxShift: number;
  /** The stroke of the leaders. The default is a thin line in each label's colour. */
  readonly stroke?: Stroke;
}

/** Enough room for a leader that was broken around some text to show again before its own label. */
const CLEARANCE = 6.5;

/**
 * Writes labels in a row, in the order of their points. Each stands at the end of a leader, and the leaders do not
 * cross. This always succeeds, because labels that do not fit in one row go in further rows.
 */
export function drawLeaderRows(canvas: Canvas, labels: readonly RowLabel[], options: RowOptions): void {
  if (labels.length === 0) return;
  const { axis = LEVEL, side, from, maxShift } = options;
  new RowLayout(axis, labels).bestRows(inOrder(labels, axis), roomOn(canvas, axis), maxShift).forEach((row, rank) => {
    const clear = (): number => side * (canvas.obstacles.reach(row.left - 2, row.right + 2, side, axis) + CLEARANCE);
    drawRow(canvas, row, rank === 0 && from !== undefined ? from : clear(), options);
  });
}

/**
 * Like `drawLeaderRows`, but each cluster of labels gets a short row of its own, as near to its points as possible.
 * `reach` says how far the drawing stands out from the axis between two positions along it.
 */
export function drawLocalLeaderRows(
  canvas: Canvas,
  labels: readonly RowLabel[],
  options: RowOptions,
  reach: (left: number, right: number) => number,
): void {
  if (labels.length === 0) return;
  const { axis = LEVEL, side, maxShift } = options;
  const [layout, sorted, page] = [new RowLayout(axis, labels), inOrder(labels, axis), roomOn(canvas, axis)];
  const whole = [false, axis.isLevel].map((turned) => layout.rows(sorted, page, turned)).find((rows) => !rows[1]);
  if (!whole) {
    drawLeaderRows(canvas, labels, options);
    return;
  }
  const clusters = layout.clustersOf(whole[0]!).flatMap((cluster) => {
    const [row] = cluster.turned || !axis.isLevel ? [cluster] : layout.bestRows(cluster.labels, cluster, maxShift);
    return row!.turned ? layout.clustersOf(row!) : [row!];
  });
  clusters.forEach((cluster, index) => {
    // A label on its own is written upright if its neighbours leave room for that.
    const room = { left: clusters[index - 1]?.right ?? page.left, right: clusters[index + 1]?.left ?? page.right };
    const upright = cluster.labels.length === 1 ? layout.row(cluster.labels, cluster.centres, false) : cluster;
    const row = upright.left >= room.left && upright.right <= room.right ? upright : cluster;
    clusters[index] = row;
    drawRow(canvas, row, side * (reach(row.left, row.right) + 1.2), options);
  });
}

/** The labels with their anchors in the coordinates of the axis, and sorted along it. */
function inOrder(labels: readonly RowLabel[], axis: Axis): RowLabel[] {
  return labels
    .map((label) => ({ ...label, anchor: axis.fromPage(label.anchor) }))
    .sort((a, b) => a.anchor.x - b.anchor.x);
}

/** The part of the axis that lies between the page's margins. For a vertical axis, that is all of it. */
function roomOn({ width }: Canvas, { origin, direction }: Axis): Range {
  const margin = PAGE_MARGIN - LINE_GAP / 2;
  const ends = [margin, width - margin].map((x) => (x - origin.x) / direction.x);
  return { left: Math.min(...ends), right: Math.max(...ends) };
}

function drawRow(canvas: Canvas, row: LabelRow, from: number, { axis = LEVEL, side, stroke }: RowOptions): void {
  const { labels, centres, shift, turned } = row;
  // The further the leaders slant, the more height they need to stay apart.
  const y = from + side * (shift < 0.01 ? 0 : clamp(shift * 0.6, 3, 22));
  const depth = Math.max(0, ...labels.map(({ content }) => content.box.bottom));
  labels.forEach(({ content, anchor, color, isHeading }, index) => {
    const x = centres[index]!;
    const toBaseline = side === ABOVE && axis.isLevel ? depth - content.box.bottom : 0;
    const at = { x, y: y + side * (turned ? 3 : 1.8 + toBaseline) };
    write(canvas, spotAlong(axis, content, at, 0.5, side === ABOVE ? 1 : 0, 0, turned), color);
    if (isHeading) return;
    const points = y === from ? [anchor, { x, y }] : [anchor, { x: anchor.x, y: from }, { x, y }];
    canvas.leaders.push({
      points: points.map((point) => axis.toPage(point)),
      stroke: stroke ?? { color, width: LEADER_WIDTH },
      role: 'leader',
    });
  });
}
