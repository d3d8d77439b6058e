import { mkdirSync, writeFileSync } from 'node:fs';
import { glyphModule } from './generate-glyphs.js';
import { validatorModule } from './generate-validators.js';

const folder = new URL('../src/generated/', import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL('glyphs.ts', folder), glyphModule());
writeFileSync(new URL('validators.ts', folder), validatorModule());
