import { Formula } from '../../../algebra/formula.js';
import { distance, type Point } from '../../../geometry/plane.js';
import { ZERO } from '../../../math/rational.js';
import type { MemberEnd } from '../../../model/frame/frame.js';
import type { RichText } from '../../../typeset/rich-text.js';
import { ordinateNotes } from '../../diagram/notes.js';
import { ordinateText } from '../../diagram/quantities.js';
import type { ValueNote } from '../../diagram/value-note.js';
import { amount } from '../../notation.js';
import type { Plot } from './plots.js';
import { slightPoints } from './slight-points.js';

/** A value to be written, and the diagram that it belongs to. */
export interface Value {
  readonly plot: Plot;
  readonly note: ValueNote;
  /** The same value at the end of the next member, which is not written again. */
  readonly twin?: Value;
}

/** In points: a peak that is this near to an end or a jump cannot be told from it, so the value there serves for both. */
const SAME_SPOT = 1.2;

export function valuesOf(plot: Plot): Value[] {
  const slight = slightPoints(plot);
  const notes = ordinateNotes(plot.placed.context, plot.quantity, plot.trace);
  const isSameSpot = ({ tip }: ValueNote, other: ValueNote): boolean =>
    other.tip.holds !== 0 && distance(tip.point, other.tip.point) < SAME_SPOT;
  return notes
    .filter((note) => !slight.includes(note.tip.point.x))
    .filter((note) => !note.position || !notes.some((other) => isSameSpot(note, other)))
    .map((note) => ({ plot, note }));
}

export function zeroText({ placed, quantity }: Plot): RichText {
  return ordinateText(
    placed.context,
    quantity,
    amount(ZERO, () => Formula.ZERO),
  )!;
}

export function tipOf({ plot, note }: Value): Point {
  return plot.placed.axis.toPage(note.tip.point);
}

/** The end of its member at which a value stands, if it stands at one. */
export function endOfValue({ plot, note: { tip } }: Value): MemberEnd | undefined {
  return tip.point.x < 1e-6 ? 'from' : tip.point.x > plot.placed.length - 1e-6 ? 'to' : undefined;
}

/** Whether two equal ordinates at a node stand outside the corner, so that a gap opens between their diagrams. */
export function turnsOutside(value: Value, twin: Value): boolean {
  const { axis } = value.plot.placed;
  return (axis.fromPage(tipOf(twin)).x - value.note.tip.point.x) * value.note.tip.holds < 0.01;
}
