import { line, type PathCommand, transformed, turned } from '../../geometry/paths.js';
import { type Box, clamp } from '../../geometry/plane.js';
import { toNumber } from '../../math/rational.js';
import type { Side } from '../../model/beam.js';
import { HOLDS } from '../../model/beam.js';
import { peakOf, valueAt } from '../../model/value-at.js';
import { cheapest, commit, isTooMany, placeInRows } from '../../placement/arrange.js';
import { Canvas } from '../../placement/canvas.js';
import type { LabelRequest } from '../../placement/spots.js';
import { italic } from '../../typeset/rich-text.js';
import { hingeSymbol } from '../body/hinges.js';
import { type FigureContext, pen, setText } from '../context.js';
import { drawAxisArrow } from '../diagram/axis.js';
import { drawEquations } from '../diagram/equations.js';
import { drawFormulaList, withShortNames } from '../diagram/formula-list.js';
import { type NoteStyle, noteLabels } from '../diagram/note-labels.js';
import type { Quantity } from '../diagram/quantities.js';
import { titleLine, writeAbove, writeTitleBeside } from '../diagram/titles.js';
import { Trace } from '../diagram/trace.js';
import type { ValueNote } from '../diagram/value-note.js';
import { statedScale } from '../scales.js';
import { curveAlong } from '../smooth-curve.js';
import type { Subplot } from '../stack.js';
import { drawSupport, siteOf } from '../supports/draw-supports.js';
import { SPRING_HEIGHT, supportSymbol } from '../supports/kinds.js';
import { WEIGHT } from '../themes.js';
import { UNITLESS } from '../units.js';
import { markDeflections, markEndSlopes } from './marks.js';

/** The greatest deflection is drawn so deep, unless that would make the beam steeper than the second number. */
const DEPTH = 28;
const STEEPEST = 0.75;
/** In points. A wider formula gets a short name. */
const WIDEST_FORMULA = 84;

/** The scale, in points per unit of deflection, at which the bent beam reads best. */
export function shapeScale({ xScale, solution }: FigureContext): number {
  const depth = DEPTH * clamp((xScale.right - xScale.left) / 340, 0.75, 1.2);
  return Math.min(
    depth / peakOf(solution, 'deflection'),
    (STEEPEST * xScale.pointsPerUnit) / peakOf(solution, 'slope'),
  );
}

/** The bent beam on its supports, over the straight one. */
export function drawDeflectedShape(
  context: FigureContext,
  quantity: Quantity,
  fixedScale?: number,
  symbol: Quantity['symbol'] = [italic('y')],
): Subplot[] {
  const { xScale, solution, theme, options } = context;
  const scale =
    fixedScale ?? statedScale(context, 'deflection', [solution.keyPoints('deflection')]) ?? shapeScale(context);
  const trace = new Trace(context, quantity, scale);
  const canvas = new Canvas(context.width);
  const color = theme.diagrams.deflection.line;

  canvas.paint('axis', {
    path: line(xScale.left, 0, xScale.right, 0),
    stroke: { ...pen(theme.ink, 'thin'), dash: [4, 2.5] },
  });
  canvas.obstacles.add(trace.band.obstacle(WEIGHT.heavy));
  const supports = drawDisplacedSupports(context, canvas, scale);
  canvas.paint('curve elastic', { path: elasticCurve(trace), stroke: { ...pen(color, 'heavy'), round: true } });
  for (const hinge of solution.beam.hinges) {
    const level = (side: Side): number => -scale * toNumber(valueAt(solution, 'deflection', hinge.at, side));
    canvas.draw('hinge', ...hingeSymbol(hinge, xScale.x(hinge.at), [level('left'), level('right')], theme));
  }

  const values = [...markDeflections(context, canvas, quantity, trace), ...markEndSlopes(context, canvas, trace)];
  drawAxisArrow(context, canvas);
  // Each label has its unit, so only equations need one in the title.
  const title = options.equations ? quantity : { ...quantity, symbol, unit: UNITLESS };
  if (context.titles === 'beside') writeTitleBeside(context, canvas, title);
  const notes = withShortNames(context, quantity, { values, zeros: [] }, WIDEST_FORMULA);
  const labels = (style: NoteStyle): LabelRequest[] => noteLabels(context, notes.values, [], style);
  if (isTooMany(canvas, values.length)) placeInRows(canvas, labels('stacked'));
  else commit(canvas, cheapest(canvas, stylesFor(values), labels).arrangement);
  if (context.titles === 'above') writeAbove(context, canvas, setText(context, [titleLine(context, title)]));

  const meets = (x: number): { top: number; bottom: number } => {
    const all = [
      trace.band.range(x - 0.01, x + 0.01),
      ...supports.filter(({ left, right }) => left <= x && x <= right),
    ];
    return { top: Math.min(...all.map(({ top }) => top)), bottom: Math.max(...all.map(({ bottom }) => bottom)) };
  };
  return [
    { canvas, meets, pointAt: (at) => trace.pointAt(at) },
    ...drawFormulaList(context, notes, drawEquations(context, quantity)),
  ];
}

/** Values nearer than this, in points, would run together with a position that is written beside them. */
const NEAR = 60;

function stylesFor(values: readonly ValueNote[]): NoteStyle[] {
  const hasNeighbour = (note: ValueNote): boolean =>
    values.some((other) => other !== note && Math.abs(other.tip.point.x - note.tip.point.x) < NEAR);
  return values.some((note) => note.position && hasNeighbour(note)) ? ['stacked', 'plain'] : ['plain', 'stacked'];
}

/** It breaks where a shear hinge has slid. */
export function elasticCurve({ pieces }: Trace): PathCommand[] {
  return pieces.flatMap((piece, index): PathCommand[] => {
    const start = piece.y(piece.left);
    const isJoined = index > 0 && Math.abs(pieces[index - 1]!.y(piece.left) - start) < 0.01;
    return [...(isJoined ? [] : [['M', piece.left, start] as const]), ...curveAlong(piece)];
  });
}

/** A support moves with the beam, except that the ground under a spring stays where it is. */
function drawDisplacedSupports(context: FigureContext, canvas: Canvas, scale: number): Box[] {
  const { solution, xScale } = context;
  return solution.reactions.flatMap(({ support, at }, index) => {
    const drop = -scale * toNumber(valueAt(solution, 'deflection', at, 'left'));
    const springHeight = Math.max(SPRING_HEIGHT - drop, 13);
    const site = { ...siteOf(context, xScale, index, WEIGHT.heavy / 2), springHeight };
    const slope = (scale * toNumber(valueAt(solution, 'slope', at, 'left'))) / xScale.pointsPerUnit;
    const degrees = HOLDS[support.type].rotation ? Math.round((180 * Math.atan(slope)) / Math.PI) : 0;
    const shapes = supportSymbol(support, site).map((shape) => ({
      ...shape,
      path: transformed(turned(shape.path, { x: site.x, y: 0 }, degrees), 1, 1, 0, drop),
    }));
    return drawSupport(canvas, shapes);
  });
}
