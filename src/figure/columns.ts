import type { Box } from '../geometry/plane.js';
import { clamp } from '../geometry/plane.js';
import { Canvas, PAGE_MARGIN } from '../placement/canvas.js';
import { spotAt, spotOnBaseline, widthOf } from '../placement/spots.js';
import { write } from '../placement/write.js';
import { brokenToFit, paragraphLines } from '../typeset/line-breaks.js';
import type { RichText } from '../typeset/rich-text.js';
import { typeset } from '../typeset/typeset.js';
import type { PageContext } from './context.js';
import { middleOf, SMALL_TYPE, setText } from './context.js';
import type { Subplot } from './stack.js';

const COLUMN_GAP = 12;
const ROW_GAP = 3;
/** For the later lines of an entry that is too long for one. */
const INDENT = 14;

export interface Entry {
  readonly text: RichText;
  readonly color: string;
}

/** A table of values or formulas under a drawing, with `remarks` below it. Each remark is a list of phrases. */
export function formulaColumns(
  context: PageContext,
  entries: readonly Entry[],
  remarks: readonly (readonly RichText[])[] = [],
): Subplot[] {
  if (entries.length + remarks.flat().length === 0) return [];
  const room = context.width - 2 * PAGE_MARGIN;
  const fits = (text: RichText): boolean => widthOf(typeset([text], SMALL_TYPE, context.font)) <= room - INDENT;
  const cells = entries.flatMap(({ text, color }) =>
    brokenToFit(text, fits).map((line, index) => ({
      content: setText({ ...context, width: context.width - INDENT }, [line], SMALL_TYPE),
      color,
      indent: index > 0 ? INDENT : 0,
    })),
  );
  const canvas = new Canvas(context.width);
  const middle = middleOf(context);
  const centred = (width: number): number => clamp(middle - width / 2, PAGE_MARGIN, PAGE_MARGIN + room - width);

  // Down each column and then across, in as few rows as the page allows.
  const widthsIn = (rows: number): number[] =>
    Array.from({ length: Math.ceil(cells.length / rows) }, (_, column) =>
      Math.max(
        ...cells.slice(column * rows, (column + 1) * rows).map(({ content, indent }) => indent + widthOf(content)),
      ),
    );
  const total = (widths: readonly number[]): number =>
    widths.reduce((sum, width) => sum + COLUMN_GAP + width, -COLUMN_GAP);
  let rows = cells.length > entries.length ? cells.length : 1;
  while (rows < cells.length && total(widthsIn(rows)) > room) rows++;

  const widths = widthsIn(rows);
  const boxesIn = (row: number): Box[] => widths.flatMap((_, column) => cells[column * rows + row]?.content.box ?? []);
  let y = 0;
  for (let row = 0; row < Math.min(rows, cells.length); row++) {
    if (row > 0) {
      const depth = Math.max(3, ...boxesIn(row - 1).map(({ bottom }) => bottom));
      y += depth + ROW_GAP - Math.min(-6, ...boxesIn(row).map(({ top }) => top));
    }
    let x = centred(total(widths));
    widths.forEach((width, column) => {
      const cell = cells[column * rows + row];
      if (cell) write(canvas, spotOnBaseline(cell.content, { x: x + cell.indent, y }, 0, 0), cell.color);
      x += width + COLUMN_GAP;
    });
  }

  for (const line of remarks.flatMap((phrases) => paragraphLines(phrases, fits))) {
    const content = setText(context, [line], SMALL_TYPE);
    const top = Math.max(0, canvas.obstacles.extent.bottom + ROW_GAP + 1);
    write(canvas, spotAt(content, { x: centred(widthOf(content)), y: top }, 0, 0, 0), context.theme.ink);
  }
  return [{ canvas }];
}
