import { cp } from 'node:fs/promises';
import type { Input } from '../../files/find/inputs.js';
import type { ConfigFile } from '../../files/load/config.js';
import { type Job, runJob } from '../../workers/run-job.js';
import { chaptersOf } from '../pages/chapters.js';
import { conventionsPage } from '../pages/conventions-page.js';
import { beamSlug } from '../routes.js';
import type { BeamEntry } from '../site-data.js';
import type { BuildFolder } from './build-folder.js';
import { runAstro } from './run-astro.js';
import { type BeamOutcome, type BeamTask, failedOutcome } from './task.js';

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

const PREPARE_BEAMS: Job<BeamTask, BeamOutcome> = {
  url: new URL('./gallery-worker.js', import.meta.url),
  load: () => import('./gallery-worker.js'),
  tasksPerWorker: 4,
  failed: failedOutcome,
};

export function slugOf(input: Input): string {
  return beamSlug(input.stem.split('/'));
}

/** Makes the whole site in the build folder, unless a beam is broken. Returns how many are. */
export async function buildSite(inputs: readonly Input[], build: BuildFolder, options: SiteOptions): Promise<number> {
  const { title, base, set, signal } = options;
  const tasks = inputs.map((input, id) => ({ id, input, slug: slugOf(input), set, folder: build.path }));
  const entries: BeamEntry[] = [];
  for await (const [, outcome] of runJob(PREPARE_BEAMS, tasks)) {
    signal?.throwIfAborted();
    options.onBeam(outcome);
    if (outcome.entry) entries.push(outcome.entry);
  }
  if (entries.length < inputs.length) return inputs.length - entries.length;

  const conventions = await conventionsPage(options.config, build.writeFile);
  build.writeData('site', { title, base, chapters: chaptersOf(entries), conventions });
  await cp(await runAstro(build.path, signal), build.site, { recursive: true });
  return 0;
}
