import { readFileSync } from 'node:fs';
import { packageFile } from '../files/package-file.js';
import type { Scene } from '../model/scene.js';
import type { Face } from '../typeset/types.js';
import { writePdf } from './pdf-writer.js';

const bundledFonts = new Map<Face['id'], Uint8Array>();

/** A vector PDF cropped to the figure. With `text: text` it embeds the glyphs in use. Browsers call `writePdf`. */
export function sceneToPdf(scene: Scene): Promise<Uint8Array> {
  return writePdf(scene, (face) => face.bytes ?? bundledFont(face.id));
}

function bundledFont(id: Face['id']): Uint8Array {
  if (!bundledFonts.has(id)) bundledFonts.set(id, readFileSync(packageFile('dist', 'fonts', `${id}.ttf`)));
  return bundledFonts.get(id)!;
}
