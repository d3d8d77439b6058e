import type { Path } from '../geometry/paths.js';
import { boundsOf, transformed } from '../geometry/paths.js';
import type { Glyph } from './types.js';

const NO_INK = { left: 0, top: 0, right: 0, bottom: 0 };

/** What fontkit calls each command of an outline. */
export const PATH_LETTERS: Readonly<Record<string, string>> = {
  moveTo: 'M',
  lineTo: 'L',
  quadraticCurveTo: 'Q',
  bezierCurveTo: 'C',
  closePath: 'Z',
};

/** From a font's own units, in which y points up. */
export function glyphFromFontUnits(outline: Path, advance: number, unitsPerEm: number): Glyph {
  const scaled = transformed(outline, 1 / unitsPerEm, -1 / unitsPerEm, 0, 0);
  return { advance: advance / unitsPerEm, outline: scaled, box: scaled.length > 0 ? boundsOf(scaled) : NO_INK };
}
