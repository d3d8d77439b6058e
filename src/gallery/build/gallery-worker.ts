import { readStructure } from '../../read/read-file.js';
import { standaloneWriter } from '../../read/standalone-source.js';
import { checkExpectations } from '../../results/expectations.js';
import { solveStructure } from '../../solve/solve-structure.js';
import { beamPageData } from '../pages/beam-page.js';
import { loadFilters } from '../pages/load-filters.js';
import { topicsOf } from '../pages/topics.js';
import { drawThumbnail, onLightPage } from '../pictures/screen.js';
import { pictureToolsFor, writePicture } from '../pictures/write-pictures.js';
import { BuildFolder } from './build-folder.js';
import { sitePages } from './prebuilt.js';
import { type BeamOutcome, type BeamTask, failedOutcome } from './task.js';

/** Writes one beam's page, pictures and downloads into the build folder. */
export default async function buildBeam(task: BeamTask): Promise<BeamOutcome> {
  return build(task).catch((error: unknown) => failedOutcome(task.recipe.file, error));
}

async function build({ recipe, folder }: BeamTask): Promise<BeamOutcome> {
  const { file, config, set, slug, listed, book, place } = recipe;
  const { writeFile: write, written } = new BuildFolder(folder);
  const solved = solveStructure(readStructure(recipe.source, { name: file, config, set }));
  const { description, tags, figure, warnings } = solved.file;
  const standalone = standaloneWriter(recipe.source, config);
  const source = (settings: readonly string[]): string => standalone([...set, ...settings]);
  const tools = await pictureToolsFor(solved, write);
  const page = await beamPageData({ ...tools, solved, slug, source });
  const entry = {
    ...listed,
    description,
    tags,
    kind: solved.solution.kind,
    loads: loadFilters(solved),
    topics: topicsOf(solved),
    thumbnail: writePicture(drawThumbnail(solved, tools.draw), { ...figure, ...onLightPage(figure) }, write),
  };
  write(entry.page, await (await sitePages()).beamPage({ book, beam: entry, page, ...place }));
  return {
    entry,
    // The downloads are finished in any order.
    files: Object.fromEntries([...written].sort(([a], [b]) => (a < b ? -1 : 1))),
    // The site shows beamfig's own answers, so a missed one is left to `validate` and `check` to fail on.
    diagnostics: [...warnings, ...checkExpectations(solved).map((miss) => ({ ...miss, severity: 'warning' as const }))],
  };
}
