import { create, type Font } from 'fontkit';
import type { PathCommand } from '../geometry/paths.js';
import { remembered } from '../math/lazy.js';
import { glyphFromFontUnits, PATH_LETTERS } from './glyph.js';
import type { Face } from './types.js';

/** The face in a TrueType, OpenType or WOFF file; of a collection, the first. Throws where it is none of these. */
export function faceFromFont(bytes: Uint8Array): Face {
  const file = create(bytes);
  const font = ('fonts' in file ? file.fonts[0] : file) as Font;
  const { unitsPerEm } = font;
  const glyph = remembered((character: string) => {
    const code = character.codePointAt(0)!;
    if (!font.hasGlyphForCodePoint(code)) return undefined;
    const { path, advanceWidth } = font.glyphForCodePoint(code);
    const outline = path.commands.map(
      ({ command, args }) => [PATH_LETTERS[command], ...args] as unknown as PathCommand,
    );
    // A bitmap or colour glyph has no outline, and would print as a gap.
    if (outline.length === 0 && !/\s/.test(character)) return undefined;
    return glyphFromFontUnits(outline, advanceWidth, unitsPerEm);
  });
  const pairKerning = remembered((pair: string) => {
    const { glyphs, positions } = font.layout(pair, { liga: false, calt: false });
    return glyphs.length === 2 ? (positions[0]!.xAdvance - glyphs[0]!.advanceWidth) / unitsPerEm : 0;
  });
  // PDFKit cannot open a collection, and fontkit cuts an empty subset from WOFF2 and none from CFF2.
  const canBeEmbedded = (file.type === 'TTF' || file.type === 'WOFF') && !('CFF2' in font);
  return {
    id: 'custom',
    family: font.familyName ?? 'custom',
    bytes: canBeEmbedded ? bytes : undefined,
    glyph,
    kerning: (a, b) => pairKerning(a + b),
  };
}
