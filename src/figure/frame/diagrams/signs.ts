import { type Box, boxOf, clamp, gapBetween, grown } from '../../../geometry/plane.js';
import type { Clearance } from '../../../placement/obstacles.js';
import { ordinateTops } from '../../diagram/shading.js';
import { paintSign, type ShadedPiece, SIGN_SIZES, type SignedRegion, signedRegions } from '../../diagram/signs.js';
import type { Sketch } from '../sketch.js';
import { pointOn } from '../sketch.js';
import { gapTo, gapToRival, type Plot } from './plots.js';

const RADIUS = 3;
/** A frame's diagrams are thinner than a beam's, and a sign inside one is plainer than a sign beside it. */
const SIZES = [...SIGN_SIZES, { radius: RADIUS, reach: 4.1 }];
const GAP = 1.6;
const CLEARANCE: Clearance = { textAcross: 6, textUp: 4.5, ink: 0.5 };
/** A sign beside a shorter or thinner region than this would seem to float. Its value has a sign of its own. */
const LEAST = { length: 22, depth: 2.2 };
/** Shares of a region's length by which its sign may stand off its middle. */
const SHIFTS = [0, 0.12, -0.12, 0.24, -0.24, 0.36, -0.36];

/** Puts a circled sign in each region, or beside one that is too thin. Call it after the values have their places. */
export function drawPlotSigns(sketch: Sketch, plots: readonly Plot[], room: readonly [number, number]): void {
  const { canvas, context } = sketch;
  if (!context.options.show.signs) return;
  for (const plot of plots) {
    const tops = ordinateTops(plot.trace).map(({ x }) => x);
    for (const region of signedRegions(visiblePieces(plot), tops, SIZES)) {
      const isPositive = region.side === plot.quantity.positiveSide;
      // A sign that would cut a marked ordinate goes beside the region.
      const sign = tops.some((x) => region.sign && Math.abs(x - region.sign.centre.x) < region.sign.radius + 1.5)
        ? undefined
        : region.sign;
      if (sign) paintSign(context, canvas, plot.placed.axis.toPage(sign.centre), sign.radius, isPositive);
      else if (!context.options.show.valueSigns || isPlain(plot, region)) {
        const box = placeBeside(sketch, plot, region, room);
        if (!box) continue;
        paintSign(context, canvas, { x: box.left + RADIUS, y: box.top + RADIUS }, RADIUS, isPositive);
        canvas.block(box);
      }
    }
  }
}

function isPlain({ trace }: Plot, { side, left, right }: SignedRegion): boolean {
  const { top, bottom } = trace.band.range(left, right);
  return right - left >= LEAST.length && (side < 0 ? -top : bottom) >= LEAST.depth;
}

/** The diagram as deep as it is its member's alone, so that no sign stands where it could be another's. */
function visiblePieces(plot: Plot): ShadedPiece[] {
  return plot.trace.pieces.map(({ left, right, y }) => ({
    left,
    right,
    y(x) {
      const whole = y(x);
      for (let depth = 1; depth < Math.abs(whole); depth += 2)
        if (isShared(plot, x, Math.sign(whole) * depth)) return Math.sign(whole) * depth;
      return whole;
    },
  }));
}

function isShared({ placed, touching }: Plot, x: number, y: number): boolean {
  const point = pointOn(placed, x, y);
  return touching.some((other) => gapBetween(other.box, point) <= 1 && gapTo(other, boxOf(point, point)) < 1);
}

function placeBeside(
  { canvas, context }: Sketch,
  plot: Plot,
  { side, left, right, middle }: SignedRegion,
  [least, most]: readonly [number, number],
): Box | undefined {
  // Across the member it could be another region's, so it goes there only if nothing else tells the sign.
  for (const way of context.options.show.valueSigns ? [side] : [side, -side]) {
    for (const shift of SHIFTS) {
      const margin = Math.min(RADIUS, (right - left) / 2);
      const x = clamp(middle + shift * (right - left), left + margin, right - margin);
      const { top, bottom } = plot.trace.band.range(x - RADIUS - GAP, x + RADIUS + GAP);
      for (const extra of [0, 1.2, 2.4]) {
        const centre = pointOn(plot.placed, x, (way < 0 ? top : bottom) + way * (RADIUS + GAP + extra));
        const box = grown(boxOf(centre, centre), RADIUS);
        const isOwn = plot.rivals.every(
          (other) => other.isIdle || gapToRival(plot, other, box) > gapTo(plot, box) + 1.5,
        );
        if (isOwn && box.left >= least && box.right <= most && !canvas.obstacles.crowds(box, CLEARANCE)) return box;
      }
    }
  }
  return undefined;
}
