import type { Box, Glyph, LabelMark, Path } from '../model/scene.js';
import { hundredths, rounded } from './coordinates.js';

/** A glyph at one size: its first point, and the rest as relative commands that hold wherever it stands. */
interface Outline {
  readonly x: number;
  readonly y: number;
  readonly rest: string;
}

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
      const outline = outlineOf(glyph, run.size);
      const left = hundredths(label.x + x) + outline.x;
      const top = hundredths(label.y + run.y) + outline.y;
      data += `M${left / 100} ${top / 100}${outline.rest}`;
    }
  }
  return data;
}

/** A label's fraction bars. */
export function rulesData({ x, y, content }: LabelMark): string {
  const rule = ({ left, top, right, bottom }: Box): string =>
    `M${rounded(x + left)} ${rounded(y + top)}H${rounded(x + right)}V${rounded(y + bottom)}H${rounded(x + left)}Z`;
  return content.rules.map(rule).join('');
}

function outlineOf(glyph: Glyph, size: number): Outline {
  let bySize = outlines.get(glyph);
  if (!bySize || bySize.size > SIZES_KEPT) {
    bySize = new Map();
    outlines.set(glyph, bySize);
  }
  let outline = bySize.get(size);
  if (!outline) {
    outline = relativeOutline(glyph.outline, size);
    bySize.set(size, outline);
  }
  return outline;
}

/** Points are rounded before they are subtracted, so that errors do not add up along the outline. */
function relativeOutline(path: Path, size: number): Outline {
  const commands = path.map(([letter, ...ems]) => ({ letter, points: ems.map((em) => hundredths(em * size)) }));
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
