import { clamp } from '../../geometry/plane.js';
import { peakOf } from '../../model/value-at.js';
import { commit, isTooMany, placeLabels } from '../../placement/arrange.js';
import type { Canvas } from '../../placement/canvas.js';
import { formulaColumns } from '../columns.js';
import { type FigureContext, setText } from '../context.js';
import type { Extremes } from '../scales.js';
import { statedScale } from '../scales.js';
import type { Subplot } from '../stack.js';
import { emptyAxis } from './axis.js';
import type { Layout } from './choose-layout.js';
import { chooseLayout } from './choose-layout.js';
import { drawEquations } from './equations.js';
import type { ShortNotes } from './formula-list.js';
import { drawFormulaList, withShortNames, zeroByChance } from './formula-list.js';
import { hasRuler } from './note-labels.js';
import { valueNotes, zeroNotes } from './notes.js';
import { blockedOut, paintDiagram } from './paint-diagram.js';
import type { Quantity } from './quantities.js';
import { drawRuler, drawValueRows } from './rows.js';
import { inscription, titleLine, writeAbove } from './titles.js';
import { Trace } from './trace.js';

/** Sizes in points on a page 150 mm wide: the beam's length, a diagram's whole height, and its height on one side. */
const FULL_SIZE = { span: 340, height: 96, side: 60 };
/** On each side of an empty axis. */
export const BLANK_ROOM = 45;
/** The part of that height that each diagram takes. */
const SHARE: Readonly<Record<Quantity['field'], number>> = {
  V: 0.92,
  M: 1,
  N: 0.55,
  load: 0.55,
  slope: 0.7,
  deflection: 0.7,
};

/** Formulas wider than this, in points, get short names. If the diagram is still crowded, the next width is tried. */
const FORMULA_WIDTHS = [84, 44, 26];
/** A layout that costs more than this is crowded. */
const CROWDED = 14;

/** A diagram at one height, with what is to be written on it. */
interface Draft extends ShortNotes {
  readonly trace: Trace;
  readonly canvas: Canvas;
}

/** The scale, in points per unit of the field, at which all the given diagrams fit. */
export function scaleFor({ xScale }: FigureContext, field: Quantity['field'], diagrams: readonly Extremes[]): number {
  const highest = Math.max(0, ...diagrams.map(({ max }) => max.value.approx));
  const lowest = Math.max(0, ...diagrams.map(({ min }) => -min.value.approx));
  const size = SHARE[field] * clamp((xScale.right - xScale.left) / FULL_SIZE.span, 0.7, 1.2);
  return size * Math.min(FULL_SIZE.height / (highest + lowest), FULL_SIZE.side / Math.max(highest, lowest));
}

/** Draws a diagram with all its values. With a `fixedScale`, it never grows to make room for them. */
export function drawDiagram(context: FigureContext, quantity: Quantity, fixedScale?: number): Subplot[] {
  const keyPoints = context.solution.keyPoints(quantity.field);
  const stated = statedScale(context, quantity.field, [keyPoints]);
  if (context.options.blank) {
    const room = stated ? stated * peakOf(context.solution, quantity.field) : BLANK_ROOM * SHARE[quantity.field];
    return [emptyAxis(context, quantity, room)];
  }
  if (keyPoints.isZero) return [inscription(context, quantity), ...zeroByChance(context, quantity)];

  const scale = scaleFor(context, quantity.field, [keyPoints]);
  const layoutFor = (room: number): Layout<Draft> =>
    chooseLayout(context, (growth) => draftOf(context, quantity, fixedScale ?? stated ?? scale * growth, room));
  let layout = layoutFor(FORMULA_WIDTHS[0]!);
  for (const room of context.notation.symbolic ? FORMULA_WIDTHS.slice(1) : []) {
    // With hundreds of values, not even short names would fit.
    if (layout.cost > CROWDED && !isTooMany(layout.draft.canvas, layout.draft.values.length / 2))
      layout = layoutFor(room);
  }
  const { draft, arrangement, style } = layout;
  const { trace, canvas, values, zeros } = draft;
  const areas = paintDiagram(context, canvas, quantity, trace);
  if (arrangement) commit(canvas, arrangement);
  else drawValueRows(context, canvas, trace, values, zeros);
  const dropLines = hasRuler(style) ? drawRuler(context, canvas, values, zeros) : [];
  if (areas) placeLabels(canvas, areas.outside);
  if (context.titles === 'above') writeAbove(context, canvas, setText(context, [titleLine(context, quantity)]));
  // Two diagrams that came very close together would look like one shape.
  canvas.pad(trace.band.range(context.xScale.left, context.xScale.right), 5);

  // A zero of one diagram lies over a turning point of the next.
  const links = [...(quantity.marksZeros ? keyPoints.zeros : []), ...keyPoints.turningPoints].map(
    (p) => trace.pointOf(p).x,
  );
  const meets = (x: number): { top: number; bottom: number } => {
    const { top, bottom } = trace.band.range(x - 0.01, x + 0.01);
    return { top, bottom: dropLines.includes(x) ? canvas.obstacles.extent.bottom + 2 : bottom };
  };
  links.push(...context.options.marks.map(({ value }) => context.xScale.x(value)));
  return [
    { canvas, links, meets, pointAt: (at) => trace.pointAt(at) },
    ...formulaColumns(context, areas?.list ?? []),
    ...drawFormulaList(context, draft, drawEquations(context, quantity)),
  ];
}

function draftOf(context: FigureContext, quantity: Quantity, scale: number, room: number): Draft {
  const trace = new Trace(context, quantity, scale);
  const zeros = quantity.marksZeros ? zeroNotes(context, quantity, trace) : [];
  const notes = withShortNames(context, quantity, { zeros, values: valueNotes(context, quantity, trace) }, room);
  const canvas = blockedOut(context, quantity, trace);
  quantity.overlay?.(canvas);
  return { ...notes, trace, canvas };
}
