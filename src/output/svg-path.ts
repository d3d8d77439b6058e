import type { Box, Glyph, LabelMark, Path } from '../model/scene.js';
import { hundredths, rounded } from './coordinates.js';

/** A glyph at one size: its first point, and the rest as relative commands that hold wherever it stands. */
interface Outline {
  readonly x: number;
  readonly y: number;
  readonly rest: string;
}

/** By size, which is negative for a turned glyph. */
const outlines = new WeakMap<Glyph, Map<number, Outline>>();
/** A playground may try any number of font sizes; a figure uses a handful. */
const SIZES_KEPT = 32;

export function pathData(path: Path): string {
  let data = '';
  for (const command of path) {
    data += command[0];
    for (let index = 1; index < command.length; index++) {
      data += index === 1 ? rounded(command[index] as number) : ` ${rounded(command[index] as number)}`;
    }
  }
  return data;
}

/** The outlines of a label's glyphs. */
export function glyphsData(label: LabelMark): string {
  let data = '';
  for (const run of label.content.runs) {
    for (const { glyph, x } of run.glyphs) {
      if (glyph.outline.length === 0) continue;
      const outline = outlineOf(glyph, run.size, label.turned === true);
      const [left, top] = onPage(label, x, run.y);
      data += `M${(hundredths(left) + outline.x) / 100} ${(hundredths(top) + outline.y) / 100}${outline.rest}`;
    }
  }
  return data;
}

/** A label's fraction bars. */
export function rulesData(label: LabelMark): string {
  const rule = ({ left, top, right, bottom }: Box): string =>
    pathData([
      ['M', ...onPage(label, left, top)],
      ['L', ...onPage(label, right, top)],
      ['L', ...onPage(label, right, bottom)],
      ['L', ...onPage(label, left, bottom)],
      ['Z'],
    ]);
  return label.content.rules.map(rule).join('');
}

function onPage({ x, y, turned }: LabelMark, u: number, v: number): [number, number] {
  return turned ? [x + v, y - u] : [x + u, y + v];
}

function outlineOf(glyph: Glyph, size: number, turned: boolean): Outline {
  let bySize = outlines.get(glyph);
  if (!bySize || bySize.size > SIZES_KEPT) {
    bySize = new Map();
    outlines.set(glyph, bySize);
  }
  const key = turned ? -size : size;
  let outline = bySize.get(key);
  if (!outline) {
    outline = relativeOutline(glyph.outline, size, turned);
    bySize.set(key, outline);
  }
  return outline;
}

/** Points are rounded before they are subtracted, so that errors do not add up along the outline. */
function relativeOutline(path: Path, size: number, turned: boolean): Outline {
  const commands = path.map(([letter, ...ems]) => {
    const placed = turned ? ems.map((_, index) => (index % 2 === 0 ? ems[index + 1]! : -ems[index - 1]!)) : ems;
    return { letter, points: placed.map((em) => hundredths(em * size)) };
  });
  const first = commands[0]!.points;
  let start = first;
  let pen = first;
  const parts = commands.slice(1).map(({ letter, points }) => {
    const steps = points.map((value, index) => (value - pen[index % 2]!) / 100);
    pen = letter === 'Z' ? start : points.slice(-2);
    if (letter === 'M') start = pen;
    return letter.toLowerCase() + steps.join(' ');
  });
  const rest = parts
    .join('')
    .replaceAll(' -', '-')
    .replace(/(\D)0\./g, '$1.');
  return { x: first[0]!, y: first[1]!, rest };
}
