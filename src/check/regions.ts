import type { Box } from '../geometry/plane.js';

const TILE = 16;

/** Past these, frames would hide the picture, and the change is plain to see without them. */
const MOST_REGIONS = 12;
const MOST_TILES = 40;

/** Boxes around the small clusters of differing pixels, so that a reader can find one changed digit on a page. */
export function changedRegions(expected: Uint32Array, actual: Uint32Array, width: number): Box[] {
  const height = expected.length / width;
  // A spare column keeps the end of one row from being the neighbour of the start of the next.
  const columns = Math.ceil(width / TILE) + 1;
  const tiles = new Set<number>();
  for (let index = 0; index < expected.length; index++) {
    if (expected[index] === actual[index]) continue;
    tiles.add(Math.floor(index / width / TILE) * columns + Math.floor((index % width) / TILE));
  }

  const regions: Box[] = [];
  for (const seed of tiles) {
    const { left, top, right, bottom } = takeCluster(tiles, seed, columns);
    if ((right - left) * (bottom - top) > MOST_TILES) continue;
    regions.push({
      left: left * TILE,
      top: top * TILE,
      right: Math.min(right * TILE, width),
      bottom: Math.min(bottom * TILE, height),
    });
  }
  return regions.length > MOST_REGIONS ? [] : regions;
}

/** Removes the tiles that touch `seed`, directly or not, and gives their bounds in tiles. */
function takeCluster(tiles: Set<number>, seed: number, columns: number): Box {
  const bounds = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
  const cluster = [seed];
  tiles.delete(seed);
  for (const tile of cluster) {
    const [column, row] = [tile % columns, Math.floor(tile / columns)];
    bounds.left = Math.min(bounds.left, column);
    bounds.top = Math.min(bounds.top, row);
    bounds.right = Math.max(bounds.right, column + 1);
    bounds.bottom = Math.max(bounds.bottom, row + 1);
    for (const middle of [tile - columns, tile, tile + columns]) {
      for (const neighbour of [middle - 1, middle, middle + 1]) if (tiles.delete(neighbour)) cluster.push(neighbour);
    }
  }
  return bounds;
}
