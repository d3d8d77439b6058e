import type { Typeset } from '../../model/scene.js';
import { settingsOf } from '../body/load-text.js';
import { ABOVE, BELOW, opposite, type Vertical } from '../geometry.js';
import { type LabelRequest, merged, type Spot, spotAt, widthOf } from '../layout/spots.js';
import { type Sheet, SMALL_TYPE, setText } from '../sheet.js';
import { EQUALS, inline, italic, type RichText, upright } from '../text/rich-text.js';
import type { PlaceNote, ValueNote } from './notes.js';
import { TURNED_COST, turnedSpots, valueSpots } from './value-spots.js';

/**
 * `plain` writes a turning point's position at the foot of its ordinate. `stacked` writes it under the value, which
 * leaves the axis to the zeros. `turned` stands values along their ordinates where they have no room side by side.
 * `packed` does both, for a diagram of many spans.
 */
export type NoteStyle = 'plain' | 'stacked' | 'turned' | 'packed';

const X_EQUALS: RichText = [italic('x'), EQUALS];
/** What it costs to leave `M_max =` out, or to put a fraction on the line. */
const NEXT_SETTING = 2;

export function noteLabels(
  sheet: Sheet,
  values: readonly ValueNote[],
  zeros: readonly PlaceNote[],
  style: NoteStyle,
): LabelRequest[] {
  const mayTurn = style === 'turned' || style === 'packed';
  const crowded = mayTurn ? crowdedNotes(sheet, values, style === 'packed' ? zeros : []) : new Set<ValueNote>();
  const valueLabels = values.flatMap((note): LabelRequest[] => {
    const isStacked = (style === 'stacked' || style === 'packed') && note.place !== undefined;
    const label = valueLabel(sheet, note, isStacked, crowded.has(note));
    if (!note.place || isStacked) return [label];
    const side = note.point.y === 0 ? note.side : opposite(note.side);
    return [label, placeLabel(sheet, { x: note.point.x, text: note.place }, [side], mayTurn)];
  });
  return [...valueLabels, ...zeros.map((zero) => placeLabel(sheet, zero, [BELOW, ABOVE], mayTurn))];
}

/** Those with a neighbour on the same side of the axis, or one of `zeros`, nearer than their own width. */
function crowdedNotes(sheet: Sheet, values: readonly ValueNote[], zeros: readonly PlaceNote[]): Set<ValueNote> {
  const crowded = [ABOVE, BELOW].flatMap((side) => {
    const row = values.filter((note) => note.side === side).sort((a, b) => a.point.x - b.point.x);
    return row.filter((note, index) => {
      const width = widthOf(setText(sheet, [inline(note.text)])) + 3;
      const isNear = (other: ValueNote | undefined): boolean =>
        !!other && Math.abs(other.point.x - note.point.x) < width;
      return (
        2 * (note.halfRun ?? 0) < width &&
        (isNear(row[index - 1]) || isNear(row[index + 1]) || zeros.some(({ x }) => Math.abs(x - note.point.x) < width))
      );
    });
  });
  return new Set(crowded);
}

function valueLabel(sheet: Sheet, note: ValueNote, isStacked: boolean, isCrowded: boolean): LabelRequest {
  const texts = note.name ? [[...note.name, EQUALS, ...note.text], note.text] : [note.text];
  const settings = texts.flatMap((text) =>
    isStacked ? [setText(sheet, [text, [...X_EQUALS, ...inline(note.place!)]])] : settingsOf(sheet, text),
  );
  const content = settings.at(-1)!;
  const level = (cost: number): Iterable<Spot>[] =>
    settings.map((setting, choice) => valueSpots(setting, note, cost + NEXT_SETTING * choice));
  const inOneLine = (): Typeset =>
    isStacked ? setText(sheet, [inline([...note.text, upright(' at '), ...X_EQUALS, ...note.place!])]) : content;
  return {
    content,
    anchor: note.point,
    color: sheet.theme.ink,
    outward: note.side,
    kin: 'value',
    ...(note.isHemmedIn && note.holds !== 0 && { leans: note.holds }),
    priority: note.isExtreme ? 9 : note.place ? 8 : note.isHemmedIn ? 7 : 5,
    spots: () => merged(isCrowded ? [turnedSpots(inOneLine(), note), ...level(TURNED_COST + 3)] : level(0)),
  };
}

/** With one side given, it belongs under an ordinate. With both, it goes into an empty corner beside a zero. */
function placeLabel(sheet: Sheet, { x, text }: PlaceNote, sides: readonly Vertical[], mayTurn: boolean): LabelRequest {
  const full = settingsOf(sheet, [...X_EQUALS, ...text], SMALL_TYPE);
  const isFoot = sides.length === 1;
  function* around(setting: () => Typeset, cost: number, turned: boolean): Iterable<Spot> {
    const content = setting();
    const ways = isFoot ? [0, 0.4, -0.4, 1, -1] : [1, -1, 0, 0.5, -0.5];
    for (const gap of turned ? [3.6, 7] : [3.6]) {
      for (const [rank, way] of ways.entries()) {
        const extra = (gap - 3.6) * 0.5 + (isFoot && !turned ? Math.abs(way) * 5 : rank * 0.3);
        for (const side of sides) {
          const at = { x: x + way * (turned ? 1 : 2), y: side * gap };
          yield spotAt(content, at, 0.5 - way / 2, side === ABOVE ? 1 : 0, cost + extra, turned);
        }
      }
    }
  }
  const spots = (): Iterable<Spot> =>
    merged([
      ...full.map((content, choice) => around(() => content, choice, false)),
      around(() => setText(sheet, [inline(text)], SMALL_TYPE), 5, false),
      ...(mayTurn ? [around(() => full.at(-1)!, TURNED_COST + 0.5, true)] : []),
    ]);
  const look = { color: sheet.theme.ink, priority: isFoot ? 6.5 : 6, kin: 'place' };
  return { ...look, anchor: { x, y: 0 }, content: full.at(-1)!, outward: sides[0]!, spots };
}
