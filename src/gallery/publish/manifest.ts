import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Lists what a build wrote. It has no extension, so a site inside the folder of beams is not taken for a beam. */
export const MANIFEST_FILE: string = '.beamfig-gallery';

const HEADER = '# beamfig gallery 1: the files that beamfig wrote here, and may replace or remove';

/** The SHA-256 of each file, by its path from the site's root. */
export type Manifest = ReadonlyMap<string, string>;

export function manifestText(manifest: Manifest): string {
  const lines = [...manifest.keys()].sort().map((path) => `${manifest.get(path)}  ${path}`);
  return `${[HEADER, ...lines].join('\n')}\n`;
}

/** Empty for a folder with no site in it. A line that is damaged, or leads out of the folder, claims nothing. */
export async function readManifest(folder: string): Promise<Manifest> {
  const text = await readFile(join(folder, MANIFEST_FILE), 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return '';
    throw error;
  });
  const entries = [...text.matchAll(/^([0-9a-f]{64}) {2}([^\r\n]+)/gm)].map(
    ([, hash, path]) => [path!, hash!] as const,
  );
  return new Map(entries.filter(([path]) => path.split(/[/\\]/).every((name) => !['', '.', '..'].includes(name))));
}

export function digestOfContent(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Nothing where the path is free, and `other` where a folder stands there or a file stands in its way. */
export function digestOf(path: string): string | undefined {
  try {
    return digestOfContent(readFileSync(path));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    if (code === 'EISDIR' || code === 'ENOTDIR') return 'other';
    throw error;
  }
}
