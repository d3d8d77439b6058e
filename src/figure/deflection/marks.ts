import { LEVEL } from '../../geometry/axis.js';
import { arc, line, polyline } from '../../geometry/paths.js';
import { ABOVE, along, BELOW, heading, opposite, type Point, type Vertical } from '../../geometry/plane.js';
import { toNumber } from '../../math/rational.js';
import { isPerEI } from '../../model/beam.js';
import { restrainsY } from '../../model/restraints.js';
import type { Ordinate } from '../../model/solution.js';
import type { Conditions, SymbolicOrdinate } from '../../model/symbolic-solution.js';
import { reachesOf } from '../../model/value-at.js';
import type { Canvas } from '../../placement/canvas.js';
import { fromName, subscripted } from '../../typeset/markup.js';
import { italic, type RichText, upright } from '../../typeset/rich-text.js';
import { type FigureContext, pen } from '../context.js';
import { markedValues } from '../diagram/marked-values.js';
import { peakName, positionText } from '../diagram/notes.js';
import { type Quantity, quantityOf } from '../diagram/quantities.js';
import type { Trace } from '../diagram/trace.js';
import type { PositionText, ValueNote } from '../diagram/value-note.js';
import { type Amount, sizeOf } from '../notation.js';
import { arrow, HEAD } from '../symbols/arrows.js';

/** A deflection that may be worth a dimension. */
interface Candidate {
  readonly ordinate: Ordinate;
  readonly formula: Amount['formula'];
  readonly isTurn: boolean;
  readonly position?: PositionText;
}

/** Draws an arrow at the greatest deflection of each span and at each support that moves, and returns their values. */
export function markDeflections(context: FigureContext, canvas: Canvas, quantity: Quantity, trace: Trace): ValueNote[] {
  const { solution, notation, theme, options } = context;
  const held = solution.reactions.filter(({ support }) => restrainsY(support)).map(({ at }) => toNumber(at));
  const ends = [...new Set([0, ...held, toNumber(solution.beam.length)])];
  const all = candidatesOf(context, trace).filter(({ ordinate }) => ordinate.value.approx !== 0);
  const greatestIn = (from: number, to: number): Candidate[] => {
    const size = ({ ordinate }: Candidate): number => Math.abs(ordinate.value.approx);
    const within = all.filter(({ ordinate: { at } }) => at.approx >= from && at.approx <= to);
    return within.length > 0 ? [within.reduce((most, one) => (size(one) > size(most) * (1 + 1e-9) ? one : most))] : [];
  };
  const chosen = new Set([
    ...ends.slice(1).flatMap((to, index) => greatestIn(ends[index]!, to)),
    ...held.flatMap((at) => greatestIn(at, at)),
  ]);

  for (const mark of markedValues(context, 'deflection')) {
    const isNew = [...chosen].every(
      ({ ordinate }) => Math.abs(trace.pointOf(ordinate).x - trace.pointOf(mark.ordinate).x) > 0.01,
    );
    if (isNew) chosen.add({ ...mark, isTurn: false });
  }
  return [...chosen].flatMap(({ ordinate, formula, isTurn, position: marked }): ValueNote[] => {
    const point = trace.pointOf(ordinate);
    const [foot, side] = [{ x: point.x, y: 0 }, point.y < 0 ? ABOVE : BELOW];
    const tip = { x: point.x, y: point.y - side * 0.6 };
    const isLong = Math.abs(point.y) > HEAD.thin.length + 1.5;
    canvas.paint(
      'dimension',
      ...(isLong
        ? arrow(foot, tip, { color: theme.ink, weight: 'thin' })
        : [{ path: polyline(foot, point), stroke: pen(theme.ink, 'thin') }]),
    );
    if (options.values === 'none') return [];

    const text =
      sizeText(context, quantity, { value: ordinate.value, formula }) ?? peakName(context, quantity, ordinate);
    const turn = (): SymbolicOrdinate | undefined => notation.symbolic?.turningPoint('deflection', ordinate);
    const position =
      isTurn && options.show.zeros
        ? positionText(notation, notation.position({ value: ordinate.at, formula: () => turn()?.at }))
        : marked;
    // Under an end or a support there is no room, so the value stands on the straight beam.
    const isOnAxis = ends.includes(ordinate.at.approx) && (side === BELOW || !held.includes(ordinate.at.approx));
    const conditions = (): Conditions[] => (isTurn && turn() ? [turn()!.conditions()] : []);
    return [
      {
        ...noteAt(isOnAxis ? foot : point, isOnAxis ? opposite(side) : side, text),
        position,
        conditions,
        isExtreme: true,
      },
    ];
  });
}

function candidatesOf({ solution }: FigureContext, { keyPoints }: Trace): Candidate[] {
  const atPoints = reachesOf(solution).flatMap(({ from, to, first, last }): Candidate[] => [
    { ordinate: keyPoints.ends[first]!.start, formula: (s) => s.valueAt('deflection', from, 'right'), isTurn: false },
    { ordinate: keyPoints.ends[last]!.end, formula: (s) => s.valueAt('deflection', to, 'left'), isTurn: false },
  ]);
  const turns = keyPoints.turningPoints.map(
    (ordinate): Candidate => ({
      ordinate,
      formula: (s) => s.turningPoint('deflection', ordinate)?.value,
      isTurn: true,
    }),
  );
  return [...atPoints, ...turns];
}

const TANGENT = { inward: 46, outward: 21 };

/** Draws the tangent at each end that turns, with its angle to the horizontal, and returns the values. */
export function markEndSlopes(context: FigureContext, canvas: Canvas, trace: Trace): ValueNote[] {
  const { solution, theme, options } = context;
  const { ends } = solution.keyPoints('slope');
  return ([-1, 1] as const).flatMap((end): ValueNote[] => {
    const { name, at } = solution.points.at(end < 0 ? 0 : -1)!;
    const { value } = end < 0 ? ends[0]!.start : ends.at(-1)!.end;
    if (value.approx === 0) return [];
    const piece = trace.pieces.at(end < 0 ? 0 : -1)!;
    const x = end < 0 ? piece.left : piece.right;
    const origin = { x, y: piece.y(x) };

    // Beyond a support there is no room, and a free end is too straight for its tangent to show within the beam.
    const isFree = !solution.reactions.some((reaction) => reaction.at.equals(at));
    const [way, length] = isFree ? [end, TANGENT.outward] : [-end, TANGENT.inward];
    const level = way > 0 ? 0 : 180;
    const angle = level - Math.round((1800 * Math.atan(piece.slope(x))) / Math.PI) / 10;
    const radius = 0.8 * length;
    const reference = Math.abs(origin.y) > 0.5 ? line(x, origin.y, x + way * length, origin.y) : [];
    const path = [
      ...polyline(origin, along(origin, heading(angle), length)),
      ...reference,
      ...arc(origin, radius, level, angle),
    ];
    canvas.draw('tangent', { path, stroke: pen(theme.ink, 'thin') });

    const formula: Amount['formula'] = (symbolic) => symbolic.valueAt('slope', at, 'left');
    const text =
      options.values === 'none' ? undefined : sizeText(context, quantityOf(context, 'slope'), { value, formula });
    const side = heading(angle).y < 0 ? ABOVE : BELOW;
    // At a support, the beam lies along the tangent, so the value stands on the far side of the level line.
    const isOnAxis = reference.length === 0 ? side === BELOW : !isFree;
    const point = along(origin, heading(isOnAxis ? level : angle), isOnAxis ? radius : length);
    return text
      ? [
          {
            ...noteAt(point, isOnAxis ? opposite(side) : side, text),
            name: subscripted([italic('θ')], fromName(name)),
            needsName: true,
          },
        ]
      : [];
  });
}

/** Without a stiffness, a number is a multiple of 1/EI. */
function sizeText({ notation, solution }: FigureContext, { unit }: Quantity, value: Amount): RichText | undefined {
  const text = notation.result(sizeOf(value), unit);
  return text && isPerEI(solution.beam) && !notation.symbolic ? [...text, upright('/'), italic('EI')] : text;
}

function noteAt(point: Point, side: Vertical, text: RichText): ValueNote {
  return { text, isExtreme: false, tip: { axis: LEVEL, point, holds: 0, isInnerStep: false, side } };
}
