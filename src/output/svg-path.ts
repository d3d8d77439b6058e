import { hundredths } from '../geometry/coordinates.js';
import type { Path } from '../geometry/paths.js';
import type { Box } from '../geometry/plane.js';
import type { LabelMark } from '../model/scene.js';
import { PathText } from './path-text.js';
import { outlineOf } from './svg-outline.js';

/** One buffer serves every path, since making it would cost more than filling it. */
const text = new PathText();

export function pathData(path: Path): string {
  text.clear();
  for (const command of path) {
    text.letter(command[0]);
    for (let index = 1; index < command.length; index += 2) {
      text.point(hundredths(command[index] as number), hundredths(command[index + 1] as number), index === 1);
    }
  }
  return text.toString();
}

/** The outlines of a label's glyphs. */
export function glyphsData(label: LabelMark): string {
  text.clear();
  for (const run of label.content.runs) {
    for (const { glyph, x } of run.glyphs) {
      if (glyph.outline.length === 0) continue;
      const outline = outlineOf(glyph, run.size, label.turned === true);
      const origin = onPage(label, x, run.y);
      text.letter('M');
      text.point(hundredths(origin[0]) + outline.x, hundredths(origin[1]) + outline.y);
      text.append(outline.rest);
    }
  }
  return text.toString();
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
