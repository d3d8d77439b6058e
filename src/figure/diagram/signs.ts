import type { PathCommand } from '../../model/scene.js';
import type { Point, Vertical } from '../geometry.js';
import type { Canvas } from '../layout/canvas.js';
import { circle, line } from '../paths.js';
import { pen, type Sheet } from '../sheet.js';
import type { Trace } from './trace.js';

const RADII = [5, 3.8];
const MARGIN = 1.6;
const STEP = 2;

interface Region {
  readonly side: number;
  readonly samples: Point[];
}

/** Puts a circled sign in each region that has room for one. */
export function drawSigns(
  sheet: Sheet,
  canvas: Canvas,
  trace: Trace,
  positiveSide: Vertical,
  ordinateXs: readonly number[],
): void {
  const { ink, background } = sheet.theme;
  for (const region of regionsOf(trace)) {
    for (const radius of RADII) {
      const centre = bestCentre(region, radius, ordinateXs);
      if (!centre) continue;
      const { x, y } = centre;
      const arm = radius * 0.56;
      const isPositive = region.side === positiveSide;
      const strokes: PathCommand[] = [
        ...line(x - arm, y, x + arm, y),
        ...(isPositive ? line(x, y - arm, x, y + arm) : []),
      ];
      canvas.paint(
        isPositive ? 'sign positive' : 'sign negative',
        { path: circle(centre, radius), fill: background, stroke: pen(ink, 'medium') },
        { path: strokes, stroke: pen(ink, 'medium') },
      );
      break;
    }
  }
}

function regionsOf(trace: Trace): Region[] {
  const regions: Region[] = [];
  for (const stretch of trace.stretches) {
    const count = Math.max(1, Math.ceil((stretch.right - stretch.left) / STEP));
    for (let index = 0; index <= count; index++) {
      const x = stretch.left + ((stretch.right - stretch.left) * index) / count;
      const y = stretch.y(x);
      const side = Math.abs(y) < 1e-6 ? 0 : Math.sign(y);
      if (regions.at(-1)?.side !== side) regions.push({ side, samples: [] });
      regions.at(-1)!.samples.push({ x, y: Math.abs(y) });
    }
  }
  return regions.filter(({ side }) => side !== 0);
}

/** As near the region's centroid as it fits, and off the drawn ordinates if it can be. */
function bestCentre({ side, samples }: Region, radius: number, ordinateXs: readonly number[]): Point | undefined {
  const reach = radius + MARGIN;
  const [left, right] = [samples[0]!.x, samples.at(-1)!.x];
  if (right - left < 2 * reach) return undefined;
  let [area, moment] = [0, 0];
  for (let index = 1; index < samples.length; index++) {
    const { x, y } = samples[index]!;
    const strip = y * y * (x - samples[index - 1]!.x);
    area += strip;
    moment += strip * x;
  }
  const inside = ordinateXs.filter((x) => x > left && x < right);

  let best: { centre: Point; cost: number } | undefined;
  samples.forEach(({ x }, index) => {
    let cost = Math.abs(x - moment / area);
    if (x - left < reach || right - x < reach || (best && cost >= best.cost)) return;
    const depth = leastDepth(samples, index, reach);
    if (depth < 2 * reach) return;
    if (inside.some((ordinate) => Math.abs(ordinate - x) < reach + 2)) cost += 40;
    if (!best || cost < best.cost) best = { centre: { x, y: (side * depth) / 2 }, cost };
  });
  return best?.centre;
}

function leastDepth(samples: readonly Point[], middle: number, reach: number): number {
  const { x, y } = samples[middle]!;
  let least = y;
  for (const step of [-1, 1]) {
    for (let index = middle + step; samples[index] && Math.abs(samples[index]!.x - x) <= reach; index += step) {
      least = Math.min(least, samples[index]!.y);
    }
  }
  return least;
}
