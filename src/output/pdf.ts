import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Face, Scene } from '../model/scene.js';
import { writePdf } from './pdf-writer.js';

const bundledFonts = new Map<Face['id'], Uint8Array>();

/** A vector PDF cropped to the figure. With `text: text` it embeds the glyphs in use. Browsers call `writePdf`. */
export function sceneToPdf(scene: Scene): Promise<Uint8Array> {
  return writePdf(scene, (face) => face.bytes ?? bundledFont(face.id));
}

function bundledFont(id: Face['id']): Uint8Array {
  if (!bundledFonts.has(id)) {
    const root = dirname(createRequire(import.meta.url).resolve('beamfig/package.json'));
    bundledFonts.set(id, readFileSync(join(root, 'dist', 'fonts', `${id}.ttf`)));
  }
  return bundledFonts.get(id)!;
}
