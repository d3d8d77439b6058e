import type { Box, LabelMark, Path } from '../model/scene.js';
import { hundredths } from './coordinates.js';
import { outlineOf } from './svg-outline.js';

/** '', '.01', … '.1', … '.99' */
const DECIMALS: readonly string[] = Array.from({ length: 100 }, (_, index) => `${index / 100}`.slice(1));

export function pathData(path: Path): string {
  let data = '';
  for (const command of path) {
    data += command[0];
    for (let index = 1; index < command.length; index++) {
      if (index > 1) data += ' ';
      data += pointsText(hundredths(command[index] as number));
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
      data += `M${pointsText(hundredths(left) + outline.x)} ${pointsText(hundredths(top) + outline.y)}${outline.rest}`;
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

/** Writing a whole number is several times quicker than writing a fraction. */
function pointsText(count: number): string {
  return count < 0 ? `-${pointsText(-count)}` : Math.trunc(count / 100) + DECIMALS[count % 100]!;
}
