import { Loader } from '../files/loader.js';
import { checkExpectations } from '../solve/expectations.js';
import { beamPageData } from './beam-page.js';
import { titleFromName } from './chapters.js';
import { loadKinds } from './load-kinds.js';
import { pressFor, writePicture } from './pictures.js';
import { beamPage } from './routes.js';
import { drawThumbnail } from './screen.js';
import { standaloneSource } from './standalone-source.js';
import { type BeamOutcome, type BeamTask, failedOutcome } from './task.js';
import { Workshop } from './workshop.js';

/** Writes one beam's files and page data into the workshop. */
export default async function prepareBeam(task: BeamTask): Promise<BeamOutcome> {
  return prepare(task).catch((error: unknown) => failedOutcome(task, error));
}

async function prepare({ id, input, slug, set, folder }: BeamTask): Promise<BeamOutcome> {
  const { writeFile: write, writeData } = new Workshop(folder);
  const loader = new Loader(set);
  const [bytes, config] = [loader.source(input), loader.config(input)];
  const solved = loader.solve({ ...input, source: bytes });
  const { title, description, tags, figure, beam, warnings } = solved.file;
  const source = (settings: readonly string[]): string =>
    standaloneSource(bytes, { config, set: [...set, ...settings] });

  const press = await pressFor(solved, write);
  writeData(`${id}`, await beamPageData({ ...press, solved, slug, source }));
  const thumbnail = drawThumbnail(solved, press.draw);
  return {
    // The site shows beamfig's own answers, so a missed one is left to `validate` and `check` to fail on.
    diagnostics: [...warnings, ...checkExpectations(solved).map((miss) => ({ ...miss, severity: 'warning' as const }))],
    entry: {
      id,
      name: input.stem.normalize(),
      page: beamPage(slug),
      title: title ?? titleFromName(input.stem.split('/').at(-1)!),
      description,
      tags,
      kind: solved.solution.kind,
      loads: loadKinds(beam.loads),
      isExercise: figure.blank,
      thumbnail: writePicture(thumbnail, figure.fontSize, write),
    },
  };
}
