import { chmodSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, UsageError } from '../file-error.js';
import { realPath, statOf } from '../paths.js';

/**
 * Writes a file and its folders so that a kill or a full disk leaves the old file whole. A symbolic link is followed
 * and permissions are kept. Throws a `UsageError`.
 */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  try {
    const old = statOf(path);
    // A device or a pipe must not be replaced by a file.
    if (old && !old.isFile()) writeFileSync(path, content);
    else if (old) replace(realPath(path), content, old.mode);
    else {
      mkdirSync(dirname(path), { recursive: true });
      replace(path, content);
    }
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${causeOf(error)}`);
  }
}

function replace(path: string, content: string | Uint8Array, mode?: number): void {
  const draft = join(dirname(path), `.beamfig-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    // Naming the encoding lets Node write a string without making a buffer of it.
    writeFileSync(draft, content, { flag: 'wx', encoding: 'utf8' });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
