import { join } from 'node:path';
import { UsageError } from '../../../files/file-error.js';
import { inputsOf } from '../../../files/find/inputs.js';
import { type GalleryOutcome, makeGallery } from '../../../gallery/make-gallery.js';
import { PAGES } from '../../../gallery/routes.js';
import { BeamError } from '../../../model/diagnostics.js';
import { printDiagnostics, reportError, reportFailure } from '../../diagnostics.js';
import { expandPaths } from '../../inputs.js';
import { startProgress } from '../../progress.js';
import { counted, printable, printResult } from '../../terminal.js';

export interface GalleryOptions {
  readonly output: string;
  readonly base?: string;
  readonly set?: readonly string[];
  readonly watch?: boolean;
  readonly port?: number;
}

const NOT_BUILT = 'so the gallery was not built and nothing was written';

/** Builds the site once, and says how that went. Returns nothing where the config is wrong. */
export async function buildGallery(
  paths: readonly string[],
  options: GalleryOptions,
  signal: AbortSignal,
): Promise<GalleryOutcome | undefined> {
  const expansions = await expandPaths(paths);
  // Publishing without them would take down the pages of every beam under a mistyped path.
  if (expansions.some(({ inputs }) => inputs.length === 0)) throw new UsageError(`a path has no beams, ${NOT_BUILT}`);
  const total = inputsOf(expansions).length;
  const progress = startProgress('Drawing', total);
  try {
    const outcome = await makeGallery(expansions, {
      ...options,
      signal,
      onWarnings: printDiagnostics,
      onBeam(diagnostics): void {
        printDiagnostics(diagnostics);
        progress.tick();
      },
    }).finally(progress.finish);
    reportOutcome(outcome, total, options.output);
    return outcome;
  } catch (error) {
    if (!(error instanceof BeamError)) throw error;
    reportFailure(error, paths[0]!);
    return undefined;
  }
}

function reportOutcome({ broken, drawn }: GalleryOutcome, total: number, output: string): void {
  const unchanged = drawn < total ? ` (${total - drawn} unchanged)` : '';
  if (broken > 0)
    reportError(`${counted(broken, 'beam')} of ${total} ${broken === 1 ? 'is' : 'are'} broken, ${NOT_BUILT}`);
  else printResult(printable(`Gallery of ${counted(total, 'beam')}${unchanged}: ${join(output, PAGES.index)}`));
}
