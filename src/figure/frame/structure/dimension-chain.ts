import type { Axis } from '../../../geometry/axis.js';
import { onAxis, polyline } from '../../../geometry/paths.js';
import type { Point, Vertical } from '../../../geometry/plane.js';
import { along, clamp, distance, grown, towards } from '../../../geometry/plane.js';
import { isTruss } from '../../../model/frame/layout.js';
import { LENGTH } from '../../../model/units.js';
import type { LabelRequest } from '../../../placement/spots.js';
import { heightOf, widthOf } from '../../../placement/spots.js';
import type { Strip } from '../../../placement/strips.js';
import { piecesOf, stripAt, writeStrip } from '../../../placement/strips.js';
import { fromMarkup } from '../../../typeset/markup.js';
import type { RichText } from '../../../typeset/rich-text.js';
import { inline, plainText, upright } from '../../../typeset/rich-text.js';
import type { Typeset } from '../../../typeset/types.js';
import { chainShapes } from '../../body/dimensions.js';
import type { Place } from '../../body/places.js';
import { distanceBetween } from '../../body/places.js';
import { pen, SMALL_TYPE, setText, settingsOf } from '../../context.js';
import type { FrameContext } from '../context.js';
import { degreesOf, reversed } from '../directions.js';
import type { Drawing } from './drawing.js';
import { guideLine, labelAlong } from './drawing.js';
import type { Extension } from './extension-lines.js';
import { extensionLine } from './extension-lines.js';

/** A place that a dimension points to. */
export interface Station extends Place<unknown> {
  readonly point: Point;
}

/** The lengths between some stations, which are in order. */
export interface Chain {
  readonly stations: readonly Station[];
  /** The author's text for its one length. */
  readonly label?: string;
}

const EXTENSION = 3.4;
/**
 * The ways to write the lengths of a chain in one row, best first. `overhang` is how much wider than its piece a text
 * may be. In the last two, a text that does not fit stands on the side away from the frame: first along the line, and
 * then square to it.
 */
const ROWS = [
  { size: SMALL_TYPE, overhang: -3 },
  { size: 8, overhang: -1 },
  { size: 8, overhang: Infinity, staggers: true },
  { size: 8, overhang: 4, turns: true },
];
/** In points. An extension line starts so far from a node. At a support, the letter has no other place than there. */
const PAST_NODE = { free: 8, supported: 20 };
/** In points: how far a text may move from the middle of its piece, to make room for the next. */
const NUDGE = 4;
/** In points, between two texts along the line, and between two that are square to it. */
const BETWEEN_TEXTS = { along: 7, turned: 3 };
/** In points: how much longer than its text a piece should be. */
const MARGIN = 3;
/** The first and the last text may reach so far past the ends of the chain. */
const PAST_END = 9;

/** The lines from the stations of a chain to its axis. */
export function extensionsOf(drawing: Drawing, { stations }: Chain, axis: Axis): Extension[] {
  return stations.map(({ point }) => {
    const { x, y } = axis.fromPage(point);
    return extensionLine(drawing, point, axis.toPage({ x, y: Math.sign(y) * EXTENSION }));
  });
}

/** Draws a chain along an axis, with its lengths on `side`. It returns those that still need a place. */
export function drawChain(drawing: Drawing, chain: Chain, axis: Axis, side: Vertical): LabelRequest[] {
  const { canvas, context } = drawing;
  const { theme, options } = context;
  const xs = chain.stations.map(({ point }) => axis.fromPage(point).x);
  const isUpright = axis.direction.x === 0;
  for (const [rank, { runs }] of extensionsOf(drawing, chain, axis).entries()) {
    // Dashes would hardly show on the short lines of a sloping chain. Those at its nodes make way for the letters.
    const stroke = pen(theme.ink, 'thin');
    const { point } = chain.stations[rank]!;
    const node = drawing.nodes.findIndex((one) => distance(one, point) < 0.01);
    if (isUpright || axis.isLevel)
      canvas.leaders.push(...(options.show.guides ? runs : []).map((run) => guideLine(theme, ...run)));
    else if (node >= 0) {
      const gap = PAST_NODE[context.frame.supports.some((one) => one.node === node) ? 'supported' : 'free'];
      const [start, end] = runs[0]!;
      const length = Math.min(distance(start, end), distance(start, point) - gap);
      if (length > 0)
        canvas.leaders.push({
          points: [start, along(start, towards(start, point), length)],
          role: 'dimension',
          stroke,
        });
    } else canvas.draw('dimension', { path: runs.flatMap((run) => polyline(...run)), stroke });
  }
  canvas.draw(
    'dimension',
    ...chainShapes(context, xs, EXTENSION).map((shape) => ({ ...shape, path: onAxis(shape.path, axis) })),
  );
  // A truss of a few bars stands beside its bar forces, where level text would take too much of the width.
  const isNarrow = isTruss(context.frame) && context.frame.members.length <= 3;
  const row = isUpright && !isNarrow ? undefined : rowOf(context, chain, axis, side);
  if (row?.every((strip) => piecesOf(strip).every((box) => !canvas.obstacles.touches(grown(box, 0.4))))) {
    for (const strip of row) writeStrip(canvas, strip, theme.ink);
    return [];
  }
  const sides = [axis.isLevel ? 0.4 : 1.2, 2.4, -2.4].map((depth) => side * depth);
  return stretchesOf(context, chain, axis).map(({ text, left, right }) =>
    labelAlong(settingsOf(context, text, SMALL_TYPE), axis, [left, right], sides, { color: theme.ink, priority: 3 }),
  );
}

/** The lengths along the line, all of one size and each over the middle of its piece. Nothing if they do not fit so. */
function rowOf(context: FrameContext, chain: Chain, axis: Axis, side: Vertical): Strip[] | undefined {
  const degrees = degreesOf(axis.direction.x < 0 ? reversed(axis.direction) : axis.direction);
  const away = -Math.sign(axis.fromPage(chain.stations[0]!.point).y);
  const stretches = stretchesOf(context, chain, axis);
  for (const { size, overhang, staggers, turns } of ROWS) {
    const texts = stretches.map(({ text, left, right }, rank, all) => {
      const content = setText(context, [axis.isLevel ? text : inline(text)], size);
      const isTurned = !!turns && widthOf(content) + MARGIN > right - left;
      const width = isTurned ? heightOf(content) : widthOf(content);
      const outward = isTurned ? 0 : Number(rank === all.length - 1) - Number(rank === 0);
      const past = outward === 0 ? 0 : clamp(width + BETWEEN_TEXTS.along - (right - left), 0, PAST_END);
      const spare = right - left + past - width;
      return { content, isTurned, x: (left + right + outward * past) / 2, half: width / 2, spare };
    });
    const between = BETWEEN_TEXTS[turns ? 'turned' : 'along'];
    for (const [rank, text] of staggers || turns ? texts.slice(1).entries() : []) {
      const before = texts[rank]!;
      const push = clamp((before.x + before.half + between + 0.01 - text.x + text.half) / 2, 0, NUDGE);
      before.x -= push;
      text.x += push;
    }
    const clash = (a: number, b: number): boolean =>
      a in texts &&
      b in texts &&
      Math.abs(texts[a]!.x - texts[b]!.x) - texts[a]!.half - texts[b]!.half < (turns ? 1 : between);
    const sides: number[] = [];
    for (const [rank, { spare }] of texts.entries()) {
      if (!staggers) sides.push(side);
      else if (spare < 1) sides.push(away);
      else if (clash(rank, rank + 1) && texts[rank + 1]!.spare < 1) sides.push(-away);
      else sides.push(clash(rank, rank - 1) ? -sides[rank - 1]! : side);
    }
    const fits = texts.every(
      ({ spare }, rank) =>
        spare >= -overhang && [rank + 1, rank + 2].every((next) => sides[rank] !== sides[next] || !clash(rank, next)),
    );
    if (!fits) continue;
    const depth = !axis.isLevel || texts.some(({ spare }) => spare < 9) ? EXTENSION + 1.4 : 3;
    const strip = (content: Typeset, x: number, y: number): Strip => stripAt(content, axis.toPage({ x, y }), degrees);
    return texts.map(({ content, x, isTurned }, rank) =>
      isTurned
        ? stripAt(
            content,
            axis.toPage({ x, y: away * (depth + widthOf(content) / 2) }),
            degrees + (degrees > 0 ? -90 : 90),
          )
        : strip(content, x, sides[rank]! * (depth + heightOf(content) / 2)),
    );
  }
  return undefined;
}

function stretchesOf(context: FrameContext, { stations, label }: Chain, axis: Axis): Stretch[] {
  const { notation } = context;
  const spans = stations.slice(1).map((to, index) => {
    const from = stations[index]!;
    const length = distanceBetween(from, to);
    const text = notation.asWritten(length, LENGTH);
    const [left, right] = [from, to].map(({ point }) => axis.fromPage(point).x) as [number, number];
    return { text: label === undefined ? (text ?? []) : fromMarkup(label), left, right };
  });
  return withRepeatsCounted(context, spans, axis).filter(({ text }) => text.length > 0);
}

interface Stretch {
  readonly text: RichText;
  readonly left: number;
  readonly right: number;
}

/** Three or more equal lengths that are too short for their text are written once, as in `12 × 1.5 m`. */
function withRepeatsCounted(context: FrameContext, spans: readonly Stretch[], axis: Axis): Stretch[] {
  const runs: Stretch[][] = [];
  for (const span of spans) {
    if (runs.length > 0 && plainText(runs.at(-1)![0]!.text) === plainText(span.text)) runs.at(-1)!.push(span);
    else runs.push([span]);
  }
  return runs.flatMap((run) => {
    const { text, left, right } = run[0]!;
    const content = setText(context, [text], SMALL_TYPE);
    if (run.length < 3 || (axis.direction.x === 0 ? heightOf(content) : widthOf(content)) + 4.4 <= right - left)
      return run;
    return [{ text: [upright(`${run.length} × `), ...text], left, right: run.at(-1)!.right }];
  });
}
