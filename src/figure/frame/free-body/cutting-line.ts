import { Axis } from '../../../geometry/axis.js';
import { polyline } from '../../../geometry/paths.js';
import type { Point } from '../../../geometry/plane.js';
import { along, boxOf, crossing, distance, grown, towards } from '../../../geometry/plane.js';
import { isTwoForce } from '../../../model/frame/bodies.js';
import type { BodyPanel, Cut } from '../../../model/frame-options.js';
import { letter } from '../../../model/letter.js';
import type { GivenPosition } from '../../../model/panels.js';
import { labelNear } from '../../../placement/nearby.js';
import { italic } from '../../../typeset/rich-text.js';
import { setText } from '../../context.js';
import { WEIGHT } from '../../themes.js';
import type { FrameContext } from '../context.js';
import { DOWN, dot, reversed, squareTo } from '../directions.js';
import type { PlacedMember, Sketch } from '../sketch.js';
import { armsAt, pointOn } from '../sketch.js';
import type { ForceLine, SymbolChoice } from '../structure/choices.js';
import { choiceOf, discsAlong } from '../structure/choices.js';
import type { Drawing } from '../structure/drawing.js';
import type { CutPlaces } from './forces.js';
import { usualCut } from './forces.js';

export type CutPanel = BodyPanel<GivenPosition> & Cut;

/** In points: how far the line runs on beyond the outer members, the first being tried first. */
const OVERRUNS = [12, 18, 24, 30, 38, 46];
/** Where something is in the way, the line rather stops this short, and has its letter beside it. */
const SHORT_OVERRUN = 8;
/** Where a bar may be cut, as shares of its length from the side that is kept, and how far in points from any other. */
const SHARES_OF_BAR = [0.5, 0.33, 0.67, 0.25];
const CLEAR_OF_MEMBER = 6;
const CLEAR_OF_PIN = 12;
/** How far the line swings out round a node, as a share of the distance between the two bars' cuts. */
const SWING = 0.25;
/** In points, clear of the head of an arrow. */
const BESIDE_LOAD = 5.5;

export function cutsOf({ options }: FrameContext): CutPanel[] {
  return options.panels.flatMap((one) => (typeof one === 'object' && 'forces' in one && one.of === 'cut' ? [one] : []));
}

export function placesOf(context: FrameContext, cut: CutPanel): CutPlaces {
  const given = 'at' in cut ? { at: cut.at.value, formula: () => cut.at.formula() } : undefined;
  return new Map(cut.members.map((member) => [member, given ?? usualCut(context, member)]));
}

/** The cuts of a figure are a, b, c, without the letters that name something else in it. The two sides of one cut share a letter. */
export function letterOf(context: FrameContext, cut: CutPanel): string {
  const lineOf = (one: CutPanel): string =>
    [...placesOf(context, one)]
      .map(([member, { at }]) => `${member} ${at.toFraction()}`)
      .sort()
      .join();
  const rank = [...new Set(cutsOf(context).map(lineOf))].indexOf(lineOf(cut));
  const { frame, notation, solved } = context;
  const taken = [...frame.nodes.map(({ name }) => name), ...(notation.symbolic ? solved.file.symbolValues.keys() : [])];
  const letters = Array.from({ length: rank + taken.length + 1 }, (_, index) => letter(index).toLowerCase());
  return letters.filter((one) => !taken.includes(one))[rank]!;
}

/** The cutting lines of the figure. They are drawn with the loads, so that bands and labels make way for them. */
export function cuttingLineChoices(drawing: Drawing): SymbolChoice[][] {
  const { context } = drawing;
  const cuts = cutsOf(context);
  const names = cuts.map((cut) => letterOf(context, cut));
  return cuts.filter((_, rank) => names.indexOf(names[rank]!) === rank).map((cut) => [choiceFor(drawing, cut)]);
}

function choiceFor(drawing: Drawing, cut: CutPanel): SymbolChoice {
  const { members } = drawing;
  const points = pointsOf(drawing, cut);
  const across = squareTo(members[cut.members[0]!]!.axis.direction);
  const isShort = distance(points[0]!, points.at(-1)!) < 0.01;
  const ways = isShort
    ? [reversed(across), across]
    : [points, points.toReversed()].map(([end, ...rest]) =>
        towards(rest.find((one) => distance(one, end!) >= 0.01)!, end!),
      );
  const reaching = (length: number): ForceLine => [
    along(points[0]!, ways[0]!, length),
    along(points.at(-1)!, ways[1]!, length),
  ];
  return {
    ...choiceOf(0, discsAlong(...reaching(OVERRUNS[2]!), 'guide')),
    line: reaching(OVERRUNS.at(-1)!),
    draw: () => drawCuttingLine(drawing, cut, points, ways),
  };
}

/** A chain line through the `points`, which runs on the two `ways` to its letters. */
function drawCuttingLine(
  { context, canvas, members, labels }: Drawing,
  cut: CutPanel,
  points: readonly Point[],
  ways: readonly Point[],
): void {
  const content = setText(context, [[italic(letterOf(context, cut))]]);
  const [start, end] = [points[0]!, points.at(-1)!].map((point, rank) => {
    const way = ways[rank]!;
    const [usual, ...longer] = OVERRUNS.map((length) => ({ tip: along(point, way, length), side: way }));
    const short = [squareTo(way), reversed(squareTo(way))].map((side) => ({
      tip: along(point, way, SHORT_OVERRUN),
      side,
    }));
    const { tip, side } =
      [usual!, ...short, ...longer]
        .filter((one) => !members.some((other) => !cut.members.includes(other.index) && crosses(point, one.tip, other)))
        .find((one) => !canvas.obstacles.touches(grown(boxOf(one.tip, along(one.tip, one.side, 9)), 4.5))) ?? short[0]!;
    labels.push(labelNear([content], tip, side, { color: context.theme.ink, priority: 8 }));
    return tip;
  });
  const stroke = { color: context.theme.ink, width: WEIGHT.medium, dash: [6, 2, 1, 2] };
  canvas.draw('cutting-line', { path: polyline(start!, ...points, end!), stroke });
}

/**
 * A bar has one force all along, so the line crosses it wherever it keeps clear of the members that it does not cut. From a
 * member that bends, it runs upright or level if it can.
 */
function pointsOf(sketch: Sketch, cut: CutPanel): Point[] {
  const { members } = sketch;
  const placed = cut.members.map((member) => members[member]!);
  const fixed = fixedPoints(sketch, cut);
  const through = fixed.find((point) => point !== undefined);
  const square = through
    ? (['x', 'y'] as const).map((key) => placed.map((one, rank) => fixed[rank] ?? pointInLine(one, through, key)))
    : [];
  const atShares = SHARES_OF_BAR.map((share) =>
    placed.map(
      (one, rank) =>
        fixed[rank] ?? pointOn(one, one.length * (cut.nodes.includes(one.member.from) ? share : 1 - share)),
    ),
  );
  const tries = [...square.filter((points) => points.every((point) => point !== undefined)), ...atShares].map(
    (points) => {
      const line = roundNodes(sketch, inLine(points));
      const faults = members.filter(({ index, axis, length }) => {
        const isOn = ({ x, y }: Point): boolean => x > 0 && x < length && Math.abs(y) < CLEAR_OF_MEMBER;
        if (points.some((point, rank) => cut.members[rank] !== index && isOn(axis.fromPage(point)))) return true;
        return (
          !cut.members.includes(index) && line.slice(1).some((to, rank) => crosses(line[rank]!, to, members[index]!))
        );
      });
      return { line, faults: faults.length };
    },
  );
  return tries.reduce((best, one) => (one.faults < best.faults ? one : best)).line;
}

/** For each member of a cut, the point at which the line must cross it, if there is one. */
function fixedPoints({ context, members }: Sketch, cut: CutPanel): (Point | undefined)[] {
  return [...placesOf(context, cut)].map(([member, { at }]) => {
    if (!('at' in cut) && isTwoForce(context.frame, member)) return undefined;
    const placed = members[member]!;
    // At a point load, the line stands just on the side that is kept, as the cut does.
    const isAtLoad = context.frame.loads.some(
      (one) => 'member' in one && one.member === member && 'at' in one.load && one.load.at.equals(at),
    );
    const aside = isAtLoad ? (cut.nodes.includes(placed.member.from) ? -BESIDE_LOAD : BESIDE_LOAD) : 0;
    return pointOn(placed, placed.context.xScale.x(at) + aside);
  });
}

/** The point of a bar that has the same x or y as another, unless it is close to a pin. */
function pointInLine(placed: PlacedMember, other: Point, key: 'x' | 'y'): Point | undefined {
  const x = (other[key] - placed.axis.origin[key]) / placed.axis.direction[key];
  return x > CLEAR_OF_PIN && x < placed.length - CLEAR_OF_PIN ? pointOn(placed, x) : undefined;
}

/** Between two bars in line, as in the post of a K-truss, the line swings round their node on its open side. */
function roundNodes(sketch: Sketch, points: readonly Point[]): Point[] {
  return points.flatMap((from, rank) => {
    const to = points[rank + 1];
    if (!to || distance(from, to) < 0.01) return [from];
    const [axis, length] = [new Axis(from, towards(from, to)), distance(from, to)];
    const places = sketch.nodes.map((node) => axis.fromPage(node));
    const node = places.findIndex(({ x, y }) => x > 0 && x < length && Math.abs(y) < CLEAR_OF_MEMBER / 2);
    if (node < 0) return [from];
    const { x, y } = places[node]!;
    const lean = armsAt(sketch, node).reduce((sum, { direction }) => sum + dot(direction, axis.turn(DOWN)), 0);
    const swing = y + (lean > 0 ? -1 : 1) * Math.max(CLEAR_OF_PIN, SWING * length);
    return [from, ...[0.6 * x, x + 0.4 * (length - x)].map((at) => axis.toPage({ x: at, y: swing }))];
  });
}

function crosses(from: Point, to: Point, { axis, length }: PlacedMember): boolean {
  return !!crossing(axis.fromPage(from), axis.fromPage(to), { left: 0, right: length, top: -1, bottom: 1 });
}

/** In order along the line between the two that are farthest apart. */
function inLine(points: readonly Point[]): Point[] {
  const pairs = points.flatMap((one) => points.map((other) => [one, other] as const));
  const [first, last] = pairs.sort((a, b) => distance(...b) - distance(...a))[0]!;
  const way = { x: last.x - first.x, y: last.y - first.y };
  return points.toSorted((a, b) => dot(a, way) - dot(b, way));
}
