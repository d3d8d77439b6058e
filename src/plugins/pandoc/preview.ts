import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { statOf } from '../../files/paths.js';
import { writeAtomically } from '../../files/write/write-file.js';
import { quartoProject, quartoSession } from './quarto.js';

/** What the watcher knows of one page. */
export interface Watch {
  /** The files that the page was drawn from, each with the hash that it had then. */
  readonly hashes: readonly [path: string, hash: string][];
  /** The files whose dates make Quarto render the page again. */
  readonly triggers: readonly string[];
}

/**
 * `quarto preview` lets no filter add to the files that it watches, and does not tell a filter that it is a preview. So
 * each run of Quarto gets one watcher of ours, which ends with it. Throws a `UsageError`.
 */
export function watchWhileQuartoRuns(page: string, hashes: Watch['hashes']): void {
  const session = quartoSession();
  if (!session || hashes.length === 0) return;
  const folder = join(session, 'beamfig');
  const isWatched = statOf(folder) !== undefined;
  // The preview of a site goes by the date of its config, and that of a single page by the date of the page.
  const configs = ['_quarto.yml', '_quarto.yaml'].map((name) => resolve(quartoProject() ?? '.', name));
  const watch: Watch = { hashes, triggers: [...configs, resolve(page)].filter((path) => statOf(path)) };
  const name = createHash('sha256').update(resolve(page)).digest('hex');
  writeAtomically(join(folder, `${name}.json`), JSON.stringify(watch));
  if (isWatched) return;
  const watcher = fileURLToPath(new URL('./preview-worker.js', import.meta.url));
  // Windows would end it with the filter. Elsewhere it stays in Quarto's group, so that closing the terminal ends it.
  const detached = process.platform === 'win32';
  spawn(process.execPath, [watcher, folder], { cwd: tmpdir(), stdio: 'ignore', detached, windowsHide: true }).unref();
}
