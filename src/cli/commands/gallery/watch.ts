import { once } from 'node:events';
import { causeOf, UsageError } from '../../../files/file-error.js';
import { expandPath } from '../../../files/find/inputs.js';
import { BeamWatcher } from '../../../files/find/watcher.js';
import { statOf } from '../../../files/paths.js';
import { PreviewServer } from '../../../gallery/preview/server.js';
import { forgetPrintedDiagnostics, reportError } from '../../diagnostics.js';
import { stopWhenOutputCloses } from '../../exit.js';
import { printNote } from '../../terminal.js';
import { buildGallery, type GalleryOptions } from './build.js';

/** Serves the site, and builds it again after every save. The cache makes that quick. It ends when `signal` aborts. */
export async function watchGallery(
  paths: readonly string[],
  options: GalleryOptions,
  signal: AbortSignal,
): Promise<never> {
  if (paths.includes('-')) throw new UsageError('--watch works on files, not on standard input');
  const expansions = await Promise.all(paths.map(expandPath));
  const missing = expansions.find(({ kind, argument, root }) => !statOf(kind === 'file' ? argument : root));
  if (missing) throw new UsageError(`cannot watch ${missing.argument}: no such file or folder`);

  const server = new PreviewServer(options.output, options.base ?? '/');
  const address = await server.listen(options.port);
  stopWhenOutputCloses();
  const stopped = once(signal, 'abort');
  const watcher = new BeamWatcher(expansions, (error) => reportError(`cannot watch for changes: ${causeOf(error)}`));
  for (let isFirst = true; !signal.aborted; isFirst = false) {
    forgetPrintedDiagnostics();
    const result = await buildGallery(paths, options, signal).catch((error: unknown) => {
      if (!signal.aborted) reportError(causeOf(error));
      return undefined;
    });
    for (const font of result?.fonts ?? []) watcher.watchFile(font);
    server.announce(result?.broken === 0);
    if (isFirst) printNote(`Open ${address} and edit your beams. Press Ctrl+C to stop.`);
    await Promise.race([watcher.nextChange(), stopped]);
  }
  process.exit(0);
}
