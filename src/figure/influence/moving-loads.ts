import { line } from '../../geometry/paths.js';
import { fromNumber, type Rational, toNumber } from '../../math/rational.js';
import { isVehicleActing, placeOfLoad } from '../../model/influence.js';
import { INTENSITY } from '../../model/units.js';
import { Canvas } from '../../placement/canvas.js';
import { type RichText, upright } from '../../typeset/rich-text.js';
import type { Body, MovingSpreads } from '../body/body.js';
import type { FigureContext } from '../context.js';
import { pen, SMALL_TYPE } from '../context.js';
import { type LoadPart, partsOf } from '../loads/distributed-parts.js';
import type { Subplot } from '../stack.js';
import { say } from '../words.js';
import { givenAmount } from './effects.js';
import type { LoadedLength } from './load-block.js';
import { BLOCK_HEIGHT, baseOver, drawBlock, labelBlock } from './load-block.js';
import type { Placing } from './placing.js';
import { forBeam } from './placing.js';
import { writeLinesAbove } from './titled.js';
import { drawVehicle, vehicleSpan } from './vehicle.js';

/** The lane load, to be drawn with the beam's own distributed loads. Its value waits for the vehicle, if there is one. */
export function movingSpreads(context: FigureContext): MovingSpreads {
  const { placement } = forBeam(context);
  const { moving, loads } = context.solution.beam;
  const lanes = placement.lane.flatMap(({ from, to }) =>
    partsOf({
      load: { type: 'distributed', from: fromNumber(from), to: fromNumber(to), coefficients: [moving!.lane!] },
      index: loads.length,
    }),
  );
  const lengthOf = ({ from, to }: LoadPart): Rational => to.at.sub(from.at);
  const [on] = lanes.toSorted((a, b) => lengthOf(b).compare(lengthOf(a)));
  const hasVehicle = isVehicleActing(placement);
  const text = on && !hasVehicle ? laneText(context) : undefined;
  return {
    lanes,
    label: on && text && { on, text },
    intensities: hasVehicle && moving!.patch ? [toNumber(moving!.patch.value)] : [],
  };
}

/** Puts the vehicle on a beam that has its other loads and their labels. */
export function drawVehicleOnBeam({ context, canvas, loadScale }: Body): void {
  const placing = forBeam(context);
  if (isVehicleActing(placing.placement)) labelLane(context, canvas, placing, 0);
  drawOverLane(context, canvas, placing, loadScale);
}

/** The moving loads on a bare line that stands for the beam, to go over a diagram. */
export function movingLoadsStrip(context: FigureContext, placing: Placing): Subplot[] {
  const { xScale, theme, solution } = context;
  const canvas = new Canvas(context.width);
  canvas.draw('deck', { path: line(xScale.left, 0, xScale.right, 0), stroke: pen(theme.ink, 'medium') });
  const base = baseOver(canvas, xScale);
  for (const lane of lanesOf(context, placing)) drawBlock(context, canvas, lane, base, BLOCK_HEIGHT);
  labelLane(context, canvas, placing, base - BLOCK_HEIGHT);
  drawOverLane(context, canvas, placing);
  const length = toNumber(solution.beam.length);
  const links = (placing.placement.vehicle?.axles ?? []).map(({ at }) => xScale.x(placeOfLoad(at, length)));
  return [{ canvas, links, meets: () => ({ top: -Infinity, bottom: 0 }) }];
}

function lanesOf({ xScale }: FigureContext, { placement }: Placing): LoadedLength[] {
  return placement.lane.map(({ from, to }) => ({ left: xScale.x(from), right: xScale.x(to) }));
}

function laneText(context: FigureContext): RichText | undefined {
  const value = context.notation.asWritten(givenAmount(context.solution.beam.moving!.lane!), INTENSITY);
  return value && say(context, 'lane', { value });
}

function labelLane(context: FigureContext, canvas: Canvas, placing: Placing, top: number): void {
  const lanes = lanesOf(context, placing);
  const text = lanes.length > 0 && laneText(context);
  const vehicle = isVehicleActing(placing.placement) ? vehicleSpan(context, placing.placement) : undefined;
  if (text) labelBlock(context, canvas, freePart(lanes, vehicle), top, text, vehicle);
}

/** From the lane load upward: the vehicle, its dimensions, and what they are placed for. */
function drawOverLane(
  context: FigureContext,
  canvas: Canvas,
  { placement, purpose }: Placing,
  loadScale?: number,
): void {
  const remark = isVehicleActing(placement) ? drawVehicle(context, canvas, placement, !!purpose, loadScale) : undefined;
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
