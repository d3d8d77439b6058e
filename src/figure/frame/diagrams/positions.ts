import { circle, polyline } from '../../../geometry/paths.js';
import { ABOVE, BELOW, distance, gapBetween, grown, opposite, overlap } from '../../../geometry/plane.js';
import type { Spot } from '../../../placement/spots.js';
import { spotAlong, spotAt } from '../../../placement/spots.js';
import { write } from '../../../placement/write.js';
import { fromName } from '../../../typeset/markup.js';
import { inline, type RichText, upright } from '../../../typeset/rich-text.js';
import type { Typeset } from '../../../typeset/types.js';
import { pen, setText } from '../../context.js';
import { zeroNotes } from '../../diagram/notes.js';
import type { PositionText } from '../../diagram/value-note.js';
import { say, spaced } from '../../words.js';
import type { FrameContext } from '../context.js';
import type { Sketch } from '../sketch.js';
import { pointOn } from '../sketch.js';
import { gapTo, type Plot } from './plots.js';
import { tipOf, type Value, zeroText } from './value.js';

const TYPE = 7.2;
const LINE_GAP = 2;
const DOT_RADIUS = 1.05;
const TICK = 2.8;
/** A position keeps this far from the values that are not its own. */
const APART = { byItsValue: 4.5, atTheFoot: 18 };
/** A zero that is nearer than this to the point of a value could be taken for that point. */
const NEAR_A_VALUE = 8;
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
  // These have said from which node their distances run, and run from the left, as a reader would guess.
  const measured = new Set<Plot>();
  for (const [value, spot] of written) {
    const { plot, note } = value;
    markPoint(sketch, value);
    if (!note.position) continue;
    const content = bracketed(context, fromStart(context, plot, note.position));
    const others = [...written.values()].filter((other) => other !== spot);
    const apart = (spots: readonly Spot[], gap: number): Spot[] =>
      spots.filter(({ box }) => others.every((other) => !overlap(grown(box, gap), other.box)));
    const found =
      apart(byTheValue(value, spot, content), APART.byItsValue).find(isFree(plot, 'byItsValue')) ??
      apart(atTheFoot(value, content), APART.atTheFoot).find(isFree(plot, 'byItself'));
    if (!found) continue;
    write(canvas, found, context.theme.ink);
    if (plot.placed.axis.direction.x > 0) measured.add(plot);
  }
  if (context.notation.symbolic) return;

  // On a straight line, a reader finds the place by proportion.
  const zeros = plots
    .filter(({ quantity }) => quantity.field === 'M')
    .flatMap((plot) =>
      zeroNotes(plot.placed.context, plot.quantity, plot.trace)
        .filter(({ x }) => plot.trace.pieceAt(x).degree >= 2)
        .map(({ x, position }) => ({ plot, x, position, point: pointOn(plot.placed, x) })),
    );
  if (zeros.some(({ point }) => tips.some((tip) => distance(tip, point) < NEAR_A_VALUE))) return;
  // Some of them alone would suggest that there are no others.
  const allOrNone = (isShort: boolean): Spot[] | undefined => {
    const spots: Spot[] = [];
    for (const { plot, x, position, point } of zeros) {
      const place = isShort && measured.has(plot) ? position.text : fromStart(context, plot, position);
      const found = atTheZero(plot, x, bracketed(context, place, zeroText(plot)))
        .filter(({ box }) => gapBetween(box, point) < ADRIFT && !spots.some((one) => overlap(grown(box, 8), one.box)))
        .find(isFree(plot, 'byItself'));
      if (!found) return undefined;
      spots.push(found);
    }
    return spots;
  };
  const spots = allOrNone(false) ?? allOrNone(true);
  if (!spots) return;
  for (const spot of spots) write(canvas, spot, context.theme.ink);
  const ticks = zeros.flatMap(({ plot: { placed }, x }) =>
    polyline(pointOn(placed, x, -TICK), pointOn(placed, x, TICK)),
  );
  canvas.draw('point', { path: ticks, stroke: pen(context.theme.ink, 'medium') });
}

/** A dot shows where a value holds on a curve that goes on, however short its ordinate is. A peak has its dot already. */
function markPoint({ canvas, context }: Sketch, value: Value): void {
  const { trace, quantity } = value.plot;
  const { halfRun, holds, point } = value.note.tip;
  if (halfRun || holds !== 0 || trace.keyPoints.turningPoints.some((one) => trace.pointOf(one).x === point.x)) return;
  const fill = context.theme.diagrams[quantity.field].line;
  canvas.paint('point', { path: circle(tipOf(value), DOT_RADIUS), fill });
}

/** 3 m from B */
function fromStart(context: FrameContext, { placed }: Plot, { text }: PositionText): RichText {
  return say(context, 'fromNode', { value: text, node: fromName(context.frame.nodes[placed.member.from]!.name) });
}

function bracketed(context: FrameContext, place: RichText, value?: RichText): Typeset {
  return setText(context, [inline(spaced(value, [upright('('), ...place, upright(')')]))], TYPE);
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
