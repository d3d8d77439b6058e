import { ABOVE, BELOW, type Point, type Vertical } from '../../geometry/plane.js';
import type { Ordinate } from '../../model/solution.js';
import { isSymbol, subscripted } from '../../typeset/markup.js';
import { plainText, type RichText, upright } from '../../typeset/rich-text.js';
import type { FigureContext } from '../context.js';
import { type Amount, type AmountWriter, LENGTH, times } from '../notation.js';
import type { Quantity } from './quantities.js';
import type { Trace } from './trace.js';

/** A value to be written at the curve. */
export interface ValueNote {
  readonly point: Point;
  readonly side: Vertical;
  readonly text: RichText;
  /** `M_max`, to go before it where there is room. */
  readonly name?: RichText;
  /** At a jump, the side of it that the value holds on: −1 left, 1 right. */
  readonly holds: -1 | 0 | 1;
  /** The other side of the jump reaches further from the axis, so this label must keep to its own. */
  readonly isHemmedIn: boolean;
  /** Half the length of the level run that it stands for. */
  readonly halfRun?: number;
  /** The position of a turning point. */
  readonly place?: Place;
  readonly isExtreme: boolean;
}

/** A position to be written at the axis. */
export interface PlaceNote {
  readonly x: number;
  readonly place: Place;
}

/** A position with its unit, and without for a ruler, which gives the unit once. */
export interface Place {
  readonly text: RichText;
  bare(): RichText;
}

/** Says what is to be written: both sides of a jump, a level run once, and each turning point. Zero goes unsaid. */
export function valueNotes(context: FigureContext, quantity: Quantity, trace: Trace): ValueNote[] {
  if (context.options.values === 'none') return [];
  const { max, min } = trace.keyPoints;
  const note: Note = (ordinate, text, holds, isHemmedIn = false) => {
    const point = trace.pointOf(ordinate);
    const isExtreme = ordinate.value.approx === max.value.approx || ordinate.value.approx === min.value.approx;
    return { point, text, holds, isHemmedIn, isExtreme, side: point.y < 0 ? ABOVE : BELOW };
  };
  const turns = turningNotes(context, quantity, trace, note);
  const notes = [...jointNotes(context, quantity, trace, note).filter((joint) => !isSaidBy(turns, joint)), ...turns];

  // The greatest sagging moment is what a designer looks for first, so it is named.
  if (quantity.field !== 'M' || max.value.approx <= 0 || !isSymbol(quantity.symbol)) return notes;
  if (context.notation.symbolic && !context.notation.symbolic.extreme('M', 'max')) return notes;
  const peak = notes.find(({ point }) => point.y === trace.pointOf(max).y);
  return notes.map((n) => (n === peak ? { ...n, name: subscripted(quantity.symbol, [upright('max')]) } : n));
}

/** A joint all but at a turning point, with the same digits, needs no number of its own. */
function isSaidBy(turns: readonly ValueNote[], { point, text }: ValueNote): boolean {
  return turns.some((turn) => Math.abs(turn.point.x - point.x) < 5 && plainText(turn.text) === plainText(text));
}

type Note = (ordinate: Ordinate, text: RichText, holds: ValueNote['holds'], isHemmedIn?: boolean) => ValueNote;

function jointNotes(
  { notation, solution }: FigureContext,
  { field, sign }: Quantity,
  trace: Trace,
  note: Note,
): ValueNote[] {
  const written = (ordinate: Ordinate, edge: 'from' | 'to'): { ordinate: Ordinate; text: RichText; key: string } => {
    const at = solution.intervals[ordinate.interval]![edge];
    const formula: Amount['formula'] = (symbolic) => symbolic.valueAt(field, at, edge === 'to' ? 'left' : 'right');
    const text = notation.result(times(sign, { value: ordinate.value, formula }))!;
    return { ordinate, text, key: plainText(text) };
  };
  const pieces = trace.keyPoints.ends.map(({ start, end }, index) => {
    const [first, last] = [written(start, 'from'), written(end, 'to')];
    return { first, last, isLevel: trace.pieces[index]!.degree < 1 && first.key === last.key };
  });

  const notes: ValueNote[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const { first, last, isLevel } = pieces[index]!;
    const before = pieces[index - 1];
    if (isLevel) {
      while (pieces[index + 1]?.isLevel && pieces[index + 1]!.first.key === first.key) index++;
      const run = note(first.ordinate, first.text, 0);
      const halfRun = (trace.pieces[index]!.right - run.point.x) / 2;
      if (first.key !== '0') notes.push({ ...run, halfRun, point: { x: run.point.x + halfRun, y: run.point.y } });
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

function turningNotes(
  { notation }: FigureContext,
  { field, sign, symbol, positiveSide }: Quantity,
  trace: Trace,
  note: Note,
): ValueNote[] {
  return trace.keyPoints.turningPoints.map((ordinate) => {
    const { x } = trace.pointOf(ordinate);
    const { slope } = trace.pieces[ordinate.interval]!;
    const bulge = slope(x + 0.5) > slope(x - 0.5) ? ABOVE : BELOW;
    const value = times(sign, { value: ordinate.value, formula: (s) => s.turningPoint(field, ordinate)?.value });
    const at = notation.position({ value: ordinate.at, formula: (s) => s.turningPoint(field, ordinate)?.at });
    // Where no one formula gives it, it is only marked as an extremum.
    const kind = bulge === positiveSide ? 'max' : 'min';
    const text = notation.result(value) ?? subscripted(symbol, [upright(kind)]);
    const found = note(ordinate, text, 0);
    return { ...found, side: found.point.y === 0 ? bulge : found.side, place: placeOf(notation, at) };
  });
}

/** The zeros of shear and the points of contraflexure. */
export function zeroNotes({ notation, xScale }: FigureContext, { field }: Quantity, trace: Trace): PlaceNote[] {
  return trace.keyPoints.zeros.flatMap((zero) => {
    const place = placeOf(notation, notation.position({ value: zero.at, formula: (s) => s.zero(field, zero) }));
    return place ? [{ x: xScale.x(zero.at.approx), place }] : [];
  });
}

function placeOf(notation: AmountWriter, at: Amount): Place | undefined {
  const text = notation.result(at, LENGTH);
  return text && { text, bare: () => notation.result(at)! };
}
