import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { causeOf, UsageError } from '../files/file-error.js';
import { statOf } from '../files/paths.js';
import { lazy } from '../math/lazy.js';
import { readPngChunks } from '../output/png-chunks.js';
import { findRecord } from './record.js';

export interface StoredGolden {
  /** Its path below the golden folder, with `/` and without the extension. */
  readonly stem: string;
  /** The beam that its record names: an absolute path without the extension. */
  readonly beam?: string;
  /** The folder of beams that the golden folder mirrors, going by this golden's record and its place. */
  readonly root?: string;
}

const scratch = lazy(() => Buffer.allocUnsafeSlow(2 ** 20));

export function goldenPath(folder: string, stem: string): string {
  return join(folder, `${stem}.png`);
}

/** Nothing where there is no such file. Throws a `UsageError` where there is one that cannot be read. */
export function readGolden(path: string): Buffer | undefined {
  try {
    if (statOf(path)?.isFile() === false) throw new Error('it is not a file');
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new UsageError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

/** Every PNG in the folder, by stem. Symbolic links are not followed: what lies beyond them is not ours to remove. */
export async function surveyGoldens(folder: string): Promise<Map<string, StoredGolden>> {
  if (statOf(folder)?.isDirectory() === false) throw new UsageError(`--golden needs a folder, and ${folder} is a file`);
  const options = { cwd: resolve(folder), ignore: ['**/node_modules/**'], followSymbolicLinks: false };
  const stems = (await glob('**/*.png', options)).sort().map((file) => file.slice(0, -'.png'.length));
  return new Map(stems.map((stem) => [stem, inspect(folder, stem)]));
}

function inspect(folder: string, stem: string): StoredGolden {
  const path = goldenPath(folder, stem);
  const beamFolder = recordedBeamFolder(path);
  if (beamFolder === undefined) return { stem };
  const beam = resolve(dirname(path), beamFolder, basename(stem));
  const root = rootOf(beam, stem);
  return join(root, stem) === beam ? { stem, beam, root } : { stem, beam };
}

/** The folder that `stem` starts from, given the path that it leads to. */
export function rootOf(path: string, stem: string): string {
  return resolve(path, '../'.repeat(stem.split('/').length));
}

function recordedBeamFolder(path: string): string | undefined {
  try {
    return findRecord(readPngChunks(readBriefly(path)) ?? [])?.beamFolder;
  } catch {
    return undefined;
  }
}

/** The bytes hold until the next call. One buffer serves for the whole survey, so its memory does not grow with a book. */
function readBriefly(path: string): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const length = readSync(descriptor, scratch());
    return length < scratch().length ? scratch().subarray(0, length) : readFileSync(path);
  } finally {
    closeSync(descriptor);
  }
}
