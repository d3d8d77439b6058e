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
  const isCramped = (bar: PlacedMember): boolean =>
    bar.length < SHORT_BRACE && members.some((other) => cross(bar, other));
  return lengths[Math.floor(lengths.length / 3)]! < SHORT_BAR || members.some(isCramped);
}

function cross(one: PlacedMember, other: PlacedMember): boolean {
  const straddles = (bar: PlacedMember, { axis }: PlacedMember): boolean =>
    axis.fromPage(pointOn(bar, 0)).y * axis.fromPage(pointOn(bar, bar.length)).y < -1;
  return straddles(one, other) && straddles(other, one);
}
