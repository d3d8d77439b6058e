import { boundsOf } from '../../geometry/paths.js';
import { type Box, grown, overlap, type Point } from '../../geometry/plane.js';
import { spotsAround } from '../../placement/nearby.js';
import {
  cheapestFirst,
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
import type { LoadShape } from './distributed-shapes.js';

const GAP = 2.8;
/** Half the width of a couple's value, and a clear space. */
const BESIDE_COUPLE = 30;

export function intensityLabel(
  body: Body,
  shape: LoadShape,
  { x, settings }: LoadShape['labels'][number],
): LabelRequest {
  const { side } = shape.part;
  const isLevel = shape.degree === 0;
  if (shape.isValueInside) return besideALayer(body, shape, settings.at(-1)!);
  const anchor = { x, y: shape.y(x) };
  const spots = (): Iterable<Spot> =>
    merged(
      settings.flatMap((content, choice) => [
        isLevel ? alongTheTop(body, shape, content, 2 * choice) : pastTheSupport(shape, anchor, content, 2 * choice),
        spotsAround(content, anchor, { x: 0, y: side }, 2 * choice + (isLevel ? 3 : 0)),
      ]),
    );
  const look = { color: body.context.theme.load, priority: 5, outward: side, avoids: [farSide(body, shape)] };
  return { ...look, anchor, content: settings[0]!, spots, ...(!isLevel && { group: 'intensity' }) };
}

/** On the other side of the beam, a value would read as another load. */
function farSide({ left, right }: Body, { part }: LoadShape): Box {
  const depth = -part.side * 1000;
  return { left, right, top: Math.min(0, depth), bottom: Math.max(0, depth) };
}

function middleY({ part, base, top }: LoadShape): number {
  return (part.side * (base + top)) / 2;
}

/** Over a covered load, a value would seem to be that of the upper one. So it stands at an end, or points into the load. */
function besideALayer(body: Body, shape: LoadShape, content: Typeset): LabelRequest {
  const { left, right, part } = shape;
  const y = middleY(shape);
  const spots = (): Spot[] =>
    [left, right].map((x) => spotTowards(content, { x, y }, { x: x === left ? -1 : 1, y: 0 }, 4, 0));
  const look = { color: body.context.theme.load, priority: 5, outward: part.side };
  return { ...look, anchor: { x: left, y }, content, spots, avoids: [farSide(body, shape)] };
}

/** For a uniform load that others cover: a place for its value among its own arrows, if there is one. */
export function spotAmongArrows({ canvas }: Body, shape: LoadShape): Spot | undefined {
  const content = shape.labels[0]!.settings.at(-1)!;
  const half = widthOf(content) / 2 + 5;
  const middle = (shape.left + shape.right) / 2;
  const ink = canvas.marks.flatMap((mark) =>
    mark.kind === 'path' && !mark.role.startsWith('load distributed') ? [boundsOf(mark.path)] : [],
  );
  for (let shift = 0; middle - shift - half > shape.left; shift += 4) {
    for (const x of [middle - shift, middle + shift]) {
      const spot = spotAt(content, { x, y: middleY(shape) }, 0.5, 0.5, 0);
      if (!ink.some((box) => overlap(box, grown(spot.box, 8, 0.8)))) return spot;
    }
  }
  return undefined;
}

/** The best spot is in the middle of the longest length that is free of arrows and other loads. */
function* alongTheTop({ canvas, couples }: Body, shape: LoadShape, content: Typeset, cost: number): Iterable<Spot> {
  const { left, right, part } = shape;
  const at = (x: number, extra = 0): Spot =>
    spotBeyond(content, { x, y: part.side * (shape.top + GAP) }, part.side, 0.5, cost + extra);
  const isFree = (x: number, margin: number): boolean =>
    !canvas.obstacles.touches(grown(at(x).box, margin, 0)) &&
    !couples.some((at) => at > left && at < right && Math.abs(at - x) < widthOf(content) / 2 + BESIDE_COUPLE);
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
