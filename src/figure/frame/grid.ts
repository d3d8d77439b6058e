import { type Box, boxOf, clamp, grown, union } from '../../geometry/plane.js';
import { Refusal } from '../../model/diagnostics.js';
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
  /** How hard it is to read, in the units of a label's cost. It decides between plans that are all crowded. */
  readonly doubt?: number;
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
  /** Set for a joint or one side of a cut. Those that follow each other stand abreast, as many as fit. */
  readonly isPart?: boolean;
  /** Set where its title says it all, as N ≡ 0 does. It then takes one line under the pictures. */
  readonly isInscription?: boolean;
  /**
   * With `isLastTry` it must be complete, however crowded it is. `isAlone` says that it has its row to itself. Labels
   * that keep within a width of `room` let the frame be drawn larger.
   */
  draw(scale: number, isLastTry: boolean, isAlone: boolean, room: number): Picture;
}

/** A picture in its row. It is moved across the page by `shift`. */
export interface Cell extends Picture {
  readonly name: string;
  readonly title: Typeset;
  readonly shift: number;
}

/** Some panels at one scale, in rows. */
export interface Grid {
  readonly panels: readonly FramePanel[];
  readonly rows: Cell[][];
  readonly scale: number;
  readonly height: number;
}

/** How some panels are to be drawn. They are made smaller than `scale` to fit the page's width, and then the `height`. */
export interface GridPlan {
  readonly panels: readonly FramePanel[];
  readonly columns: number;
  readonly scale: number;
  readonly height: number;
  /** They are made no smaller than this for the sake of the height. */
  readonly least?: number;
}

const COLUMN_GAP = 12;
export const ROW_GAP = 15;
export const TITLE_GAP = 7;
export const LIST_GAP = 9;
const TRIES = 7;

export class TooNarrow extends Refusal {
  constructor(what: string) {
    super(
      `the figure is too narrow for ${what}`,
      ['figure', 'width'],
      'raise `figure.width`, or lower `figure.fontSize`',
    );
  }
}

function roomFor({ width }: FrameContext, columns: number): number {
  return width - 2 * PAGE_MARGIN - (columns - 1) * COLUMN_GAP;
}

/** The scale at which the panels usually fill the width of the page. */
export function widestScale(context: FrameContext, panels: readonly FramePanel[], columns: number): number {
  const room = roomFor(context, columns);
  const margins = inColumns(panels, columns).map((column) => Math.max(...column.map(({ margin }) => margin)));
  return Math.max(room - sum(margins), room / 3) / (columns * scalesOf(context).span);
}

/** Draws the panels, and shrinks them until they fit. Nothing if they cannot, or if they are crowded before the last try. */
export function gridOf(context: FrameContext, plan: GridPlan, isLastTry: boolean): Grid | undefined {
  const { span, rise, leastOnAPage, stated } = scalesOf(context);
  const { panels, columns, least = leastOnAPage } = plan;
  const room = roomFor(context, columns);
  const isAlone = (index: number): boolean => columns === 1 || (index === panels.length - 1 && index % columns === 0);
  let scale = stated ?? plan.scale;
  let fitting: Grid | undefined;
  for (let tries = 0; tries < TRIES && scale > 0; tries++) {
    const cells = unlessCrowded(context, panels, ({ draw }, index, before) => {
      // The last picture of a row also has the room that the others have left.
      const taken = sum(before.slice(index - (index % columns)).map((cell) => widthOfBox(extentOf(cell))));
      const share = index % columns === columns - 1 ? Math.max(room - taken, room / columns) : room / columns;
      return draw(scale, isLastTry, isAlone(index), isAlone(index) ? roomFor(context, 1) : share);
    });
    if (!cells) return undefined;
    const extents = inColumns(
      cells.filter((_, index) => columns === 1 || !isAlone(index)),
      columns,
    ).map((column) => column.map(extentOf).reduce(union));
    const odd = extentOf(cells.at(-1)!);
    const spare = Math.min(room - sum(extents.map(widthOfBox)), roomFor(context, 1) - widthOfBox(odd));
    if (spare < -0.01) {
      if (stated) return undefined;
      scale -= ((1 + tries / 2) * (2 - spare)) / (columns * span);
      continue;
    }
    const rows = placed(context, cells, extents, room - sum(extents.map(widthOfBox)));
    fitting = { panels, rows, scale, height: sum(rows.map(heightOfRow)) };
    const excess = fitting.height - plan.height;
    if (excess <= 0 || stated || rise === 0 || scale <= least) break;
    scale = Math.max(least, scale - ((1 + tries / 2) * (excess + 3)) / (rows.length * rise));
  }
  return fitting;
}

/** Finished pictures in rows of as many as fit. */
export function abreast(context: FrameContext, cells: readonly Cell[]): Pick<Grid, 'rows' | 'height'> {
  const spareIn = (row: readonly Cell[]): number =>
    roomFor(context, row.length) - sum(row.map((cell) => widthOfBox(extentOf(cell))));
  const groups: Cell[][] = [];
  for (const cell of cells) {
    if (groups.length > 0 && spareIn([...groups.at(-1)!, cell]) >= 0) groups.at(-1)!.push(cell);
    else groups.push([cell]);
  }
  const rows = groups.flatMap((row) => placed(context, row, row.map(extentOf), spareIn(row)));
  return { rows, height: sum(rows.map(heightOfRow)) };
}

function widthOfBox({ left, right }: Box): number {
  return right - left;
}

/** With its titles, its lists and the gap above it. */
function heightOfRow(row: readonly Cell[]): number {
  const { top, bottom } = row.map(({ canvas }) => canvas.obstacles.extent).reduce(union);
  const titles = row.map(({ title }) => (title.runs.length > 0 ? TITLE_GAP + 2.5 - title.box.top : 0));
  const lists = row.flatMap(({ lists = [] }) => lists.map(({ canvas }) => canvas.obstacles.extent));
  return ROW_GAP + 1 + Math.max(...titles) + bottom - top + sum(lists.map((one) => LIST_GAP + one.bottom - one.top));
}

function unlessCrowded(
  context: FrameContext,
  panels: readonly FramePanel[],
  draw: (panel: FramePanel, index: number, before: readonly Omit<Cell, 'shift'>[]) => Picture,
): Omit<Cell, 'shift'>[] | undefined {
  const cells: Omit<Cell, 'shift'>[] = [];
  for (const [index, panel] of panels.entries()) {
    const picture = draw(panel, index, cells);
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
    return own.map((cell, column) => ({
      ...cell,
      shift: own.length === 1 ? centred(columns === 1 ? extents[0]! : extentOf(cell)) : shifts[column]!,
    }));
  });
}
