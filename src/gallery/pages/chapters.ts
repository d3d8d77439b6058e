import type { BeamEntry, Chapter } from '../site-data.js';

/** `ex 9` comes before `ex 10`, whatever the machine's locale. */
const NATURAL = new Intl.Collator('en', { numeric: true });

/** Groups beams by folder, in reading order: the top folder first, and each folder before those inside it. */
export function chaptersOf(beams: readonly BeamEntry[]): Chapter[] {
  const folders = new Map<string, BeamEntry[]>();
  for (const beam of beams.toSorted((a, b) => comparePaths(a.name, b.name))) {
    const folder = beam.name.split('/').slice(0, -1).join('/');
    if (!folders.has(folder)) folders.set(folder, []);
    folders.get(folder)!.push(beam);
  }
  return [...folders.keys()].sort(comparePaths).map((folder) => ({
    name: folder === '' ? 'Beams' : folder.split('/').map(titleFromName).join(' / '),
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
