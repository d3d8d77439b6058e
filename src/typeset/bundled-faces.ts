import * as tables from '../generated/glyphs.js';
import type { PathCommand } from '../geometry/paths.js';
import { remembered } from '../math/lazy.js';
import { glyphFromFontUnits } from './glyph.js';
import type { Face } from './types.js';

const UNITS_PER_EM = 1000;

/**
 * The first line of a table has the shapes of its contours, so that é shares those of e and of the accent. Then comes
 * a line for each character, with tabs between the character, its advance, its contours and its kerning pairs. A face
 * has two tables, each beside the list of its characters. Tables are loaded and lines are parsed on first use, so that
 * starting up costs next to nothing.
 */
function faceFromTable(id: Face['id'], family: string, parts: typeof tables.regular): Face {
  const entry = remembered((character: string) => {
    const table = parts.find(([characters]) => characters.includes(character))?.[1]() ?? '';
    const start = table.indexOf(`\n${character}\t`);
    if (start < 0) return undefined;
    const end = table.indexOf('\n', start + 1);
    const [, advance, contours = '', ...pairs] = table.slice(start, end < 0 ? undefined : end).split('\t');
    const outline = (contours.match(/[^,]+/g) ?? []).flatMap((contour) => parseContour(contour, shapesOf(table)));
    return {
      glyph: glyphFromFontUnits(outline, Number(advance), UNITS_PER_EM),
      kerning: new Map(pairs.map((pair) => [pair.charAt(0), Number(pair.slice(1)) / UNITS_PER_EM])),
    };
  });
  return {
    id,
    family,
    glyph: (character) => entry(character)?.glyph,
    kerning: (first, second) => entry(first)?.kerning.get(second) ?? 0,
  };
}

const shapesOf = remembered((table: string): readonly string[] => table.slice(0, table.indexOf('\n')).split(','));

/** A contour is the number of its shape, and its first point. A shape gives each point as the step from the one before. */
function parseContour(contour: string, shapes: readonly string[]): PathCommand[] {
  const [shape = 0, x = 0, y = 0] = contour.split(' ').map(Number);
  const pen = [x, y];
  const moveBy = (distance: string, index: number): number => (pen[index % 2]! += Number(distance));
  const commands = [...shapes[shape]!.matchAll(/([A-Z])([^A-Z]*)/g)].map(
    ([, letter, steps]) => [letter, ...(steps!.match(/-?\d+/g) ?? []).map(moveBy)] as unknown as PathCommand,
  );
  return [['M', x, y], ...commands];
}

export const REGULAR: Face = faceFromTable('regular', 'STIX Two Text', tables.regular);
export const ITALIC: Face = faceFromTable('italic', 'STIX Two Text', tables.italic);
export const MATH: Face = faceFromTable('math', 'STIX Two Math', tables.math);
