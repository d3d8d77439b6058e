import type { Box, Point } from '../../../geometry/plane.js';
import { boundsOfPoints, boxOf, grown, union } from '../../../geometry/plane.js';
import type { Canvas } from '../../../placement/canvas.js';

/** In points: the side of the squares in which room is counted, and the clear space round each drawing. */
const CELL = 4;
const HALO = 3;
/** In points: how far the outermost drawings may move, across the page or up and down. */
const MOVES = Array.from({ length: 21 }, (_, step) => 8 * step);

/**
 * Moves some drawings apart, away from their common middle, so that each keeps its place among the others. It gives the
 * least shifts with which none touches another, or nothing if there are none within the `room`.
 */
export function exploded(parts: readonly Canvas[], middles: readonly Point[], room: Point): Point[] | undefined {
  const { left, top, right, bottom } = boundsOfPoints(middles);
  const shiftOf = (at: number, least: number, most: number, move: number): number =>
    CELL * Math.round((move * (2 * at - least - most)) / Math.max(most - least, CELL) / CELL);
  const fitting = MOVES.flatMap((x) => MOVES.map((y) => ({ x, y })))
    .sort((a, b) => a.x + a.y - b.x - b.y)
    .map((move) =>
      middles.map(({ x, y }) => ({ x: shiftOf(x, left, right, move.x), y: shiftOf(y, top, bottom, move.y) })),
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
