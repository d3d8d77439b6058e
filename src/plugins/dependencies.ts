import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { statOf } from '../files/paths.js';
import { writeAtomically } from '../files/write/write-file.js';

/**
 * The files that a site's figures were drawn from, remembered from one run to the next. Missing files count too,
 * because a config that appears nearer to a page changes its figures.
 */
export class Dependencies {
  /** Stays the same for as long as the figures drawn under it are still right. */
  revision: string = randomUUID();
  /** The paths start from the folder of the saved list, so that a site can be moved or copied with its cache. */
  private hashes: Map<string, string> = new Map();
  private hasFailed = false;
  private readonly file: string;

  constructor(file: string) {
    this.file = file;
    try {
      const { revision, hashes, hasFailed } = JSON.parse(readFileSync(file, 'utf8'));
      if (hasFailed === false) [this.revision, this.hashes] = [revision, new Map(hashes)];
      this.renewIfChanged();
    } catch {
      // Without a list that we can read, everything is drawn again.
    }
  }

  paths(): string[] {
    return [...this.hashes.keys()].map((name) => resolve(dirname(this.file), name));
  }

  add(path: string): void {
    const name = relative(dirname(this.file), path);
    if (this.hashes.has(name)) return;
    this.hashes.set(name, hashOf(path));
    this.save();
  }

  /** Makes the next run start a new revision. */
  markFailed(): void {
    this.hasFailed = true;
    this.save();
  }

  /** Starts a new revision if a file has changed, and says whether it did. */
  renewIfChanged(): boolean {
    if ([...this.hashes].every(([name, hash]) => hashOf(resolve(dirname(this.file), name)) === hash)) return false;
    [this.revision, this.hashes, this.hasFailed] = [randomUUID(), new Map(), false];
    return true;
  }

  private save(): void {
    const { revision, hashes, hasFailed } = this;
    writeAtomically(this.file, JSON.stringify({ revision, hashes: [...hashes], hasFailed }));
  }
}

export function hashOf(path: string): string {
  try {
    return statOf(path)?.isFile() ? createHash('sha256').update(readFileSync(path)).digest('hex') : 'missing';
  } catch {
    return 'unreadable';
  }
}
