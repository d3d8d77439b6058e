import { boxOf, grown } from '../../../geometry/plane.js';
import { approximateReal } from '../../../math/real.js';
import { LENGTH } from '../../../model/units.js';
import { commit } from '../../../placement/arrange.js';
import type { LabelRequest } from '../../../placement/spots.js';
import { spotAlong } from '../../../placement/spots.js';
import { piecesOf, writeStrip } from '../../../placement/strips.js';
import { write } from '../../../placement/write.js';
import { fromName, subscripted } from '../../../typeset/markup.js';
import { setText, settingsOf } from '../../context.js';
import { drawFormulaList, withShortNames } from '../../diagram/formula-list.js';
import type { Quantity } from '../../diagram/quantities.js';
import type { Subplot } from '../../stack.js';
import { say } from '../../words.js';
import { barValuePlaces } from '../bar-values.js';
import { memberName } from '../context.js';
import { nodeLetters, placeValues, VALUE_TYPE, WIDEST_VALUE } from '../labelling.js';
import { listByName, type NamedValues } from '../named-values.js';
import type { Sketch } from '../sketch.js';
import { armsAt } from '../sketch.js';
import { withoutTwins } from './corners.js';
import { doubtOfLabels, doubtOfTips } from './doubt.js';
import { AXIS_WIDTH, shownMembers } from './paint.js';
import { gapTo, type Plot } from './plots.js';
import { writePositions } from './positions.js';
import { endOfValue, tipOf, type Value, valuesOf, zeroText } from './value.js';
import { valueRequest } from './value-labels.js';

export const LETTER_TYPE = 8.5;
const DOT_ROOM = 2;
const ZERO_CLEARANCE = { textAcross: 8, textUp: 5, ink: 1.3 };

/** The least and the greatest x that a label may reach. */
export type Sides = readonly [number, number];

export interface ValuesDraft {
  readonly doubt: number;
  /** Returns the lists that go under the picture. */
  write(): Subplot[];
}

/** Finds a place at its diagram for every end value and extreme, and for the letters of the nodes, if they fit. */
export function arrangeValues(
  sketch: Sketch,
  plots: readonly Plot[],
  quantity: Quantity,
  [least, most]: Sides,
  isLastTry: boolean,
): ValuesDraft | undefined {
  const { context, canvas } = sketch;
  const once = withoutTwins(sketch, plots.flatMap(valuesOf), quantity);

  // In symbols, the place of an extreme is a long formula that few readers want.
  const notes = once.map(({ note }) => (context.notation.symbolic ? { ...note, position: undefined } : note));
  const short = withShortNames(context, quantity, { values: notes, zeros: [] }, WIDEST_VALUE);
  const values = withoutBraces(
    sketch,
    once.map((value, index) => ({ ...value, note: short.values[index]! })),
  );
  // The dots of the values need some white too.
  for (const tip of values.filter(({ note }) => !note.tip.halfRun && note.tip.holds === 0).map(tipOf))
    canvas.block(grown(boxOf(tip, tip), DOT_ROOM));
  const ofMember = plots.map((): Value[] => []);
  for (const value of values) ofMember[value.plot.placed.index]!.push(value);
  const nearby = ({ plot }: Value): Value[] =>
    [plot, ...plot.neighbours].flatMap(({ placed }) => ofMember[placed.index]!);
  const within = (request: LabelRequest): LabelRequest => ({
    ...request,
    allows: (spot) => spot.box.left >= least && spot.box.right <= most && request.allows?.(spot) !== false,
  });
  const requests = (size: number): LabelRequest[] =>
    values.map((value) => within(valueRequest(value, nearby(value), size)));
  const shown = { ...sketch, members: shownMembers(sketch, plots) };
  const letters = context.options.show.letters ? nodeLetters(shown, LETTER_TYPE) : [];

  const found = placeValues(
    sketch,
    requests,
    isLastTry,
    // The letter of a free end has its usual place, in line with the member.
    letters.map((one, node) => within({ ...one, priority: armsAt(shown, node).length === 1 ? 9 : 2 })),
  );
  if (!found) return undefined;
  const { arrangement } = found;
  const writeAll = (): Subplot[] => {
    const isListed = found.requests.map((request) => arrangement.unplaced.has(request));
    for (const request of found.requests.filter((_, rank) => isListed[rank])) arrangement.withdraw(request);
    commit(canvas, arrangement);
    const spots = values.flatMap((value, rank) =>
      isListed[rank] ? [] : [[value, arrangement.placed.get(found.requests[rank]!)!] as const],
    );
    writePositions(sketch, plots, new Map(spots), [least, most]);
    writeZeros(sketch, plots);
    // A leader to one of these would cross other members.
    const listed = values.filter((_, rank) => isListed[rank]).map((value) => namedValue(sketch, value, quantity));
    return [...listByName(context, listed), ...drawFormulaList(context, short)];
  };
  return { doubt: doubtOfLabels(arrangement) + doubtOfTips(values), write: writeAll };
}

/** A member with no diagram says so, lest it seem forgotten. */
function writeZeros(sketch: Sketch, plots: readonly Plot[]): void {
  const { canvas, context } = sketch;
  if (context.options.values === 'none') return;
  for (const plot of plots.filter(({ isIdle, trace }) => !isIdle && trace.keyPoints.isZero)) {
    const { axis, length } = plot.placed;
    const content = setText(context, [zeroText(plot)], VALUE_TYPE);
    const spots = [0.5, 0.35, 0.65].flatMap((share) => [
      spotAlong(axis, content, { x: share * length, y: -3.5 }, 0.5, 1, 0),
      spotAlong(axis, content, { x: share * length, y: 5.5 }, 0.5, 0, 0),
    ]);
    const spot = spots.find(
      ({ box }) =>
        !canvas.obstacles.crowds(box, ZERO_CLEARANCE) &&
        plot.rivals.every((other) => other.isIdle || gapTo(other, box) > 8),
    );
    if (spot) write(canvas, spot, context.theme.ink);
  }
}

/** Writes the value of each brace along it, and returns the other values. */
function withoutBraces(sketch: Sketch, values: readonly Value[]): Value[] {
  const { canvas, context } = sketch;
  const braces = values
    .filter(({ plot }) => plot.isBrace)
    .map((value) => ({
      value,
      placed: value.plot.placed,
      settings: settingsOf(context, value.note.text, VALUE_TYPE),
      half: AXIS_WIDTH / 2,
    }));
  const places = barValuePlaces(sketch, braces);
  const written = braces.filter((brace) => {
    const strip = places.get(brace);
    const isFree = strip && !piecesOf(strip).some((box) => canvas.obstacles.touches(box));
    if (isFree) writeStrip(canvas, strip, context.theme.ink);
    return isFree;
  });
  return values.filter((value) => !written.some((brace) => brace.value === value));
}

/** M_BE: 66.61 at B. */
function namedValue({ context }: Sketch, value: Value, { symbol }: Quantity): NamedValues {
  const { placed } = value.plot;
  const { text, tip } = value.note;
  const end = endOfValue(value);
  const along = approximateReal(tip.point.x / placed.context.xScale.pointsPerUnit);
  const position = end
    ? fromName(context.frame.nodes[placed.member[end]]!.name)
    : !tip.halfRun &&
      !context.notation.symbolic &&
      context.notation.reading({ value: along, formula: () => undefined }, LENGTH);
  const name = subscripted(symbol, memberName(context, placed.member));
  return { name, texts: [position ? say(context, 'at', { value: text, position }) : text] };
}
