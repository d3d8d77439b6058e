import type { Box, Point } from '../../../geometry/plane.js';
import { boundsOfPoints, boxOf, grown, union } from '../../../geometry/plane.js';
import type { Canvas } from '../../../placement/canvas.js';

/** In points: the side of the squares in which room is counted, and the clear space round each drawing. */
const CELL = 4;
const HALO = 3;
/** By what share of their distance from the middle the drawings may move outward. */
const SPREADS = [0, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1, 1.25, 1.5, 1.8, 2.2, 2.6];

/**
 * Moves some drawings apart, away from their common middle, so that each keeps its place among the others. It gives the
 * least shifts with which none touches another, or nothing if there are none within the `room`.
 */
export function exploded(parts: readonly Canvas[], middles: readonly Point[], room: Point): Point[] | undefined {
  const { left, top, right, bottom } = boundsOfPoints(middles);
  const centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
  const fitting = SPREADS.flatMap((x) => SPREADS.map((y) => ({ x, y })))
    .sort((a, b) => a.x + a.y - b.x - b.y)
    .map((spread) =>
      middles.map(({ x, y }) => ({
        x: CELL * Math.round((spread.x * (x - centre.x)) / CELL),
        y: CELL * Math.round((spread.y * (y - centre.y)) / CELL),
      })),
    )
    .filter((shifts) => {
      const all = parts.map((part, index) => movedExtent(part, shifts[index]!)).reduce(union);
      return all.right - all.left <= room.x && all.bottom - all.top <= room.y;
    });
  const cells = fitting.length > 0 ? parts.map(cellsOf) : [];
  return fitting.find((shifts) => {
    const taken = new Set<string>();
    return cells.every((own, index) =>
      own.every(({ x, y }) => {
        const key = `${x + shifts[index]!.x} ${y + shifts[index]!.y}`;
        return !taken.has(key) && taken.add(key);
      }),
    );
  });
}

export function movedExtent({ obstacles: { extent } }: Canvas, { x, y }: Point): Box {
  return { left: extent.left + x, right: extent.right + x, top: extent.top + y, bottom: extent.bottom + y };
}

/** The middles of the squares that a drawing touches. */
function cellsOf({ obstacles }: Canvas): Point[] {
  const { left, top, right, bottom } = grown(obstacles.extent, HALO + CELL);
  const steps = (from: number, to: number): number[] =>
    Array.from({ length: Math.ceil((to - from) / CELL) + 1 }, (_, step) => CELL * (Math.floor(from / CELL) + step));
  return steps(left, right)
    .flatMap((x) => steps(top, bottom).map((y) => ({ x, y })))
    .filter((cell) => obstacles.touches(grown(boxOf(cell, cell), CELL / 2 + HALO)));
}
