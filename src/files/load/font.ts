import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { BeamError } from '../../model/diagnostics.js';
import type { FileBasics } from '../../model/file-basics.js';
import type { Face } from '../../typeset/types.js';
import { causeOf } from '../file-error.js';

const faces = new Map<string, { readonly modified: number; readonly face: Face }>();

/** The file that `figure.font` names: from the file that names it, or from the working folder for `--set`. */
export function fontPath({ figure: { font } }: FileBasics): string | undefined {
  return font && resolve(dirname(font.relativeTo ?? '.'), font.path);
}

/** The face of `figure.font`. The font engine is loaded only if there is one. Throws a `BeamError`. */
export async function loadFont(file: FileBasics): Promise<Face | undefined> {
  return file.figure.font && loadFontWith((await import('../../output/checked-font.js')).checkedFace, file);
}

/** The same for a caller that cannot wait. A font is parsed once for as long as its file is unchanged. */
export function loadFontWith(parse: (bytes: Uint8Array) => Face, file: FileBasics): Face | undefined {
  const path = fontPath(file);
  if (path === undefined) return undefined;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (faces.get(path)?.modified !== stats.mtimeMs) {
      faces.set(path, { modified: stats.mtimeMs, face: parse(readFileSync(path)) });
    }
    return faces.get(path)?.face;
  } catch (error) {
    throw new BeamError([
      {
        ...file.locate(['figure', 'font']),
        severity: 'error',
        message: `cannot use the font ${file.figure.font?.path}: ${causeOf(error)}`,
        hint: 'give a TrueType or OpenType file, by its path from the file that names it',
      },
    ]);
  }
}
