import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { asBeamError, causeOf, UsageError } from '../files/file-error.js';
import { type Expansion, inputsOf } from '../files/find/inputs.js';
import { findConfig } from '../files/load/config.js';
import { statOf } from '../files/paths.js';
import { assertNoClashes } from '../files/write/clashes.js';
import { messages } from '../messages/index.js';
import type { Diagnostic } from '../model/diagnostics.js';
import { loadResvg } from '../output/resvg.js';
import { type CoursePart, readConfig } from '../read/read-config.js';
import { buildSite } from './build/build-site.js';
import { type BookSettings, folderOfConfig, planSite, slugOf } from './build/plan.js';
import { ForeignFilesError, publish } from './publish/publish.js';
import { beamPage } from './routes.js';
import type { Book } from './site-data.js';

export interface GalleryRequest extends Omit<Book, 'title'> {
  /** The folder for the site. An earlier build in it serves as the cache. */
  readonly output: string;
  readonly set?: readonly string[];
  readonly signal?: AbortSignal;
  onWarnings(warnings: readonly Diagnostic[]): void;
  /** Hears of each beam in the order given, broken or not. */
  onBeam(diagnostics: readonly Diagnostic[]): void;
}

export interface GalleryOutcome {
  /** How many beams are broken. With any, nothing was written. */
  readonly broken: number;
  /** How many were not taken from the earlier build. */
  readonly drawn: number;
  /** The paths of the fonts that the beams name. */
  readonly fonts: readonly string[];
}

/**
 * Makes a folder hold the gallery of some beams. This is all the work of `beamfig gallery` and of the Astro integration.
 * Throws a `BeamError` for a wrong config, and a `UsageError` where the site cannot be written.
 */
export async function makeGallery(expansions: readonly Expansion[], request: GalleryRequest): Promise<GalleryOutcome> {
  const { output, signal, onBeam } = request;
  // If resvg is missing, say so once and not for every figure.
  loadResvg();
  if (statOf(output)?.isDirectory() === false)
    throw new UsageError(`${output} is a file, but a gallery needs a folder`);
  const inputs = inputsOf(expansions);
  assertNoClashes(
    inputs.map((input) => ({ path: join(output, beamPage(slugOf(input))), from: input.name })),
    inputs,
  );
  const settings = settingsNear(expansions[0]!.root, request);
  const plan = planSite(inputs, settings);
  const folder = await mkdtemp(join(tmpdir(), 'beamfig-gallery-'));
  try {
    const { broken, drawn, kept } = await buildSite(plan, settings, { folder, output, onBeam, signal });
    signal?.throwIfAborted();
    if (broken === 0) await publish(folder, output, kept).catch((error: unknown) => explainFailure(error, output));
    return { broken, drawn, fonts: plan.beams.flatMap((beam) => ('font' in beam && beam.font) || []) };
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

function settingsNear(root: string, { base, home, set = [], onWarnings }: GalleryRequest): BookSettings {
  try {
    const config = findConfig(root);
    const { gallery, convention, warnings } = readConfig(config, set);
    const { title, description, course } = gallery;
    onWarnings([...warnings, ...missingFolders(course ?? [], folderOfConfig(config))]);
    return {
      book: { title: title || messages().gallery.defaultTitle, base, home },
      description,
      course,
      convention,
      config,
      set,
    };
  } catch (error) {
    throw asBeamError(error, relative('.', root));
  }
}

function missingFolders(course: readonly CoursePart[], start: string): Diagnostic[] {
  return course
    .flatMap((part) => part.chapters)
    .filter(({ folder }) => !statOf(join(start, folder))?.isDirectory())
    .map(({ folder, position }) => ({
      ...position,
      severity: 'warning',
      message: `there is no folder ${folder}, so the course leaves this chapter out`,
      hint: 'give its path from the folder of the config',
    }));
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
