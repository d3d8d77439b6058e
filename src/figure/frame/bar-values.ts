import type { Point } from '../../geometry/plane.js';
import { along, distance, grown, heading } from '../../geometry/plane.js';
import { Obstacles } from '../../placement/obstacles.js';
import { heightOf, widthOf } from '../../placement/spots.js';
import type { Strip } from '../../placement/strips.js';
import { gapToLine, piecesOf, stripAt } from '../../placement/strips.js';
import type { Typeset } from '../../typeset/types.js';
import { crossingsOn } from './close-web.js';
import { DOWN, degreesOf, dot, reversed, squareTo } from './directions.js';
import type { PlacedMember, Sketch } from './sketch.js';
import { outerSide, pointOn } from './sketch.js';

/** The value of a bar. `settings` are the ways to write it, best first, and `half` is half the width of its line. */
export interface BarValue {
  readonly placed: PlacedMember;
  readonly settings: readonly Typeset[];
  readonly half: number;
}

/** Level values, values that lie along their bars, or values that do so except beside posts, where they are level. */
type Lie = 'level' | 'along' | 'levelAtPosts';

interface Choice {
  readonly strip: Strip;
  readonly cost: number;
}

/** The room between a value and its bar. The second is for a value that has no place with the first. */
const GAPS = [2.8, 1.7];
/** How much further off every other bar must be. A value that lies along its bar shows whose it is by that. */
const LEAD = { level: 19, levelAtPost: 4, along: 0.5 };
/** A value gains nothing from a greater lead than this. */
const AMPLE_LEAD = 13;
/** The room between a value and other text, across the page and up it. */
const TEXT_GAP = { across: 3, up: 1.6 };
/** Level values show whose they are only by where they stand, so they need more. */
const LEVEL_TEXT_GAP = { across: 10, up: 10 };
/** Values that are this far apart do not look like a pair, which is worth so much cost. */
const AMPLE_TEXT_GAP = { across: 10, up: 6 };
const WORTH_ROOM = 2;
/** How far from the middle of its bar a value may stand, as shares of the bar's length. */
const SHIFTS = Array.from({ length: 13 }, (_, step) => step / 40).flatMap((share) => (share ? [share, -share] : [0]));
/** Level values all stand this near to the middles of their bars. */
const LEVEL_SHIFT = 0.1;

/**
 * A place beside its bar for each value that has one. On a truss, they are all level if that leaves no doubt whose each is.
 * Otherwise they lie along their bars. Parallel bars have theirs the same way up.
 * None has a leader, which would be one more line among the bars.
 */
export function barValuePlaces(sketch: Sketch, values: readonly BarValue[]): Map<BarValue, Strip> {
  // Among the diagrams of a frame, a level value could be taken for an ordinate.
  const level = sketch.context.solved.solution.kind === 'truss' ? placesOf(sketch, values, 'level') : undefined;
  if (level?.size === values.length) return level;
  const turned = placesOf(sketch, values, 'along');
  // One or two digits stay level where they can, because 19 on its side could be read as 61.
  if (!values.some(({ placed, settings }) => isPost(placed) && /^\D?\d{1,2}$/.test(settings.at(-1)!.text)))
    return turned;
  const mixed = placesOf(sketch, values, 'levelAtPosts');
  return mixed.size >= turned.size ? mixed : turned;
}

function isPost({ axis }: PlacedMember): boolean {
  return readingAngle(axis.direction) === 90;
}

/** The values with the fewest places choose first. */
function placesOf(sketch: Sketch, values: readonly BarValue[], lie: Lie): Map<BarValue, Strip> {
  const choices = values
    .map((value) => ({
      value,
      strips: (lie === 'level' ? GAPS.slice(0, 1) : GAPS).flatMap((gap) => stripsBeside(sketch, value, lie, gap)),
    }))
    .sort((a, b) => a.strips.length - b.strips.length);
  const written = new Obstacles(sketch.canvas.width);
  const places = new Map<BarValue, Strip>();
  for (const { value, strips } of choices) {
    const isFree = ({ strip }: Choice, gap = TEXT_GAP): boolean =>
      isClearOfText(strip, written, lie === 'level' ? LEVEL_TEXT_GAP : gap) &&
      isClearOfText(strip, sketch.canvas.obstacles, TEXT_GAP);
    const first = strips.find((one) => isFree(one));
    if (!first) continue;
    const { strip } = strips.find((one) => one.cost <= first.cost + WORTH_ROOM && isFree(one, AMPLE_TEXT_GAP)) ?? first;
    places.set(value, strip);
    for (const box of piecesOf(strip)) written.add({ kind: 'label', box });
  }
  return places;
}

function isClearOfText(strip: Strip, obstacles: Obstacles, gap: typeof TEXT_GAP): boolean {
  return !piecesOf(strip).some((box) => obstacles.some(grown(box, gap.across, gap.up), ({ kind }) => kind !== 'ink'));
}

/** The places where a value is plainly its own bar's, best first: near the middle, and far from other bars. */
function stripsBeside(sketch: Sketch, value: BarValue, lie: Lie, gap: number): Choice[] {
  const { placed, settings, half } = value;
  const rivals = linesNear(sketch, placed, widthOf(settings.at(-1)!) + 2 * LEAD.level);
  const outer = outerSide(sketch, placed);
  const shifts = SHIFTS.filter((shift) => lie !== 'level' || Math.abs(shift) <= LEVEL_SHIFT);
  // The middles of the stretches into which crossings divide the bar, measured like the shifts.
  const ends = [0, ...crossingsOn(placed, sketch.members), 1];
  const middles = ends.slice(1).map((end, rank) => (ends[rank]! + end - 1) / 2);
  // A stacked fraction is hard to read on a slope.
  const contents = lie === 'level' ? settings : settings.slice(-1);
  const way = lie !== 'levelAtPosts' ? lie : isPost(placed) ? 'levelAtPost' : 'along';
  const degrees = way === 'along' ? readingAngle(placed.axis.direction) : 0;
  return contents
    .flatMap((content, choice) =>
      [outer, reversed(outer)].flatMap((side, rank) =>
        shifts.flatMap((shift) => {
          const strip = stripBeside(placed, content, degrees, side, shift, half + gap);
          if (!strip) return [];
          const lead = Math.min(...rivals.map(([from, to]) => gapToLine(strip, from, to))) - half - gap;
          const doubt = Math.max(0, AMPLE_LEAD - lead);
          if (lead < LEAD[way]) return [];
          const offMiddle = Math.min(...middles.map((middle) => Math.abs(shift - middle)));
          return [
            {
              strip,
              cost: 9 * GAPS.indexOf(gap) + 6 * choice + 0.8 * rank + 14 * offMiddle + 0.04 * doubt * doubt,
            },
          ];
        }),
      ),
    )
    .sort((a, b) => a.cost - b.cost);
}

/** The other bars that may come within `reach` of a bar. */
function linesNear({ members }: Sketch, placed: PlacedMember, reach: number): [Point, Point][] {
  const middleOf = (bar: PlacedMember): Point => pointOn(bar, bar.length / 2);
  return members
    .filter((other) => other !== placed)
    .filter((other) => distance(middleOf(placed), middleOf(other)) < reach + (placed.length + other.length) / 2)
    .map((other) => [pointOn(other, 0), pointOn(other, other.length)]);
}

/** A value to one side of its bar, if it does not reach past an end. */
function stripBeside(
  placed: PlacedMember,
  content: Typeset,
  degrees: number,
  side: Point,
  shift: number,
  offset: number,
): Strip | undefined {
  const reading = heading(degrees);
  const extentAlong = (way: Point): number =>
    Math.abs(dot(way, reading)) * widthOf(content) + Math.abs(dot(way, squareTo(reading))) * heightOf(content);
  if (extentAlong(placed.axis.direction) > placed.length * (1 - 2 * Math.abs(shift))) return undefined;
  const foot = pointOn(placed, (0.5 + shift) * placed.length);
  return stripAt(content, along(foot, side, offset + extentAlong(side) / 2), degrees);
}

/** The angle of text along a line, such that it is read from below or from the right. */
function readingAngle(direction: Point): number {
  const isBackward = Math.abs(direction.x) < 1e-9 ? dot(direction, DOWN) > 0 : direction.x < 0;
  return degreesOf(isBackward ? reversed(direction) : direction);
}
