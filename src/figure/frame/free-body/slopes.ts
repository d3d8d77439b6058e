import { Formula } from '../../../algebra/formula.js';
import type { Axis } from '../../../geometry/axis.js';
import type { Path } from '../../../geometry/paths.js';
import { arc, polyline, segmentsOf } from '../../../geometry/paths.js';
import type { Box, Point } from '../../../geometry/plane.js';
import { along, clamp, grown, heading, overlap } from '../../../geometry/plane.js';
import type { Rational } from '../../../math/rational.js';
import { isZero, rational, toNumber } from '../../../math/rational.js';
import { runOf } from '../../../model/frame/layout.js';
import { labelNear } from '../../../placement/nearby.js';
import { segmentObstacle } from '../../../placement/obstacles.js';
import type { Spot } from '../../../placement/spots.js';
import { heightOf, merged, spotAt, spotTowards } from '../../../placement/spots.js';
import type { RichText } from '../../../typeset/rich-text.js';
import { inline, upright } from '../../../typeset/rich-text.js';
import type { Typeset } from '../../../typeset/types.js';
import { pen, setText } from '../../context.js';
import { amount, sizeOf } from '../../notation.js';
import type { FrameContext } from '../context.js';
import { givenAmount } from '../context.js';
import { degreesOf, dot, reversed, squareTo } from '../directions.js';
import type { Drawing } from '../structure/drawing.js';
import { isFreeAt } from '../structure/drawing.js';

/** A member and the force along it, with the stretches on which the slope may be marked. The axis starts at a node. */
export interface SlopingLine {
  readonly member: number;
  readonly axis: Axis;
  readonly stretches: readonly Stretch[];
  /** Set where the dimensions give the slope too, so that it is marked only if there is room. */
  readonly isOptional?: boolean;
}

interface Stretch {
  readonly from: number;
  readonly to: number;
  /** Half the width of its line. */
  readonly half: number;
}

/** The sides of a slope triangle are its run, its rise and, if that is a whole number too, its hypotenuse. */
type Slope = { readonly sides: readonly RichText[] } | { readonly angle: RichText };

/** One way to mark a slope. `probes` are points of its lines that should be free. */
interface Marking {
  readonly path: Path;
  readonly probes: readonly Point[];
  readonly labels: readonly { readonly spot: Spot; readonly anchor: Point; readonly way: Point }[];
  readonly cost: number;
}

const TYPE = 7.5;
/** A marking that costs more than this touches something. */
const CRAMPED = 19;
/** In points. */
const SIZES = { hypotenuse: 16, shortestSide: 6, arc: 17, overLevel: 3.4, step: 3 };
/** The greatest whole number on a side of a triangle, as in 8, 15 and 17. */
const GREATEST_SIDE = 15;

export function isSloping({ frame }: FrameContext, member: number): boolean {
  const { dx, dy } = runOf(frame, frame.members[member]!);
  return !isZero(dx) && !isZero(dy);
}

/** Marks each slope where it has most room, so that the forces along it can be resolved from the picture. */
export function drawSlopes(drawing: Drawing, lines: readonly SlopingLine[]): void {
  const { canvas, context } = drawing;
  const taken: Box[] = [];
  const costOf = ({ cost, probes, labels }: Marking): number =>
    cost +
    6 * probes.filter((point) => !isFreeAt(drawing, point, 1)).length +
    [1, 2.2, 4].flatMap((room) =>
      labels.filter(({ spot }, rank) => {
        const box = grown(spot.box, room);
        // A number stands close to its own line, so only the other labels count at a distance from the hypotenuse.
        return taken.some((other) => overlap(box, other)) || ((rank < 2 || room < 2) && canvas.obstacles.touches(box));
      }),
    ).length *
      4;
  for (const { member, axis, stretches, isOptional } of lines.filter(({ member }) => isSloping(context, member))) {
    const slope = slopeOf(context, member);
    const set = (text: RichText): Typeset => setText(context, [text], TYPE);
    const markings = stretches.flatMap((one) =>
      'angle' in slope ? angles(axis, one, set(slope.angle)) : triangles(axis, one, slope.sides.map(set)),
    );
    const [best] = markings.map((one) => ({ ...one, cost: costOf(one) })).sort((a, b) => a.cost - b.cost);
    if (isOptional && best!.cost > CRAMPED) continue;
    // The hypotenuse follows from the other two sides, so it is left out where it has no room.
    const isFree = ({ box }: Spot): boolean =>
      !canvas.obstacles.touches(box) && !taken.some((other) => overlap(grown(box, 1), other));
    const labels = best!.labels.filter(({ spot }, rank) => rank < 2 || isFree(spot));
    const stroke = pen(context.theme.ink, 'thin');
    canvas.paintBehind('slope', { path: best!.path, stroke });
    for (const [a, b] of segmentsOf(best!.path)) canvas.obstacles.add(segmentObstacle(a, b, stroke.width));
    for (const { spot, anchor, way } of labels) {
      const near = labelNear([spot.content], anchor, way, { color: context.theme.ink, priority: 10 });
      drawing.labels.push({ ...near, spots: () => merged([[spot], near.spots()]) });
      taken.push(spot.box);
    }
  }
}

/** As books give it: a whole number of degrees, or else small whole numbers, or else the run and rise as the file has them. */
function slopeOf(context: FrameContext, member: number): Slope {
  const { notation } = context;
  const sideOf = (key: 'dx' | 'dy') => sizeOf(givenAmount(context, (one) => runOf(one, one.members[member]!)[key]));
  const [run, rise] = [sideOf('dx'), sideOf('dy')];
  const ratio = givenAmount(context, (one) => {
    const { dx, dy } = runOf(one, one.members[member]!);
    return dy.div(dx);
  });
  const asGiven = (): Slope => ({ sides: [run, rise].map((side) => inline(notation.given(side)!)) });
  if (notation.hasSymbols(ratio)) return asGiven();

  const number = (value: Rational): RichText => notation.given(amount(value, () => Formula.of(value)))!;
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;
  const tangent = Math.abs(ratio.value.approx);
  const degrees = rational(Math.round(100 * degreesOf({ x: 1, y: -tangent }))).div(100);
  const angle = { angle: [...number(degrees), upright('°')] };
  if (isWhole(toNumber(degrees))) return angle;
  for (let across = 1; Math.max(across, across * tangent) <= GREATEST_SIDE + 1e-9; across++) {
    if (!isWhole(across * tangent)) continue;
    const sides = [across, across * tangent, across * Math.sqrt(1 + tangent * tangent)];
    return { sides: sides.filter(isWhole).map((side) => number(rational(Math.round(side)))) };
  }
  return [run, rise].every((side) => isWhole(100 * side.value.approx) && !notation.hasSymbols(side))
    ? asGiven()
    : angle;
}

/** The places from `first` to `last`, of which there is always one. */
function stepsBetween(first: number, last: number): number[] {
  const count = Math.max(0, Math.floor((last - first) / SIZES.step));
  return Array.from({ length: count + 1 }, (_, step) => last - step * SIZES.step);
}

function triangles(axis: Axis, { from, to, half }: Stretch, [run, rise, hypotenuse]: readonly Typeset[]): Marking[] {
  const { x, y } = axis.direction;
  const size = clamp(SIZES.shortestSide / Math.min(Math.abs(x), Math.abs(y)), SIZES.hypotenuse, 1.5 * SIZES.hypotenuse);
  return [squareTo(axis.direction), reversed(squareTo(axis.direction))].flatMap((side) =>
    stepsBetween(from, to - size).map((start) => {
      const on = (at: number, offset: number): Point => along(axis.toPage({ x: at, y: 0 }), side, offset);
      const [a, b] = [on(start, half), on(start + size, half)];
      const isLevelFirst = dot({ x, y: 0 }, side) > 0;
      const corner = isLevelFirst ? { x: b.x, y: a.y } : { x: a.x, y: b.y };
      const middleTo = (end: Point): Point => ({ x: (corner.x + end.x) / 2, y: (corner.y + end.y) / 2 });
      const labels = [
        { content: run, anchor: middleTo(isLevelFirst ? a : b), way: { x: 0, y: Math.sign(side.y) } },
        { content: rise, anchor: middleTo(isLevelFirst ? b : a), way: { x: Math.sign(side.x), y: 0 } },
        { content: hypotenuse, anchor: on(start + size / 2, -half), way: reversed(side) },
      ].flatMap(({ content, anchor, way }) =>
        content ? [{ anchor, way, spot: spotTowards(content, anchor, way, 2.1, 0) }] : [],
      );
      // Under its line if it can be, so that those of a symmetric joint are symmetric.
      const cost =
        0.04 * Math.abs(start + size / 2 - (from + to) / 2) + (side.y > 0 ? 0 : 1) + Math.max(0, from - start);
      return { path: polyline(a, corner, b), probes: [corner], labels, cost };
    }),
  );
}

/** An arc from a level line, at the node if there is room, and otherwise further along. */
function angles(axis: Axis, { from: first, to, half }: Stretch, content: Typeset): Marking[] {
  return [1, -1].flatMap((sense) => {
    const ray = sense > 0 ? axis.direction : reversed(axis.direction);
    const [level, up] = [{ x: Math.sign(ray.x), y: 0 }, -Math.sign(ray.y)];
    const from = degreesOf(level);
    const opening = up * level.x * degreesOf({ x: Math.abs(ray.x), y: -Math.abs(ray.y) });
    // The number stands on the level line, as far out as it must to fit under the slope.
    const fitting = ((heightOf(content) + SIZES.overLevel + 3.5) * Math.abs(ray.x) + half) / Math.abs(ray.y);
    const starts = sense > 0 ? [0, ...stepsBetween(first, to - SIZES.arc)] : stepsBetween(first + SIZES.arc, to);
    return starts.map((start) => {
      const vertex = axis.toPage({ x: start, y: 0 });
      const foot = along(vertex, level, clamp(fitting, SIZES.arc + 2.2, 2 * SIZES.arc));
      const spot = spotAt(
        content,
        { x: foot.x, y: foot.y - SIZES.overLevel * up },
        level.x > 0 ? 0 : 1,
        up > 0 ? 1 : 0,
        0,
      );
      const way = heading(from + opening / 2);
      const anchor = along(vertex, way, SIZES.arc);
      const reference = polyline(along(vertex, level, start === 0 ? 3 : 0), along(vertex, level, SIZES.arc + 4));
      return {
        path: [...arc(vertex, SIZES.arc, from, from + opening), ...reference],
        probes: [0.3, 0.55].map((share) => along(vertex, heading(from + share * opening), SIZES.arc)),
        labels: [{ spot, anchor, way }],
        cost: start === 0 ? 0 : 9 + 0.02 * start - sense / 2,
      };
    });
  });
}
