import { boxOf, clamp, grown, type Point } from '../../../geometry/plane.js';
import { ordinateTops } from '../../diagram/shading.js';
import { paintSign, type ShadedPiece, SIGN_SIZES, type SignedRegion, signedRegions } from '../../diagram/signs.js';
import type { Sketch } from '../sketch.js';
import { pointOn } from '../sketch.js';
import { gapTo, type Plot } from './plots.js';

const RADIUS = 3.1;
/** A frame's diagrams are thinner than a beam's. */
const SIZES = [...SIGN_SIZES, { radius: RADIUS, reach: 3.6 }];
/** How far from the axis the centre of a sign is that rests on its member. */
const RESTING = RADIUS + 1;
/** A sign on a shorter or thinner region than this would hide it. Its value has a sign of its own. */
const LEAST = { length: 16, depth: 1.2 };
/** Shares of a region's length by which its sign may stand off its middle. */
const SHIFTS = [0, 0.08, -0.08, 0.16, -0.16, 0.24, -0.24, 0.32, -0.32];
/** The room that a value needs at an ordinate, from the centre of a sign. */
const OFF_A_TIP = [20, 14, 9];

/** Puts a circled sign in each region. On a thin one it rests on the member, so that it never floats beside it. */
export function drawPlotSigns({ canvas, context }: Sketch, plots: readonly Plot[]): void {
  if (!context.options.show.signs) return;
  for (const plot of plots) {
    const tops = ordinateTops(plot.trace).map(({ x }) => x);
    for (const region of signedRegions(visiblePieces(plot), tops, SIZES)) {
      const { sign, side } = region;
      const centre = sign ? plot.placed.axis.toPage(sign.centre) : restingPlace(plot, region, tops);
      if (!centre) continue;
      paintSign(context, canvas, centre, sign?.radius ?? RADIUS, side === plot.quantity.positiveSide);
      if (!sign) canvas.block(grown(boxOf(centre, centre), RADIUS + 0.9));
    }
  }
}

/** The diagram as deep as it is its member's alone, so that no sign stands where it could be another's. */
function visiblePieces(plot: Plot): ShadedPiece[] {
  return plot.trace.pieces.map(({ left, right, y }) => ({
    left,
    right,
    y(x) {
      const whole = y(x);
      for (let depth = 1; depth < Math.abs(whole); depth += 2)
        if (isNearRival(plot, pointOn(plot.placed, x, Math.sign(whole) * depth), 1)) return Math.sign(whole) * depth;
      return whole;
    },
  }));
}

function isNearRival({ rivals }: Plot, point: Point, gap: number): boolean {
  return rivals.some((other) => !other.isIdle && gapTo(other, boxOf(point, point)) < gap);
}

function restingPlace(plot: Plot, region: SignedRegion, tops: readonly number[]): Point | undefined {
  const { side, left, right, middle } = region;
  const { top, bottom } = plot.trace.band.range(left, right);
  const isSlight = right - left < LEAST.length || (side < 0 ? -top : bottom) < LEAST.depth;
  const { valueSigns } = plot.placed.context.options.show;
  if (isSlight && valueSigns) return undefined;
  const margin = Math.min(RESTING, (right - left) / 2);
  const xs = SHIFTS.map((shift) => clamp(middle + shift * (right - left), left + margin, right - margin));
  const centreAt = (x: number): Point => {
    const depth = Math.abs(plot.trace.pieceAt(x).y(x));
    return pointOn(plot.placed, x, side * Math.max(RESTING, depth / 2));
  };
  const ends = [0, plot.placed.length].filter((x) => Math.abs(plot.trace.pieceAt(x).y(x)) > 1e-6);
  const constants = plot.trace.pieces.filter(({ degree }) => degree < 1).map((one) => (one.left + one.right) / 2);
  const tips = [...ends, ...tops, ...constants];
  return [...OFF_A_TIP, ...(valueSigns ? [] : [0])]
    .flatMap((room) => xs.filter((x) => tips.every((tip) => Math.abs(tip - x) >= room)))
    .map(centreAt)
    .find((centre) => !isNearRival(plot, centre, RESTING));
}
