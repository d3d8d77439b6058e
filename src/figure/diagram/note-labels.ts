import { ABOVE, BELOW, opposite, type Point, type Vertical } from '../../geometry/plane.js';
import { chained, type LabelRequest, merged, type Spot, spotAt, widthOf } from '../../placement/spots.js';
import { EQUALS, inline, italic, type RichText } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { settingsOf } from '../body/load-text.js';
import { type FigureContext, SMALL_TYPE, setText } from '../context.js';
import type { PlaceNote, ValueNote } from './notes.js';
import { TURNED_COST, turnedSpots, valueSpots } from './value-spots.js';

/**
 * `plain` writes a turning point's position at the foot of its ordinate. `stacked` writes it under the value, which
 * leaves the axis to the zeros. `ruled` leaves all positions to a ruler under the diagram, and `turned` does the same
 * and stands values along their ordinates where they have no room side by side.
 */
export type NoteStyle = 'plain' | 'stacked' | 'ruled' | 'turned';

const X_EQUALS: RichText = [italic('x'), EQUALS];
/** What it costs to leave `M_max =` out, or to put a fraction on the line. */
const NEXT_SETTING = 2;

export function noteLabels(
  context: FigureContext,
  values: readonly ValueNote[],
  zeros: readonly PlaceNote[],
  style: NoteStyle,
): LabelRequest[] {
  const crowded = style === 'turned' ? crowdedNotes(context, values) : undefined;
  const labels = values.map((note) =>
    valueLabel(context, note, style === 'stacked' && !!note.place, !!crowded?.has(note)),
  );
  for (const { place, point, side } of style === 'plain' ? values : []) {
    if (place) labels.push(placeLabel(context, { x: point.x, place }, [point.y === 0 ? side : opposite(side)]));
  }
  const feet = style === 'stacked' ? values.flatMap(({ place, point }) => (place ? [{ x: point.x, y: 0 }] : [])) : [];
  for (const zero of hasRuler(style) ? [] : zeros) {
    const otherPoints = feet.filter(({ x }) => Math.abs(x - zero.x) < 60);
    labels.push(placeLabel(context, zero, [BELOW, ABOVE], otherPoints));
  }
  return labels;
}

export function hasRuler(style: NoteStyle): boolean {
  return style === 'ruled' || style === 'turned';
}

/** Those with a neighbour on the same side of the axis nearer than their own width. */
function crowdedNotes(context: FigureContext, values: readonly ValueNote[]): Set<ValueNote> {
  const crowded = [ABOVE, BELOW].flatMap((side) => {
    const row = values.filter((note) => note.side === side).sort((a, b) => a.point.x - b.point.x);
    return row.filter((note, index) => {
      const width = widthOf(setText(context, [inline(note.text)])) + 3;
      const isNear = (other: ValueNote | undefined): boolean =>
        !!other && Math.abs(other.point.x - note.point.x) < width;
      return 2 * (note.halfRun ?? 0) < width && (isNear(row[index - 1]) || isNear(row[index + 1]));
    });
  });
  return new Set(crowded);
}

function valueLabel(context: FigureContext, note: ValueNote, isStacked: boolean, isCrowded: boolean): LabelRequest {
  const set = (text: RichText): Typeset[] =>
    isStacked ? [setText(context, [text, [...X_EQUALS, ...inline(note.place!.text)]])] : settingsOf(context, text);
  const settings = note.name ? [...set([...note.name, EQUALS, ...note.text]), ...set(note.text)] : set(note.text);
  const content = settings.at(-1)!;
  const level = (cost: number): Iterable<Spot>[] =>
    settings.map((setting, choice) => valueSpots(setting, note, cost + NEXT_SETTING * choice));
  return {
    content,
    anchor: note.point,
    color: context.theme.ink,
    outward: note.side,
    group: 'value',
    leans: note.isHemmedIn ? note.holds : 0,
    priority: note.isExtreme ? 9 : note.place ? 8 : note.isHemmedIn ? 7 : 5,
    spots: () => merged(isCrowded ? [turnedSpots(content, note), ...level(TURNED_COST + 3)] : level(0)),
  };
}

/** With one side given, it belongs under an ordinate. With both, it goes into an empty corner beside a zero. */
function placeLabel(
  context: FigureContext,
  { x, place: { text } }: PlaceNote,
  sides: readonly Vertical[],
  otherPoints?: readonly Point[],
): LabelRequest {
  const full = settingsOf(context, [...X_EQUALS, ...text], SMALL_TYPE);
  const spots = (): Iterable<Spot> =>
    chained(merged(full.map((content, choice) => byTheAxis(content, x, sides, choice))), () =>
      byTheAxis(setText(context, [inline(text)], SMALL_TYPE), x, sides, 5),
    );
  const [color, priority] = [context.theme.ink, sides.length === 1 ? 6.5 : 6];
  return {
    anchor: { x, y: 0 },
    content: full.at(-1)!,
    spots,
    color,
    priority,
    outward: sides[0]!,
    group: 'place',
    otherPoints,
  };
}

function* byTheAxis(content: Typeset, x: number, sides: readonly Vertical[], cost: number): Iterable<Spot> {
  const isFoot = sides.length === 1;
  for (const [rank, way] of (isFoot ? [0, 0.4, -0.4, 1, -1] : [1, -1, 0, 0.5, -0.5]).entries()) {
    const extra = isFoot ? Math.abs(way) * 5 : rank * 0.3;
    for (const side of sides) {
      yield spotAt(content, { x: x + way * 2, y: side * 3.6 }, 0.5 - way / 2, side === ABOVE ? 1 : 0, cost + extra);
    }
  }
}
