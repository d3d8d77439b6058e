import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { formulaTable } from '../src/gallery/formula-table/formula-table.js';

/** Every gallery copies this folder: the pictures into its site, and the data into its pages. */
const FOLDER = 'dist/formula-table';

export function writeFormulaTable(): void {
  const write = (path: string, content: string | Uint8Array): void => {
    mkdirSync(dirname(join(FOLDER, path)), { recursive: true });
    writeFileSync(join(FOLDER, path), content);
  };
  write('formulas.json', JSON.stringify(formulaTable(write)));
}
