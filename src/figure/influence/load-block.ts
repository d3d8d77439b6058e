import { line } from '../../geometry/paths.js';
import { ABOVE, clamp } from '../../geometry/plane.js';
import { type Canvas, PAGE_MARGIN } from '../../placement/canvas.js';
import { spotAt, widthOf } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import type { RichText } from '../../typeset/rich-text.js';
import type { FigureContext } from '../context.js';
import { pen, setText } from '../context.js';
import { arrow, HEAD } from '../symbols/arrows.js';
import { WEIGHT } from '../themes.js';

/** That of a moving load which has no other distributed load to share a scale with. */
export const BLOCK_HEIGHT = 12;
const ARROW_PITCH = 11;
/** Whatever reaches further than this from the axis is not the beam itself. */
const DEEPEST_BEAM = 8.5;

export interface LoadedLength {
  readonly left: number;
  readonly right: number;
}

/** A uniform load, with the tips of its arrows at `base`. */
export function drawBlock(
  { theme }: FigureContext,
  canvas: Canvas,
  { left, right }: LoadedLength,
  base: number,
  height: number,
): void {
  const top = base - height;
  const count = Math.max(1, Math.round((right - left) / ARROW_PITCH));
  const xs = Array.from({ length: count + 1 }, (_, index) => left + ((right - left) * index) / count);
  const arrows = xs.flatMap((x) => arrow({ x, y: top }, { x, y: base }, { color: theme.load, weight: 'thin' }));
  // Above other loads, its arrows would end in the air.
  const floor = { path: -base > DEEPEST_BEAM ? line(left, base, right, base) : [], stroke: pen(theme.load, 'thin') };
  canvas.paint(
    'load moving',
    { path: line(left, top, right, top), stroke: pen(theme.load, 'medium') },
    floor,
    ...arrows,
  );
  const box = {
    left: left - HEAD.thin.halfWidth,
    top: top - WEIGHT.medium / 2,
    right: right + HEAD.thin.halfWidth,
    bottom: base,
  };
  canvas.block(box);
}

/** Over the middle of a stretch, but on the page, and beside the vehicle if it can be. */
export function labelBlock(
  context: FigureContext,
  canvas: Canvas,
  { left, right }: LoadedLength,
  top: number,
  text: RichText,
  vehicle?: LoadedLength,
): void {
  const content = setText(context, [text]);
  const half = widthOf(content) / 2;
  const middle = (left + right) / 2;
  const beside = !vehicle
    ? middle
    : right <= vehicle.left
      ? Math.min(middle, vehicle.left - half - 3)
      : left >= vehicle.right
        ? Math.max(middle, vehicle.right + half + 3)
        : middle;
  const x = clamp(beside, PAGE_MARGIN + half, context.width - PAGE_MARGIN - half);
  const y = Math.min(top, -canvas.obstacles.reach(x - half - 2, x + half + 2, ABOVE)) - 2.5;
  write(canvas, spotAt(content, { x, y }, 0.5, 1, 0), context.theme.load);
}

/** Where a load stands: on the beam, or a little clear of whatever is on it. */
export function baseOver(canvas: Canvas, { left, right }: LoadedLength): number {
  const reach = canvas.obstacles.reach(left - HEAD.thin.halfWidth, right + HEAD.thin.halfWidth, ABOVE);
  return -reach - (reach > DEEPEST_BEAM ? 2 : 0);
}
