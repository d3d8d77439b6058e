import { dirname, relative, resolve } from 'node:path';
import { UsageError } from '../files/file-error.js';
import { drawWithFont } from '../files/load/draw.js';
import { Loader } from '../files/load/loader.js';
import { portablePath } from '../files/paths.js';
import { writeAtomically } from '../files/write/write-file.js';
import { withPositions } from '../model/diagnostics.js';
import { checkExpectations } from '../results/expectations.js';
import { judgeFigure, type Verdict } from './compare-golden.js';
import { readGolden } from './golden-folder.js';
import { printedBy } from './printed.js';
import { recordedValues } from './record.js';
import type { FigureResult } from './result.js';
import { brokenResult, type CheckTask } from './task.js';

export default async function checkFigure(task: CheckTask): Promise<FigureResult> {
  const start = performance.now();
  const result = await examine(task).catch((error: unknown) => brokenResult(task, error));
  return { ...result, seconds: (performance.now() - start) / 1000 };
}

async function examine(task: CheckTask): Promise<FigureResult> {
  const { input, golden, settings } = task;
  if (task.clash !== undefined) throw new UsageError(task.clash);
  const solved = new Loader(settings.set).solve(input);
  const misses = checkExpectations(solved);
  const scene = await drawWithFont(solved);
  const beamFolder = portablePath(dirname(resolve(golden)), dirname(input.path)) || '.';
  const record = { beamFolder, values: recordedValues(solved), printed: printedBy(solved, scene) };
  const verdict = withPositions(solved.file, () => judgeFigure(scene, record, readGolden(golden), settings));

  const result: FigureResult = {
    status: verdict.status,
    file: input.name,
    golden,
    notes: [...verdict.notes, ...(task.owner && verdict.status !== 'passed' ? [ownerNote(golden, task.owner)] : [])],
    changes: verdict.changes,
    isDrawingOnly: verdict.isDrawingOnly,
    diagnostics: [...solved.file.warnings, ...misses],
    pictures: settings.withPictures && verdict.status !== 'passed' ? verdict.pictures() : undefined,
  };
  const isAccepted = settings.update === 'all' || (settings.update === 'drawing' && verdict.keepsValues === true);
  if (misses.length > 0) return withMissedAnswer(result, isAccepted);
  if (!isAccepted) return result;
  return { ...result, action: update(task, verdict), notes: verdict.status === 'new' ? [] : result.notes };
}

/** A figure that contradicts the text never passes, and is never accepted as the golden. */
function withMissedAnswer(result: FigureResult, isUpdate: boolean): FigureResult {
  const note = 'an answer in `expect` is missed';
  if (result.status === 'passed') return { ...result, status: 'broken', notes: [note] };
  return { ...result, notes: [...result.notes, isUpdate ? `not written, because ${note}` : note] };
}

function update({ golden, owner }: CheckTask, verdict: Verdict): FigureResult['action'] {
  if (owner !== undefined) {
    if (verdict.status === 'passed') return undefined;
    const remedy = 'rename one of the beams, use another golden folder, or delete the golden';
    throw new UsageError(`${ownerNote(golden, owner)}: ${remedy}`);
  }
  const replacement = verdict.replacement();
  if (!replacement) return undefined;
  writeAtomically(golden, replacement);
  return verdict.status === 'passed' ? 'refreshed' : 'written';
}

function ownerNote(golden: string, owner: string): string {
  return `${golden} is the golden of ${relative('.', owner)}`;
}
