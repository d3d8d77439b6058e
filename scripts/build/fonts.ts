import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FONT_FILES } from '../generate-glyphs.js';

/** The faces that a PDF with real text embeds. Their licence also covers the outlines in the bundles. */
export function copyFonts(): void {
  mkdirSync('dist/fonts', { recursive: true });
  const licences = new Set<string>();
  for (const [id, file] of Object.entries(FONT_FILES)) {
    copyFileSync(join('node_modules', file), `dist/fonts/${id}.ttf`);
    licences.add(readFileSync(join('node_modules', file, '../../LICENSE_FONT'), 'utf8').trim());
  }
  writeFileSync('dist/fonts/OFL.txt', `${[...licences].join('\n\n\n')}\n`);
}
