import { boundsOf } from '../../geometry/paths.js';
import { clamp, grown, overlap, type Point } from '../../geometry/plane.js';
import { spotsAround } from '../../placement/nearby.js';
import {
  cheapestFirst,
  heightOf,
  type LabelRequest,
  merged,
  type Spot,
  spotAt,
  spotBeyond,
  spotTowards,
  widthOf,
} from '../../placement/spots.js';
import type { RichText } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import type { Body } from '../body/body.js';
import { settingsOf } from '../context.js';
import { isStepped } from './distributed-lines.js';
import type { LoadShape } from './distributed-shapes.js';
import { layerAt } from './load-stack.js';

const GAP = 2.8;

export function intensityLabel(
  body: Body,
  shape: LoadShape,
  { x, settings }: LoadShape['labels'][number],
): LabelRequest {
  const { side } = shape.part;
  const isLevel = shape.degree === 0;
  if (isLevel ? widestOpening(shape) < widthOf(settings.at(-1)!) / 2 : isCovered(shape, x))
    return besideALayer(body, shape, { x, settings });
  const anchor = { x, y: shape.y(x) };
  const spots = (): Iterable<Spot> =>
    merged(
      settings.flatMap((content, choice) => [
        isLevel ? alongTheTop(body, shape, content, 2 * choice) : pastTheSupport(shape, anchor, content, 2 * choice),
        spotsAround(content, anchor, { x: 0, y: side }, 2 * choice + (isLevel ? 3 : 0)),
      ]),
    );
  const look = { color: body.context.theme.load, priority: 5, outward: side };
  return { ...look, anchor, content: settings[0]!, spots, ...(!isLevel && { group: 'intensity' }) };
}

function isCovered({ covered }: LoadShape, x: number): boolean {
  return covered.some(({ left, right }) => left - 0.01 <= x && x <= right + 0.01);
}

/** The longest length of its top on which no other load rests. */
function widestOpening({ left, right, covered }: LoadShape): number {
  if (covered.length === 0) return Infinity;
  let [edge, widest] = [left, 0];
  for (const cover of [...covered.toSorted((a, b) => a.left - b.left), { left: right, right }]) {
    widest = Math.max(widest, cover.left - edge);
    edge = Math.max(edge, cover.right);
  }
  return widest;
}

function floorAt({ layers, base, part }: LoadShape, x: number): number {
  return layerAt(layers, x).floor?.y(x) ?? part.side * base;
}

/** Over a covered load, a value would seem to be that of the upper one. So it stands at an end, or points into the load. */
function besideALayer({ context }: Body, shape: LoadShape, label: LoadShape['labels'][number]): LabelRequest {
  const { left, right, part } = shape;
  const middleAt = (x: number): Point => ({ x, y: (shape.y(x) + floorAt(shape, x)) / 2 });
  const ends = [left, right].filter((x) => shape.degree === 0 || Math.abs(x - label.x) < 0.01);
  const content = label.settings.at(-1)!;
  const spots = (): Spot[] =>
    ends.map((x) => spotTowards(content, middleAt(x), { x: x === left ? -1 : 1, y: 0 }, 4, 0));
  return {
    anchor: middleAt(ends[0] ?? label.x),
    content,
    spots,
    color: context.theme.load,
    priority: 5,
    outward: part.side,
  };
}

/** For a uniform load that others cover: a place for its value among its own arrows, if there is one. */
export function spotAmongArrows({ canvas }: Body, shape: LoadShape): Spot | undefined {
  const content = shape.labels[0]?.settings.at(-1);
  if (!content || shape.degree > 0 || isStepped(shape) || widestOpening(shape) >= widthOf(content) + 8)
    return undefined;
  const half = widthOf(content) / 2 + 5;
  const middle = (shape.left + shape.right) / 2;
  const ink = canvas.marks.flatMap((mark) =>
    mark.kind === 'path' && !mark.role.startsWith('load distributed') ? [boundsOf(mark.path)] : [],
  );
  for (let shift = 0; middle - shift - half > shape.left; shift += 4) {
    for (const x of [middle - shift, middle + shift]) {
      const [top, floor] = [shape.y(x), floorAt(shape, x)];
      const isLevel = shape.layers.every((layer) => layer.degree === 0);
      if (!isLevel || Math.abs(top - floor) < heightOf(content) + 3) return undefined;
      const spot = spotAt(content, { x, y: (top + floor) / 2 }, 0.5, 0.5, 0);
      if (!ink.some((box) => overlap(box, grown(spot.box, 8, 0.8)))) return spot;
    }
  }
  return undefined;
}

/** The best spot is in the middle of the longest length that is free of arrows and other loads. */
function* alongTheTop({ canvas }: Body, shape: LoadShape, content: Typeset, cost: number): Iterable<Spot> {
  const { left, right, part } = shape;
  // On a sloping load, a uniform one slopes too.
  const reachAt = (x: number): number =>
    Math.max(
      ...[-0.5, 0.5].map(
        (way) => part.side * layerAt(shape.layers, x).y(clamp(x + way * widthOf(content), left, right)),
      ),
    );
  const at = (x: number, extra = 0): Spot =>
    spotBeyond(content, { x, y: part.side * (reachAt(x) + GAP) }, part.side, 0.5, cost + extra);
  const isFree = (x: number, margin: number): boolean => !canvas.obstacles.touches(grown(at(x).box, margin, 0));
  const middle = (left + right) / 2;
  if (isFree(middle, 12)) yield at(middle);

  const count = Math.min(60, Math.ceil((right - left) / 2));
  const xs = Array.from({ length: count + 1 }, (_, index) => left + ((right - left) * index) / count);
  let [longest, start] = [[middle, middle], undefined as number | undefined];
  for (const x of xs) {
    start = isFree(x, 1.5) ? (start ?? x) : undefined;
    const hang = widthOf(content) / 2;
    const run = start === undefined ? undefined : [Math.max(start, left + hang), Math.min(x, right - hang)];
    if (run && run[1]! - run[0]! > longest[1]! - longest[0]!) longest = run;
  }
  const best = (longest[0]! + longest[1]!) / 2;
  yield* cheapestFirst([best, ...xs].map((x) => at(x, 0.1 + (3 * Math.abs(x - best)) / (right - left))));
}

/** Where a support or an arrow stands at the end of a sloping load, its value moves in along the outline. */
function* pastTheSupport(shape: LoadShape, anchor: Point, content: Typeset, cost: number): Iterable<Spot> {
  const inward = anchor.x < (shape.left + shape.right) / 2 ? 1 : -1;
  const { side } = shape.part;
  for (const shift of [6, 10, 14.5]) {
    if (shift > (shape.right - shape.left) / 3) return;
    const at = { x: anchor.x + inward * shift, y: anchor.y + side * GAP };
    yield spotBeyond(content, at, side, inward > 0 ? 0 : 1, cost + 2 + shift * 0.2);
  }
}

/** w(x) stands over the flank of a curved load, or else over its top. */
export function equationLabel({ context }: Body, shape: LoadShape, text: RichText): LabelRequest {
  const { left, right, base, top, part } = shape;
  const { side } = part;
  const xs = Array.from({ length: 17 }, (_, index) => left + ((right - left) * (index + 2)) / 20);
  const offHalfWay = (x: number): number => Math.abs((side * shape.y(x) - base) / (top - base) - 0.7);
  const x = xs.reduce((best, one) => (offHalfWay(one) < offHalfWay(best) - 0.01 ? one : best));
  const anchor = { x, y: shape.y(x) };
  const downhill = side * shape.slope(x) > 0 ? -1 : 1;
  const settings = settingsOf(context, text);
  const spots = (): Spot[] =>
    cheapestFirst(
      settings.flatMap((content, choice) => [
        ...[3, 6, 10].map((gap) =>
          spotBeyond(content, { x, y: anchor.y + side * gap }, side, downhill < 0 ? 1 : 0, choice + gap / 5),
        ),
        ...[GAP, 16, 27].flatMap((gap) =>
          [0.5, 0.3, 0.7].map((share) =>
            spotBeyond(
              content,
              { x: left + share * (right - left), y: side * (top + gap) },
              side,
              0.5,
              choice + 2.5 + gap / 8 + Math.abs(share - 0.5),
            ),
          ),
        ),
      ]),
    );
  return { anchor, content: settings.at(-1)!, spots, color: context.theme.load, priority: 4, outward: side };
}
