import { formulasAt } from '../../../algebra/arithmetic.js';
import type { Formula } from '../../../algebra/formula.js';
import type { Axis } from '../../../geometry/axis.js';
import type { Point } from '../../../geometry/plane.js';
import { along, centreOf, gapBetween, heading } from '../../../geometry/plane.js';
import type { Arithmetic, Scalar } from '../../../math/arithmetic.js';
import { NUMBERS } from '../../../math/arithmetic.js';
import { isZero, toNumber, ZERO } from '../../../math/rational.js';
import { approximateReal, exactReal } from '../../../math/real.js';
import type { Beam } from '../../../model/beam.js';
import type { MemberEnd } from '../../../model/frame/frame.js';
import type { MemberField } from '../../../model/frame/frame-file.js';
import { MEMBER_FIELDS } from '../../../model/frame/frame-file.js';
import { actionsOf } from '../../../model/loads/index.js';
import { labelNear, spotsAround } from '../../../placement/nearby.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { cheapestFirst } from '../../../placement/spots.js';
import type { RichText } from '../../../typeset/rich-text.js';
import type { Typeset } from '../../../typeset/types.js';
import { settingsOf } from '../../context.js';
import { quantityOf } from '../../diagram/quantities.js';
import type { Amount } from '../../notation.js';
import { sizeOf } from '../../notation.js';
import type { ArrowStyle } from '../../symbols/arrows.js';
import { arrow, curvedArrow } from '../../symbols/arrows.js';
import type { FrameContext } from '../context.js';
import { degreesOf, dot, reversed } from '../directions.js';
import type { SymbolChoice } from '../structure/choices.js';
import { choiceOf, discsAlong } from '../structure/choices.js';
import type { Drawing } from '../structure/drawing.js';
import { labelAlong } from '../structure/drawing.js';
import { isSloping } from './slopes.js';

/** Distances from the face of a cut, in points. */
const SIZES = { shearGap: 3.5, shearHalf: 9.5, radius: 14, axialLength: 15 };
const ASTRAY_COST = 5;
/** In points. Nearer to the tip of N than this, the value of M would seem to be that of N. */
const CLEAR_OF_TIP = 7.5;

/** What acts between a member and one of its nodes: N, V and M with the member's signs. Zeros are left out. */
export type EndForces = readonly {
  readonly field: MemberField;
  readonly sign: 1 | -1;
  readonly text: RichText | undefined;
}[];

export function endForcesOf(context: FrameContext, index: number, end: MemberEnd): EndForces {
  const { notation } = context;
  return MEMBER_FIELDS.flatMap((field) => {
    const size = endValue(context, index, end, field);
    if (notation.isZero(size)) return [];
    const text = notation.result(sizeOf(size), { ...quantityOf(context, field).unit, spans: [] });
    return [{ field, sign: size.value.approx < 0 ? -1 : 1, text } as const];
  });
}

/** A load at the very end acts on the member, so it lies between the node and the first value inside. */
export function endValue(context: FrameContext, index: number, end: MemberEnd, field: MemberField): Amount<unknown> {
  const solved = context.solved.members[index]!;
  const { solution } = solved;
  const [at, outward] = end === 'from' ? [ZERO, 1] : [solution.beam.length, -1];
  const step = <T extends Scalar<T>>(beam: Beam<T>, arithmetic: Arithmetic<T>): T => {
    const actions = beam.loads.flatMap((load, rank) => {
      const own = solution.beam.loads[rank];
      return (load.type === 'point' || load.type === 'moment') && own && 'at' in own && own.at.equals(at)
        ? actionsOf(load, arithmetic)
        : [];
    });
    const total = actions.reduce(
      (sum, { Fx, Fy, Mz }) => sum.add({ N: Fx, V: Fy.neg(), M: Mz }[field]),
      arithmetic.zero,
    );
    return outward > 0 ? total : total.neg();
  };
  const { ends } = solution.keyPoints(field);
  const inside = (end === 'from' ? ends[0]!.start : ends.at(-1)!.end).value;
  const jump = step(solution.beam, NUMBERS);
  const exact = isZero(jump) ? undefined : inside.exact()?.add(jump);
  const sum = inside.approx + toNumber(jump);
  const value = isZero(jump)
    ? inside
    : exact
      ? exactReal(exact)
      : approximateReal(Math.abs(sum) < 1e-12 * Math.abs(inside.approx) ? 0 : sum);
  const formula = (): Formula => {
    const symbolic = solved.formulas();
    return symbolic
      .valueAt(field, at, end === 'from' ? 'right' : 'left')
      .add(step(symbolic.beam, formulasAt(solved.file.symbolValues)));
  };
  return { value, formula };
}

/** A load on its projection stands clear of a sloping member, in the room that the forces at its ends need too. */
export function hasRaisedLoad(context: FrameContext, member: number): boolean {
  return (
    isSloping(context, member) &&
    context.frame.loads.some((one) => 'member' in one && one.member === member && one.isProjected)
  );
}

/** The place of the arrow of V on a face, for a load to keep clear of. */
export function roomOfShear(face: Axis): SymbolChoice {
  const [from, to] = [1, -1].map((side) => face.toPage({ x: SIZES.shearGap, y: side * SIZES.shearHalf }));
  return { ...choiceOf(0, discsAlong(from!, to!)), draw: () => {} };
}

/** How far the arrows at one face reach from it. */
export function reachOf(forces: EndForces): number {
  return forces.some(({ field }) => field === 'N') ? axialStart(forces) + SIZES.axialLength : axialStart(forces);
}

function axialStart(forces: EndForces): number {
  const has = (one: MemberField): boolean => forces.some(({ field }) => field === one);
  return has('M') ? SIZES.radius + 1 : has('V') ? SIZES.shearGap + 3.5 : 2;
}

/**
 * Draws the forces on the face of a cut, each in its true sense. The axis starts at the face and points away from the
 * material. `isForward` says whether that is the way in which the member runs. `isOpen` says that no other part
 * stands opposite, so that there is room for a label beyond the arrow of N.
 */
export function drawEndForces(
  { canvas, context, labels }: Drawing,
  face: Axis,
  isForward: boolean,
  forces: EndForces,
  isOpen = false,
): void {
  const style: ArrowStyle = { color: context.theme.reaction, weight: 'medium' };
  const look = { color: context.theme.reaction, priority: 8 };
  const at = (x: number, y: number): Point => face.toPage({ x, y });
  // Positive V turns the piece clockwise, whichever face it acts on. Its value stands at its head, and that of M opposite.
  const shearSide = forces.find(({ field }) => field === 'V')?.sign ?? 1;
  for (const { field, sign, text } of forces) {
    const settings = text && settingsOf(context, text, 8);
    if (field === 'N') {
      const [near, far] = [axialStart(forces), reachOf(forces)];
      canvas.draw(
        'end-force axial',
        ...(sign > 0 ? arrow(at(near, 0), at(far, 0), style) : arrow(at(far, 0), at(near, 0), style)),
      );
      if (settings && isOpen) labels.push(labelNear(settings, at(far, 0), face.direction, { ...look, priority: 7 }));
      else if (settings)
        labels.push(
          labelAlong(settings, face, [near + 2, far + 6], [1.2 * shearSide, -1.2 * shearSide], {
            ...look,
            priority: 7,
          }),
        );
    } else if (field === 'V') {
      const head = at(SIZES.shearGap, sign * SIZES.shearHalf);
      canvas.draw('end-force shear', ...arrow(at(SIZES.shearGap, -sign * SIZES.shearHalf), head, style));
      if (settings && isOpen) {
        // A level label beside a sloping member must stand farther out.
        const reaches =
          face.direction.x * face.direction.y === 0 ? [SIZES.shearHalf] : [SIZES.shearHalf, SIZES.shearHalf + 6];
        const ends = reaches.flatMap((reach) =>
          [sign, -sign].map((side) => ({
            anchor: at(SIZES.shearGap, side * reach),
            way: face.turn(heading(-side * 125)),
          })),
        );
        labels.push(labelOnSide(settings, ends, at(SIZES.shearGap, 0), reversed(face.direction), look));
      } else if (settings) labels.push(labelNear(settings, head, face.turn(heading(-sign * 125)), look));
    } else {
      const [centre, middle] = [at(-2, 0), degreesOf(face.direction)];
      const sweep = 52 * sign * (isForward ? 1 : -1);
      canvas.draw('end-force moment', ...curvedArrow(centre, SIZES.radius, middle - sweep, middle + sweep, style));
      const way = heading(middle + 52 * shearSide);
      if (settings && isOpen) {
        const turns = forces.some((one) => one.field === 'N') ? [40 * shearSide, -40 * shearSide] : [0];
        const places = turns.map((turn) => ({
          anchor: along(centre, heading(middle + turn), SIZES.radius + 1),
          way: heading(middle + turn),
        }));
        labels.push(
          labelOnSide(
            settings,
            places,
            at(SIZES.radius, 0),
            face.direction,
            look,
            turns.length > 1 ? at(reachOf(forces), 0) : undefined,
          ),
        );
      } else if (settings)
        labels.push(labelNear(settings, along(centre, way, SIZES.radius), heading(middle + 90 * shearSide), look));
    }
  }
}

/**
 * A label at one of some `places`, whose middle lies beyond the `border` toward the `side` if it can. The arrows of V and
 * M are close together, so V is written on the side of the material, and M outside its arc, away from `otherTip`.
 */
function labelOnSide(
  settings: readonly Typeset[],
  places: readonly { anchor: Point; way: Point }[],
  border: Point,
  side: Point,
  look: Pick<LabelRequest, 'priority' | 'color'>,
  otherTip?: Point,
): LabelRequest {
  const isAstray = ({ box }: Spot): boolean =>
    dot(centreOf(box), side) < dot(border, side) || (!!otherTip && gapBetween(box, otherTip) < CLEAR_OF_TIP);
  const spots = (): Spot[] =>
    cheapestFirst(
      places
        .flatMap(({ anchor, way }, rank) =>
          settings.flatMap((content, choice) => [...spotsAround(content, anchor, way, 2 * choice + 0.5 * rank)]),
        )
        .map((spot) => (isAstray(spot) ? { ...spot, cost: spot.cost + ASTRAY_COST } : spot)),
    );
  return { ...labelNear(settings, places[0]!.anchor, places[0]!.way, look), spots };
}
