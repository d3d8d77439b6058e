import { circle } from '../../../geometry/paths.js';
import { ABOVE, BELOW, boxOf, distance, gapBetween, grown, opposite } from '../../../geometry/plane.js';
import type { Spot } from '../../../placement/spots.js';
import { spotAlong, spotAt } from '../../../placement/spots.js';
import { write } from '../../../placement/write.js';
import { fromName } from '../../../typeset/markup.js';
import { inline, upright } from '../../../typeset/rich-text.js';
import type { Typeset } from '../../../typeset/types.js';
import { setText } from '../../context.js';
import { zeroNotes } from '../../diagram/notes.js';
import type { PositionText } from '../../diagram/value-note.js';
import { say } from '../../words.js';
import type { FrameContext } from '../context.js';
import type { Sketch } from '../sketch.js';
import { pointOn } from '../sketch.js';
import { gapTo, type Plot } from './plots.js';
import { tipOf, type Value } from './value-labels.js';

const TYPE = 7.2;
const LINE_GAP = 2;
const DOT_RADIUS = { value: 1.05, zero: 1.7 };
/** A point is alone if no value holds within this distance. */
const ALONE = 24;
/** On a slope, a level text may end up further than this from its point. */
const ADRIFT = 7;
/** A position stands close under its value, but one that stands by itself keeps well clear of all other text. */
const CLEARANCE = {
  byItsValue: { textAcross: 4.2, textUp: 1.8, ink: 1.3 },
  byItself: { textAcross: 9, textUp: 5, ink: 1.3 },
};

/**
 * Shows where the values hold, and where a curved moment changes sign. The distances are written only where there is
 * room for them, between two `sides`.
 */
export function writePositions(
  sketch: Sketch,
  plots: readonly Plot[],
  written: ReadonlyMap<Value, Spot>,
  [least, most]: readonly [number, number],
): void {
  const { canvas, context } = sketch;
  const tips = [...written.keys()].map(tipOf);
  const isFree = (plot: Plot, clearance: keyof typeof CLEARANCE) => {
    return ({ box }: Spot): boolean =>
      box.left >= least &&
      box.right <= most &&
      !canvas.obstacles.crowds(box, CLEARANCE[clearance]) &&
      plot.rivals.every((other) => other.isIdle || gapTo(other, box) > gapTo(plot, box) + 2);
  };
  for (const [value, spot] of written) {
    const { plot, note } = value;
    markPoint(sketch, value);
    if (!note.position) continue;
    const content = distanceText(context, plot, note.position);
    const isAlone = tips.filter((tip) => distance(tip, tipOf(value)) < ALONE).length === 1;
    const found =
      byTheValue(value, spot, content).find(isFree(plot, 'byItsValue')) ??
      (isAlone ? atTheFoot(value, content).find(isFree(plot, 'byItself')) : undefined);
    if (found) write(canvas, found, context.theme.ink);
  }
  for (const plot of context.notation.symbolic ? [] : plots.filter(({ quantity }) => quantity.field === 'M')) {
    for (const { x, position } of zeroNotes(plot.placed.context, plot.quantity, plot.trace)) {
      const point = pointOn(plot.placed, x);
      // On a straight line, a reader finds the place by proportion.
      if (plot.trace.pieceAt(x).degree < 2 || tips.some((tip) => distance(tip, point) < ALONE / 2)) continue;
      const found = atTheZero(plot, x, distanceText(context, plot, position, '0 '))
        .filter(({ box }) => gapBetween(box, point) < ADRIFT)
        .find(isFree(plot, 'byItself'));
      if (!found) continue;
      write(canvas, found, context.theme.ink);
      canvas.paint('point', { path: circle(point, DOT_RADIUS.zero), fill: context.theme.ink });
      canvas.block(grown(boxOf(point, point), DOT_RADIUS.zero));
    }
  }
}

/** A dot shows where a value holds on a curve that goes on, however short its ordinate is. A peak has its dot already. */
function markPoint({ canvas, context }: Sketch, value: Value): void {
  const { trace, quantity } = value.plot;
  const { halfRun, holds, point } = value.note.tip;
  if (halfRun || holds !== 0 || trace.keyPoints.turningPoints.some((one) => trace.pointOf(one).x === point.x)) return;
  const fill = context.theme.diagrams[quantity.field].line;
  canvas.paint('point', { path: circle(tipOf(value), DOT_RADIUS.value), fill });
}

/** (3 m from B), after a `value` if that is not written already. */
function distanceText(context: FrameContext, { placed }: Plot, { text }: PositionText, value = ''): Typeset {
  const from = say(context, 'fromNode', { value: text, node: fromName(context.frame.nodes[placed.member.from]!.name) });
  return setText(context, [inline([upright(`${value}(`), ...from, upright(')')])], TYPE);
}

function byTheValue({ plot, note }: Value, { box }: Spot, content: Typeset): Spot[] {
  const isAbove = plot.placed.axis.turn({ x: 0, y: note.tip.side }).y < -0.3;
  return (isAbove ? [ABOVE, BELOW] : [BELOW, ABOVE]).flatMap((way) =>
    [0.5, 0, 1].map((across) => {
      const x = box.left + across * (box.right - box.left);
      const y = way === ABOVE ? box.top - LINE_GAP : box.bottom + LINE_GAP;
      return spotAt(content, { x, y }, across, way === ABOVE ? 1 : 0, 0);
    }),
  );
}

function atTheFoot({ plot, note: { tip } }: Value, content: Typeset): Spot[] {
  const side = opposite(tip.side);
  return [3.6, 5.6].map((gap) =>
    spotAlong(plot.placed.axis, content, { x: tip.point.x, y: side * gap }, 0.5, side === ABOVE ? 1 : 0, 0),
  );
}

/** In one of the two corners that the curve leaves free. */
function atTheZero({ placed, trace }: Plot, x: number, content: Typeset): Spot[] {
  return [3.4, 5.4].flatMap((gap) =>
    [1, -1].map((way) => {
      const side = trace.pieceAt(x + way).y(x + way) > 0 ? ABOVE : BELOW;
      return spotAlong(placed.axis, content, { x: x + way, y: side * gap }, (1 - way) / 2, side === ABOVE ? 1 : 0, 0);
    }),
  );
}
