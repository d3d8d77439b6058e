import { readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { beamfig, listFiles, SIMPLE_BEAM, tempFolder, writeFiles } from '../support/cli.js';

/** `SIMPLE_BEAM` with another load: its greatest moment is 4/3 of it. */
export const beam = (load: number) => SIMPLE_BEAM.replace('12', `${load}`);

/** A folder of files in which to run `beamfig check … --golden golden`. */
export function newBook(files: Record<string, string | Uint8Array>) {
  const folder = tempFolder(files);
  const path = (name: string) => join(folder, name);
  const goldens = () => listFiles(path('golden'));
  const check = (...args: string[]) => beamfig(['check', '--golden', 'golden', ...args], { cwd: folder });
  return {
    folder,
    path,
    check,
    goldens,
    read: (name: string) => readFileSync(path(name)),
    write: (more: Record<string, string | Uint8Array>) => writeFiles(folder, more),
    remove: (name: string) => rmSync(path(name), { recursive: true }),
    move: (from: string, to: string) => renameSync(path(from), path(to)),
    /** Differs after any write, even of the same bytes. */
    stamps: () =>
      Object.fromEntries(
        goldens().map((name) => {
          const { ino, mtimeMs } = statSync(path(`golden/${name}`));
          return [name, `${ino} ${mtimeMs}`];
        }),
      ),
  };
}

/** A book whose goldens are up to date. */
export async function acceptedBook(files: Record<string, string>, paths = ['beams']) {
  const book = newBook(files);
  for (const path of paths) expect(await book.check(path, '--update')).toMatchObject({ status: 0, stderr: '' });
  return book;
}
