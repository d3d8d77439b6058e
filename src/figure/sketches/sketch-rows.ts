import { type Point, union } from '../../geometry/plane.js';
import { Canvas, PAGE_MARGIN } from '../../placement/canvas.js';
import { spotAt, spotOnBaseline } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import type { RichText } from '../../typeset/rich-text.js';
import { type FigureContext, SMALL_TYPE, setText } from '../context.js';
import type { Subplot } from '../stack.js';

/** A small drawing of a fixed size, which draws itself about the point (x, 0). */
export type Sketch = (canvas: Canvas, x: number) => void;

const ROW_GAP = 15;
const LEAST_GAP = 8;
const WIDEST_GAP = 40;

/** Sets sketches side by side in columns of one width, in as few rows as the page allows. */
export function sketchRows({ width }: FigureContext, sketches: readonly Sketch[]): Subplot[] {
  const extents = sketches.map((sketch) => {
    const canvas = new Canvas(width);
    sketch(canvas, width / 2);
    return canvas.obstacles.extent;
  });
  const { left, right } = extents.reduce(union);
  const widest = right - left;
  const room = width - 2 * PAGE_MARGIN;
  const rowCount = Math.ceil(sketches.length / Math.max(1, Math.floor(room / (widest + LEAST_GAP))));
  const perRow = Math.ceil(sketches.length / rowCount);
  const pitch = Math.min(room / perRow, widest + WIDEST_GAP);
  return Array.from({ length: rowCount }, (_, row) => {
    const canvas = new Canvas(width);
    sketches.slice(row * perRow, (row + 1) * perRow).forEach((sketch, column, all) => {
      const middle = width / 2 + (column - (all.length - 1) / 2) * pitch;
      sketch(canvas, middle + (width - left - right) / 2);
    });
    return { canvas, gap: ROW_GAP };
  });
}

/** Writes a symbol with the point `[across, down]` of its box at `at`, as `spotAt` counts them. */
export function writeSymbol(
  context: FigureContext,
  canvas: Canvas,
  text: RichText,
  at: Point,
  [across, down]: readonly [number, number],
  color: string,
): void {
  write(canvas, spotAt(setText(context, [text]), at, across, down, 0), color);
}

/** Writes words with the middle of their baseline at `at`, so that those of one row line up. */
export function writeWords(context: FigureContext, canvas: Canvas, text: RichText, at: Point): void {
  if (text.length > 0)
    write(canvas, spotOnBaseline(setText(context, [text], SMALL_TYPE), at, 0.5, 0), context.theme.ink);
}
