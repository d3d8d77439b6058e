import { ABOVE, BELOW, opposite } from '../../../geometry/plane.js';
import { approximateReal } from '../../../math/real.js';
import { LENGTH } from '../../../model/units.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { spotAlong } from '../../../placement/spots.js';
import { piecesOf, writeStrip } from '../../../placement/strips.js';
import { fromName, subscripted } from '../../../typeset/markup.js';
import { SMALL_TYPE, settingsOf } from '../../context.js';
import { drawFormulaList, withShortNames } from '../../diagram/formula-list.js';
import { positionSettings } from '../../diagram/note-texts.js';
import { ordinateNotes } from '../../diagram/notes.js';
import type { Quantity } from '../../diagram/quantities.js';
import { say } from '../../words.js';
import { barValuePlaces } from '../bar-values.js';
import { memberName } from '../context.js';
import type { Picture } from '../grid.js';
import { nodeLetters, placeValues, WIDEST_VALUE, writeIfRoom } from '../labelling.js';
import { listByName, type NamedValues } from '../named-values.js';
import type { Sketch } from '../sketch.js';
import { pointOn } from '../sketch.js';
import { withoutTwins } from './corners.js';
import { AXIS_WIDTH } from './paint.js';
import type { Plot } from './plots.js';
import { endOfValue, type Value, valueRequest } from './value-labels.js';
import { valueTable } from './value-table.js';

export const LETTER_TYPE = 8.5;

/** Writes every end value and extreme at its diagram, and the letters of the nodes, between two `sides`. Where they do not fit, a table gives them. */
export function writeValues(
  sketch: Sketch,
  plots: readonly Plot[],
  quantity: Quantity,
  [least, most]: readonly [number, number],
  isLastTry: boolean,
): Pick<Picture, 'isCrowded' | 'lists'> {
  const { context, canvas } = sketch;
  const all = plots.flatMap((plot) =>
    ordinateNotes(plot.placed.context, plot.quantity, plot.trace).map((note): Value => ({ plot, note })),
  );
  const once = withoutTwins(sketch, all, quantity);

  // In symbols, the place of an extreme is a long formula that few readers want.
  const notes = once.map(({ note }) => (context.notation.symbolic ? { ...note, position: undefined } : note));
  const short = withShortNames(context, quantity, { values: notes, zeros: [] }, WIDEST_VALUE);
  const values = withoutBraces(
    sketch,
    once.map((value, index) => ({ ...value, note: short.values[index]! })),
  );
  const ofMember = plots.map((): Value[] => []);
  for (const value of values) ofMember[value.plot.placed.index]!.push(value);
  const within = (request: LabelRequest): LabelRequest => ({
    ...request,
    allows: (spot) => spot.box.left >= least && spot.box.right <= most && request.allows?.(spot) !== false,
  });
  const requests = (size: number): LabelRequest[] =>
    values.map((value) => within(valueRequest(value, ofMember[value.plot.placed.index]!, size)));
  const letters = context.options.show.letters ? nodeLetters(sketch, LETTER_TYPE) : [];

  const left = placeValues(
    sketch,
    requests,
    isLastTry,
    letters.map((one) => within({ ...one, priority: 2 })),
  );
  if (!left) return isLastTry ? { lists: valueTable(sketch, quantity) } : { isCrowded: true };
  writeIfRoom(canvas, values.flatMap((value, rank) => (left.includes(rank) ? [] : positionRequest(value))).map(within));
  // A leader to one of these would cross other members.
  const listed = left.map((rank) => namedValue(sketch, values[rank]!, quantity));
  return { lists: [...listByName(context, listed), ...drawFormulaList(context, short)] };
}

/** Writes the value of each brace along it, and returns the other values. */
function withoutBraces(sketch: Sketch, values: readonly Value[]): Value[] {
  const { canvas, context } = sketch;
  const braces = values
    .filter(({ plot }) => plot.isBrace)
    .map((value) => ({
      value,
      placed: value.plot.placed,
      settings: settingsOf(context, value.note.text, SMALL_TYPE),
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
  const distance = approximateReal(tip.point.x / placed.context.xScale.pointsPerUnit);
  const position = end
    ? fromName(context.frame.nodes[placed.member[end]]!.name)
    : !tip.halfRun &&
      !context.notation.symbolic &&
      context.notation.reading({ value: distance, formula: () => undefined }, LENGTH);
  const name = subscripted(symbol, memberName(context, placed.member));
  return { name, texts: [position ? say(context, 'at', { value: text, position }) : text] };
}

/** The distance of an extreme along its member stands at the foot of its ordinate. */
function positionRequest({ plot, note: { position, tip } }: Value): LabelRequest[] {
  if (!position) return [];
  const { axis, context } = plot.placed;
  const side = opposite(tip.side);
  const settings = positionSettings(context, position);
  const at = { x: tip.point.x, y: side * (side === BELOW ? 5.6 : 3.6) };
  const spots = (): Spot[] =>
    [0.5, 0.2, 0.8, 0, 1].flatMap((across) =>
      [0, 3, 8].flatMap((further) =>
        settings.map((content) =>
          spotAlong(axis, content, { x: at.x, y: at.y + side * further }, across, side === ABOVE ? 1 : 0, 0),
        ),
      ),
    );
  return [
    {
      anchor: pointOn(plot.placed, at.x),
      content: settings[0]!,
      spots,
      color: context.theme.ink,
      priority: 1,
      outward: side,
    },
  ];
}
