import { AUTOMATIC_COLUMNS } from '../../model/frame-options.js';
import type { FrameContext } from './context.js';
import { scalesOf } from './frame-scales.js';
import type { PlacedMember } from './sketch.js';
import { pointOn, sketchOf } from './sketch.js';

/** In points: the room on the two sides of the structure, and the length below which a bar's value crowds the next. */
const BESIDE_STRUCTURE = 132;
const SHORT_BAR = 64;
const SHORT_BRACE = 112;

/**
 * Whether the web would be close at the scale of the structure, which has its reactions and dimensions beside it.
 * Other diagrams share one scale with this one, so it then stays with them.
 */
export function needsWholeWidth(context: FrameContext): boolean {
  const { options, width } = context;
  if (options.columns !== AUTOMATIC_COLUMNS || options.panels.includes('deflection')) return false;
  const { members } = sketchOf(context, (width - BESIDE_STRUCTURE) / scalesOf(context).span);
  const lengths = members.map(({ length }) => length).sort((a, b) => a - b);
  // A brace that is crossed has only half of its length for its value.
  const isCramped = (bar: PlacedMember): boolean => bar.length < SHORT_BRACE && crossingsOn(bar, members).length > 0;
  return lengths[Math.floor(lengths.length / 3)]! < SHORT_BAR || members.some(isCramped);
}

/** Where other members cross a bar, as shares of its length, in order. */
export function crossingsOn(bar: PlacedMember, members: readonly PlacedMember[]): number[] {
  const shareAt = (one: PlacedMember, { axis }: PlacedMember): number => {
    const [start, end] = [0, one.length].map((x) => axis.fromPage(pointOn(one, x)).y) as [number, number];
    return start * end < -1 ? start / (start - end) : Number.NaN;
  };
  return members
    .filter((other) => shareAt(other, bar) > 0)
    .map((other) => shareAt(bar, other))
    .filter((share) => share > 0)
    .sort((a, b) => a - b);
}
