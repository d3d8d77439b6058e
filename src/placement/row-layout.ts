import type { Axis } from '../geometry/axis.js';
import type { Point } from '../geometry/plane.js';
import type { Typeset } from '../typeset/types.js';
import { heightOf, widthOf } from './spots.js';
import { spread } from './spread.js';

// Shares labels out over rows, and finds their positions along each row. All positions are in the axis's coordinates.

/** A label, and the point that its leader starts from. */
export interface RowLabel {
  readonly content: Typeset;
  readonly anchor: Point;
  readonly color: string;
  /** It is the title of the row, and has no leader. */
  readonly isHeading?: boolean;
}

export interface Range {
  readonly left: number;
  readonly right: number;
}

/** Its range covers its labels and their leaders, with a small gap to spare. */
export interface LabelRow extends Range {
  readonly labels: readonly RowLabel[];
  /** Where the leaders end. */
  readonly centres: readonly number[];
  readonly turned: boolean;
  /** The greatest distance along the row between a label and its point. */
  readonly shift: number;
}

/** The room between labels that stand end to end, and between labels that stand like lines of text. */
const WORD_GAP = 5;
export const LINE_GAP = 2.2;

export class RowLayout {
  /** Along a slanting axis the labels stand like stairs, and each step is this long. */
  private readonly step: number | undefined;

  constructor(
    private readonly axis: Axis,
    labels: readonly RowLabel[],
  ) {
    const { x, y } = axis.direction;
    if (y === 0) return;
    const widest = Math.max(...labels.map(({ content }) => widthOf(content)));
    const tallest = Math.max(...labels.map(({ content }) => heightOf(content)));
    this.step = Math.min((widest + WORD_GAP) / Math.abs(x), (tallest + LINE_GAP) / Math.abs(y));
  }

  /** Upright labels if they fit in one row without moving further than `maxShift`. Otherwise turned, if that helps. */
  bestRows(labels: readonly RowLabel[], room: Range, maxShift: number): LabelRow[] {
    const upright = this.rows(labels, room, false);
    const isNarrowerTurned =
      this.axis.isLevel && labels.some(({ content }) => widthOf(content) > 1.5 * heightOf(content));
    const isCrowded = upright.length > 1 || upright[0]!.shift > maxShift;
    const turned = isNarrowerTurned && isCrowded ? this.rows(labels, room, true) : undefined;
    return turned && turned.length <= upright.length ? turned : upright;
  }

  /** As few rows as hold the labels. Neighbours go to different rows, as cards are dealt. */
  rows(labels: readonly RowLabel[], { left, right }: Range, turned: boolean): LabelRow[] {
    const room = right - left + 1e-6;
    const sizesOf = (row: readonly RowLabel[]): number[] => row.map((label) => this.sizeOf(label, turned));
    const lengthOf = (row: readonly RowLabel[]): number => sizesOf(row).reduce((sum, size) => sum + size, 0);
    let count = Math.max(1, Math.ceil(lengthOf(labels) / room));
    while (count < labels.length && dealt(labels, count).some((row) => lengthOf(row) > room)) count++;
    return dealt(labels, Math.min(count, labels.length)).map((row) => {
      const xs = row.map(({ anchor }) => anchor.x);
      return this.row(row, spread(xs, sizesOf(row), left, right), turned);
    });
  }

  row(labels: readonly RowLabel[], centres: readonly number[], turned: boolean): LabelRow {
    const [first, last] = [labels[0]!, labels.at(-1)!];
    const shifts = labels.map(({ anchor, isHeading }, index) => (isHeading ? 0 : Math.abs(centres[index]! - anchor.x)));
    return {
      labels,
      centres,
      turned,
      left: Math.min(first.anchor.x - 1, centres[0]! - this.overhangOf(first, turned)),
      right: Math.max(last.anchor.x + 1, centres.at(-1)! + this.overhangOf(last, turned)),
      shift: Math.max(...shifts),
    };
  }

  /** Splits a row at each gap that no label and no leader reaches across. */
  clustersOf({ labels, centres, turned }: LabelRow): LabelRow[] {
    const singles = labels.map((label, index) => this.row([label], [centres[index]!], turned));
    const starts = [...labels.keys()].filter(
      (index) => index === 0 || singles[index]!.left > singles[index - 1]!.right + 0.01,
    );
    return starts.map((start, rank) =>
      this.row(labels.slice(start, starts[rank + 1]), centres.slice(start, starts[rank + 1]), turned),
    );
  }

  private sizeOf({ content }: RowLabel, turned: boolean): number {
    return this.step ?? (turned ? heightOf(content) + LINE_GAP : widthOf(content) + WORD_GAP);
  }

  /** How far a label may reach along the row from the end of its leader. */
  private overhangOf(label: RowLabel, turned: boolean): number {
    if (!this.step) return this.sizeOf(label, turned) / 2;
    return Math.max(Math.abs(this.axis.direction.x) * widthOf(label.content), heightOf(label.content)) + LINE_GAP;
  }
}

function dealt(labels: readonly RowLabel[], count: number): RowLabel[][] {
  const rows = Array.from({ length: count }, (): RowLabel[] => []);
  for (const [index, label] of labels.entries()) rows[index % count]!.push(label);
  return rows;
}
