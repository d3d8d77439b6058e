import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, UsageError } from '../../files/file-error.js';
import type { WriteFile } from '../pictures/write-pictures.js';
import type { BeamPageData, SiteData } from '../site-data.js';

/** A temporary folder in which a site is made whole before any of it is published. It is also Astro's root. */
export class BuildFolder {
  readonly path: string;
  /** The site, as far as it is made. */
  readonly site: string;

  constructor(path: string) {
    this.path = path;
    this.site = join(path, 'finished');
  }

  readonly writeFile: WriteFile = (path, content) => write(join(this.site, path), content);

  /** For the pages to read. */
  readonly writeData = (name: string, data: SiteData | BeamPageData): void =>
    write(join(this.path, 'data', `${name}.json`), JSON.stringify(data));
}

function write(path: string, content: string | Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${causeOf(error)}`);
  }
}
