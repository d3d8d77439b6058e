import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** A file that ships with beamfig, whether this code runs from its source or from a bundle. */
export function packageFile(...segments: readonly string[]): string {
  return join(dirname(createRequire(import.meta.url).resolve('beamfig/package.json')), ...segments);
}
