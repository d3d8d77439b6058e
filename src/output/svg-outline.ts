import { decimalsText, hundredths, hundredthsText } from '../geometry/coordinates.js';
import type { Path } from '../geometry/paths.js';
import { pointOf, turned } from '../geometry/paths.js';
import type { Point } from '../geometry/plane.js';
import type { Glyph } from '../typeset/types.js';

/** A glyph at one size: its first point in hundredths, and the rest as relative commands that hold wherever it stands. */
export interface Outline {
  readonly x: number;
  readonly y: number;
  readonly rest: string;
}

/** By size and angle. */
const outlines = new WeakMap<Glyph, Map<string, Outline>>();
/** A playground may try any number of font sizes; a figure uses a handful. */
const SIZES_KEPT = 32;
/** In hundredths: what rounding alone can put between a control point and the mirror image of the one before it. */
const SMOOTH_WITHIN = 2;

export function outlineOf(glyph: Glyph, size: number, degrees = 0): Outline {
  let bySize = outlines.get(glyph);
  if (!bySize || bySize.size > SIZES_KEPT) {
    bySize = new Map();
    outlines.set(glyph, bySize);
  }
  const key = `${size} ${degrees}`;
  let outline = bySize.get(key);
  if (!outline) {
    outline = relative(turned(glyph.outline, { x: 0, y: 0 }, degrees), size);
    bySize.set(key, outline);
  }
  return outline;
}

/**
 * Writes each step after the first in its shortest relative form, since glyphs make up most of a file. Points are
 * rounded before they are subtracted, so that errors do not add up along the outline.
 */
function relative(path: Path, scale: number): Outline {
  const onGrid = ({ x, y }: Point): Point => ({ x: hundredths(x * scale), y: hundredths(y * scale) });
  const first = onGrid(pointOf(path[0]!));
  let start = first;
  let pen = first;
  /** The control point that a `t` would take. */
  let implied: Point | undefined;
  let rest = '';
  for (const command of path.slice(1)) {
    const letter = command[0];
    const end = letter === 'Z' ? start : onGrid(pointOf(command));
    let control: Point | undefined;
    if (letter === 'Q') {
      control = onGrid(pointOf(command, 0));
      if (implied && isNear(implied, control)) control = implied;
      rest += control === implied ? step('t', pen, end) : step('q', pen, control, end);
    } else if (letter === 'C') rest += step('c', pen, onGrid(pointOf(command, 0)), onGrid(pointOf(command, 1)), end);
    else if (letter === 'L') rest += line(pen, end);
    else rest += letter === 'M' ? step('m', pen, end) : 'z';
    implied = control && { x: 2 * end.x - control.x, y: 2 * end.y - control.y };
    if (letter === 'M') start = end;
    pen = end;
  }
  return { ...first, rest };
}

function isNear(a: Point, b: Point): boolean {
  return Math.abs(a.x - b.x) <= SMOOTH_WITHIN && Math.abs(a.y - b.y) <= SMOOTH_WITHIN;
}

function line(pen: Point, end: Point): string {
  if (end.y === pen.y) return `h${numbersText([end.x - pen.x])}`;
  return end.x === pen.x ? `v${numbersText([end.y - pen.y])}` : step('l', pen, end);
}

function step(letter: string, pen: Point, ...points: readonly Point[]): string {
  const offsets: number[] = [];
  for (const { x, y } of points) offsets.push(x - pen.x, y - pen.y);
  return letter + numbersText(offsets);
}

/** A leading zero may be left out, and a minus sign or a second point starts a number without a space. */
function numbersText(counts: readonly number[]): string {
  let text = '';
  let hasPoint = false;
  for (const count of counts) {
    const size = Math.abs(count);
    const isFraction = size > 0 && size < 100;
    if (count < 0) text += '-';
    else if (text !== '' && !(isFraction && hasPoint)) text += ' ';
    text += isFraction ? decimalsText(size) : hundredthsText(size);
    hasPoint = size % 100 !== 0;
  }
  return text;
}
