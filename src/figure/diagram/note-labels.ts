import { LEVEL } from '../../geometry/axis.js';
import { ABOVE, BELOW, opposite, type Point, type Vertical } from '../../geometry/plane.js';
import { spotsAtFoot, spotsAtTip, TURNED_COST, turnedSpotsAtTip } from '../../placement/ordinate-spots.js';
import { chained, type LabelRequest, merged, type Spot, widthOf } from '../../placement/spots.js';
import type { Typeset } from '../../typeset/types.js';
import type { FigureContext } from '../context.js';
import { barePosition, bareValue, positionSettings, valueSettings } from './note-texts.js';
import type { PositionNote } from './notes.js';
import type { ValueNote } from './value-note.js';

/**
 * The ways to lay out a diagram's labels:
 * - `plain` writes the position of a turning point at the foot of its ordinate.
 * - `stacked` writes that position under the value, which leaves the axis free for the zeros.
 * - `ruled` moves all positions to a ruler under the diagram.
 * - `turned` has the ruler too, and turns the values that have no room side by side.
 */
export type NoteStyle = 'plain' | 'stacked' | 'ruled' | 'turned';

/** The cost of each step down a list of settings, such as leaving out `M_max =`. */
const NEXT_SETTING = 2;
/** A fraction on one line looks out of place among built-up ones, so a short leader is better. */
const SLASHED = 13;

/** Says where each note may stand, and which notes choose first. */
export function noteLabels(
  context: FigureContext,
  values: readonly ValueNote[],
  zeros: readonly PositionNote[],
  style: NoteStyle,
): LabelRequest[] {
  const crowded = style === 'turned' ? crowdedNotes(context, values) : undefined;
  const dropLines = hasRuler(style) ? rulerNotes(values, zeros).map(({ x }) => x) : [];
  const labels = values.map((note) => valueLabel(context, note, style, !!crowded?.has(note), dropLines));
  for (const { position, tip } of style === 'plain' ? values : []) {
    const side = tip.point.y === 0 ? tip.side : opposite(tip.side);
    if (position) labels.push(positionLabel(context, { x: tip.point.x, position }, [side]));
  }
  const feet = style === 'stacked' ? values.filter((note) => note.position).map(({ tip }) => tip.point.x) : [];
  for (const zero of hasRuler(style) ? [] : zeros) {
    const otherPoints = feet.filter((x) => Math.abs(x - zero.x) < 60).map((x) => ({ x, y: 0 }));
    labels.push(positionLabel(context, zero, [BELOW, ABOVE], otherPoints));
  }
  return labels;
}

/** The positions that go on the ruler. */
export function rulerNotes(values: readonly ValueNote[], zeros: readonly PositionNote[]): PositionNote[] {
  return [...zeros, ...values.flatMap(({ tip, position }) => (position ? [{ x: tip.point.x, position }] : []))];
}

export function hasRuler(style: NoteStyle): boolean {
  return style === 'ruled' || style === 'turned';
}

/** The values that have a neighbour nearer than their own width, on the same side of the axis. */
function crowdedNotes(context: FigureContext, values: readonly ValueNote[]): Set<ValueNote> {
  const crowded = [ABOVE, BELOW].flatMap((side) => {
    const row = values.filter(({ tip }) => tip.side === side).sort((a, b) => a.tip.point.x - b.tip.point.x);
    return row.filter((note, index) => {
      const width = widthOf(bareValue(context, note)) + 3;
      const isNear = (other: ValueNote | undefined): boolean =>
        !!other && Math.abs(other.tip.point.x - note.tip.point.x) < width;
      return 2 * (note.tip.halfRun ?? 0) < width && (isNear(row[index - 1]) || isNear(row[index + 1]));
    });
  });
  return new Set(crowded);
}

function valueLabel(
  context: FigureContext,
  note: ValueNote,
  style: NoteStyle,
  isCrowded: boolean,
  dropLines: readonly number[],
): LabelRequest {
  const { tip } = note;
  const settings = valueSettings(context, note, style === 'stacked');
  const isSlashed = (setting: Typeset): boolean => settings[0]!.rules.length > 0 && setting.rules.length === 0;
  const content = settings.findLast((setting) => isCrowded || !isSlashed(setting))!;
  const upright = (cost: number): Iterable<Spot>[] =>
    settings.map((setting, rank) =>
      spotsAtTip(setting, tip, cost + NEXT_SETTING * rank + (isSlashed(setting) ? SLASHED : 0)),
    );
  return {
    content,
    axis: tip.axis,
    anchor: tip.axis.toPage(tip.point),
    color: context.theme.ink,
    outward: tip.side,
    group: 'value',
    leans: tip.isInnerStep ? tip.holds : 0,
    priority: note.isExtreme ? 9 : note.position ? 8 : tip.isInnerStep ? 7 : 5,
    // A value across the line from another point to the ruler would seem to belong to that point.
    avoids: dropLines
      .filter((x) => x !== tip.point.x)
      .map((x) => ({ left: x - 1.2, top: 0, right: x + 1.2, bottom: Infinity })),
    // Two lines are wide, so off to one side they would stand under another point.
    allows: ({ box, leaderEnd }) =>
      style !== 'stacked' || !note.position || !!leaderEnd || (box.left < tip.point.x && tip.point.x < box.right),
    spots: () => {
      if (isCrowded) return merged([turnedSpotsAtTip(content, tip), ...upright(TURNED_COST + 3)]);
      // Between two lines to the ruler, there may be room only for a turned value.
      return merged(hasRuler(style) ? [...upright(0), turnedSpotsAtTip(content, tip, 4)] : upright(0));
    },
  };
}

/** With one side, the label stands at the foot of an ordinate. With both, it takes an empty corner beside a zero. */
function positionLabel(
  context: FigureContext,
  { x, position }: PositionNote,
  sides: readonly Vertical[],
  otherPoints?: readonly Point[],
): LabelRequest {
  const settings = positionSettings(context, position);
  const spots = (): Iterable<Spot> =>
    chained(merged(settings.map((content, rank) => spotsAtFoot(content, LEVEL, x, sides, rank))), () =>
      spotsAtFoot(barePosition(context, position), LEVEL, x, sides, 5),
    );
  return {
    anchor: { x, y: 0 },
    content: settings.at(-1)!,
    spots,
    color: context.theme.ink,
    priority: sides.length === 1 ? 6.5 : 6,
    outward: sides[0]!,
    group: 'position',
    otherPoints,
  };
}
