import { ABOVE, clamp, type Point, type Vertical } from '../../geometry/plane.js';
import type { Stroke } from '../../model/scene.js';
import type { Typeset } from '../../typeset/types.js';
import { WEIGHT } from '../themes.js';
import { type Canvas, PAGE_MARGIN } from './canvas.js';
import { heightOf, spotAt, widthOf } from './spots.js';
import { spread } from './spread.js';
import { write } from './write.js';

/** A label, and the point that its leader starts from. */
export interface Tooth {
  readonly content: Typeset;
  readonly anchor: Point;
  readonly color: string;
  /** It names the row, and points at nothing. */
  readonly isHeading?: boolean;
}

export interface CombPlace {
  readonly side: Vertical;
  /** The y at which the leaders start to fan out. Without it, just past all that the row would otherwise meet. */
  readonly from?: number;
  /** How far aside a label may be pushed before the row is turned to stand closer. */
  readonly mostShift: number;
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
export function drawComb(canvas: Canvas, unsorted: readonly Tooth[], place: CombPlace): void {
  if (unsorted.length === 0) return;
  rowsFor(inOrder(unsorted), pageOf(canvas), place).forEach((row, rank) => {
    const clear = (): number => place.side * (canvas.obstacles.reach(row.left, row.right, place.side) + CLEARANCE);
    drawRow(canvas, row, rank === 0 && place.from !== undefined ? place.from : clear(), place);
  });
}

/**
 * Like `drawComb`, but each knot of labels gets a comb of its own, as near to its points as `reach` allows: that says
 * how far the drawing stands out from the axis between two x.
 */
export function drawCombs(
  canvas: Canvas,
  unsorted: readonly Tooth[],
  place: CombPlace,
  reach: (left: number, right: number) => number,
): void {
  if (unsorted.length === 0) return;
  const [teeth, page] = [inOrder(unsorted), pageOf(canvas)];
  const whole = [false, true].map((turned) => rowsOf(teeth, page, turned)).find((rows) => rows.length === 1);
  if (!whole) {
    drawComb(canvas, teeth, place);
    return;
  }
  const knots = knotsOf(whole[0]!).flatMap((knot) => {
    const [row] = knot.turned ? [knot] : rowsFor(knot.teeth, knot, place);
    return row!.turned ? knotsOf(row!) : [row!];
  });
  knots.forEach((knot, index) => {
    const room = { left: knots[index - 1]?.right ?? page.left, right: knots[index + 1]?.left ?? page.right };
    const level = knot.turned && knot.teeth.length === 1 ? rowOf(knot.teeth, knot.centres, false) : knot;
    const row = level.left >= room.left && level.right <= room.right ? level : knot;
    knots[index] = row;
    drawRow(canvas, row, place.side * (reach(row.left, row.right) + 1.2), place);
  });
}

interface Stretch {
  readonly left: number;
  readonly right: number;
}

/** Its stretch holds its labels and their leaders, with a gap to spare. */
interface Row extends Stretch {
  readonly teeth: readonly Tooth[];
  readonly centres: readonly number[];
  readonly turned: boolean;
  /** The furthest that a label stands aside from its point. */
  readonly shift: number;
}

function inOrder(teeth: readonly Tooth[]): Tooth[] {
  return teeth.toSorted((a, b) => a.anchor.x - b.anchor.x);
}

function pageOf({ width }: Canvas): Stretch {
  return { left: PAGE_MARGIN - TURNED_GAP / 2, right: width - PAGE_MARGIN + TURNED_GAP / 2 };
}

function sizeOf({ content }: Tooth, turned: boolean): number {
  return turned ? heightOf(content) + TURNED_GAP : widthOf(content) + LEVEL_GAP;
}

function rowsFor(teeth: readonly Tooth[], room: Stretch, { mostShift }: CombPlace): Row[] {
  const level = rowsOf(teeth, room, false);
  const isNarrowerTurned = teeth.some(({ content }) => widthOf(content) > 1.5 * heightOf(content));
  const isStrained = level.length > 1 || level[0]!.shift > mostShift;
  const turned = isNarrowerTurned && isStrained ? rowsOf(teeth, room, true) : undefined;
  return turned && turned.length <= level.length ? turned : level;
}

function rowsOf(teeth: readonly Tooth[], { left, right }: Stretch, turned: boolean): Row[] {
  const room = right - left + 1e-6;
  const lengthOf = (row: readonly Tooth[]): number => row.reduce((sum, tooth) => sum + sizeOf(tooth, turned), 0);
  let count = Math.ceil(lengthOf(teeth) / room);
  while (count < teeth.length && dealt(teeth, count).some((row) => lengthOf(row) > room)) count++;
  return dealt(teeth, Math.min(count, teeth.length)).map((row) => {
    const [xs, sizes] = [row.map(({ anchor }) => anchor.x), row.map((tooth) => sizeOf(tooth, turned))];
    return rowOf(row, spread(xs, sizes, left, right), turned);
  });
}

function rowOf(teeth: readonly Tooth[], centres: readonly number[], turned: boolean): Row {
  const [first, last] = [teeth[0]!, teeth.at(-1)!];
  const shifts = teeth.map(({ anchor, isHeading }, index) => (isHeading ? 0 : Math.abs(centres[index]! - anchor.x)));
  return {
    teeth,
    centres,
    turned,
    left: Math.min(first.anchor.x - 1, centres[0]! - sizeOf(first, turned) / 2),
    right: Math.max(last.anchor.x + 1, centres.at(-1)! + sizeOf(last, turned) / 2),
    shift: Math.max(...shifts),
  };
}

/** Splits a row wherever neither a label nor a leader reaches across. */
function knotsOf({ teeth, centres, turned }: Row): Row[] {
  const singles = teeth.map((tooth, index) => rowOf([tooth], [centres[index]!], turned));
  const starts = [...teeth.keys()].filter(
    (index) => index === 0 || singles[index]!.left > singles[index - 1]!.right + 0.01,
  );
  return starts.map((start, rank) =>
    rowOf(teeth.slice(start, starts[rank + 1]), centres.slice(start, starts[rank + 1]), turned),
  );
}

function dealt(teeth: readonly Tooth[], count: number): Tooth[][] {
  const rows = Array.from({ length: count }, (): Tooth[] => []);
  for (const [index, tooth] of teeth.entries()) rows[index % count]!.push(tooth);
  return rows;
}

function drawRow(
  canvas: Canvas,
  { teeth, centres, shift, turned }: Row,
  from: number,
  { side, stroke }: CombPlace,
): void {
  // The further the leaders slant, the more height they need to stay apart.
  const y = from + side * (shift < 0.01 ? 0 : clamp(shift * 0.6, 3, 22));
  const depth = Math.max(0, ...teeth.map(({ content }) => content.box.bottom));
  teeth.forEach(({ content, anchor, color, isHeading }, index) => {
    const x = centres[index]!;
    const baselineDrop = side === ABOVE && !turned ? depth - content.box.bottom : 0;
    write(
      canvas,
      spotAt(content, { x, y: y + side * (turned ? 3 : 1.8 + baselineDrop) }, 0.5, side === ABOVE ? 1 : 0, 0, turned),
      color,
    );
    if (isHeading) return;
    const points = y === from ? [anchor, { x, y }] : [anchor, { x: anchor.x, y: from }, { x, y }];
    canvas.leaders.push({ points, stroke: stroke ?? { color, width: WEIGHT.thin }, role: 'leader' });
  });
}
