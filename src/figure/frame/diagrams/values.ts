import { ABOVE, BELOW, opposite } from '../../../geometry/plane.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { spotAlong } from '../../../placement/spots.js';
import { drawFormulaList, withShortNames } from '../../diagram/formula-list.js';
import { positionSettings } from '../../diagram/note-texts.js';
import { ordinateNotes } from '../../diagram/notes.js';
import type { Quantity } from '../../diagram/quantities.js';
import type { Picture } from '../grid.js';
import { nodeLetters, placeValues, WIDEST_VALUE, writeIfRoom } from '../labelling.js';
import type { Sketch } from '../sketch.js';
import { pointOn } from '../sketch.js';
import { withoutTwins } from './corners.js';
import type { Plot } from './plots.js';
import { type Value, valueRequest } from './value-labels.js';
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
  const values = once.map((value, index) => ({ ...value, note: short.values[index]! }));
  const ofMember = plots.map((): Value[] => []);
  for (const value of values) ofMember[value.plot.placed.index]!.push(value);
  const within = (request: LabelRequest): LabelRequest => ({
    ...request,
    allows: (spot) => spot.box.left >= least && spot.box.right <= most && request.allows?.(spot) !== false,
  });
  const requests = (size: number): LabelRequest[] =>
    values.map((value) => within(valueRequest(value, ofMember[value.plot.placed.index]!, size)));
  const letters = context.options.show.letters ? nodeLetters(sketch, LETTER_TYPE) : [];

  if (!placeValues(sketch, requests, isLastTry, letters.map((one) => within({ ...one, priority: 2 })))) {
    return isLastTry ? { lists: valueTable(sketch, quantity) } : { isCrowded: true };
  }
  writeIfRoom(canvas, values.flatMap(positionRequest).map(within));
  return { lists: drawFormulaList(context, short) };
}

/** The distance of an extreme along its member stands at the foot of its ordinate. */
function positionRequest({ plot, note: { position, tip } }: Value): LabelRequest[] {
  if (!position) return [];
  const { axis, context } = plot.placed;
  const side = opposite(tip.side);
  const settings = positionSettings(context, position);
  const at = { x: tip.point.x, y: side * (side === BELOW ? 5.6 : 3.6) };
  const spots = (): Spot[] =>
    settings.map((content, rank) => spotAlong(axis, content, at, 0.5, side === ABOVE ? 1 : 0, rank));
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
