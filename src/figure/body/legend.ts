import { clamp } from '../../geometry/plane.js';
import { Canvas, PAGE_MARGIN } from '../../placement/canvas.js';
import { spotOnBaseline, widthOf } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import { type FigureContext, SMALL_TYPE, setText } from '../context.js';
import type { Subplot } from '../stack.js';
import type { NamedLabel } from './body.js';

const COLUMN_GAP = 12;
const ROW_GAP = 3;

/** A table of the values whose names alone stand on the beam: first what was given, then the reactions. */
export function drawLegend(context: FigureContext, labels: readonly NamedLabel[]): Subplot[] {
  const isReaction = ({ kind }: NamedLabel): number => Number(kind !== 'property');
  const cells = labels
    .toSorted((a, b) => isReaction(a) - isReaction(b) || a.order - b.order)
    .flatMap((label) => {
      const text = label.entry();
      const color = isReaction(label) ? context.theme.reaction : context.theme.ink;
      return text ? [{ content: setText(context, [text], SMALL_TYPE), color }] : [];
    });
  if (cells.length === 0) return [];

  // Down each column and then across, in as few rows as the page allows.
  const room = context.width - 2 * PAGE_MARGIN;
  const widthsIn = (rows: number): number[] =>
    Array.from({ length: Math.ceil(cells.length / rows) }, (_, column) =>
      Math.max(...cells.slice(column * rows, (column + 1) * rows).map(({ content }) => widthOf(content))),
    );
  const total = (widths: readonly number[]): number => widths.reduce((sum, width) => sum + COLUMN_GAP + width);
  let rows = 1;
  while (rows < cells.length && total(widthsIn(rows)) > room) rows++;
  const widths = widthsIn(rows);

  const boxes = cells.map(({ content }) => content.box);
  const pitch = Math.max(...boxes.map(({ bottom }) => bottom)) - Math.min(...boxes.map(({ top }) => top)) + ROW_GAP;
  const canvas = new Canvas(context.width);
  const middle = (context.xScale.left + context.xScale.right) / 2;
  let x = clamp(middle - total(widths) / 2, PAGE_MARGIN, PAGE_MARGIN + room - total(widths));
  widths.forEach((width, column) => {
    cells.slice(column * rows, (column + 1) * rows).forEach(({ content, color }, row) => {
      write(canvas, spotOnBaseline(content, { x, y: row * pitch }, 0, 0), color);
    });
    x += width + COLUMN_GAP;
  });
  return [{ canvas }];
}
