import { dirname, relative, resolve, sep } from 'node:path';
import type { Input } from '../../files/find/inputs.js';
import type { ConfigFile } from '../../files/load/config.js';
import { fontPath } from '../../files/load/font.js';
import { Loader } from '../../files/load/loader.js';
import type { ConventionName } from '../../model/figure-options.js';
import type { CoursePart } from '../../read/read-config.js';
import { type Listed, partsOf, placesIn, titleFromName } from '../pages/chapters.js';
import { beamPage, beamSlug } from '../routes.js';
import type { Book, Part } from '../site-data.js';
import { type BeamOutcome, type BeamRecipe, failedOutcome } from './task.js';

/** The book as a whole. */
export interface BookSettings {
  readonly book: Book;
  readonly description?: string;
  readonly course?: readonly CoursePart[];
  readonly convention: ConventionName;
  /** The config that says all this. Each beam finds its own. */
  readonly config?: ConfigFile;
  readonly set: readonly string[];
}

export interface PlannedBeam {
  readonly recipe: BeamRecipe;
  /** The path of its own font. */
  readonly font?: string;
}

export interface Plan {
  readonly parts: readonly Part<Listed>[];
  /** In the order given. A file that cannot be read has its outcome already. */
  readonly beams: readonly (PlannedBeam | BeamOutcome)[];
}

export function slugOf(input: Input): string {
  return beamSlug(input.stem.split('/'));
}

/** Where the folders of a course start. */
export function folderOfConfig(config: ConfigFile | undefined): string {
  return resolve(dirname(config?.name ?? '.'));
}

/** Reads every file once, because a beam's page names its neighbours. */
export function planSite(inputs: readonly Input[], { book, course, config, set }: BookSettings): Plan {
  const loader = new Loader(set);
  const read = inputs.map((input) => {
    try {
      const source = loader.source(input);
      const file = loader.read({ ...input, source });
      const title = file.title ?? titleFromName(input.stem.split('/').at(-1)!);
      const listed = { name: input.stem.normalize(), page: beamPage(slugOf(input)), title };
      const folder = relative(folderOfConfig(config), dirname(input.path)).split(sep).join('/').normalize() || '.';
      return { input, source, listed, folder, font: fontPath(file) };
    } catch (error) {
      return failedOutcome(input.name, error);
    }
  });
  const parts = partsOf(
    read.flatMap((one) => ('listed' in one ? [{ ...one.listed, folder: one.folder }] : [])),
    course,
  );
  const places = placesIn(parts);
  const beams = read.map((one) => {
    if (!('listed' in one)) return one;
    const { input, source, listed, font } = one;
    const own = { file: input.name, source, config: loader.config(input), slug: slugOf(input), listed };
    return { recipe: { ...own, set, book, place: places.get(listed.page)! }, font };
  });
  return { parts, beams };
}
