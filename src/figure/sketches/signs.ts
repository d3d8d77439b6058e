import { arc, line, type PathCommand, polyline, rectangle } from '../../geometry/paths.js';
import { along, heading, type Vertical } from '../../geometry/plane.js';
import { Canvas } from '../../placement/canvas.js';
import { upright } from '../../typeset/rich-text.js';
import { type FigureContext, pen } from '../context.js';
import { quantityOf } from '../diagram/quantities.js';
import { HATCH_PITCH } from '../diagram/shading.js';
import { drawSigns } from '../diagram/signs.js';
import { FIELDS } from '../panels/forces-at.js';
import { onPage, type Subplot } from '../stack.js';
import { curvedArrow } from '../symbols/arrows.js';
import { say, spaced } from '../words.js';
import { drawBlock, drawPiece } from './block.js';
import { sketchRows, writeSymbol, writeWords } from './sketch-rows.js';

/** The bent piece: the radius of its axis, half its depth, and half the angle between its faces. */
const BENT = { radius: 80, depth: 6, angle: 19 } as const;
/** The small moment diagram under it. */
const DIAGRAM = { half: 26, height: 15, middle: 41 } as const;

/** The positive N, V and M on a piece of the beam, and how a positive and a negative moment bend it. */
export function signsPanel(context: FigureContext): Subplot[] {
  const bent = ([1, -1] as const).map((sign) => (canvas: Canvas, x: number) => drawBent(context, canvas, x, sign));
  return [...sketchRows(context, [(canvas, x) => drawBlock(context, canvas, x, FIELDS)]), ...sketchRows(context, bent)];
}

/** `sign` is that of the moment, so 1 sags. */
function drawBent(context: FigureContext, canvas: Canvas, x: number, sign: 1 | -1): void {
  const { radius, depth, angle } = BENT;
  const { symbol, positiveSide } = quantityOf(context, 'M');
  const color = context.theme.diagrams.M.line;
  // The centre of curvature lies on the side that is compressed.
  const centre = { x, y: -sign * (radius - 2) };
  const towardsFace = (outward: number): number => -sign * (90 - outward * angle);
  const [left, right] = [towardsFace(-1), towardsFace(1)];
  const inner = along(centre, heading(right), radius - depth);
  drawPiece(context, canvas, [
    ...arc(centre, radius + depth, left, right),
    ['L', inner.x, inner.y],
    ...arc(centre, radius - depth, right, left).slice(1),
    ['Z'],
  ]);
  for (const outward of [-1, 1]) {
    const face = along(centre, heading(towardsFace(outward)), radius);
    const turn = sign * outward;
    const normal = 90 - 90 * outward + turn * angle;
    const arrow = curvedArrow(face, 13, normal - 65 * turn, normal + 65 * turn, { color, weight: 'heavy' });
    canvas.draw('internal-force moment', ...arrow);
  }
  writeWords(context, canvas, say(context, 'tension'), { x, y: sign > 0 ? 18 : -12 });

  drawConstantMoment(context, canvas, x, (sign * positiveSide) as Vertical);
  writeSymbol(context, canvas, symbol, { x: x - DIAGRAM.half - 9, y: DIAGRAM.middle }, [1, 0.5], color);
  const caption = spaced(say(context, sign > 0 ? 'sagging' : 'hogging'), [
    upright('('),
    ...symbol,
    upright(sign > 0 ? ' > 0)' : ' < 0)'),
  ]);
  writeWords(context, canvas, caption, { x, y: DIAGRAM.middle + DIAGRAM.height + 13 });
}

/** Shows on which side of its axis the figure draws such a moment. */
function drawConstantMoment(context: FigureContext, canvas: Canvas, x: number, side: Vertical): void {
  const { theme, options } = context;
  const { half, height, middle } = DIAGRAM;
  const [left, right, edge] = [x - half, x + half, side * height];
  const colors = theme.diagrams.M;
  // A diagram is painted about y = 0.
  const own = new Canvas(canvas.width);
  const count = Math.round((2 * half) / HATCH_PITCH);
  const hatch = Array.from({ length: count - 1 }, (_, index) => left + (2 * half * (index + 1)) / count).flatMap(
    (at): PathCommand[] => line(at, 0, at, edge),
  );
  if (options.fill === 'tint')
    own.paint('tint', { path: rectangle({ left, top: 0, right, bottom: edge }), fill: colors.tint });
  if (options.fill === 'hatch') own.paint('hatch', { path: hatch, stroke: pen(colors.hatch, 'thin') });
  own.paint('base', { path: line(left - 5, 0, right + 5, 0), stroke: pen(theme.ink, 'medium') });
  const outline = polyline({ x: left, y: 0 }, { x: left, y: edge }, { x: right, y: edge }, { x: right, y: 0 });
  own.paint('curve', { path: outline, stroke: { ...pen(colors.line, 'heavy'), round: true } });
  drawSigns(context, own, [{ left, right, y: () => edge }], quantityOf(context, 'M').positiveSide, []);
  canvas.marks.push(...own.marks.map((mark) => onPage(mark, { x: 0, y: middle }, 1)));
  canvas.block({
    left: left - 5,
    top: middle + Math.min(0, edge),
    right: right + 5,
    bottom: middle + Math.max(0, edge),
  });
}
