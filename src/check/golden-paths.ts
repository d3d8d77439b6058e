import { lstatSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, posix } from 'node:path';
import type { Input } from '../files/find/inputs.js';
import { portablePath, realPath } from '../files/paths.js';
import { rootOf, type StoredGolden } from './golden-folder.js';

/** A beam and its place in the golden folder. */
export interface Placed {
  readonly input: Input;
  readonly stem: string;
  /** Another beam file, to which the golden now in that place belongs. */
  readonly owner?: string;
}

/** A file named outright needs no extension. */
const EXTENSIONS: readonly string[] = ['.yaml', '.yml', '.json', '.YAML', '.YML', '.JSON', ''];

/**
 * Goldens mirror the folder given. Where that folder, or a file, is part of a book that the golden folder already
 * mirrors, they keep their places in the whole: `beams/simple/a.yaml` is `simple/a.png` however it is reached.
 */
export function placeGoldens(inputs: readonly Input[], stored: ReadonlyMap<string, StoredGolden>): Placed[] {
  const books = mirroredFolders(stored);
  return inputs.map((input) => {
    const beam = beamOf(input);
    const given = rootOf(beam, input.stem);
    const wider = input.source ? [] : books.map((book) => portablePath(book, given)).filter(leadsInside);
    const stems = [...wider.map((path) => posix.join(path, input.stem)), input.stem];
    const stem = stems.find((candidate) => stored.get(candidate)?.beam === beam) ?? stems[0]!;
    const named = stored.get(stem)?.beam;
    const other = named === undefined || named === beam ? undefined : findBeamFile(named);
    return other && realPath(other) !== realPath(input.path) ? { input, stem, owner: other } : { input, stem };
  });
}

/** An input's path without its extension, as a golden names it. */
export function beamOf({ path, stem }: Input): string {
  return join(dirname(path), basename(stem));
}

/** The file that a golden names, unless it is certainly gone: one that cannot be reached may still be there. */
export function findBeamFile(beam: string): string | undefined {
  return EXTENSIONS.map((extension) => beam + extension).find((path) => {
    try {
      return !lstatSync(path).isDirectory();
    } catch (error) {
      return !['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
    }
  });
}

export function leadsInside(path: string): boolean {
  return path.split('/')[0] !== '..' && !isAbsolute(path);
}

/** The one with the most goldens first. */
function mirroredFolders(stored: ReadonlyMap<string, StoredGolden>): string[] {
  const counts = new Map<string, number>();
  for (const { root } of stored.values()) if (root !== undefined) counts.set(root, (counts.get(root) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([root]) => root);
}
