import { line } from '../../geometry/paths.js';
import { Canvas } from '../../placement/canvas.js';
import { spotAt } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import { italic } from '../../typeset/rich-text.js';
import type { FigureContext, MemberContext } from '../context.js';
import { pen, setText } from '../context.js';
import { variableName } from '../polynomial-text.js';
import type { Subplot } from '../stack.js';
import { arrow } from '../symbols/arrows.js';
import type { Quantity } from './quantities.js';
import { TITLE_CENTRE, titleLine, writeAbove, writeTitleBeside } from './titles.js';

const ARROW_LENGTH = 15;

export function paintAxis({ xScale, theme }: MemberContext, canvas: Canvas): void {
  canvas.paint('axis', { path: line(xScale.left, 0, xScale.right, 0), stroke: pen(theme.ink, 'medium') });
}

/** With `show.axis`, an arrow prolongs the axis in the direction of x, past anything that stands at its end. */
export function drawAxisArrow(context: FigureContext, canvas: Canvas): void {
  const { options, xScale, theme } = context;
  if (!options.show.axis) return;
  const [way, end] = options.origin === 'left' ? [1, xScale.right] : [-1, xScale.left];
  const { left, right } = canvas.obstacles.extent;
  const x = way > 0 ? Math.max(end, right - 6) + ARROW_LENGTH : Math.min(end, left + 6) - ARROW_LENGTH;
  canvas.draw('axis-arrow', ...arrow({ x: end, y: 0 }, { x, y: 0 }, { color: theme.ink, weight: 'thin' }));
  const name = setText(context, [[italic(variableName(context))]]);
  write(canvas, spotAt(name, { x: x + way * 2, y: 0 }, way > 0 ? 0 : 1, 0.5, 0), theme.ink);
  // The title stands in the margin, so the margin must grow by the arrow.
  if (way < 0 && context.titles === 'beside') canvas.claim(canvas.obstacles.extent.left - 2 * TITLE_CENTRE);
}

/** An axis for an exercise. It has equal `room` on both sides, so that it gives no hint of the answer's sign. */
export function emptyAxis(context: FigureContext, quantity: Quantity, room: number): Subplot {
  const canvas = new Canvas(context.width);
  paintAxis(context, canvas);
  drawAxisArrow(context, canvas);
  if (context.titles === 'beside') writeTitleBeside(context, canvas, quantity);
  else writeAbove(context, canvas, setText(context, [titleLine(context, quantity)]));
  canvas.block({ left: context.xScale.left, top: -room, right: context.xScale.right, bottom: room });
  return { canvas, meets: () => ({ top: room, bottom: room }) };
}
