import { line } from '../../geometry/paths.js';
import { toNumber } from '../../math/rational.js';
import { isVehicleActing, placeOfLoad } from '../../model/influence.js';
import { INTENSITY } from '../../model/units.js';
import { Canvas } from '../../placement/canvas.js';
import { upright } from '../../typeset/rich-text.js';
import type { FigureContext } from '../context.js';
import { pen, SMALL_TYPE } from '../context.js';
import type { Subplot } from '../stack.js';
import { say } from '../words.js';
import { givenAmount } from './effects.js';
import type { LoadedLength } from './load-block.js';
import { BLOCK_HEIGHT, baseOver, drawBlock, labelBlock } from './load-block.js';
import type { Placing } from './placing.js';
import { forBeam } from './placing.js';
import { writeLinesAbove } from './titled.js';
import { drawVehicle, vehicleSpan } from './vehicle.js';

/** The beam's panel with the moving loads on it, over any loads that stand there. */
export function withMovingLoadsOnBeam(context: FigureContext, subplots: readonly Subplot[]): Subplot[] {
  drawMovingLoads(context, subplots[0]!.canvas, forBeam(context));
  return [...subplots];
}

/** The moving loads on a bare line that stands for the beam, to go over a diagram. */
export function movingLoadsStrip(context: FigureContext, placing: Placing): Subplot[] {
  const { xScale, theme, solution } = context;
  const canvas = new Canvas(context.width);
  canvas.draw('deck', { path: line(xScale.left, 0, xScale.right, 0), stroke: pen(theme.ink, 'medium') });
  drawMovingLoads(context, canvas, placing);
  const length = toNumber(solution.beam.length);
  const links = (placing.placement.vehicle?.axles ?? []).map(({ at }) => xScale.x(placeOfLoad(at, length)));
  return [{ canvas, links, meets: () => ({ top: -Infinity, bottom: 0 }) }];
}

/** From the beam upward: the lane load, the vehicle, its dimensions, and what they are placed for. */
function drawMovingLoads(context: FigureContext, canvas: Canvas, { placement, purpose }: Placing): void {
  const { xScale, solution, notation } = context;
  const moving = solution.beam.moving!;
  const lanes = placement.lane.map(({ from, to }) => ({ left: xScale.x(from), right: xScale.x(to) }));
  if (lanes.length > 0) {
    const value = notation.asWritten(givenAmount(moving.lane!), INTENSITY);
    const base = Math.min(...lanes.map((lane) => baseOver(canvas, lane)));
    for (const lane of lanes) drawBlock(context, canvas, lane, base);
    const vehicle = isVehicleActing(placement) ? vehicleSpan(context, placement) : undefined;
    if (value)
      labelBlock(
        context,
        canvas,
        freePart(lanes, vehicle),
        base - BLOCK_HEIGHT,
        say(context, 'lane', { value }),
        vehicle,
      );
  }
  const remark = isVehicleActing(placement) ? drawVehicle(context, canvas, placement, !!purpose) : undefined;
  const placed = purpose && context.options.show.titles ? say(context, 'placedFor', { effect: purpose }) : undefined;
  const phrases = placed && remark ? [[...placed, upright(',')], remark] : [placed ?? remark ?? []];
  writeLinesAbove(context, canvas, phrases, SMALL_TYPE);
}

/** The widest part of the lane load that the vehicle leaves free. */
function freePart(lanes: readonly LoadedLength[], vehicle: LoadedLength | undefined): LoadedLength {
  const parts = lanes.flatMap(({ left, right }) =>
    vehicle
      ? [
          { left, right: Math.min(right, vehicle.left) },
          { left: Math.max(left, vehicle.right), right },
        ]
      : [{ left, right }],
  );
  const widest = (all: readonly LoadedLength[]): LoadedLength =>
    all.reduce((a, b) => (b.right - b.left > a.right - a.left + 0.01 ? b : a));
  return widest(parts).right > widest(parts).left ? widest(parts) : widest(lanes);
}
