import type { Typeset } from '../../model/scene.js';
import { settingsOf } from '../body/load-text.js';
import { ABOVE, BELOW, opposite, type Vertical } from '../geometry.js';
import { type LabelRequest, type Spot, spotAt, spotBeyond, widthOf } from '../layout/spots.js';
import { type Sheet, SMALL_TYPE, setText } from '../sheet.js';
import { EQUALS, inline, italic, type RichText, upright } from '../text/rich-text.js';
import type { PlaceNote, ValueNote } from './notes.js';

/** In the `turned` style, values that have too little room side by side stand along their ordinates. */
export type NoteStyle = 'upright' | 'turned';

const X_EQUALS: RichText = [italic('x'), EQUALS];
const GAPS = [2.6, 4.2, 6.2, 8.6, 11.5];
const TURNED_COST = 2.2;

export function noteLabels(
  sheet: Sheet,
  values: readonly ValueNote[],
  zeros: readonly PlaceNote[],
  style: NoteStyle,
): LabelRequest[] {
  const color = sheet.theme.ink;
  const xs = [...new Set([...values.map(({ point }) => point.x), ...zeros.map(({ x }) => x)])].sort((a, b) => a - b);
  const room = new Map(
    xs.map((x, index) => [x, Math.min(x - (xs[index - 1] ?? -Infinity), (xs[index + 1] ?? Infinity) - x)]),
  );
  const mayTurn = (x: number, content: Typeset): boolean => style === 'turned' && room.get(x)! < widthOf(content) + 4;

  const valueLabels = values.flatMap((note): LabelRequest[] => {
    const bare = settingsOf(sheet, note.text);
    const isTurned = mayTurn(note.point.x, bare[0]!) && (note.halfRun ?? 0) < widthOf(bare[0]!) / 2 + 2;
    const look = { anchor: note.point, color, outward: note.side, isToldByNearness: true };
    const priority = note.isExtreme ? 9 : note.place ? 8 : note.isHemmedIn ? 7 : 5;
    if (isTurned) {
      const text = note.place ? [...note.text, upright(' at '), ...X_EQUALS, ...note.place] : note.text;
      const content = setText(sheet, [inline(text)]);
      return [{ ...look, content, priority, spots: () => turnedSpots(content, note) }];
    }
    const settings = note.name ? [...settingsOf(sheet, [...note.name, EQUALS, ...note.text]), ...bare] : bare;
    const label = {
      ...look,
      content: bare.at(-1)!,
      priority,
      spots: () => merged(settings.map((content, choice) => valueSpots(content, note, 2.5 * choice))),
    };
    if (!note.place) return [label];
    const side = note.point.y === 0 ? note.side : opposite(note.side);
    return [label, placeLabel(sheet, { x: note.point.x, text: note.place }, [side], style === 'turned')];
  });
  return [...valueLabels, ...zeros.map((zero) => placeLabel(sheet, zero, [BELOW, ABOVE], style === 'turned'))];
}

/** Joins lists of spots, each cheapest first, into one. Most are never made, since the first usually serves. */
function* merged(lists: readonly Iterable<Spot>[]): Iterable<Spot> {
  const heads = lists.map((list) => {
    const iterator = list[Symbol.iterator]();
    return { iterator, spot: iterator.next().value as Spot | undefined };
  });
  for (;;) {
    const next = heads.reduce((a, b) => ((b.spot?.cost ?? Infinity) < (a.spot?.cost ?? Infinity) ? b : a));
    if (!next.spot) return;
    yield next.spot;
    next.spot = next.iterator.next().value;
  }
}

function valueSpots(content: Typeset, note: ValueNote, cost: number): Iterable<Spot> {
  const rings = GAPS.map((gap) => ring(content, note, gap, cost + (gap - GAPS[0]!) * 0.8));
  return merged([...rings, slides(content, note, cost), acrossTheAxis(content, note, cost)]);
}

function* ring(
  content: Typeset,
  { point, side, holds, isHemmedIn }: ValueNote,
  gap: number,
  cost: number,
): Iterable<Spot> {
  const { x, y } = point;
  const over = (across: number, extra: number): Spot =>
    spotBeyond(content, { x, y: y + side * gap }, side, across, cost + extra);
  const corner = (way: number, extra: number): Spot =>
    spotBeyond(content, { x: x + way * 2.1, y: y + side * (gap - 0.6) }, side, way > 0 ? 0 : 1, cost + extra);
  const beside = (way: number, extra: number): Spot =>
    spotAt(content, { x: x + way * (gap + 0.4), y: y + side * 1.5 }, way > 0 ? 0 : 1, 0.5, cost + extra);

  if (holds === 0) {
    yield over(0.5, 0);
    for (const across of [0.25, 0.75]) yield over(across, 0.6);
    for (const way of [1, -1]) yield corner(way, 1);
    for (const way of [1, -1]) yield beside(way, 1.5);
    return;
  }
  if (!isHemmedIn) yield over(0.5, 0);
  yield corner(holds, 0.1);
  yield beside(holds, 0.8);
  if (isHemmedIn) return;
  yield over(0.5 - holds * 0.3, 0.8);
  yield beside(-holds, 1);
  yield corner(-holds, 1.4);
}

function* slides(content: Typeset, { point, side, halfRun = 0 }: ValueNote, cost: number): Iterable<Spot> {
  for (let shift = 4; shift < halfRun; shift += 4) {
    for (const x of [point.x - shift, point.x + shift]) {
      yield spotBeyond(content, { x, y: point.y + side * GAPS[0]! }, side, 0.5, cost + 0.3 + shift / halfRun);
    }
  }
}

/** At the foot of its ordinate, on the empty side of the axis. The longer the ordinate, the harder that is to follow. */
function* acrossTheAxis(content: Typeset, { point, side, holds }: ValueNote, cost: number): Iterable<Spot> {
  const base = cost + 3.5 + Math.abs(point.y) * 0.25;
  for (const [rank, way] of (holds === 0 ? [0, 1, -1] : [holds]).entries()) {
    yield spotBeyond(
      content,
      { x: point.x + way * 2.1, y: -side * 2.6 },
      opposite(side),
      0.5 - way / 2,
      base + rank * 0.5,
    );
  }
}

function* turnedSpots(content: Typeset, { point, side, holds, isHemmedIn }: ValueNote): Iterable<Spot> {
  const ways = isHemmedIn ? [holds] : holds === 0 ? [0, 0.5, -0.5] : [0, holds, -holds];
  for (const gap of [...GAPS, 15, 19]) {
    for (const [rank, way] of ways.entries()) {
      const at = { x: point.x + way * 2.1, y: point.y + side * gap };
      yield spotAt(
        content,
        at,
        0.5 - way / 2,
        side === ABOVE ? 1 : 0,
        TURNED_COST + (gap - GAPS[0]!) * 0.45 + rank * 0.3,
        true,
      );
    }
  }
}

function placeLabel(sheet: Sheet, { x, text }: PlaceNote, sides: readonly Vertical[], mayTurn: boolean): LabelRequest {
  const full = settingsOf(sheet, [...X_EQUALS, ...text], SMALL_TYPE);
  const short = (): Typeset => setText(sheet, [inline(text)], SMALL_TYPE);
  const ways = sides.length === 1 ? [0, 0.5, -0.5, 1, -1] : [1, -1, 0, 0.5, -0.5];
  function* around(content: () => Typeset, cost: number, turned: boolean): Iterable<Spot> {
    const set = content();
    for (const gap of turned ? [3.6, 7, 11] : [3.6, 6]) {
      for (const [rank, way] of ways.entries()) {
        for (const side of sides) {
          const at = { x: x + way * (turned ? 1 : 2), y: side * gap };
          yield spotAt(set, at, 0.5 - way / 2, side === ABOVE ? 1 : 0, cost + (gap - 3.6) * 0.6 + rank * 0.3, turned);
        }
      }
    }
  }
  const spots = (): Iterable<Spot> =>
    merged([
      ...full.map((content, choice) => around(() => content, choice, false)),
      around(short, 4, false),
      ...(mayTurn ? [around(() => full.at(-1)!, TURNED_COST + 0.5, true)] : []),
    ]);
  return { anchor: { x, y: 0 }, color: sheet.theme.ink, content: full.at(-1)!, priority: 6, outward: sides[0]!, spots };
}
