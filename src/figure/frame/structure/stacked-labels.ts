import { grown, overlap } from '../../../geometry/plane.js';
import { arrange } from '../../../placement/arrange.js';
import type { Arrangement } from '../../../placement/arrangement.js';
import type { Canvas } from '../../../placement/canvas.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { altered, cheapestFirst, widthOf } from '../../../placement/spots.js';

/** 3 mm. A value and a name that are nearer than this on one line read as one phrase. */
export const SIDE_ROOM = 8.5;
/** In points. Two values that are nearer than this over one another read as two lines of one label. */
const LINE_ROOM = 5.5;
/** In points. A narrower label is a letter or an angle, which nobody reads as a line of text. */
const NARROWEST = 17;
const STACKED_COST = 4;

/** Where two values come to stand right over one another, all choose again, and each of the two would rather leave. */
export function arrangeApart(
  canvas: Canvas,
  given: readonly LabelRequest[],
): { arrangement: Arrangement; requests: readonly LabelRequest[] } {
  const first = arrange(canvas, given, Infinity, SIDE_ROOM)!;
  const values = [...first.placed].filter(([, { content }]) => widthOf(content) >= NARROWEST);
  const requests = given.map((request) => {
    const own = values.find(([other]) => other === request)?.[1];
    const rooms = values.flatMap(([other, { box }]) => (other === request ? [] : [grown(box, 0, LINE_ROOM)]));
    const isStacked = ({ box }: Spot): boolean => rooms.some((room) => overlap(room, box));
    if (!own || !isStacked(own)) return request;
    const priced = (spot: Spot): Spot => altered(spot, spot.box, spot.cost + (isStacked(spot) ? STACKED_COST : 0));
    return { ...request, spots: () => cheapestFirst([...request.spots()].map(priced)) };
  });
  const moved = requests.filter((request) => !given.includes(request)).length;
  const second = moved > 0 && arrange(canvas, requests, first.cost + (STACKED_COST * moved * 3) / 4, SIDE_ROOM);
  return second ? { arrangement: second, requests } : { arrangement: first, requests: given };
}
