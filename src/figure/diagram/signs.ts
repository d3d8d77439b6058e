import type { PathCommand } from '../../geometry/paths.js';
import { circle, line } from '../../geometry/paths.js';
import type { Point, Vertical } from '../../geometry/plane.js';
import type { Canvas } from '../../placement/canvas.js';
import type { MemberContext, PageContext } from '../context.js';
import { pen } from '../context.js';
import type { CurvePiece } from '../smooth-curve.js';

/** A circle, and the room that it needs around its centre. */
export interface SignSize {
  readonly radius: number;
  readonly reach: number;
}

export const SIGN_SIZES: readonly SignSize[] = [
  { radius: 5, reach: 6.6 },
  { radius: 3.8, reach: 5.4 },
];
const STEP = 2;

/** A part of the diagram on one side of the axis, with its depth sampled at short steps. */
interface Region {
  readonly side: number;
  readonly xs: number[];
  readonly depths: number[];
  /** How far from the axis its shading starts, at each step. */
  readonly gaps: number[];
}

/** A length of a diagram. Without a `gap`, it is shaded from the axis out to `y`. */
export interface ShadedPiece extends Pick<CurvePiece, 'left' | 'right' | 'y'> {
  gap?(x: number): number;
}

/** A region of a diagram, with the place for its sign if it has room for one. */
export interface SignedRegion {
  /** The side of the axis that it lies on. */
  readonly side: number;
  readonly left: number;
  readonly right: number;
  /** The x at which it has most room. */
  readonly middle: number;
  readonly sign?: { readonly centre: Point; readonly radius: number };
}

export function signedRegions(
  pieces: readonly ShadedPiece[],
  ordinateXs: readonly number[],
  sizes: readonly SignSize[] = SIGN_SIZES,
): SignedRegion[] {
  return regionsOf(pieces).map((region) => {
    const { side, xs } = region;
    const bounds = { side, left: xs[0]!, right: xs.at(-1)!, middle: centroidOf(region) };
    for (const { radius, reach } of sizes) {
      const centre = bestCentre(region, reach, ordinateXs);
      if (centre) return { ...bounds, sign: { centre, radius } };
    }
    return bounds;
  });
}

/** Puts a circled sign in each region that has room for one. */
export function drawSigns(
  context: MemberContext,
  canvas: Canvas,
  pieces: readonly ShadedPiece[],
  positiveSide: Vertical,
  ordinateXs: readonly number[],
): void {
  for (const { side, sign } of signedRegions(pieces, ordinateXs))
    if (sign) paintSign(context, canvas, sign.centre, sign.radius, side === positiveSide);
}

export function paintSign(
  { theme: { ink, background } }: PageContext,
  canvas: Canvas,
  centre: Point,
  radius: number,
  isPositive: boolean,
): void {
  const { x, y } = centre;
  const arm = radius * 0.56;
  const strokes: PathCommand[] = [...line(x - arm, y, x + arm, y), ...(isPositive ? line(x, y - arm, x, y + arm) : [])];
  canvas.paint(
    isPositive ? 'sign positive' : 'sign negative',
    { path: circle(centre, radius), fill: background, stroke: pen(ink, 'medium') },
    { path: strokes, stroke: pen(ink, 'medium') },
  );
}

function regionsOf(pieces: readonly ShadedPiece[]): Region[] {
  const regions: Region[] = [];
  let region: Region | undefined;
  for (const piece of pieces) {
    const count = Math.max(1, Math.ceil((piece.right - piece.left) / STEP));
    for (let index = 0; index <= count; index++) {
      const x = piece.left + ((piece.right - piece.left) * index) / count;
      const y = piece.y(x);
      const side = Math.abs(y) < 1e-6 ? 0 : y < 0 ? -1 : 1;
      if (region?.side !== side) {
        region = { side, xs: [], depths: [], gaps: [] };
        if (side !== 0) regions.push(region);
      }
      region.xs.push(x);
      region.depths.push(Math.abs(y));
      region.gaps.push(piece.gap?.(x) ?? 0);
    }
  }
  return regions;
}

/** The place nearest to the region's centroid where the sign fits. It avoids the heavier ordinates if it can. */
function bestCentre(region: Region, reach: number, ordinateXs: readonly number[]): Point | undefined {
  const { side, xs } = region;
  const [left, right] = [xs[0]!, xs.at(-1)!];
  if (right - left < 2 * reach) return undefined;
  const centroid = centroidOf(region);
  const inside = ordinateXs.filter((x) => x > left && x < right);

  let best: Point | undefined;
  let least = Infinity;
  for (let index = 0; index < xs.length; index++) {
    const x = xs[index]!;
    let cost = Math.abs(x - centroid);
    if (x - left < reach || right - x < reach || cost >= least) continue;
    const { gap, depth } = narrowest(region, index, reach);
    if (depth - gap < 2 * reach) continue;
    if (inside.some((ordinate) => Math.abs(ordinate - x) < reach + 2)) cost += 40;
    if (cost >= least) continue;
    best = { x, y: (side * (gap + depth)) / 2 };
    least = cost;
  }
  return best;
}

/** Weighted by the square of the depth, which moves the sign to where there is most room. */
function centroidOf({ xs, depths, gaps }: Region): number {
  let area = 0;
  let moment = 0;
  for (let index = 1; index < xs.length; index++) {
    const weight = (depths[index]! - gaps[index]!) ** 2 * (xs[index]! - xs[index - 1]!);
    area += weight;
    moment += weight * xs[index]!;
  }
  return moment / area;
}

/** The greatest gap and the least depth within `reach` of one step. */
function narrowest({ xs, depths, gaps }: Region, middle: number, reach: number): { gap: number; depth: number } {
  const x = xs[middle]!;
  let first = middle;
  while (first > 0 && x - xs[first - 1]! <= reach) first--;
  let gap = 0;
  let depth = Infinity;
  for (let at = first; at < xs.length && xs[at]! - x <= reach; at++) {
    gap = Math.max(gap, gaps[at]!);
    depth = Math.min(depth, depths[at]!);
  }
  return { gap, depth };
}
