import { BeamError } from '../model/diagnostics.js';
import type { FileBasics } from '../model/file-basics.js';
import type { Face } from '../typeset/types.js';
import { Handles } from './handles.js';

/** A font from `readFont`. */
export interface Font {
  readonly family: string;
}

export interface FontOption {
  /** Used before the bundled fonts. The library opens no files, so this stands in for `figure.font`. */
  readonly font?: Font;
}

const fonts = new Handles<Font, Face>('a font from readFont()');

/** Reads a TrueType, OpenType or WOFF file. Rejects anything else. */
export async function readFont(bytes: Uint8Array): Promise<Font> {
  const face = (await import('../output/checked-font.js')).checkedFace(bytes);
  return fonts.issue({ family: face.family }, face);
}

/** A file that names a font is never drawn in another without a word. */
export function faceFor(file: FileBasics, { font }: FontOption): Face | undefined {
  if (font) return fonts.contentOf(font);
  if (!file.figure.font) return undefined;
  throw new BeamError([
    {
      ...file.locate(['figure', 'font']),
      severity: 'error',
      message: `the font ${file.figure.font.path} was not supplied`,
      hint: 'read its bytes with readFont, and pass the result as the option font',
    },
  ]);
}
