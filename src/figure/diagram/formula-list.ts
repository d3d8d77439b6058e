import { widthOf } from '../../placement/spots.js';
import { subscripted } from '../../typeset/markup.js';
import type { RichText } from '../../typeset/rich-text.js';
import { EQUALS, inline, italic, plainText, upright } from '../../typeset/rich-text.js';
import { typeset } from '../../typeset/typeset.js';
import { formulaColumns } from '../columns.js';
import type { FigureContext, PageContext } from '../context.js';
import { TYPE_SIZE } from '../context.js';
import type { Subplot } from '../stack.js';
import { say } from '../words.js';
import { withX } from './note-texts.js';
import type { PositionNote } from './notes.js';
import type { Quantity } from './quantities.js';
import type { PositionText, ValueNote } from './value-note.js';

const LIST_MARGIN = 3;
const MOST_CONDITIONS = 12;

/** What is written on a diagram. */
export interface Notes {
  readonly values: readonly ValueNote[];
  readonly zeros: readonly PositionNote[];
}

/** The notes with short names in place of long formulas, and what those names stand for. */
export interface ShortNotes extends Notes {
  readonly list: readonly RichText[];
  /** The formulas of x₁, x₂, … in this diagram and those above it. */
  readonly places: readonly string[];
}

/** Names every formula that is wider than `room`: the values M₁, M₂, … and the positions x₁, x₂, … from the left. */
export function withShortNames(context: PageContext, { symbol }: Quantity, notes: Notes, room: number): ShortNotes {
  if (!context.notation.symbolic) return { ...notes, list: [], places: [] };
  const isLong = (text: RichText): boolean => widthOf(typeset([text], TYPE_SIZE, context.font)) > room;
  const list: RichText[] = [];

  const names = new Map<string, RichText>();
  let count = 0;
  const short = ({ text, name }: ValueNote): RichText => {
    const key = plainText(text);
    if (!names.has(key)) {
      names.set(key, name ?? subscripted(symbol, [upright(`${++count}`)]));
      list.push([...names.get(key)!, EQUALS, ...text]);
    }
    return names.get(key)!;
  };
  // A place keeps its name from one diagram to the next.
  // Where each interval has its own coordinate, x₁ and x₂ are taken.
  const letter = context.options.coordinates === 'shared' ? 'x' : 's';
  const places = [...context.namedPlaces];
  const place = (position: PositionText): PositionText => {
    if (!isLong(position.text)) return position;
    const key = plainText(position.text);
    if (!places.includes(key)) places.push(key);
    const name = subscripted([italic(letter)], [upright(`${places.indexOf(key) + 1}`)]);
    if (!context.namedPlaces.includes(key)) list.push([...name, EQUALS, ...position.text]);
    return { text: name, isName: true, withoutUnit: () => name };
  };

  // The named maximum goes first, so that an equal value elsewhere shares its name.
  const inOrder = notes.values.toSorted((a, b) => Number(!a.name) - Number(!b.name) || a.tip.point.x - b.tip.point.x);
  const texts = new Map(inOrder.filter(({ text }) => isLong(text)).map((note) => [note, short(note)]));
  const values = notes.values.map((note): ValueNote => {
    const named = texts.has(note) ? { text: texts.get(note)!, name: undefined } : {};
    return { ...note, ...named, position: note.position && place(note.position) };
  });
  return { values, zeros: notes.zeros.map((zero) => ({ ...zero, position: place(zero.position) })), list, places };
}

/** The list under a diagram: the formulas that have short names, the equations, and when all of it holds. */
export function drawFormulaList(
  context: PageContext,
  notes: ShortNotes,
  equations: readonly Subplot[] = [],
): Subplot[] {
  context.namedPlaces.splice(0, Infinity, ...notes.places);
  const remarks = context.options.show.conditions ? conditionLines(context, notes) : [];
  const lists = [
    ...formulaColumns(
      context,
      notes.list.map((text) => ({ text, color: context.theme.ink })),
      remarks,
    ),
    ...equations,
  ];
  // The space below keeps the list apart from the labels of the next diagram.
  for (const { canvas } of lists.slice(-1)) canvas.pad(canvas.obstacles.extent, LIST_MARGIN);
  return lists;
}

function conditionLines(context: PageContext, notes: ShortNotes): RichText[][] {
  const provisos = provisosOf(context, notes);
  const governs = notes.values.flatMap((note): RichText[][] => {
    const phrases = note.governs ? context.notation.conditions([note.governs.conditions]) : [];
    const isNew =
      phrases.length > 0 && provisos.every((one) => plainText(one.phrases.flat()) !== plainText(phrases.flat()));
    return isNew ? [[say(context, 'greatest', { moment: note.governs!.name }), ...phrases]] : [];
  });
  return [...provisos.map((one) => remarkOf(one, notes.list, provisos.length === 1)), ...governs];
}

/** The formulas of a diagram that hold under the same conditions, and those conditions as phrases. */
interface Proviso {
  readonly subjects: RichText[];
  readonly phrases: RichText[];
}

/** After too many conditions to print, it seeks no more, because each takes some work. */
function provisosOf(context: PageContext, { values, zeros }: Notes): Proviso[] {
  const provisos = new Map<string, Proviso>();
  let count = 0;
  for (const note of [...values, ...zeros]) {
    const own = note.conditions && count > MOST_CONDITIONS ? [undefined] : (note.conditions?.() ?? []);
    count += own.flat().length;
    const phrases = context.notation.conditions(own);
    if (phrases.length === 0) continue;
    const key = plainText(phrases.flat());
    if (!provisos.has(key)) provisos.set(key, { subjects: [], phrases });
    const { subjects } = provisos.get(key)!;
    const texts = [...('text' in note ? [note.text] : []), ...(note.position ? [withX(context, note.position)] : [])];
    subjects.push(...texts.map(inline).filter((text) => !subjects.some((one) => plainText(one) === plainText(text))));
  }
  return [...provisos.values()];
}

/** A condition names its formulas, unless it is the only one and all the list above it needs it. */
function remarkOf({ subjects, phrases }: Proviso, list: readonly RichText[], isOnly: boolean): RichText[] {
  const needsIt = (entry: RichText): boolean =>
    subjects.some((subject) => plainText(entry).startsWith(plainText([...subject, EQUALS])));
  if (isOnly && list.every(needsIt)) return phrases;
  // An equation reads on into its condition, but a bare name does not.
  const last = plainText(subjects.at(-1)!).includes('=') ? [] : [upright(':')];
  return [
    ...subjects.map((text, index) => [...text, ...(index < subjects.length - 1 ? [upright(',')] : last)]),
    ...phrases,
  ];
}

/** A field may be zero throughout for the sample numbers alone, as N is when the angle α is 90°. */
export function zeroByChance(context: FigureContext, { field }: Quantity): Subplot[] {
  const { symbolic } = context.notation;
  const isByChance = context.solution.intervals.some((_, index) => symbolic?.coefficients(field, index).length);
  return isByChance && context.options.show.conditions
    ? formulaColumns(context, [], [[say(context, 'onlyAsDrawn')]])
    : [];
}
