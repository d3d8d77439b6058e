import { constants } from 'node:fs';
import { copyFile, mkdir, readdir, rename, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { digestOf, MANIFEST_FILE, type Manifest, manifestText, readManifest } from './manifest.js';

/** Inside the output folder, so that moving a file into place is a rename on one file system. */
const STAGING_FOLDER = '.beamfig-staging';

/** The site would overwrite files that no earlier build wrote. */
export class ForeignFilesError extends Error {
  override readonly name = 'ForeignFilesError';
  readonly paths: readonly string[];

  constructor(paths: readonly string[]) {
    super(`the gallery would overwrite files that beamfig did not write: ${paths.join(', ')}`);
    this.paths = paths;
  }
}

/**
 * Makes `output` hold the finished site in `built`. Everything that needs disk space happens before the first old file
 * is replaced, and every replacement is a rename. Only files that an earlier build wrote are replaced or removed.
 * The `kept` files belong to the site too, and are known to be in `output` already.
 */
export async function publish(built: string, output: string, kept: Manifest = new Map()): Promise<void> {
  const previous = await readManifest(output);
  const fresh = await digestFolder(built);
  const next = new Map([...kept, ...fresh]);
  const changed = changedFiles(fresh, previous, output);
  const staging = join(output, STAGING_FOLDER);
  try {
    await rm(staging, { recursive: true, force: true });
    await mkdir(staging, { recursive: true });
    for (const [index, path] of changed.entries()) {
      await copyFile(join(built, path), join(staging, `${index}`), constants.COPYFILE_FICLONE);
    }
    for (const folder of new Set(changed.map(dirname))) await mkdir(join(output, folder), { recursive: true });
    await writeFile(join(staging, 'both'), manifestText(new Map([...previous, ...next])));
    await writeFile(join(staging, 'next'), manifestText(next));

    // While files move, the manifest claims those of both builds, so a run that is killed leaves none unaccounted for.
    await rename(join(staging, 'both'), join(output, MANIFEST_FILE));
    for (const [index, path] of changed.entries()) await rename(join(staging, `${index}`), join(output, path));
    await removeStale(previous, next, output);
    await rename(join(staging, 'next'), join(output, MANIFEST_FILE));
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

async function digestFolder(root: string, folder: string = ''): Promise<Manifest> {
  const digests = new Map<string, string>();
  for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
    const path = folder + entry.name;
    if (!entry.isDirectory()) digests.set(path, digestOf(join(root, path))!);
    else for (const [inner, digest] of await digestFolder(root, `${path}/`)) digests.set(inner, digest);
  }
  return digests;
}

/** Pages come last, so that none is live before the files it needs. */
function changedFiles(next: Manifest, previous: Manifest, output: string): string[] {
  const changed: string[] = [];
  const foreign: string[] = [];
  for (const [path, digest] of next) {
    const present = digestOf(join(output, path));
    if (present === digest) continue;
    const isFree = present === undefined || (present !== 'other' && previous.has(path));
    (isFree ? changed : foreign).push(path);
  }
  if (foreign.length > 0) throw new ForeignFilesError(foreign.map((path) => join(output, path)));
  return changed.sort((a, b) => Number(a.endsWith('.html')) - Number(b.endsWith('.html')));
}

/** A file that someone has edited since it was written is theirs now, and stays. */
async function removeStale(previous: Manifest, next: Manifest, output: string): Promise<void> {
  // Where the file system ignores case, a renamed beam's old path is its new file.
  const current = new Map([...next.keys()].map((path) => [path.toLowerCase(), path]));
  for (const [path, digest] of previous) {
    if (next.has(path) || digestOf(join(output, path)) !== digest) continue;
    const twin = current.get(path.toLowerCase());
    if (twin !== undefined && (await isSameFile(join(output, path), join(output, twin)))) continue;
    await rm(join(output, path));
    await removeEmptyFolders(dirname(path), output);
  }
}

async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all([stat(first, { bigint: true }), stat(second, { bigint: true })]);
  return a.dev === b.dev && a.ino === b.ino;
}

async function removeEmptyFolders(folder: string, output: string): Promise<void> {
  try {
    for (let path = folder; path !== '.'; path = dirname(path)) await rmdir(join(output, path));
  } catch {
    // The first folder that still holds something ends the climb.
  }
}
