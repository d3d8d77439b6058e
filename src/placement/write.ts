import type { Canvas } from './canvas.js';
import type { LabelMark } from './marks.js';
import type { Spot } from './spots.js';

/** Draws a label whose place is known to be free. */
export function write(canvas: Canvas, spot: Spot, color: string): void {
  canvas.marks.push(labelMark(spot, color));
  canvas.obstacles.add({ kind: 'label', box: spot.box });
}

function labelMark({ content, box, turned }: Spot, color: string): LabelMark {
  return turned
    ? { kind: 'label', content, color, turned: 90, x: box.left - content.box.top, y: box.bottom + content.box.left }
    : { kind: 'label', content, color, turned: 0, x: box.left - content.box.left, y: box.top - content.box.top };
}
