import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { constants, tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { causeOf, UsageError } from '../../../files/file-error.js';
import { type Expansion, type Input, inputsOf } from '../../../files/find/inputs.js';
import { findConfig } from '../../../files/load/config.js';
import { statOf } from '../../../files/paths.js';
import { assertNoClashes } from '../../../files/write/clashes.js';
import { BuildFolder } from '../../../gallery/build/build-folder.js';
import { buildSite, type SiteOptions, slugOf } from '../../../gallery/build/build-site.js';
import { ForeignFilesError, publish } from '../../../gallery/publish/publish.js';
import { beamPage } from '../../../gallery/routes.js';
import { loadResvg } from '../../../output/resvg.js';
import { readConfig } from '../../../read/read-config.js';
import { printDiagnostics, reportError, reportFailure } from '../../diagnostics.js';
import { expandPaths } from '../../inputs.js';
import { startProgress } from '../../progress.js';
import { counted, printable, printResult, showStatus } from '../../terminal.js';

interface GalleryOptions {
  readonly output: string;
  readonly base?: string;
  readonly set?: readonly string[];
}

const DEFAULT_TITLE = 'Solved beams';
const NOT_BUILT = 'so the gallery was not built and nothing was written';

export async function run(paths: string[], { output, base, set = [] }: GalleryOptions): Promise<void> {
  // If resvg is missing, say so once and not for every figure.
  loadResvg();
  const expansions = await expandPaths(paths);
  // Publishing without them would take down the pages of every beam under a mistyped path.
  if (expansions.some(({ inputs }) => inputs.length === 0)) throw new UsageError(`a path has no beams, ${NOT_BUILT}`);
  if (statOf(output)?.isDirectory() === false)
    throw new UsageError(`${output} is a file, but a gallery needs a folder`);
  const inputs = inputsOf(expansions);
  assertNoClashes(
    inputs.map((input) => ({ path: join(output, beamPage(slugOf(input))), from: input.name })),
    inputs,
  );
  const book = bookOf(expansions[0]!, set);
  if (!book) return;

  await inBuildFolder(async (build, signal) => {
    const broken = await buildWithProgress(inputs, build, { ...book, base, set, signal });
    if (broken > 0)
      return reportError(
        `${counted(broken, 'beam')} of ${inputs.length} ${broken === 1 ? 'is' : 'are'} broken, ${NOT_BUILT}`,
      );
    signal.throwIfAborted();
    await publish(build.site, output).catch((error: unknown) => explainFailure(error, output));
    printResult(printable(`Gallery of ${counted(inputs.length, 'beam')}: ${join(output, 'index.html')}`));
  });
}

/** From the config nearest to the first path. Nothing where that config is wrong, which has then been reported. */
function bookOf({ root }: Expansion, set: readonly string[]): Pick<SiteOptions, 'title' | 'config'> | undefined {
  try {
    const config = findConfig(root);
    const { gallery, warnings } = readConfig(config, set);
    printDiagnostics(warnings);
    return { title: gallery.title || DEFAULT_TITLE, config };
  } catch (error) {
    reportFailure(error, relative('.', root));
    return undefined;
  }
}

function buildWithProgress(
  inputs: readonly Input[],
  build: BuildFolder,
  options: Omit<SiteOptions, 'onBeam'>,
): Promise<number> {
  const progress = startProgress('Drawing', inputs.length);
  let done = 0;
  const onBeam: SiteOptions['onBeam'] = ({ diagnostics }) => {
    printDiagnostics(diagnostics);
    progress.tick();
    if (++done === inputs.length) showStatus('Building pages');
  };
  return buildSite(inputs, build, { ...options, onBeam }).finally(progress.finish);
}

/** A large book fills the build folder with hundreds of megabytes, so it is cleared away even after Ctrl-C. */
async function inBuildFolder(work: (build: BuildFolder, signal: AbortSignal) => Promise<void>): Promise<void> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'beamfig-gallery-')));
  const stopper = new AbortController();
  const stop = (signal: NodeJS.Signals): void => {
    process.exitCode = 128 + constants.signals[signal];
    stopper.abort();
  };
  process.once('SIGINT', stop).once('SIGTERM', stop);
  try {
    await work(new BuildFolder(folder), stopper.signal);
  } catch (error) {
    if (!stopper.signal.aborted) throw error;
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
}

function explainFailure(error: unknown, output: string): never {
  if (!(error instanceof ForeignFilesError)) throw new UsageError(`cannot write to ${output}: ${causeOf(error)}`);
  const { paths } = error;
  const more = paths.length > 3 ? ` and ${paths.length - 3} more` : '';
  throw new UsageError(
    `the gallery would overwrite ${paths.slice(0, 3).join(', ')}${more}, which beamfig did not write. ` +
      'Move what is in the way, or choose another folder. Nothing was written.',
  );
}
