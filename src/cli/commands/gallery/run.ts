import { constants } from 'node:os';
import { UsageError } from '../../../files/file-error.js';
import { buildGallery, type GalleryOptions } from './build.js';

export async function run(paths: string[], options: GalleryOptions): Promise<void> {
  if (options.port !== undefined && !options.watch) throw new UsageError('--port is for the server of --watch');
  // A large book fills the build folder with many megabytes, so Ctrl-C lets the build clear it away first.
  const stopper = new AbortController();
  const stop = (signal: NodeJS.Signals): void => {
    process.exitCode = 128 + constants.signals[signal];
    stopper.abort();
  };
  process.once('SIGINT', stop).once('SIGTERM', stop);
  try {
    if (options.watch) await (await import('./watch.js')).watchGallery(paths, options, stopper.signal);
    else await buildGallery(paths, options, stopper.signal);
  } catch (error) {
    if (!stopper.signal.aborted) throw error;
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
}
