import { rmdirSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf } from '../files/file-error.js';
import { type Expansion, inputsOf } from '../files/find/inputs.js';
import { findClashes } from '../files/write/clashes.js';
import { type Job, runJob } from '../workers/run-job.js';
import { goldenPath, readGolden, surveyGoldens } from './golden-folder.js';
import { placeGoldens } from './golden-paths.js';
import { decodeImage, pictureOf } from './image.js';
import { findOrphans, type Orphan } from './orphans.js';
import type { FigureResult } from './result.js';
import { dealt, ownsName, type Shard } from './shard.js';
import { brokenResult, type CheckSettings, type CheckTask } from './task.js';

const CHECK_JOB: Job<CheckTask, FigureResult> = {
  url: new URL('./check-worker.js', import.meta.url),
  load: () => import('./check-worker.js'),
  tasksPerWorker: 8,
  failed: brokenResult,
};

/** A report with more pictures than this is too heavy for a browser, and nobody reads that far. */
const MOST_PICTURED = 200;

/** One shard's work, settled before anything is drawn or written. */
export interface CheckPlan {
  readonly folder: string;
  readonly settings: CheckSettings;
  readonly tasks: readonly CheckTask[];
  readonly stale: readonly Orphan[];
  /** The paths of images that may or may not be stale. */
  readonly unexplained: readonly string[];
}

export async function planCheck(
  expansions: readonly Expansion[],
  folder: string,
  shard: Shard,
  settings: CheckSettings,
): Promise<CheckPlan> {
  const inputs = inputsOf(expansions);
  const stored = await surveyGoldens(folder);
  const placed = placeGoldens(inputs, stored);
  const outputs = placed.map(({ input, stem }) => ({ path: goldenPath(folder, stem), from: input.name }));
  const clashes = findClashes(outputs, inputs);
  const tasks = placed.map(({ input, owner }, index) => {
    const output = outputs[index]!;
    return { input, owner, golden: output.path, clash: clashes.get(output), settings };
  });
  const orphans = findOrphans(stored, placed, expansions).filter(({ stem }) => ownsName(shard, stem));
  return {
    folder,
    settings,
    tasks: dealt(tasks, shard),
    stale: orphans.filter(({ kind }) => kind !== 'unexplained'),
    unexplained: orphans.filter(({ kind }) => kind === 'unexplained').map(({ stem }) => goldenPath(folder, stem)),
  };
}

/** Yields the beams in order, and then the stale goldens. */
export async function* checkBook(plan: CheckPlan): AsyncGenerator<FigureResult> {
  let pictured = 0;
  const lightened = (result: FigureResult): FigureResult =>
    result.pictures && ++pictured > MOST_PICTURED ? { ...result, pictures: undefined, picturesLeftOut: true } : result;
  for await (const [, result] of runJob(CHECK_JOB, plan.tasks)) yield lightened(result);
  for (const orphan of plan.stale) yield lightened(checkStale(plan, orphan));
}

function checkStale({ folder, settings }: CheckPlan, { stem, kind }: Orphan): FigureResult {
  const golden = goldenPath(folder, stem);
  const stale = { status: 'stale', file: golden, golden } as const;
  try {
    const image = settings.withPictures ? decodeImage(readGolden(golden) ?? new Uint8Array()) : undefined;
    const pictures = image && { expected: pictureOf(image) };
    if (kind === 'left-behind') {
      return { ...stale, pictures, notes: ['it has no beam, but the book has moved, so delete it yourself'] };
    }
    if (settings.update !== 'all') return { ...stale, pictures, notes: ['its beam is gone'] };
    removeGolden(folder, stem);
    return { ...stale, pictures, notes: [], action: 'removed' };
  } catch (error) {
    return { ...stale, notes: [`cannot remove it: ${causeOf(error)}`], isBadInput: true };
  }
}

/** Also removes the subfolders that this leaves empty. */
function removeGolden(folder: string, stem: string): void {
  unlinkSync(goldenPath(folder, stem));
  try {
    for (let parent = dirname(stem); parent !== '.'; parent = dirname(parent)) rmdirSync(join(folder, parent));
  } catch {
    // It holds other files.
  }
}
