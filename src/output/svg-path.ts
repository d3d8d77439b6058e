import { Axis } from '../geometry/axis.js';
import { hundredths, hundredthsText, rounded, roundedText } from '../geometry/coordinates.js';
import type { Path, PathCommand } from '../geometry/paths.js';
import { heading, type Point } from '../geometry/plane.js';
import type { LabelMark } from '../model/scene.js';
import { outlineOf } from './svg-outline.js';

/** The value of a path's `d` attribute. */
export function pathData(path: Path): string {
  let data = '';
  for (const command of path) {
    data += command[0];
    for (let index = 1; index < command.length; index++)
      data += `${index > 1 ? ' ' : ''}${roundedText(command[index] as number)}`;
  }
  return data;
}

/** The outlines of a label's glyphs, as path data. */
export function glyphsData(label: LabelMark): string {
  let data = '';
  for (const run of label.content.runs) {
    for (const { glyph, x } of run.glyphs) {
      if (glyph.outline.length === 0) continue;
      const outline = outlineOf(glyph, run.size, label.turned);
      const [left, baseline] = onPage(label, x, run.y);
      data += `M${hundredthsText(hundredths(left) + outline.x)} ${hundredthsText(hundredths(baseline) + outline.y)}${outline.rest}`;
    }
  }
  return data;
}

/** The same one by one, each as its path data about its own origin, and where that origin stands. */
export function placedGlyphs(label: LabelMark): (Point & { readonly d: string })[] {
  return label.content.runs.flatMap((run) =>
    run.glyphs
      .filter(({ glyph }) => glyph.outline.length > 0)
      .map(({ glyph, x }) => {
        const outline = outlineOf(glyph, run.size, label.turned);
        const [left, baseline] = onPage(label, x, run.y);
        const d = `M${hundredthsText(outline.x)} ${hundredthsText(outline.y)}${outline.rest}`;
        return { d, x: rounded(left), y: rounded(baseline) };
      }),
  );
}

/** A label's fraction bars, as path data. */
export function rulesData(label: LabelMark): string {
  const rule = (corners: readonly Point[]): string =>
    pathData([
      ...corners.map(({ x, y }, index): PathCommand => [index === 0 ? 'M' : 'L', ...onPage(label, x, y)]),
      ['Z'],
    ]);
  return label.content.rules.map(rule).join('');
}

function onPage({ x, y, turned }: LabelMark, u: number, v: number): [number, number] {
  if (!turned) return [x + u, y + v];
  const point = new Axis({ x, y }, heading(turned)).toPage({ x: u, y: v });
  return [point.x, point.y];
}
