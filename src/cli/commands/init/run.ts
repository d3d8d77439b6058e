import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { UsageError } from '../../../files/file-error.js';
import { findConfig } from '../../../files/load/config.js';
import { CONFIG_NAMES } from '../../../files/names.js';
import { packageFile } from '../../../files/package-file.js';
import { statOf } from '../../../files/paths.js';
import { writeAtomically } from '../../../files/write/write-file.js';
import { printable, printResult, styled } from '../../terminal.js';
import { STARTER_BOOK } from './starter-book.js';

const NEXT_STEPS = `
  npx beamfig render beams -o figures --watch         draw the figures, and again on every save
  npx beamfig check beams --golden golden --update    accept them as the golden images
  npx beamfig gallery beams -o site                   build the gallery`;

export function run(book: string): void {
  if (statOf(book)?.isDirectory() === false) throw new UsageError(`${book} is a file, not a folder`);
  const installed = installedSchemas(resolve(book));
  const schemas = installed ?? join(book, '.beamfig');
  // A second config would hide the one that already holds here.
  const config = findConfig(resolve(book));
  for (const [name, template] of Object.entries(STARTER_BOOK)) {
    const path = config && CONFIG_NAMES.includes(name) ? config.name : join(book, name);
    create(path, template(relative(dirname(path), schemas).split(sep).join('/')));
  }
  if (!installed) copySchemas(schemas);

  printResult(`\nNext, in ${resolve(book) === resolve() ? 'this folder' : printable(book)}:${NEXT_STEPS}`);
  if (!installed) printResult('These commands and the workflow need beamfig installed there, as a dev dependency.');
}

/** Those of the book's own beamfig, which stay current when it is upgraded. */
function installedSchemas(folder: string): string | undefined {
  const schemas = join(folder, 'node_modules', 'beamfig', 'schema');
  if (existsSync(schemas)) return schemas;
  return dirname(folder) === folder ? undefined : installedSchemas(dirname(folder));
}

function copySchemas(folder: string): void {
  for (const name of readdirSync(packageFile('schema'))) {
    create(join(folder, name), readFileSync(packageFile('schema', name)));
  }
}

/** A link that leads nowhere is also someone's file. */
function create(path: string, content: string | Uint8Array): void {
  const exists = statOf(dirname(path))?.isDirectory() && lstatSync(path, { throwIfNoEntry: false });
  if (!exists) writeAtomically(path, content);
  printResult(`${exists ? styled('yellow', 'kept   ') : styled('green', 'created')} ${printable(path)}`);
}
