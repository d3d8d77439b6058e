import picomatch from 'picomatch';
import type { Expansion } from '../files/find/inputs.js';
import { portablePath, statOf } from '../files/paths.js';
import type { StoredGolden } from './golden-folder.js';
import { beamOf, findBeamFile, leadsInside, type Placed } from './golden-paths.js';

/**
 * - `deleted`: the beam that it names is gone, and the given paths would have found it. Only this is certain.
 * - `left-behind`: the book that it names has moved to the given paths, without its beam.
 * - `unexplained`: no beam of this run uses it, and nothing says that one elsewhere does.
 */
export type OrphanKind = 'deleted' | 'left-behind' | 'unexplained';

export interface Orphan {
  readonly stem: string;
  readonly kind: OrphanKind;
}

/** The images that no beam uses. `placed` holds every beam of the given paths, broken or not, in every shard. */
export function findOrphans(
  stored: ReadonlyMap<string, StoredGolden>,
  placed: readonly Placed[],
  expansions: readonly Expansion[],
): Orphan[] {
  // A folder with no beams at all is more likely mistyped or not mounted than emptied.
  const searches = expansions.filter(({ pattern, inputs }) => pattern !== undefined && inputs.length > 0).map(finder);
  if (searches.length === 0) return [];
  const used = new Set(placed.map(({ stem }) => stem));
  const beams = new Set(placed.map(({ input }) => beamOf(input)));
  const usedRoots = new Set(placed.map(({ stem }) => stored.get(stem)?.root));

  const kindOf = ({ beam, root }: StoredGolden): OrphanKind | undefined => {
    if (beam === undefined) return 'unexplained';
    // Without a root, it belongs to a golden folder inside this one, such as one for another theme.
    if (beams.has(beam)) return root === undefined ? undefined : 'unexplained';
    if (findBeamFile(beam)) return undefined;
    if (searches.some((wouldFind) => wouldFind(beam))) return 'deleted';
    if (root === undefined || statOf(root)) return undefined;
    return usedRoots.has(root) ? 'left-behind' : 'unexplained';
  };
  return [...stored.values()].flatMap((golden) => {
    const kind = used.has(golden.stem) ? undefined : kindOf(golden);
    return kind ? [{ stem: golden.stem, kind }] : [];
  });
}

function finder({ root, pattern }: Expansion): (beam: string) => boolean {
  const matches = picomatch(pattern!, { ignore: '**/node_modules/**' });
  return (beam) => {
    const path = portablePath(root, beam);
    return leadsInside(path) && ['.yaml', '.yml', '.json'].some((extension) => matches(path + extension));
  };
}
