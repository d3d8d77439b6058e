import type { Axis } from '../../../geometry/axis.js';
import { onAxis, polyline } from '../../../geometry/paths.js';
import type { Point, Vertical } from '../../../geometry/plane.js';
import { clamp, grown } from '../../../geometry/plane.js';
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
 * may be. Without their units, they have the unit once at the end of the chain. In the last, a text that does not fit
 * stands square to the line, on the side away from the frame.
 */
const ROWS = [
  { hasUnits: true, size: SMALL_TYPE, overhang: -3 },
  { hasUnits: true, size: 8, overhang: -1 },
  { hasUnits: false, size: SMALL_TYPE, overhang: -2 },
  { hasUnits: false, size: 8, overhang: -1 },
  { hasUnits: true, size: 8, overhang: 4, turns: true },
];
const BETWEEN_TEXTS = 3;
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
    // Dashes would hardly show on the short lines of a sloping chain. The first makes way for the letter of its node.
    const stroke = pen(theme.ink, 'thin');
    if (isUpright || axis.isLevel)
      canvas.leaders.push(...(options.show.guides ? runs : []).map((run) => guideLine(theme, ...run)));
    else if (rank === 0) canvas.leaders.push(...runs.map((points) => ({ points, role: 'dimension', stroke })));
    else canvas.draw('dimension', { path: runs.flatMap((run) => polyline(...run)), stroke });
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
  return stretchesOf(context, chain, axis, true).map(({ text, left, right }) =>
    labelAlong(settingsOf(context, text, SMALL_TYPE), axis, [left, right], sides, { color: theme.ink, priority: 3 }),
  );
}

/** The lengths along the line, all of one size and each over the middle of its piece. Nothing if they do not fit so. */
function rowOf(context: FrameContext, chain: Chain, axis: Axis, side: Vertical): Strip[] | undefined {
  const degrees = degreesOf(axis.direction.x < 0 ? reversed(axis.direction) : axis.direction);
  const hasNumbers = chain.label === undefined && !context.notation.symbolic;
  for (const { hasUnits, size, overhang, turns } of ROWS.filter((row) => row.hasUnits || hasNumbers)) {
    const texts = stretchesOf(context, chain, axis, hasUnits).map(({ text, left, right }, rank, all) => {
      const content = setText(context, [axis.isLevel ? text : inline(text)], size);
      const isTurned = !!turns && widthOf(content) + BETWEEN_TEXTS > right - left;
      const width = isTurned ? heightOf(content) : widthOf(content);
      const outward = isTurned ? 0 : Number(rank === all.length - 1) - Number(rank === 0);
      const past = outward === 0 ? 0 : clamp(width + BETWEEN_TEXTS - (right - left), 0, PAST_END);
      const spare = right - left + past - width;
      return { content, isTurned, x: (left + right + outward * past) / 2, half: width / 2, spare };
    });
    const fits = texts.every(({ x, half, spare }, rank) => {
      const next = texts[rank + 1];
      return spare >= -overhang && (!next || next.x - next.half - x - half >= (turns ? 1 : BETWEEN_TEXTS));
    });
    if (!fits) continue;
    const depth = !axis.isLevel || texts.some(({ spare }) => spare < 9) ? EXTENSION + 1.4 : 3;
    const strip = (content: Typeset, x: number, y: number): Strip => stripAt(content, axis.toPage({ x, y }), degrees);
    const away = -Math.sign(axis.fromPage(chain.stations[0]!.point).y);
    const row = texts.map(({ content, x, isTurned }) =>
      isTurned
        ? stripAt(
            content,
            axis.toPage({ x, y: away * (depth + widthOf(content) / 2) }),
            degrees + (degrees > 0 ? -90 : 90),
          )
        : strip(content, x, side * (depth + heightOf(content) / 2)),
    );
    const unit = hasUnits ? [] : context.notation.unit(LENGTH);
    if (unit.length === 0) return row;
    const content = setText(context, [[upright('['), ...unit, upright(']')]], size);
    return [...row, strip(content, axis.fromPage(chain.stations.at(-1)!.point).x + 8 + widthOf(content) / 2, 0)];
  }
  return undefined;
}

function stretchesOf(context: FrameContext, { stations, label }: Chain, axis: Axis, hasUnits: boolean): Stretch[] {
  const { notation } = context;
  const spans = stations.slice(1).map((to, index) => {
    const from = stations[index]!;
    const length = distanceBetween(from, to);
    const text = hasUnits ? notation.asWritten(length, LENGTH) : notation.given(length);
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
