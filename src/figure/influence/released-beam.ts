import { line, transformed } from '../../geometry/paths.js';
import type { Point } from '../../geometry/plane.js';
import { ABOVE, BELOW, heading } from '../../geometry/plane.js';
import { isZero } from '../../math/rational.js';
import type { Effect, Influenced, Support } from '../../model/beam.js';
import { HOLDS } from '../../model/beam.js';
import { restrainsY } from '../../model/restraints.js';
import { peakOf } from '../../model/value-at.js';
import { placeLabels } from '../../placement/arrange.js';
import { Canvas } from '../../placement/canvas.js';
import type { Spot } from '../../placement/spots.js';
import { spotTowards } from '../../placement/spots.js';
import { fromMarkup } from '../../typeset/markup.js';
import { hingeSymbol } from '../body/hinges.js';
import type { FigureContext } from '../context.js';
import { pen, SMALL_TYPE, setText } from '../context.js';
import { elasticCurve } from '../deflection/deflected-shape.js';
import { Trace } from '../diagram/trace.js';
import type { Subplot } from '../stack.js';
import { drawSupport, siteOf } from '../supports/draw-supports.js';
import { SPRING_HEIGHT, supportSymbol } from '../supports/kinds.js';
import { arrow, curvedArrow } from '../symbols/arrows.js';
import { WEIGHT } from '../themes.js';
import { say } from '../words.js';
import type { ShownLine } from './effects.js';
import { writeLinesAbove } from './titled.js';

/** In points: the greatest displacement, and the length of an arrow. */
const DEPTH = 20;
const ARROW = 18;

/**
 * Müller-Breslau's principle: the beam without the restraint that gives the effect, moved by 1 in its place. For a
 * slope or a deflection nothing is released, and a unit load acts at the section. `context` is that of the line.
 */
export function releasedBeam(context: FigureContext, { effect, quantity }: ShownLine): Subplot {
  const { solution, xScale, theme } = context;
  const trace = new Trace(context, quantity, DEPTH / peakOf(solution, 'deflection'));
  const canvas = new Canvas(context.width);
  canvas.paint('axis', {
    path: line(xScale.left, 0, xScale.right, 0),
    stroke: { ...pen(theme.ink, 'thin'), dash: [4, 2.5] },
  });
  canvas.obstacles.add(trace.band.obstacle(WEIGHT.heavy));
  const levelsAt = (x: number): [number, number] => [trace.pieceAt(x - 1e-6).y(x), trace.pieceAt(x).y(x)];

  const supports = supportsLeft(context, effect).flatMap((support, index) => {
    if (!support) return [];
    const site = siteOf(context, xScale, index, WEIGHT.heavy / 2);
    const drop = restrainsY(support) && !support.ky ? 0 : levelsAt(site.x)[effect.side === 'right' ? 0 : 1];
    const shapes = supportSymbol(support, { ...site, springHeight: Math.max(SPRING_HEIGHT - drop, 13) });
    return drawSupport(
      canvas,
      shapes.map((shape) => ({ ...shape, path: transformed(shape.path, 1, 1, 0, drop) })),
    );
  });
  canvas.paint('curve elastic', { path: elasticCurve(trace), stroke: { ...pen(theme.ink, 'heavy'), round: true } });

  const { what, at } = effect;
  const x = xScale.x(at);
  const [before, after] = levelsAt(x);
  // At an end, the cut lies between the beam and whatever holds it.
  const levels: [number, number] =
    what !== 'V' ? [before, after] : [isZero(at) ? 0 : before, at.equals(solution.beam.length) ? 0 : after];
  for (const hinge of solution.beam.hinges)
    canvas.draw('hinge', ...hingeSymbol(hinge, xScale.x(hinge.at), levelsAt(xScale.x(hinge.at)), theme));
  if (what === 'V' || what === 'M')
    canvas.draw('hinge release', ...hingeSymbol({ at, type: what === 'V' ? 'shear' : 'hinge' }, x, levels, theme));
  markCause(context, canvas, what, { x, y: Math.abs(before) > Math.abs(after) ? before : after });
  if (context.options.show.titles) writeLinesAbove(context, canvas, [say(context, 'released')], SMALL_TYPE);

  const meets = (place: number): { top: number; bottom: number } => {
    const all = [
      trace.band.range(place - 0.01, place + 0.01),
      ...supports.filter(({ left, right }) => left <= place && place <= right),
    ];
    return { top: Math.min(...all.map(({ top }) => top)), bottom: Math.max(...all.map(({ bottom }) => bottom)) };
  };
  return { canvas, meets, gap: 6 };
}

/** The supports from left to right, each with what it still holds. */
function supportsLeft({ solution }: FigureContext, { what, at }: Effect): (Support | undefined)[] {
  return solution.beam.supports
    .toSorted((a, b) => a.at.compare(b.at))
    .map((support): Support | undefined => {
      if (!support.at.equals(at)) return support;
      const { type, ky, kr } = support;
      if (what === 'Fy') return HOLDS[type].rotation ? { at, type: 'guided' } : kr && { at, type: 'spring', kr };
      if (what !== 'Mz') return support;
      return HOLDS[type].y ? { at, type: type === 'fixed' ? 'pin' : type } : ky && { at, type: 'spring', ky };
    });
}

const CAUSES: Readonly<Record<Influenced, string>> = {
  Fy: 'δ = 1',
  Mz: 'θ = 1',
  V: 'Δy = 1',
  M: 'Δθ = 1',
  slope: '1',
  deflection: '1',
};

/** Shows what moves the beam, at its displaced point. */
function markCause(context: FigureContext, canvas: Canvas, what: Influenced, point: Point): void {
  const { x, y } = point;
  const style = { color: context.theme.load, weight: 'medium' } as const;
  const top = -canvas.obstacles.reach(x - 2, x + 2, ABOVE);
  const bottom = canvas.obstacles.reach(x - 2, x + 2, BELOW);
  let anchor = point;
  if (what === 'Fy') {
    anchor = { x, y: bottom + ARROW / 2 };
    canvas.draw('load', ...arrow({ x, y: bottom + ARROW / 2 + 4 }, { x, y: y + 1 }, style));
  } else if (what === 'deflection') {
    anchor = { x, y: top - ARROW / 2 };
    canvas.draw('load', ...arrow({ x, y: top - ARROW / 2 - 4 }, { x, y: y - 1 }, style));
  } else if (what === 'slope' || what === 'Mz') {
    anchor = { x, y: y - 11 };
    canvas.draw(
      'load',
      ...curvedArrow(point, 11, ...((what === 'Mz' ? [20, 160] : [160, 20]) as [number, number]), style),
    );
  }
  const content = setText(context, [fromMarkup(CAUSES[what])], SMALL_TYPE);
  const outward = anchor.y > 0 ? BELOW : ABOVE;
  const spots = (): Spot[] =>
    [4, 6.5, 10].flatMap((gap) =>
      [90, 45, 135, 0, 180].map((degrees) => spotTowards(content, anchor, heading(-outward * degrees), gap, gap / 4)),
    );
  placeLabels(canvas, [{ anchor, content, spots, outward, color: context.theme.ink, priority: 1 }]);
}
