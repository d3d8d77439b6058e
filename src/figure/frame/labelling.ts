import { Axis, LEVEL } from '../../geometry/axis.js';
import type { Point } from '../../geometry/plane.js';
import { ABOVE, boundsOfPoints, grown, heading } from '../../geometry/plane.js';
import { arrange, commit } from '../../placement/arrange.js';
import type { Arrangement } from '../../placement/arrangement.js';
import { clearanceOf } from '../../placement/candidates.js';
import type { Canvas } from '../../placement/canvas.js';
import type { LabelRequest, Spot } from '../../placement/spots.js';
import { heightOf, merged, spotTowards, widthOf } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import { fromName } from '../../typeset/markup.js';
import type { RichText } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { formulaColumns } from '../columns.js';
import { setText, TYPE_SIZE } from '../context.js';
import { withShortNames } from '../diagram/formula-list.js';
import type { Quantity } from '../diagram/quantities.js';
import type { Subplot } from '../stack.js';
import type { FrameContext } from './context.js';
import { openings } from './directions.js';
import { TooNarrow } from './grid.js';
import type { Arm, Sketch } from './sketch.js';
import { armsAt, medianOf } from './sketch.js';

/** A frame has more values than a beam, and less room for them. */
export const VALUE_TYPE = 8.2;
/** The sizes of type for values, in the order in which they are tried. */
const SIZES = [VALUE_TYPE, 7.2];
/** A label that costs more than this stands at the end of a long leader. */
const FAR = 27;
/** The mean cost of a label above which a picture is crowded, and above which it could not be read. */
const MEAN_COST = { crowded: 3.8, unreadable: 9 };
/** The `densityOf` values above which a diagram looks crowded, and above which they never fit. */
const DENSITY = { crowded: 0.085, most: 0.33 };

/** So many labels that find no place may stand in rows outside the picture, at the ends of long leaders. */
const MOST_IN_ROWS = 8;

/** Formulas wider than this, in points, get short names. */
export const WIDEST_VALUE = 50;

/** Some values with short names in place of long formulas, and the list of what those names stand for. */
export function withShortTexts(
  context: FrameContext,
  quantity: Quantity,
  texts: readonly RichText[],
): { texts: RichText[]; lists: Subplot[] } {
  const tip = { axis: LEVEL, point: { x: 0, y: 0 }, side: ABOVE, holds: 0, isInnerStep: false } as const;
  const { values, list } = withShortNames(
    context,
    quantity,
    { values: texts.map((text) => ({ text, tip, isExtreme: false })), zeros: [] },
    WIDEST_VALUE,
  );
  return {
    texts: values.map(({ text }) => text),
    lists: formulaColumns(
      context,
      list.map((text) => ({ text, color: context.theme.ink })),
    ),
  };
}

/** Whether a picture with these labels would gain from more room. */
export function isCrowded({ cost, worst, placed, unplaced }: Arrangement): boolean {
  return worst > FAR || cost > MEAN_COST.crowded * (placed.size + unplaced.size + 2);
}

/**
 * Finds places for the values and the `letters`, or nothing if they do not fit. On the last try, it accepts leaders,
 * smaller type, and a few values that have no place.
 */
export function placeValues(
  sketch: Sketch,
  requestsAt: (size: number) => LabelRequest[],
  isLastTry: boolean,
  letters: readonly LabelRequest[] = [],
): { arrangement: Arrangement; requests: readonly LabelRequest[] } | undefined {
  let best: Arrangement | undefined;
  let values: readonly LabelRequest[] = [];
  for (const size of isLastTry ? SIZES : SIZES.slice(0, 1)) {
    const requests = requestsAt(size);
    if (densityOf(sketch, requests) > (isLastTry ? DENSITY.most : DENSITY.crowded)) continue;
    const budget = best
      ? 0.7 * best.cost
      : isLastTry
        ? MEAN_COST.unreadable * (requests.length + 25)
        : MEAN_COST.crowded * (requests.length + 12);
    const arrangement = arrange(
      sketch.canvas,
      [...requests, ...letters],
      budget + (best ? 0 : MEAN_COST.crowded * letters.length),
    );
    if (arrangement && (isLastTry ? arrangement.unplaced.size <= 2 : !isCrowded(arrangement)))
      [best, values] = [arrangement, requests];
    if (best && !isCrowded(best)) break;
  }
  return best && { arrangement: best, requests: values };
}

/** The share of the frame and its margin that some labels cover. */
export function densityOf({ nodes }: Sketch, requests: readonly LabelRequest[]): number {
  const { left, top, right, bottom } = grown(boundsOfPoints(nodes), 35);
  const area = requests.reduce((sum, { content }) => sum + (widthOf(content) + 4) * (heightOf(content) + 2), 0);
  return area / ((right - left) * (bottom - top));
}

/** Writes each label at the first of its spots that is free, and leaves it out if there is none. */
export function writeIfRoom(canvas: Canvas, requests: readonly LabelRequest[]): void {
  for (const request of requests) {
    const isFree = (spot: Spot): boolean =>
      !canvas.obstacles.crowds(spot.box, clearanceOf(spot, canvas)) && request.allows?.(spot) !== false;
    const spot = [...request.spots()].find(isFree);
    if (spot) write(canvas, spot, request.color);
  }
}

/** Writes labels that no table could replace, or refuses the figure. */
export function placeOrRefuse(canvas: Canvas, requests: readonly LabelRequest[], what: string): void {
  const arrangement = arrange(canvas, requests, MEAN_COST.unreadable * 2 * (requests.length + 10));
  if (!arrangement || arrangement.unplaced.size > MOST_IN_ROWS) throw new TooNarrow(what);
  commit(canvas, arrangement);
}

/** They are smaller on a frame that is drawn small. */
export function nodeLetters(sketch: Sketch, greatest: number = TYPE_SIZE): LabelRequest[] {
  const typical = medianOf(sketch.members.map(({ length }) => length));
  const size = Math.min(greatest, typical < 30 ? 6.5 : typical < 46 ? 7.5 : TYPE_SIZE);
  return sketch.nodes.map((anchor, node) => nodeLetter(sketch.context, node, anchor, armsAt(sketch, node), size));
}

/** The name of a node, in the widest opening between its members that is free. */
export function nodeLetter(
  context: FrameContext,
  node: number,
  anchor: Point,
  arms: readonly Arm[],
  size: number = TYPE_SIZE,
): LabelRequest {
  const content = setText(context, [fromName(context.frame.nodes[node]!.name)], size);
  const best = openings(arms.map(({ direction }) => direction)).slice(0, 4);
  const spots = (): Iterable<Spot> =>
    merged(best.map(({ middle, width }, rank) => lettersIn(content, anchor, middle, width, 0.4 * rank)));
  return { anchor, content, spots, color: context.theme.ink, priority: 9, outward: ABOVE };
}

const LETTER_PLACES = [4.6, 7, 10, 13.5, 17]
  .flatMap((gap) =>
    [0, 40, -40, 65, -65, 90, -90, 115, -115, 140, -140].map((turn) => ({
      gap,
      turn,
      cost: 0.45 * (gap - 4.6) + Math.abs(turn) / 110,
    })),
  )
  .sort((a, b) => a.cost - b.cost);

function* lettersIn(content: Typeset, node: Point, middle: Point, width: number, cost: number): Iterable<Spot> {
  const axis = new Axis(node, middle);
  for (const place of LETTER_PLACES) {
    if (Math.abs(place.turn) < width / 2)
      yield spotTowards(content, node, axis.turn(heading(place.turn)), place.gap, cost + place.cost);
  }
}
