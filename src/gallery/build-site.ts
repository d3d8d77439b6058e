import { cp } from 'node:fs/promises';
import type { ConfigFile } from '../files/config.js';
import type { Input } from '../files/inputs.js';
import { runJob } from '../pool/pool.js';
import { chaptersOf } from './chapters.js';
import { conventionsPage } from './conventions-page.js';
import { beamSlug } from './routes.js';
import { runAstro } from './run-astro.js';
import type { BeamEntry } from './site-data.js';
import { type BeamOutcome, PREPARE_BEAMS } from './task.js';
import type { Workshop } from './workshop.js';

export interface SiteOptions {
  readonly title: string;
  /** The config of the book as a whole. Each beam finds its own. */
  readonly config?: ConfigFile;
  readonly base?: string;
  readonly set: readonly string[];
  /** Hears of each beam in the order given, broken or not. */
  onBeam(outcome: BeamOutcome): void;
  readonly signal?: AbortSignal;
}

export function slugOf(input: Input): string {
  return beamSlug(input.stem.split('/'));
}

/** Makes the whole site in the workshop, unless a beam is broken. Returns how many are. */
export async function buildSite(inputs: readonly Input[], workshop: Workshop, options: SiteOptions): Promise<number> {
  const { title, base, set, signal } = options;
  const tasks = inputs.map((input, id) => ({ id, input, slug: slugOf(input), set, folder: workshop.folder }));
  const entries: BeamEntry[] = [];
  for await (const [, outcome] of runJob(PREPARE_BEAMS, tasks)) {
    signal?.throwIfAborted();
    options.onBeam(outcome);
    if (outcome.entry) entries.push(outcome.entry);
  }
  if (entries.length < inputs.length) return inputs.length - entries.length;

  const conventions = await conventionsPage(options.config, workshop.writeFile);
  workshop.writeData('site', { title, base, chapters: chaptersOf(entries), conventions });
  await cp(await runAstro(workshop.folder, signal), workshop.site, { recursive: true });
  return 0;
}
