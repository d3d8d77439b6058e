import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { UsageError } from '../../../files/file-error.js';
import { findConfig } from '../../../files/load/config.js';
import { CONFIG_NAMES } from '../../../files/names.js';
import { packageFile } from '../../../files/package-file.js';
import { foldersUpFrom, portablePath, realPath, statOf } from '../../../files/paths.js';
import { writeAtomically } from '../../../files/write/write-file.js';
import { printable, printResult, styled } from '../../terminal.js';
import { findPackageManager, type PackageManager } from './package-manager.js';
import { GIT_ATTRIBUTES, IGNORED, STARTER_BOOK } from './starter-book.js';
import { isWorkflowOf, workflow } from './workflow.js';

export function run(book: string): void {
  if (statOf(book)?.isDirectory() === false) throw new UsageError(`${book} is a file, not a folder`);
  const installedSchemas = foldersUpFrom(resolve(book))
    .map((folder) => join(folder, 'node_modules', 'beamfig', 'schema'))
    .find((folder) => existsSync(folder));
  // The schemas of an installed beamfig stay current when it is upgraded. A copy does not.
  createBeams(book, installedSchemas ?? join(book, '.beamfig'));
  if (!installedSchemas) copySchemas(join(book, '.beamfig'));
  const manager = createWorkflow(realPath(book));
  createGitFiles(book);

  const beamfig = manager.beamfig.replace(/ --(no)?(?= )/g, manager.needsCorepack ? '$&' : '');
  printResult(`
Next, in ${resolve(book) === resolve() ? 'this folder' : printable(book)}:
  ${beamfig} render beams -o figures --watch         draw the figures, and again on every save
  ${beamfig} check beams --golden golden --update    accept them as the golden images
  ${beamfig} gallery beams -o site                   build the gallery`);
  if (!installedSchemas)
    printResult('These commands and the workflow need beamfig installed there, as a dev dependency.');
}

function createBeams(book: string, schemas: string): void {
  // A new config would hide the one that already applies to this folder.
  const config = findConfig(resolve(book));
  for (const [name, template] of Object.entries(STARTER_BOOK)) {
    const path = config && CONFIG_NAMES.includes(name) ? config.name : join(book, name);
    create(path, template(portablePath(dirname(path), schemas)));
  }
}

function copySchemas(folder: string): void {
  for (const name of readdirSync(packageFile('schema'))) {
    create(join(folder, name), readFileSync(packageFile('schema', name)));
  }
}

/** GitHub looks for workflows only at the root of a repository. A book that is in none yet will become its root. */
function createWorkflow(bookFolder: string): PackageManager {
  const above = foldersUpFrom(bookFolder);
  const root = above.find((folder) => existsSync(join(folder, '.git'))) ?? bookFolder;
  const { manager, folder } = findPackageManager(above.slice(0, above.indexOf(root) + 1));
  const [book, installFolder] = [portablePath(root, bookFolder) || '.', portablePath(root, folder) || '.'];

  const pathOf = (suffix: string): string => relative('.', join(root, '.github', 'workflows', `figures${suffix}.yml`));
  const isTaken = (path: string): boolean =>
    !!statOf(path)?.isFile() && !isWorkflowOf(book, readFileSync(path, 'utf8'));
  let number = 1;
  let path = pathOf('');
  while (isTaken(path)) path = pathOf(`-${++number}`);
  if (create(path, workflow({ book, installFolder, manager, publishes: number === 1 })) && number > 1) {
    printResult('        It only checks this book, because figures.yml may already publish to GitHub Pages.');
  }
  return manager;
}

function createGitFiles(book: string): void {
  if (!create(join(book, '.gitignore'), `${IGNORED.join('\n')}\n`)) {
    printResult(`        Make sure that it has these lines: ${IGNORED.join(' ')}`);
  }
  // A file that is already there may hold the very rule that damages PNGs. A file in a deeper folder overrides it.
  const attributes = join(book, '.gitattributes');
  if (
    !create(attributes, GIT_ATTRIBUTES) &&
    !(statOf(attributes)?.isFile() && readFileSync(attributes, 'utf8') === GIT_ATTRIBUTES)
  ) {
    create(join(book, 'golden', '.gitattributes'), GIT_ATTRIBUTES);
  }
}

/** Writes a file unless something is there, even a broken symbolic link. Returns whether it wrote. */
function create(path: string, content: string | Uint8Array): boolean {
  const exists = statOf(dirname(path))?.isDirectory() && lstatSync(path, { throwIfNoEntry: false });
  if (!exists) writeAtomically(path, content);
  printResult(`${exists ? styled('yellow', 'kept   ') : styled('green', 'created')} ${printable(path)}`);
  return !exists;
}
