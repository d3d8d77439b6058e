import type { Point } from '../../geometry/plane.js';
import { along, distance, grown, heading } from '../../geometry/plane.js';
import { Obstacles } from '../../placement/obstacles.js';
import { heightOf, widthOf } from '../../placement/spots.js';
import type { Strip } from '../../placement/strips.js';
import { gapToLine, piecesOf, stripAt } from '../../placement/strips.js';
import type { Typeset } from '../../typeset/types.js';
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

/** The room between a value and its bar. */
const GAP = 2.8;
/** How much further off every other bar must be. A value that lies along its bar shows whose it is by that. */
const LEAD: Readonly<Record<Lie, number>> = { level: 13, along: 1, levelAtPosts: 1 };
/** The room between a value and other text, across the page and up it. */
const TEXT_GAP = { across: 3, up: 1.6 };
/** How far from the middle of its bar a value may stand, as shares of the bar's length. */
const SHIFTS = [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3].flatMap((share) => (share ? [share, -share] : [0]));
/** Level values all stand this near to the middles of their bars. */
const LEVEL_SHIFT = 0.1;

/**
 * A place beside its bar for each value that has one. They are all level if that leaves no doubt whose each is.
 * Otherwise they lie along their bars. Parallel bars have theirs the same way up.
 * None has a leader, which would be one more line among the bars.
 */
export function barValuePlaces(sketch: Sketch, values: readonly BarValue[]): Map<BarValue, Strip> {
  const level = placesOf(sketch, values, 'level');
  if (level.size === values.length) return level;
  const turned = placesOf(sketch, values, 'along');
  // One or two digits stay level where they can, because 19 on its side could be read as 61.
  if (!values.some(({ placed, settings }) => isPost(placed) && settings.at(-1)!.text.length <= 2)) return turned;
  const mixed = placesOf(sketch, values, 'levelAtPosts');
  return mixed.size >= turned.size ? mixed : turned;
}

function isPost({ axis }: PlacedMember): boolean {
  return readingAngle(axis.direction) === 90;
}

/** The values with the fewest places choose first. */
function placesOf(sketch: Sketch, values: readonly BarValue[], lie: Lie): Map<BarValue, Strip> {
  const choices = values
    .map((value) => ({ value, strips: stripsBeside(sketch, value, lie) }))
    .sort((a, b) => a.strips.length - b.strips.length);
  const written = new Obstacles(sketch.canvas.width);
  const places = new Map<BarValue, Strip>();
  for (const { value, strips } of choices) {
    const strip = strips.find((one) => isClearOfText(one, written) && isClearOfText(one, sketch.canvas.obstacles));
    if (!strip) continue;
    places.set(value, strip);
    for (const box of piecesOf(strip)) written.add({ kind: 'label', box });
  }
  return places;
}

function isClearOfText(strip: Strip, obstacles: Obstacles): boolean {
  return !piecesOf(strip).some((box) =>
    obstacles.some(grown(box, TEXT_GAP.across, TEXT_GAP.up), ({ kind }) => kind !== 'ink'),
  );
}

/** The places where a value is plainly its own bar's, best first: near the middle, and far from other bars. */
function stripsBeside(sketch: Sketch, value: BarValue, lie: Lie): Strip[] {
  const { placed, settings, half } = value;
  const rivals = linesNear(sketch, placed, widthOf(settings.at(-1)!) + 2 * LEAD.level);
  const outer = outerSide(sketch, placed);
  const shifts = SHIFTS.filter((shift) => lie !== 'level' || Math.abs(shift) <= LEVEL_SHIFT);
  // A stacked fraction is hard to read on a slope.
  const contents = lie === 'level' ? settings : settings.slice(-1);
  const degrees =
    lie === 'level' || (lie === 'levelAtPosts' && isPost(placed)) ? 0 : readingAngle(placed.axis.direction);
  return contents
    .flatMap((content, choice) =>
      [outer, reversed(outer)].flatMap((side, rank) =>
        shifts.flatMap((shift) => {
          const strip = stripBeside(value, content, degrees, side, shift);
          if (!strip) return [];
          const lead = Math.min(...rivals.map(([from, to]) => gapToLine(strip, from, to))) - half - GAP;
          const doubt = Math.max(0, LEAD.level - lead);
          if (lead < LEAD[lie]) return [];
          return [{ strip, cost: 6 * choice + 0.8 * rank + 14 * Math.abs(shift) + 0.04 * doubt * doubt }];
        }),
      ),
    )
    .sort((a, b) => a.cost - b.cost)
    .map(({ strip }) => strip);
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
  { placed, half }: BarValue,
  content: Typeset,
  degrees: number,
  side: Point,
  shift: number,
): Strip | undefined {
  const reading = heading(degrees);
  const extentAlong = (way: Point): number =>
    Math.abs(dot(way, reading)) * widthOf(content) + Math.abs(dot(way, squareTo(reading))) * heightOf(content);
  if (extentAlong(placed.axis.direction) > placed.length * (1 - 2 * Math.abs(shift))) return undefined;
  const foot = pointOn(placed, (0.5 + shift) * placed.length);
  return stripAt(content, along(foot, side, half + GAP + extentAlong(side) / 2), degrees);
}

/** The angle of text along a line, such that it is read from below or from the right. */
function readingAngle(direction: Point): number {
  const isBackward = Math.abs(direction.x) < 1e-9 ? dot(direction, DOWN) > 0 : direction.x < 0;
  return degreesOf(isBackward ? reversed(direction) : direction);
}
