import type { Axis } from '../../../geometry/axis.js';
import { onAxis } from '../../../geometry/paths.js';
import type { Point, Vertical } from '../../../geometry/plane.js';
import { LENGTH } from '../../../model/units.js';
import type { LabelRequest } from '../../../placement/spots.js';
import { heightOf, widthOf } from '../../../placement/spots.js';
import { fromMarkup } from '../../../typeset/markup.js';
import type { RichText } from '../../../typeset/rich-text.js';
import { plainText, upright } from '../../../typeset/rich-text.js';
import { chainShapes } from '../../body/dimensions.js';
import type { Place } from '../../body/places.js';
import { distanceBetween } from '../../body/places.js';
import { SMALL_TYPE, setText, settingsOf } from '../../context.js';
import type { FrameContext } from '../context.js';
import type { Drawing } from './drawing.js';
import { guideLine, labelAlong } from './drawing.js';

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

/** Draws a chain along an axis, with faint lines to its stations, and returns its lengths, which stand on `side`. */
export function drawChain(
  { canvas, context }: Drawing,
  { stations, label }: Chain,
  axis: Axis,
  side: Vertical,
): LabelRequest[] {
  const { notation, theme, options } = context;
  const xs = stations.map(({ point }) => axis.fromPage(point).x);
  canvas.draw(
    'dimension',
    ...chainShapes(context, xs, EXTENSION).map((shape) => ({ ...shape, path: onAxis(shape.path, axis) })),
  );
  for (const { point } of options.show.guides ? stations : []) {
    const { x, y } = axis.fromPage(point);
    const points = [Math.sign(y) * EXTENSION, y - Math.sign(y) * 4].map((depth) => axis.toPage({ x, y: depth }));
    canvas.leaders.push(guideLine(theme, ...points));
  }
  const spans = stations.slice(1).map((to, index) => {
    const text =
      label === undefined ? notation.asWritten(distanceBetween(stations[index]!, to), LENGTH) : fromMarkup(label);
    return { text: text ?? [], left: xs[index]!, right: xs[index + 1]! };
  });
  const sides = [axis.isLevel ? 0.4 : 1.2, 2.4, -2.4].map((depth) => side * depth);
  return withRepeatsCounted(context, spans, axis).flatMap(({ text, left, right }) =>
    text.length > 0
      ? [
          labelAlong(settingsOf(context, text, SMALL_TYPE), axis, [left, right], sides, {
            color: theme.ink,
            priority: 3,
          }),
        ]
      : [],
  );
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
    if (run.length < 3 || (axis.isLevel ? widthOf(content) : heightOf(content)) + 4.4 <= right - left) return run;
    return [{ text: [upright(`${run.length} × `), ...text], left, right: run.at(-1)!.right }];
  });
}
