import { polygon } from '../../geometry/paths.js';
import type { Point } from '../../geometry/plane.js';
import { ONE, ZERO } from '../../math/rational.js';
import type { Support, SupportType } from '../../model/beam.js';
import { holds, reactionName, showsReactions } from '../../model/reaction-names.js';
import type { ReactionComponent } from '../../model/solution.js';
import type { Canvas } from '../../placement/canvas.js';
import { halfDepthOf } from '../body/depth.js';
import { type FigureContext, pen } from '../context.js';
import type { Subplot } from '../stack.js';
import { supportSymbol } from '../supports/kinds.js';
import { type ArrowStyle, arrow, curvedArrow } from '../symbols/arrows.js';
import { say } from '../words.js';
import { type Sketch, sketchRows, writeSymbol, writeWords } from './sketch-rows.js';

/** In the order of the books. */
const KINDS: readonly SupportType[] = ['roller', 'pin', 'fixed', 'guided', 'spring'];

/** The length of beam that is drawn, and how far below it the same end is drawn free. In points. */
const STUB = 32;
const FREE_END = 62;
const ARROW = 24;

/** Each kind of support at the end of a beam, over the same end with the reactions in its place. */
export function supportsPanel(context: FigureContext): Subplot[] {
  return sketchRows(
    context,
    KINDS.map(
      (type): Sketch =>
        (canvas, x) =>
          drawKind(context, canvas, x, type),
    ),
  );
}

function drawKind(context: FigureContext, canvas: Canvas, x: number, type: SupportType): void {
  const { theme, options } = context;
  const support: Support = { type, at: ZERO, ...(type === 'spring' && { ky: ONE }) };
  const surface = halfDepthOf(context, 0);
  writeWords(context, canvas, say(context, type), { x: x + 8, y: -22 });
  drawStub(context, canvas, { x, y: 0 });
  const site = { x, surface, end: -1, size: 1, isUnderHinge: false, theme, style: options.style.supports } as const;
  canvas.draw('support', ...supportSymbol(support, site));

  const end = { x, y: FREE_END };
  drawStub(context, canvas, end);
  if (!showsReactions(context)) return;
  for (const component of ['Fx', 'Fy', 'Mz'] as const)
    if (holds(support, component)) drawReaction(context, canvas, end, component);
}

/** The end of a beam, broken off on the right. */
function drawStub(context: FigureContext, canvas: Canvas, { x, y }: Point): void {
  const { theme, options } = context;
  const half = halfDepthOf(context, 0);
  const solid = options.style.beam === 'line' ? (options.colors.beam ?? theme.ink) : undefined;
  const at = (along: number, down: number): Point => ({ x: x + along, y: y + down * half });
  const jag = 0.6 * half;
  const path = polygon(at(0, -1), at(STUB, -1), at(STUB + jag, -0.4), at(STUB - jag, 0.4), at(STUB, 1), at(0, 1));
  canvas.draw('beam', {
    path,
    fill: solid ?? theme.beam,
    stroke: { ...pen(solid ?? theme.ink, 'medium'), round: true },
  });
}

/** In its positive sense: to the right, upward or counter-clockwise. */
function drawReaction(context: FigureContext, canvas: Canvas, { x, y }: Point, component: ReactionComponent): void {
  const color = context.theme.reaction;
  const style: ArrowStyle = { color, weight: 'heavy', hollow: context.theme.background };
  const name = reactionName(context.options, 'A', 0, component);
  const under = y + halfDepthOf(context, 0) + 1;
  if (component === 'Fx') {
    canvas.draw('reaction', ...arrow({ x: x - 1 - ARROW, y }, { x: x - 1, y }, style));
    writeSymbol(context, canvas, name, { x: x - 10, y: y + 4.5 }, [1, 0], color);
  } else if (component === 'Fy') {
    canvas.draw('reaction', ...arrow({ x, y: under + ARROW }, { x, y: under }, style));
    writeSymbol(context, canvas, name, { x: x + 4.5, y: under + ARROW }, [0, 1], color);
  } else {
    canvas.draw('reaction', ...curvedArrow({ x, y: y - 4 }, 13, 20, 165, style));
    writeSymbol(context, canvas, name, { x: x + 13, y: y - 14 }, [0, 1], color);
  }
}
