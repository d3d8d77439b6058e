import type { Drawing } from './drawing.js';
import { drawPointLoads } from './point-loads.js';
import { paintBlock, placeSpreadLoads } from './spread-loads.js';

/** A force reaches past the bands that it meets, and their arrows make way for it. So bands are placed first and painted last. */
export function drawAllLoads(drawing: Drawing, hasNode: (node: number) => boolean = () => true): void {
  const blocks = placeSpreadLoads(drawing);
  const forces = drawPointLoads(drawing, hasNode);
  for (const block of blocks) paintBlock(drawing, block, forces);
}
