import { type Box, boxOf, clamp, grown, union } from '../../geometry/plane.js';
import { Refusal } from '../../model/diagnostics.js';
import { AUTOMATIC_COLUMNS } from '../../model/frame-options.js';
import { PAGE_MARGIN } from '../../placement/canvas.js';
import { widthOf } from '../../placement/spots.js';
import type { RichText } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { setText } from '../context.js';
import type { Subplot } from '../stack.js';
import type { FrameContext } from './context.js';
import { scalesOf } from './frame-scales.js';
import type { Sketch } from './sketch.js';

/** A finished picture of the frame. */
export interface Picture extends Omit<Sketch, 'context'> {
  /** Set in place of a finished picture where more room would make it plainer. */
  readonly isCrowded?: boolean;
  /** Tables and formulas, which stand under its row and are as wide as the page. */
  readonly lists?: readonly Subplot[];
}

/** A panel that can be drawn at any scale. */
export interface FramePanel {
  readonly name: string;
  readonly title: RichText;
  /** The room, in points, that it usually needs on its two sides together. */
  readonly margin: number;
  /** A diagram shares its scale with the other diagrams. The rest may take a row and a scale of their own. */
  readonly isDiagram?: boolean;
  /** Set where it always takes a row of its own, as wide as the page. */
  readonly isWide?: boolean;
  /** With `isLastTry` it must be complete, however crowded it is. `isAlone` says that it has its row to itself. */
  draw(scale: number, isLastTry: boolean, isAlone: boolean): Picture;
}

/** A picture in its row. It is moved across the page by `shift`. */
export interface Cell extends Picture {
  readonly name: string;
  readonly title: Typeset;
  readonly shift: number;
}

const COLUMN_GAP = 12;
/** How much larger than usual a crowded picture may be drawn. */
const GROWTH = 1.35;
/** How much smaller than usual it may be drawn, so that the figure fits a page. */
const COMPACT = 0.68;
const TRIES = 7;

/** Draws the panels in rows, with as many side by side as the frame's proportions and its labels allow. */
export function rowsOf(context: FrameContext, panels: readonly FramePanel[]): Cell[][] {
  const asked = context.options.columns;
  const isEven = panels.length % 2 === 0 && !panels.some(({ isWide }) => isWide);
  const together = asked === AUTOMATIC_COLUMNS && isEven ? fitted(context, panels, 2, false) : undefined;
  if (together) return together;
  const sharesRows = (panel: FramePanel): boolean => (asked === AUTOMATIC_COLUMNS ? !!panel.isDiagram : !panel.isWide);
  const runs: FramePanel[][] = [];
  for (const panel of panels) {
    if (sharesRows(panel) && runs.at(-1)?.every(sharesRows)) runs.at(-1)!.push(panel);
    else runs.push([panel]);
  }
  return runs.flatMap((run) =>
    asked === AUTOMATIC_COLUMNS ? sideBySide(context, run) : surely(context, run, Math.min(asked, run.length)),
  );
}

/** Three in a row for a slender frame, and otherwise pairs. The odd one out is the last, which is usually M and needs most room. */
function sideBySide(context: FrameContext, run: readonly FramePanel[]): Cell[][] {
  const three = run.length === 3 ? fitted(context, run, 3, false) : undefined;
  if (three) return three;
  const paired = run.length - (run.length % 2);
  const pairs = paired > 0 ? fitted(context, run.slice(0, paired), 2, false) : undefined;
  // M alone may need its full size.
  if (!pairs && context.isCompact && run.length > 1)
    return [...surely(context, run.slice(0, -1), 1), ...surely(context, run.slice(-1), 1)];
  if (!pairs) return surely(context, run, 1);
  return paired < run.length ? [...pairs, ...surely(context, run.slice(paired), 1)] : pairs;
}

function surely(context: FrameContext, panels: readonly FramePanel[], columns: number): Cell[][] {
  const rows = fitted(context, panels, columns, true);
  if (rows) return rows;
  if (!context.options.scale.length) throw tooNarrow('what stands beside this frame');
  const hint = 'choose a smaller scale, or raise `figure.width`';
  throw new Refusal('at this scale the frame does not fit the figure', ['figure', 'scale', 'length'], hint);
}

export function tooNarrow(what: string): Refusal {
  return new Refusal(
    `the figure is too narrow for ${what}`,
    ['figure', 'width'],
    'raise `figure.width`, or lower `figure.fontSize`',
  );
}

/** The panels at one scale. It starts from the room that they usually need, and shrinks until they fit. */
function fitted(
  context: FrameContext,
  panels: readonly FramePanel[],
  columns: number,
  isLastTry: boolean,
): Cell[][] | undefined {
  const { span, ample, least, stated } = scalesOf(context);
  const room = context.width - 2 * PAGE_MARGIN - (columns - 1) * COLUMN_GAP;
  const across = columns * span;
  const margins = inColumns(panels, columns).map((column) => Math.max(...column.map(({ margin }) => margin)));
  const most = Math.max(room - sum(margins), room / 3) / across;
  const usual = Math.min(most, clamp(least, ample, GROWTH * ample));
  let scale = stated ?? (context.isCompact ? clamp(least, COMPACT * usual, usual) : usual);
  let roomier = stated ?? Math.min(most, GROWTH * usual);
  for (let tries = 0; tries < TRIES && scale > 0 && (isLastTry || stated || scale >= least); tries++) {
    const isFinal = isLastTry && roomier < 1.12 * scale;
    const cells = unlessCrowded(context, panels, ({ draw }) => draw(scale, isFinal, columns === 1));
    if (!cells) {
      if (roomier < 1.12 * scale) return undefined;
      scale = scale < usual && roomier > usual ? usual : roomier;
      continue;
    }
    const extents = inColumns(cells, columns).map((column) => column.map(extentOf).reduce(union));
    const spare = room - sum(extents.map(({ left, right }) => right - left));
    if (spare >= -0.01) return placed(context, cells, extents, spare);
    if (stated) break;
    scale -= ((1 + tries / 2) * (2 - spare)) / across;
    roomier = scale;
  }
  return undefined;
}

function unlessCrowded(
  context: FrameContext,
  panels: readonly FramePanel[],
  draw: (panel: FramePanel) => Picture,
): Omit<Cell, 'shift'>[] | undefined {
  const cells: Omit<Cell, 'shift'>[] = [];
  for (const panel of panels) {
    const picture = draw(panel);
    if (picture.isCrowded) return undefined;
    cells.push({ ...picture, name: panel.name, title: setText(context, [panel.title]) });
  }
  return cells;
}

function inColumns<T>(items: readonly T[], columns: number): T[][] {
  return Array.from({ length: columns }, (_, column) => items.filter((_, index) => index % columns === column));
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The title is centred over the frame, which is in the middle of the canvas. */
function extentOf({ canvas, title }: Omit<Cell, 'shift'>): Box {
  const middle = { x: canvas.width / 2, y: 0 };
  return union(canvas.obstacles.extent, grown(boxOf(middle, middle), widthOf(title) / 2, 0));
}

/** The frames of a column stand under one another. A picture that is alone in its row stays in the middle. */
function placed(
  context: FrameContext,
  cells: readonly Omit<Cell, 'shift'>[],
  extents: readonly Box[],
  spare: number,
): Cell[][] {
  const columns = extents.length;
  let x = PAGE_MARGIN + spare / (2 * columns);
  const shifts = extents.map(({ left, right }) => {
    const shift = x - left;
    x += right - left + COLUMN_GAP + spare / columns;
    return shift;
  });
  const centred = ({ left, right }: Box): number =>
    clamp(-context.width / 2, PAGE_MARGIN - left, context.width - PAGE_MARGIN - right);
  return Array.from({ length: Math.ceil(cells.length / columns) }, (_, row) => {
    const own = cells.slice(row * columns, (row + 1) * columns);
    return own.map((cell, column) => ({ ...cell, shift: own.length === 1 ? centred(extents[0]!) : shifts[column]! }));
  });
}
