import { circle, line } from '../../geometry/paths.js';
import { ABOVE } from '../../geometry/plane.js';
import { type Rational, toNumber } from '../../math/rational.js';
import type { Placement } from '../../model/influence.js';
import { FORCE, INTENSITY } from '../../model/units.js';
import { type Canvas, PAGE_MARGIN } from '../../placement/canvas.js';
import { drawLeaderRows } from '../../placement/leader-rows.js';
import type { RowLabel } from '../../placement/row-layout.js';
import { widthOf } from '../../placement/spots.js';
import type { RichText } from '../../typeset/rich-text.js';
import { upright } from '../../typeset/rich-text.js';
import type { FigureContext } from '../context.js';
import { pen, setText } from '../context.js';
import { LEAST_HEIGHT } from '../loads/distributed-shapes.js';
import { arrow } from '../symbols/arrows.js';
import { say } from '../words.js';
import { givenAmount } from './effects.js';
import type { LoadedLength } from './load-block.js';
import { BLOCK_HEIGHT, baseOver, drawBlock, labelBlock } from './load-block.js';
import { drawVehicleDimensions, repeated, runsOf } from './vehicle-dimensions.js';

const WHEEL_RADIUS = 3;
const AXLE_HEIGHT = 28;
/** How far beyond an end of the beam a load is still drawn. */
const APPROACH = 42;

interface Axle {
  readonly x: number;
  readonly load: Rational;
  /** Counted from 0 at the front. */
  readonly rank: number;
}

/** The part of the page in which loads are drawn. It reaches beyond the beam only if that shows all the axles. */
function roadOf({ xScale, width }: FigureContext, { vehicle }: Placement): LoadedLength {
  const edge = PAGE_MARGIN + 6;
  const beam = { left: xScale.left - 0.01, right: xScale.right + 0.01 };
  const left = Math.min(beam.left, Math.max(edge, xScale.left - APPROACH));
  const right = Math.max(beam.right, Math.min(width - edge, xScale.right + APPROACH));
  return vehicle!.axles.every(({ at }) => left <= xScale.x(at) && xScale.x(at) <= right) ? { left, right } : beam;
}

/** What is drawn of the vehicle. The axles run from left to right. */
function partsOf(context: FigureContext, placement: Placement): { axles: Axle[]; patch: LoadedLength | undefined } {
  const { xScale, solution } = context;
  const { vehicle } = placement;
  const road = roadOf(context, placement);
  const axles = vehicle!.axles
    .map(({ at }, rank) => ({ x: xScale.x(at), load: solution.beam.moving!.axles[rank]!, rank }))
    .filter(({ x }) => road.left <= x && x <= road.right)
    .sort((a, b) => a.x - b.x);
  const whole = vehicle!.patch;
  const patch = whole && {
    left: Math.max(road.left, xScale.x(whole.from)),
    right: Math.min(road.right, xScale.x(whole.to)),
  };
  return { axles, patch: patch && patch.right > patch.left ? patch : undefined };
}

export function vehicleSpan(context: FigureContext, placement: Placement): LoadedLength {
  const { axles, patch } = partsOf(context, placement);
  const xs = [...axles.map(({ x }) => x), ...(patch ? [patch.left, patch.right] : [])];
  return { left: Math.min(...xs) - WHEEL_RADIUS - 1, right: Math.max(...xs) + WHEEL_RADIUS + 1 };
}

/** Draws the vehicle over what is on the canvas. If some axles are too far off the beam, it returns a remark that says so. */
export function drawVehicle(
  context: FigureContext,
  canvas: Canvas,
  placement: Placement,
  isLocated: boolean,
  loadScale?: number,
): RichText | undefined {
  const { notation, solution } = context;
  const moving = solution.beam.moving!;
  const { axles, patch } = partsOf(context, placement);
  const span = vehicleSpan(context, placement);
  const base = baseOver(canvas, span);
  const height = patch && loadScale ? Math.max(LEAST_HEIGHT, loadScale * toNumber(moving.patch!.value)) : BLOCK_HEIGHT;
  if (patch) drawBlock(context, canvas, patch, base, height);
  drawAxles(context, canvas, axles, base);
  const intensity = patch && notation.asWritten(givenAmount(moving.patch!.value), INTENSITY);
  const group = axles.length > 0 ? { left: axles[0]!.x - 1, right: axles.at(-1)!.x + 1 } : undefined;
  if (intensity) labelBlock(context, canvas, patch, base - height, intensity, group);
  drawVehicleDimensions(context, canvas, placement, roadOf(context, placement), isLocated);

  if (axles.length === moving.axles.length || axles.length === 0) return undefined;
  const ranks = [...new Set([axles[0]!.rank + 1, axles.at(-1)!.rank + 1])].sort((a, b) => a - b);
  return say(context, ranks.length > 1 ? 'someAxles' : 'oneAxle', {
    range: [upright(ranks.join('–'))],
    count: [upright(`${moving.axles.length}`)],
  });
}

/** Each axle is an arrow on a wheel, which tells it from a load that stands still. */
function drawAxles(context: FigureContext, canvas: Canvas, axles: readonly Axle[], base: number): void {
  const color = context.theme.load;
  const pitch = Math.min(...axles.slice(1).map(({ x }, index) => x - axles[index]!.x));
  const radius = pitch < 4 ? 0 : Math.min(WHEEL_RADIUS, pitch / 2 - 0.6);
  const weight = pitch < 5 ? 'thin' : pitch < 8 ? 'medium' : 'heavy';
  const top = base - AXLE_HEIGHT;
  for (const { x } of axles) {
    canvas.draw('load axle', ...arrow({ x, y: top }, { x, y: base - 2 * radius - 0.5 }, { color, weight }));
    if (radius > 0)
      canvas.draw('wheel', { path: circle({ x, y: base - radius - 0.3 }, radius), stroke: pen(color, 'medium') });
  }

  const textOf = ({ load }: Axle): RichText | undefined => context.notation.asWritten(givenAmount(load), FORCE);
  if (!axles[0] || !textOf(axles[0])) return;
  const isClose = (a: Axle, b: Axle): boolean =>
    a.load.equals(b.load) && b.x - a.x < widthOf(setText(context, [textOf(a)!])) + 4;
  const labels = runsOf(axles, isClose).map((run): RowLabel => {
    const [left, right] = [run[0]!.x, run.at(-1)!.x];
    if (run.length > 1) canvas.draw('load axle', { path: line(left, top, right, top), stroke: pen(color, 'medium') });
    return {
      content: setText(context, [repeated(run.length, textOf(run[0]!)!)]),
      color,
      anchor: { x: (left + right) / 2, y: top - 0.6 },
    };
  });
  const room = widthOf(labels[0]!.content) + 20;
  const from = -canvas.obstacles.reach(axles[0].x - room, axles.at(-1)!.x + room, ABOVE) - 1;
  drawLeaderRows(canvas, labels, { side: ABOVE, from: Math.min(from, top - 1), maxShift: 22 });
}
