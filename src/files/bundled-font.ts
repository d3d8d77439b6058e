import { readFileSync } from 'node:fs';
import type { Face } from '../typeset/types.js';
import { packageFile } from './package-file.js';

const fonts = new Map<Face['id'], Uint8Array>();

/** The file of one of beamfig's own fonts, for a PDF to embed. */
export function bundledFont(id: Face['id']): Uint8Array {
  if (!fonts.has(id)) fonts.set(id, readFileSync(packageFile('dist', 'fonts', `${id}.ttf`)));
  return fonts.get(id)!;
}
