import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../support/cli.js';

/** Every file below a folder, hidden ones too, with its bytes as Latin-1 text. */
export function readFiles(folder: string): Record<string, string> {
  return Object.fromEntries(listFiles(folder).map((path) => [path, readFileSync(join(folder, path), 'latin1')]));
}
