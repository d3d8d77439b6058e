import { messages } from '../../messages/index.js';
import type { CoursePart } from '../../read/read-config.js';
import type { BeamLink, BeamPlace, Chapter, Part } from '../site-data.js';

/** `ex 9` comes before `ex 10`, whatever the machine's locale. */
const NATURAL = new Intl.Collator('en', { numeric: true });

/** What is known of a beam before it is solved. */
export interface Listed extends BeamLink {
  /** Its path below the folder of beams, without the extension. */
  readonly name: string;
  /** Its folder as a course names it: from the config, and `.` beside the config. */
  readonly folder: string;
}

/** The chapters in the order of the course. A listed folder brings those inside it, and the rest come last. */
export function partsOf<Beam extends Listed>(beams: readonly Beam[], course: readonly CoursePart[] = []): Part<Beam>[] {
  const chapters = chaptersOf(beams);
  const listed = course.flatMap((part) => part.chapters);
  const folderOf = (chapter: Chapter<Beam>): string => chapter.beams[0]!.folder;
  const nearestListed = (chapter: Chapter<Beam>): string | undefined =>
    listed
      .map(({ folder }) => folder)
      .filter((folder) => `${folderOf(chapter)}/`.startsWith(`${folder}/`))
      .sort((a, b) => b.length - a.length)[0];
  const rest = chapters.filter((chapter) => nearestListed(chapter) === undefined);
  if (rest.length === chapters.length) return [{ chapters }];

  let count = 0;
  const numbered = (chapter: Chapter<Beam>): Chapter<Beam> => {
    const { title = chapter.name, description } = listed.find(({ folder }) => folder === folderOf(chapter)) ?? {};
    return { ...chapter, number: ++count, name: title, description };
  };
  const parts = course.map((part) => ({
    ...part,
    chapters: part.chapters.flatMap(({ folder }) => chapters.filter((chapter) => nearestListed(chapter) === folder)),
  }));
  return [...parts, { title: messages().gallery.unlistedPart, chapters: rest }]
    .filter((part) => part.chapters.length > 0)
    .map((part) => ({ ...part, chapters: part.chapters.map(numbered) }));
}

/** The chapter and the neighbours of each beam, by its page. */
export function placesIn(parts: readonly Part<BeamLink>[]): Map<string, BeamPlace> {
  const all = parts
    .flatMap((part) => part.chapters)
    .flatMap(({ number, name, anchor, beams }) =>
      beams.map(({ page, title }) => ({ chapter: { number, name, anchor }, link: { page, title } })),
    );
  return new Map(
    all.map(({ chapter, link }, at) => [link.page, { chapter, previous: all[at - 1]?.link, next: all[at + 1]?.link }]),
  );
}

/** Groups beams by folder, in reading order: the top folder first, and each folder before those inside it. */
function chaptersOf<Beam extends Listed>(beams: readonly Beam[]): Chapter<Beam>[] {
  const folders = new Map<string, Beam[]>();
  for (const beam of beams.toSorted((a, b) => comparePaths(a.name, b.name))) {
    const folder = beam.name.split('/').slice(0, -1).join('/');
    if (!folders.has(folder)) folders.set(folder, []);
    folders.get(folder)!.push(beam);
  }
  return [...folders.keys()].sort(comparePaths).map((folder) => ({
    name: folder === '' ? messages().gallery.topChapter : folder.split('/').map(titleFromName).join(' / '),
    anchor: `beams/${folder}`.replace(/\s/g, encodeURIComponent),
    beams: folders.get(folder)!,
  }));
}

/** `simply-supported` gives `Simply supported`, and `03_frames` gives `03 frames`. `3-1` keeps its hyphen. */
export function titleFromName(name: string): string {
  const spaced = name.replace(/_+|(?<!\d)-|-(?!\d)/g, ' ').trim() || name;
  return spaced.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

function comparePaths(a: string, b: string): number {
  const [first, second] = [a.split('/'), b.split('/')];
  const index = first.findIndex((segment, at) => segment !== second[at]);
  const [one, other] = [first[index], second[index]];
  if (one === undefined || other === undefined) return first.length - second.length;
  return NATURAL.compare(one, other) || (one < other ? -1 : 1);
}
