import { ABOVE, BELOW } from '../../geometry/plane.js';
import { LENGTH } from '../../model/units.js';
import type { Canvas } from '../../placement/canvas.js';
import { drawLeaderRows, drawLocalLeaderRows, type RowLabel } from '../../placement/leader-rows.js';
import { inline, italic, upright } from '../../typeset/rich-text.js';
import { type FigureContext, SMALL_TYPE, setText } from '../context.js';
import { WEIGHT } from '../themes.js';
import { rulerNotes } from './note-labels.js';
import { positionSettings, valueAndPosition } from './note-texts.js';
import type { PositionNote } from './notes.js';
import { TITLE_CENTRE } from './titles.js';
import type { Trace } from './trace.js';
import type { ValueNote } from './value-note.js';

/** Writes the values in rows outside the diagram, each on a leader. This is for diagrams too crowded for anything else. */
export function drawValueRows(
  context: FigureContext,
  canvas: Canvas,
  { band }: Pick<Trace, 'band'>,
  values: readonly ValueNote[],
  zeros: readonly PositionNote[],
): void {
  const color = context.theme.ink;
  const title = context.titles === 'beside' ? 2 * TITLE_CENTRE : -Infinity;
  for (const side of [ABOVE, BELOW]) {
    const labels = values
      .filter(({ tip }) => tip.side === side)
      .map((note) => ({ content: valueAndPosition(context, note), anchor: note.tip.point, color }));
    // The lines to a ruler would cross the lower row, so the zeros join that row.
    for (const { x, position } of side === BELOW ? zeros : []) {
      labels.push({ content: positionSettings(context, position).at(-1)!, anchor: { x, y: 0 }, color });
    }
    const clearOfAll = canvas.obstacles.reach(0, context.width, side);
    drawLocalLeaderRows(canvas, labels, { side, maxShift: 9 }, (left, right) => {
      const { top, bottom } = band.range(left - 1, right + 1);
      return left < title ? clearOfAll : Math.max(side === ABOVE ? -top : bottom, 1.5);
    });
  }
}

/** Writes the positions of zeros and turning points in a row under the diagram. Returns the x of each dotted line. */
export function drawRuler(
  context: FigureContext,
  canvas: Canvas,
  values: readonly ValueNote[],
  zeros: readonly PositionNote[],
): number[] {
  const notes = rulerNotes(values, zeros);
  if (notes.length === 0) return [];
  const { ink } = context.theme;
  const labels = notes.map(({ x, position }): RowLabel => {
    return { content: setText(context, [inline(position.withoutUnit())], SMALL_TYPE), anchor: { x, y: 0 }, color: ink };
  });
  const hasUnit = notes.some(({ position }) => position.withoutUnit().length < position.text.length);
  const unit = hasUnit ? [upright(' ['), ...context.notation.unit(LENGTH), upright(']')] : [];
  const content = setText(context, [[italic('x'), ...unit]], SMALL_TYPE);
  const heading = {
    content,
    color: ink,
    isHeading: true,
    anchor: { x: context.titles === 'beside' ? TITLE_CENTRE : 0, y: 0 },
  };
  drawLeaderRows(canvas, [heading, ...labels], {
    side: BELOW,
    maxShift: 24,
    stroke: { color: ink, width: WEIGHT.thin, dash: [0.7, 1.3] },
  });
  return notes.map(({ x }) => x);
}
