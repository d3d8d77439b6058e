import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { WriteFile } from '../pictures/write-pictures.js';
import { digestOf, digestOfContent, readManifest } from '../publish/manifest.js';
import { digestOfProgram } from './prebuilt.js';
import type { BeamOutcome, BeamRecipe } from './task.js';

const CACHE_FILE = '.beamfig-cache';

/**
 * The published site is its own cache. One file in it says what each beam gave, under a key that is the digest of all
 * that went in. A beam is built again unless its key is there and every one of its files is as it was written.
 */
export class SiteCache {
  private readonly program = digestOfProgram();

  private constructor(
    private readonly site: string,
    private readonly outcomes: ReadonlyMap<string, BeamOutcome>,
  ) {}

  /** A record that is missing, or is not the one that beamfig wrote, counts as empty. */
  static async of(site: string): Promise<SiteCache> {
    try {
      const [text, manifest] = await Promise.all([readFile(join(site, CACHE_FILE), 'utf8'), readManifest(site)]);
      return new SiteCache(site, new Map(manifest.get(CACHE_FILE) === digestOfContent(text) ? JSON.parse(text) : []));
    } catch {
      return new SiteCache(site, new Map());
    }
  }

  /** `font` is the path of the beam's own font, if it has one. */
  keyOf(recipe: BeamRecipe, font: string | undefined): string {
    const { source, config } = recipe;
    const digests = {
      source: digestOfContent(source),
      config: config && { name: config.name, source: digestOfContent(config.source) },
      font: font && digestIfReadable(font),
    };
    return digestOfContent(JSON.stringify([this.program, { ...recipe, ...digests }]));
  }

  find(key: string): BeamOutcome | undefined {
    const outcome = this.outcomes.get(key);
    const files = Object.entries(outcome?.files ?? {});
    return files.every(([path, digest]) => digestIfReadable(join(this.site, path)) === digest) ? outcome : undefined;
  }
}

function digestIfReadable(path: string): string | undefined {
  try {
    return digestOf(path);
  } catch {
    return undefined;
  }
}

/** For the next build. */
export function writeCache(outcomes: ReadonlyMap<string, BeamOutcome>, write: WriteFile): void {
  write(CACHE_FILE, JSON.stringify([...outcomes].sort(([a], [b]) => (a < b ? -1 : 1))));
}
