import { areReadable } from '../../algebra/written.js';
import { LEVEL } from '../../geometry/axis.js';
import { ABOVE, BELOW } from '../../geometry/plane.js';
import type { Ordinate } from '../../model/solution.js';
import type { Conditions, SymbolicOrdinate } from '../../model/symbolic-solution.js';
import { LENGTH } from '../../model/units.js';
import { NOISE, reachesOf } from '../../model/value-at.js';
import { isSymbol, subscripted } from '../../typeset/markup.js';
import { plainText, type RichText, upright } from '../../typeset/rich-text.js';
import type { FigureContext, MemberContext } from '../context.js';
import type { Amount, AmountWriter } from '../notation.js';
import { wordSpans } from '../words.js';
import { withMarks } from './marked-values.js';
import type { Quantity } from './quantities.js';
import { ordinateText } from './quantities.js';
import type { Trace } from './trace.js';
import type { Note, PositionText, ValueNote } from './value-note.js';

/** A position to be written at the axis. */
export interface PositionNote {
  readonly x: number;
  readonly position: PositionText;
  readonly conditions?: () => Conditions[];
}

/** The values to write: both sides of a jump, a constant value once, and each turning point. Zero is not written. */
export function ordinateNotes(context: MemberContext, quantity: Quantity, trace: Trace): ValueNote[] {
  if (context.options.values === 'none') return [];
  const { max, min } = trace.keyPoints;
  const note: Note = (ordinate, text, holds, isInnerStep = false) => {
    const point = trace.pointOf(ordinate);
    const isExtreme = ordinate.value.approx === max.value.approx || ordinate.value.approx === min.value.approx;
    return { text, isExtreme, tip: { axis: LEVEL, point, holds, isInnerStep, side: point.y < 0 ? ABOVE : BELOW } };
  };
  const turns = turningNotes(context, quantity, trace, note);
  const ends = intervalEndNotes(context, quantity, trace, note).filter((end) => !isRepeatOf(turns, end));
  return withMarks(context, quantity, trace, [...ends, ...turns], note);
}

/** The same for a beam. Its moment that is greatest in size governs the design, so it is named: M_max if it sags, M_min if it hogs. */
export function valueNotes(context: FigureContext, quantity: Quantity, trace: Trace): ValueNote[] {
  const notes = ordinateNotes(context, quantity, trace);
  const { max, min } = trace.keyPoints;
  if (notes.length === 0 || quantity.field !== 'M' || !isSymbol(quantity.symbol)) return notes;
  const which = max.value.approx >= -min.value.approx ? 'max' : 'min';
  const { symbolic } = context.notation;
  const governs = symbolic ? symbolic.governs('M', which) : [];
  if (!governs || (symbolic && !areReadable(governs.map((one) => symbolic.writer.inequality(one))))) return notes;
  const isUnsigned = which === 'min' && !context.options.show.valueSigns;
  const name = isUnsigned
    ? subscripted([upright('|'), ...quantity.symbol, upright('|')], wordSpans(context, 'max'))
    : subscripted(quantity.symbol, wordSpans(context, which));
  const peak = notes.find(({ tip }) => tip.point.y === trace.pointOf(trace.keyPoints[which]).y);
  return notes.map((n) =>
    n === peak
      ? {
          ...n,
          name,
          governs: { name, conditions: governs },
        }
      : n,
  );
}

/** A value needs no label of its own if a turning point right next to it has the same digits. */
function isRepeatOf(turns: readonly ValueNote[], { tip, text }: ValueNote): boolean {
  return turns.some((turn) => Math.abs(turn.tip.point.x - tip.point.x) < 5 && plainText(turn.text) === plainText(text));
}

function intervalEndNotes(context: MemberContext, quantity: Quantity, trace: Trace, note: Note): ValueNote[] {
  const { solution } = context;
  const { field } = quantity;
  const written = (ordinate: Ordinate, edge: 'from' | 'to'): { ordinate: Ordinate; text: RichText; key: string } => {
    const at = solution.intervals[ordinate.interval]![edge];
    const formula: Amount['formula'] = (symbolic) => symbolic.valueAt(field, at, edge === 'to' ? 'left' : 'right');
    const text = ordinateText(context, quantity, { value: ordinate.value, formula })!;
    return { ordinate, text, key: (ordinate.value.approx < 0 ? 'negative ' : '') + plainText(text) };
  };
  const { ends } = trace.keyPoints;
  const pieces = reachesOf(solution).map((reach) => {
    const [first, last] = [written(ends[reach.first]!.start, 'from'), written(ends[reach.last]!.end, 'to')];
    const isLevel = trace.pieces[reach.first]!.degree < 1 && first.key === last.key;
    return { first, last, isLevel, right: trace.pieces[reach.last]!.right };
  });

  const notes: ValueNote[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const { first, last, isLevel } = pieces[index]!;
    const before = pieces[index - 1];
    if (isLevel) {
      while (pieces[index + 1]?.isLevel && pieces[index + 1]!.first.key === first.key) index++;
      const run = note(first.ordinate, first.text, 0);
      const { x, y } = run.tip.point;
      const halfRun = (pieces[index]!.right - x) / 2;
      if (first.key !== '0') notes.push({ ...run, tip: { ...run.tip, halfRun, point: { x: x + halfRun, y } } });
      continue;
    }
    const after = pieces[index + 1];
    const atJump = (own: typeof first, other: typeof first | undefined, holds: -1 | 1): ValueNote => {
      const ratio = (other?.ordinate.value.approx ?? 0) / own.ordinate.value.approx;
      return note(own.ordinate, own.text, holds, ratio > 1);
    };
    if (first.key !== '0' && first.key !== before?.last.key) notes.push(atJump(first, before?.last, 1));
    if (last.key === '0') continue;
    if (last.key !== after?.first.key) notes.push(atJump(last, after?.first, -1));
    else if (!after.isLevel) notes.push(note(last.ordinate, last.text, 0));
  }
  return notes;
}

function turningNotes(context: MemberContext, quantity: Quantity, trace: Trace, note: Note): ValueNote[] {
  const { notation, solution } = context;
  const { field } = quantity;
  return trace.keyPoints.turningPoints.map((ordinate) => {
    const { x } = trace.pointOf(ordinate);
    const { isApproximate } = solution.intervals[ordinate.interval]!;
    const slope = (near: number): number =>
      (isApproximate ? trace.pieceAt(near) : trace.pieces[ordinate.interval]!).slope(near);
    const bulge = slope(x + 0.5) > slope(x - 0.5) ? ABOVE : BELOW;
    const value: Amount = { value: ordinate.value, formula: (s) => s.turningPoint(field, ordinate)?.value };
    const at = notation.position({ value: ordinate.at, formula: (s) => s.turningPoint(field, ordinate)?.at });
    const text = ordinateText(context, quantity, value) ?? peakName(context, quantity, ordinate);
    const found = note(ordinate, text, 0);
    const side = found.tip.point.y === 0 ? bulge : found.tip.side;
    const conditions = (): Conditions[] => conditionsOf(notation.symbolic?.turningPoint(field, ordinate));
    return {
      ...found,
      conditions,
      tip: { ...found.tip, side },
      position: context.options.show.zeros ? positionText(notation, at) : undefined,
    };
  });
}

/** Stands for a value that has no formula. Only the greatest and the least of a whole diagram are its max and its min. */
export function peakName(context: MemberContext, { field, symbol, sign }: Quantity, { value }: Ordinate): RichText {
  const { max, min } = context.solution.keyPoints(field);
  const which = [max, min].findIndex(
    (one) => Math.abs(one.value.approx - value.approx) <= NOISE * Math.abs(value.approx),
  );
  return which < 0 ? symbol : subscripted(symbol, wordSpans(context, (which === 0) === sign > 0 ? 'max' : 'min'));
}

/** The zeros of shear and the points of contraflexure. */
export function zeroNotes(
  { notation, xScale, options }: MemberContext,
  { field }: Quantity,
  trace: Trace,
): PositionNote[] {
  if (!options.show.zeros) return [];
  return trace.keyPoints.zeros.flatMap((zero) => {
    const position = positionText(
      notation,
      notation.position({ value: zero.at, formula: (s) => s.zero(field, zero)?.at }),
    );
    const conditions = (): Conditions[] => conditionsOf(notation.symbolic?.zero(field, zero));
    return position ? [{ x: xScale.x(zero.at.approx), position, conditions }] : [];
  });
}

export function positionText(notation: AmountWriter, at: Amount): PositionText | undefined {
  const text = notation.result(at, LENGTH);
  return text && { text, withoutUnit: () => notation.result(at)! };
}

function conditionsOf(ordinate: SymbolicOrdinate | undefined): Conditions[] {
  return ordinate ? [ordinate.conditions()] : [];
}
