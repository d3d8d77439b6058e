import { Refusal } from '../model/diagnostics.js';
import { faceFromFont } from '../typeset/font-file.js';
import type { Face } from '../typeset/types.js';

const DAMAGED = 'it is damaged or cut short';

/**
 * The face in a font file. Throws where the file is no font. A font is parsed glyph by glyph, so damage may also come
 * to light while drawing, and is then a `Refusal` of `figure.font`.
 */
export function checkedFace(bytes: Uint8Array): Face {
  const face = parse(bytes);
  const checked =
    <Arguments extends unknown[], Result>(read: (...args: Arguments) => Result) =>
    (...args: Arguments): Result => {
      try {
        return read(...args);
      } catch {
        throw new Refusal(`cannot use the font ${face.family}: ${DAMAGED}`, ['figure', 'font']);
      }
    };
  return { ...face, glyph: checked(face.glyph), kerning: checked(face.kerning) };
}

function parse(bytes: Uint8Array): Face {
  try {
    const face = faceFromFont(bytes);
    face.glyph('0');
    return face;
  } catch (cause) {
    const isUnknown = cause instanceof Error && cause.message === 'Unknown font format';
    throw new Error(isUnknown ? 'it is not a TrueType, OpenType or WOFF file' : DAMAGED, { cause });
  }
}
