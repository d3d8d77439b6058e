import type { Diagnostic } from '../../model/diagnostics.js';
import { type Job, runJob } from '../../workers/run-job.js';
import { conventionsPage } from '../pages/conventions-page.js';
import { BEAMS_AT_ONCE } from '../pictures/downloads.js';
import type { WriteFile } from '../pictures/write-pictures.js';
import type { Manifest } from '../publish/manifest.js';
import type { Part } from '../site-data.js';
import { BuildFolder } from './build-folder.js';
import { SiteCache, writeCache } from './cache.js';
import type { BookSettings, Plan } from './plan.js';
import { copyPrebuiltFiles, prebuiltData, sitePages } from './prebuilt.js';
import { type BeamOutcome, type BeamTask, failedOutcome } from './task.js';

export interface BuildOptions {
  /** An empty folder for the files that are made. */
  readonly folder: string;
  /** Where the site will be published, and where an earlier build may be. */
  readonly output: string;
  /** Hears of each beam in the order given, broken or not. */
  onBeam(diagnostics: readonly Diagnostic[]): void;
  readonly signal?: AbortSignal;
}

export interface Build {
  /** How many beams are broken. With any, the site is not finished. */
  readonly broken: number;
  /** How many were not taken from the earlier build. */
  readonly drawn: number;
  /** The files of the others, which stay where they are. */
  readonly kept: Manifest;
}

const BUILD_BEAMS: Job<BeamTask, BeamOutcome> = {
  url: new URL('./gallery-worker.js', import.meta.url),
  load: () => import('./gallery-worker.js'),
  // One thread already keeps two cores busy, because it starts another for the PNGs.
  tasksPerWorker: 150,
  tasksPerWorkerOnTwoCores: 6,
  tasksAtOnce: BEAMS_AT_ONCE,
  failed: ({ recipe }, error) => failedOutcome(recipe.file, error),
};

/** Makes all the files of the site that an earlier build has not left in the output. */
export async function buildSite(plan: Plan, settings: BookSettings, options: BuildOptions): Promise<Build> {
  const { folder, output, signal } = options;
  const cache = await SiteCache.of(output);
  const beams = plan.beams.map((beam): { key?: string; known?: BeamOutcome; task?: BeamTask } => {
    if (!('recipe' in beam)) return { known: beam };
    const key = cache.keyOf(beam.recipe, beam.font);
    const known = cache.find(key);
    return known ? { key, known } : { key, task: { recipe: beam.recipe, folder } };
  });
  const tasks = beams.flatMap(({ task }) => task ?? []);
  const results = runJob(BUILD_BEAMS, tasks);
  const outcomes = new Map<string, BeamOutcome>();
  try {
    for (const { key, known } of beams) {
      const outcome: BeamOutcome = known ?? (await results.next()).value[1];
      signal?.throwIfAborted();
      options.onBeam(outcome.diagnostics);
      if (outcome.entry) outcomes.set(key!, outcome);
    }
  } finally {
    await results.return(undefined);
  }

  const broken = beams.length - outcomes.size;
  if (broken === 0) await writeRest(plan, settings, outcomes, new BuildFolder(folder).writeFile);
  const kept = new Map(beams.flatMap(({ known }) => Object.entries(known?.files ?? {})));
  return { broken, drawn: tasks.length, kept };
}

/** Everything but the beams' own files. */
async function writeRest(
  plan: Plan,
  { book, description, convention, config }: BookSettings,
  outcomes: ReadonlyMap<string, BeamOutcome>,
  write: WriteFile,
): Promise<void> {
  const entries = new Map([...outcomes.values()].map(({ entry }) => [entry!.page, entry!]));
  const parts = plan.parts.map(
    (part): Part => ({
      ...part,
      chapters: part.chapters.map((chapter) => ({
        ...chapter,
        beams: chapter.beams.map(({ page }) => entries.get(page)!),
      })),
    }),
  );
  const conventions = await conventionsPage(config, write);
  const site = { book, description, parts, convention, conventions, ...prebuiltData() };
  for (const [path, html] of await (await sitePages()).otherPages(site)) write(path, html);
  copyPrebuiltFiles(write);
  writeCache(outcomes, write);
}
