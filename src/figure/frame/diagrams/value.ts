import type { Point } from '../../../geometry/plane.js';
import type { MemberEnd } from '../../../model/frame/frame.js';
import { ordinateNotes } from '../../diagram/notes.js';
import type { ValueNote } from '../../diagram/value-note.js';
import type { Plot } from './plots.js';
import { slightPoints } from './slight-points.js';

/** A value to be written, and the diagram that it belongs to. */
export interface Value {
  readonly plot: Plot;
  readonly note: ValueNote;
  /** The same value at the end of the next member, which is not written again. */
  readonly twin?: Value;
}

export function valuesOf(plot: Plot): Value[] {
  const slight = slightPoints(plot);
  return ordinateNotes(plot.placed.context, plot.quantity, plot.trace)
    .filter(({ tip }) => !slight.includes(tip.point.x))
    .map((note) => ({ plot, note }));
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
