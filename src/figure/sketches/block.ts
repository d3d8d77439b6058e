import { type Path, rectangle } from '../../geometry/paths.js';
import type { Side } from '../../model/beam.js';
import type { Canvas } from '../../placement/canvas.js';
import type { RichText } from '../../typeset/rich-text.js';
import { drawInternalForce, type InternalForce } from '../constructions/face.js';
import { type FigureContext, pen } from '../context.js';
import { quantityOf } from '../diagram/quantities.js';
import { writeSymbol } from './sketch-rows.js';

/** Half the length and half the depth of a short piece of the beam, in points. */
export const BLOCK = { half: 23, depth: 13 } as const;

/** Where each name starts, measured outward from its face, and whether it hangs below that point or stands on it. */
const NAMES: Readonly<Record<InternalForce, { out: number; y: number; down: 0 | 1 }>> = {
  N: { out: 31, y: 5, down: 0 },
  V: { out: 3.5, y: 16.5, down: 0 },
  M: { out: 11, y: -18, down: 1 },
};

export function drawPiece({ theme }: FigureContext, canvas: Canvas, path: Path): void {
  canvas.draw('beam', { path, fill: theme.beam, stroke: pen(theme.ink, 'medium') });
}

/** A piece cut from the beam, with positive forces on both faces. `nameOn` may give them other names on one face. */
export function drawBlock(
  context: FigureContext,
  canvas: Canvas,
  x: number,
  fields: readonly InternalForce[],
  nameOn: (face: Side, symbol: RichText) => RichText = (_, symbol) => symbol,
): void {
  const { half, depth } = BLOCK;
  drawPiece(context, canvas, rectangle({ left: x - half, top: -depth, right: x + half, bottom: depth }));
  for (const outward of [-1, 1] as const) {
    for (const field of fields) {
      drawInternalForce(context, canvas, field, { x: x + outward * half, y: 0 }, outward);
      const { symbol } = quantityOf(context, field);
      const { out, y, down } = NAMES[field];
      const at = { x: x + outward * (half + out), y };
      const color = context.theme.diagrams[field].line;
      writeSymbol(
        context,
        canvas,
        nameOn(outward > 0 ? 'right' : 'left', symbol),
        at,
        [outward > 0 ? 0 : 1, down],
        color,
      );
    }
  }
}
