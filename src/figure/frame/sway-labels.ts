import { Axis } from '../../geometry/axis.js';
import type { Point } from '../../geometry/plane.js';
import { ABOVE, along, clamp, distance, gapBetween, heading, towards } from '../../geometry/plane.js';
import { arrange, commit } from '../../placement/arrange.js';
import type { LabelRequest, Spot } from '../../placement/spots.js';
import { cheapestFirst, spotTowards } from '../../placement/spots.js';
import { inline } from '../../typeset/rich-text.js';
import { SMALL_TYPE, setText, settingsOf } from '../context.js';
import { squareTo } from './directions.js';
import { nodeLetters, placeOrRefuse } from './labelling.js';
import type { NamedValues } from './named-values.js';
import type { Sketch } from './sketch.js';
import type { SwayValue } from './sway-values.js';

type Written = NamedValues & Pick<SwayValue, 'anchor' | 'way'>;

/** Where a value may stand without a leader. The further ones leave room for a node's letter or its support. */
const PLACES = [3.5, 6, 9, 12, 14, 16, 19].flatMap((gap) =>
  [0, 25, -25, 45, -45, 70, -70, 90, -90, 115, -115, 135, -135, 180].map((degrees) => ({
    gap,
    turn: heading(degrees),
    cost: 0.1 * (gap - 3.5) + Math.abs(degrees) / 22,
  })),
);
/** Every other node is at least so many times as far from a value as its own point is. */
const LEAD = 1.6;
/** Without this room, the title would read as one more line of the values under it. */
const TITLE_ROOM = 4;

/**
 * Writes the letters of the moved nodes, and the values that have a place which leaves no doubt. It returns the other
 * values. `curves` are the members as they have moved.
 */
export function writeSwayLabels(sketch: Sketch, curves: readonly Point[][], values: readonly Written[]): Written[] {
  const { canvas, context } = sketch;
  const writeLetters = (): void => placeOrRefuse(canvas, nodeLetters(sketch, SMALL_TYPE), 'the names of these nodes');
  if (context.options.show.letters) writeLetters();
  const requests = values.map((value) => requestOf(sketch, curves, value));
  const arrangement = arrange(canvas, requests)!;
  const rest = values.filter((_, index) => arrangement.unplaced.has(requests[index]!));
  for (const request of [...arrangement.unplaced]) arrangement.withdraw(request);
  commit(canvas, arrangement);
  canvas.pad(canvas.obstacles.extent, TITLE_ROOM);
  if (rest.length > 0 && !context.options.show.letters) writeLetters();
  return rest;
}

/** The two values of a node stand together, one above the other. */
function requestOf(sketch: Sketch, curves: readonly Point[][], { texts, anchor, way }: Written): LabelRequest {
  const { context } = sketch;
  const settings =
    texts.length === 1 ? settingsOf(context, texts[0]!, SMALL_TYPE) : [setText(context, texts.map(inline), SMALL_TYPE)];
  const axis = new Axis(anchor, way);
  const spots = (): Spot[] =>
    cheapestFirst(
      settings.flatMap((content, choice) =>
        PLACES.map(({ gap, turn, cost }) => spotTowards(content, anchor, axis.turn(turn), gap, cost + 2 * choice)),
      ),
    );
  return {
    anchor,
    content: settings[0]!,
    spots,
    allows: (spot) => isPlain(sketch, curves, anchor, spot),
    axis: new Axis(anchor, squareTo(way)),
    outward: ABOVE,
    color: context.theme.ink,
    priority: 1,
  };
}

/** Whether no member lies between a value and its point, and no other node could be taken for that point. */
function isPlain({ nodes }: Sketch, curves: readonly Point[][], anchor: Point, { box, leaderEnd }: Spot): boolean {
  const end = leaderEnd ?? { x: clamp(anchor.x, box.left, box.right), y: clamp(anchor.y, box.top, box.bottom) };
  const least = leaderEnd ? 0 : LEAD * distance(anchor, end);
  if (nodes.some((node) => distance(node, anchor) > 1 && gapBetween(box, node) < least)) return false;
  const start = along(anchor, towards(anchor, end), 1);
  return !curves.some((points) => points.slice(1).some((to, index) => linesCross(start, end, points[index]!, to)));
}

function linesCross(a: Point, b: Point, c: Point, d: Point): boolean {
  const side = (from: Point, to: Point, { x, y }: Point): number =>
    (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
  return side(a, b, c) * side(a, b, d) <= 0 && side(c, d, a) * side(c, d, b) < 0;
}
