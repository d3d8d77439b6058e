import { transformed } from '../../geometry/paths.js';
import { ABOVE, clamp } from '../../geometry/plane.js';
import type { Rational } from '../../math/rational.js';
import { toNumber, ZERO } from '../../math/rational.js';
import type { Placement } from '../../model/influence.js';
import { offsetsOf, placeOfLoad } from '../../model/influence.js';
import { LENGTH } from '../../model/units.js';
import type { Shape } from '../../placement/canvas.js';
import { type Canvas, PAGE_MARGIN } from '../../placement/canvas.js';
import { drawLeaderRows } from '../../placement/leader-rows.js';
import type { RowLabel } from '../../placement/row-layout.js';
import { widthOf } from '../../placement/spots.js';
import type { RichText } from '../../typeset/rich-text.js';
import { inline, upright } from '../../typeset/rich-text.js';
import { chainShapes } from '../body/dimensions.js';
import type { FigureContext } from '../context.js';
import { SMALL_TYPE, setText } from '../context.js';
import type { Amount } from '../notation.js';
import { arrow } from '../symbols/arrows.js';
import { givenAmount } from './effects.js';
import type { LoadedLength } from './load-block.js';

const EXTENSION = 4;
/** What a span must have to spare around its text. */
const SLACK = 4.4;
const HEADING_ARROW = 15;

interface Gap extends LoadedLength {
  readonly length: Amount;
  /** False for the distance to the end of the beam, which is a result. */
  readonly isGiven: boolean;
}

/**
 * A chain over the vehicle, with an arrow for its heading. If the vehicle `isLocated`, the chain goes on to the end of
 * the beam from which x is measured. Only what lies on the `road` is dimensioned.
 */
export function drawVehicleDimensions(
  context: FigureContext,
  canvas: Canvas,
  placement: Placement,
  road: LoadedLength,
  isLocated: boolean,
): void {
  const { xScale, options, theme } = context;
  const places = placesOf(context, placement, road);
  if (places.length === 0) return;
  const gaps = gapsOf(context, places, isLocated);
  const way = placement.vehicle!.heading === 'right' ? 1 : -1;
  const hasChain = gaps.length > 0 && options.show.dimensions && options.values !== 'none';
  drawHeading(context, canvas, xScale.x(places.at(way > 0 ? -1 : 0)!), way);
  if (!hasChain) return;

  const xs = [gaps[0]!.left, ...gaps.map(({ right }) => right)];
  const y = -canvas.obstacles.reach(xs[0]! - 26, xs.at(-1)! + 26, ABOVE) - EXTENSION - 3;
  canvas.paint(
    'dimension',
    ...chainShapes(context, xs, EXTENSION).map((shape) => ({ ...shape, path: transformed(shape.path, 1, 1, 0, y) })),
  );
  canvas.block({ left: xs[0]! - 4, top: y - EXTENSION, right: xs.at(-1)! + 4, bottom: y + EXTENSION });

  const textOf = ({ length, isGiven }: Gap): RichText =>
    inline(context.notation[isGiven ? 'given' : 'result'](length, LENGTH)!);
  const isTight = (gap: Gap): boolean =>
    widthOf(setText(context, [textOf(gap)], SMALL_TYPE)) + SLACK > gap.right - gap.left;
  const labels = runsOf(gaps, (a, b) => a.length.value.approx === b.length.value.approx && isTight(a)).map(
    (run): RowLabel => ({
      content: setText(context, [repeated(run.length, textOf(run[0]!))], SMALL_TYPE),
      color: theme.ink,
      anchor: { x: (run[0]!.left + run.at(-1)!.right) / 2, y: y - EXTENSION },
    }),
  );
  drawLeaderRows(canvas, labels, { side: ABOVE, from: y - EXTENSION, maxShift: 22 });
}

/** Ahead of the front, or over it where there is no room. */
function drawHeading({ theme, width }: FigureContext, canvas: Canvas, front: number, way: number): void {
  const shapes = (start: number, y: number): Shape[] =>
    arrow({ x: start, y }, { x: start + way * HEADING_ARROW, y }, { color: theme.load, weight: 'thin' });
  const start = front + way * 6;
  const [left, right] = [Math.min(start, start + way * HEADING_ARROW), Math.max(start, start + way * HEADING_ARROW)];
  const inPage = clamp(left, PAGE_MARGIN + 1, width - PAGE_MARGIN - 1 - HEADING_ARROW) - left;
  const highest = -canvas.obstacles.reach(left + inPage - 2, right + inPage + 2, ABOVE) - 5;
  const isFree = (y: number): boolean =>
    !canvas.obstacles.touches({ left: left + inPage - 1, top: y - 4, right: right + inPage + 1, bottom: y + 4 });
  const foot = -canvas.obstacles.reach(front - 1, front + 1, ABOVE);
  const y = [22, 28, 16, 6].map((drop) => foot + drop).find((one) => one < -6 && isFree(one)) ?? highest;
  canvas.draw('heading', ...shapes(start + inPage, y));
}

/** The axles and the ends of the patch, from left to right. */
function placesOf({ xScale, solution }: FigureContext, { vehicle }: Placement, road: LoadedLength): Rational[] {
  const { length, moving } = solution.beam;
  const { axles, patch } = offsetsOf(moving!);
  const front = placeOfLoad(vehicle!.front.approx, toNumber(length));
  return [...axles, ...(patch ? [patch.near, patch.far] : [])]
    .map((offset) => (vehicle!.heading === 'right' ? front.sub(offset) : front.add(offset)))
    .filter((at) => road.left <= xScale.x(at) && xScale.x(at) <= road.right)
    .sort((a, b) => a.compare(b));
}

function gapsOf({ xScale, solution, options }: FigureContext, own: readonly Rational[], isLocated: boolean): Gap[] {
  const { length } = solution.beam;
  const origin = options.origin === 'left' ? ZERO : length;
  // Among the axles, the end of the beam would split a spacing. The distance is then taken from the other end.
  const isOutside = (end: Rational): boolean => end.lte(own[0]!) || end.gte(own.at(-1)!);
  const end = isLocated ? [origin, length.sub(origin)].find(isOutside) : undefined;
  const places = [...own, ...(end ? [end] : [])].sort((a, b) => a.compare(b));
  return places.slice(1).flatMap((to, index) => {
    const from = places[index]!;
    const isGiven = own.includes(from) && own.includes(to);
    const gap = { left: xScale.x(from), right: xScale.x(to), length: givenAmount(to.sub(from)), isGiven };
    return gap.right - gap.left > 1e-6 ? [gap] : [];
  });
}

/** Splits a list wherever two neighbours do not belong together. */
export function runsOf<T>(items: readonly T[], belong: (first: T, second: T) => boolean): T[][] {
  const runs: T[][] = [];
  items.forEach((item, index) => {
    if (index > 0 && belong(items[index - 1]!, item)) runs.at(-1)!.push(item);
    else runs.push([item]);
  });
  return runs;
}

/** 3 × 120 kN */
export function repeated(count: number, text: RichText): RichText {
  return count > 1 ? [upright(`${count} × `), ...text] : text;
}
