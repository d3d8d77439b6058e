import { circle } from '../geometry/paths.js';
import type { Point, Vertical } from '../geometry/plane.js';
import { ABOVE, BELOW } from '../geometry/plane.js';
import type { Rational } from '../math/rational.js';
import { placeLabels } from '../placement/arrange.js';
import type { Canvas } from '../placement/canvas.js';
import { pointerTo } from '../placement/pointer.js';
import { widthOf } from '../placement/spots.js';
import type { RichText } from '../typeset/rich-text.js';
import { typeset } from '../typeset/typeset.js';
import type { FigureContext, PageContext } from './context.js';
import { SMALL_TYPE, setText } from './context.js';
import type { Panel, Subplot } from './stack.js';
import { fromProse } from './words.js';

/** In points. A longer note is broken into lines. */
const LINE_LENGTH = 105;
const DOT_RADIUS = 1.1;

/** Adds the author's notes to a finished panel. They come last, so that they move none of its labels. */
export function withNotes(context: FigureContext, panel: Panel): Panel {
  const { options, xScale } = context;
  const notes = options.notes.filter((note) => note.panel === panel.name && note.text.trim());
  const homeOf = (at: Rational): Subplot =>
    panel.subplots.find(({ takesNote }) => takesNote?.(at)) ?? panel.subplots[0]!;
  for (const subplot of new Set(notes.map(({ at }) => homeOf(at.value)))) {
    const labels = notes
      .filter(({ at }) => homeOf(at.value) === subplot)
      .map(({ at, text }) => {
        const anchor = subplot.pointAt?.(at.value) ?? { x: xScale.x(at.value), y: 0 };
        return { anchor, text, side: anchor.y < 0 ? ABOVE : BELOW };
      });
    writeNotes(context, subplot.canvas, labels);
  }
  return panel;
}

/** Each note stands on `side` of its point, at the end of a leader. */
export function writeNotes(
  context: PageContext,
  canvas: Canvas,
  notes: readonly { anchor: Point; text: string; side: Vertical }[],
): void {
  const { ink } = context.theme;
  canvas.draw('note', ...notes.map(({ anchor }) => ({ path: circle(anchor, DOT_RADIUS), fill: ink })));
  placeLabels(
    canvas,
    notes.map(({ anchor, text, side }) =>
      pointerTo(anchor, setText(context, linesOf(context, text), SMALL_TYPE), side, ink),
    ),
  );
}

function linesOf({ font }: PageContext, text: string): RichText[] {
  const lines: string[] = [];
  // A number keeps its unit, and an equation and a script stay whole.
  for (const word of text.trim().split(/(?<![\d=])\s+(?!=|[^{]*\})/)) {
    const longer = `${lines.at(-1)} ${word}`;
    const fits = lines.length > 0 && widthOf(typeset([fromProse(longer)], SMALL_TYPE, font)) <= LINE_LENGTH;
    if (fits) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map(fromProse);
}
