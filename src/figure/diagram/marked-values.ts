import { exactReal } from '../../math/real.js';
import type { Field, Ordinate } from '../../model/solution.js';
import { LENGTH } from '../../model/units.js';
import { intervalAt, realAt } from '../../model/value-at.js';
import type { MemberContext } from '../context.js';
import type { Amount } from '../notation.js';
import { amount } from '../notation.js';
import type { Quantity } from './quantities.js';
import { ordinateText } from './quantities.js';
import type { Trace } from './trace.js';
import type { Note, PositionText, ValueNote } from './value-note.js';

/** A position of `figure.marks`, and the value of a field there. */
export interface MarkedValue {
  readonly ordinate: Ordinate;
  readonly formula: Amount['formula'];
  /** Missing at a characteristic point, which the dimensions locate. */
  readonly position?: PositionText;
}

export function markedValues({ options, solution, notation }: MemberContext, field: Field): MarkedValue[] {
  const marks = new Map(options.marks.map((mark) => [mark.value.toFraction(), mark]));
  return [...marks.values()].map(({ value: at, formula }) => {
    const place = notation.position(amount(at, formula));
    const text = solution.points.some((point) => point.at.equals(at)) ? undefined : notation.given(place, LENGTH);
    return {
      ordinate: {
        at: exactReal(at),
        value: realAt(solution, field, at, 'right'),
        interval: intervalAt(solution, at, 'right'),
      },
      formula: (symbolic) => symbolic.valueAt(field, at, 'right', formula()),
      position: text && { text, withoutUnit: () => notation.given(place)! },
    };
  });
}

/** Adds the marked values that are not written already. A constant value moves to its mark. */
export function withMarks(
  context: MemberContext,
  quantity: Quantity,
  trace: Trace,
  notes: readonly ValueNote[],
  note: Note,
): ValueNote[] {
  const added = markedValues(context, quantity.field).flatMap(({ ordinate, formula, position }) => {
    const { x } = trace.pointOf(ordinate);
    const isWritten = ({ tip }: ValueNote): boolean => Math.abs(Math.abs(tip.point.x - x) - (tip.halfRun ?? 0)) < 0.01;
    if (notes.some(isWritten)) return [];
    return [{ ...note(ordinate, ordinateText(context, quantity, { value: ordinate.value, formula })!, 0), position }];
  });
  const hasMark = ({ tip }: ValueNote): boolean =>
    added.some((mark) => Math.abs(mark.tip.point.x - tip.point.x) < (tip.halfRun ?? 0));
  return [...notes.filter((one) => !hasMark(one)), ...added];
}
