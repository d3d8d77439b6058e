import { boundsOfPoints, clamp, grown } from '../../../geometry/plane.js';
import type { MemberField } from '../../../model/frame/frame-file.js';
import { subscripted } from '../../../typeset/markup.js';
import type { RichText } from '../../../typeset/rich-text.js';
import { upright } from '../../../typeset/rich-text.js';
import { equationRows, equationsOf } from '../../diagram/equations.js';
import type { Quantity } from '../../diagram/quantities.js';
import { quantityOf } from '../../diagram/quantities.js';
import { titleLine } from '../../diagram/titles.js';
import { statedScale } from '../../scales.js';
import type { Subplot } from '../../stack.js';
import { spaced } from '../../words.js';
import type { FrameContext } from '../context.js';
import { memberName } from '../context.js';
import type { FramePanel, Picture } from '../grid.js';
import type { Sketch } from '../sketch.js';
import { medianOf, sketchOf } from '../sketch.js';
import { paintPlots, paintSkeleton } from './paint.js';
import { plotsOf } from './plots.js';
import { writeValues } from './values.js';

/** The greatest ordinate, as a share of a typical member's length and in points. */
const ORDINATE = { share: { N: 0.18, V: 0.24, M: 0.32 }, least: 9, most: { N: 20, V: 28, M: 40 } };

/** N, V or M along every member. */
export function diagramsPanel(context: FrameContext, field: MemberField): Omit<FramePanel, 'name'> {
  const quantity = quantityOf(context, field);
  const keyPoints = context.solved.members.map(({ solution }) => solution.keyPoints(field));
  const peak = Math.max(...keyPoints.flatMap(({ max, min }) => [max.value.approx, -min.value.approx]));
  const isZero = peak === 0 && !context.options.blank;
  const draw = (scale: number, isLastTry: boolean): Picture => {
    const sketch = sketchOf(context, scale);
    const typical = medianOf(sketch.members.map(({ length }) => length));
    const height = clamp(ORDINATE.share[field] * typical, ORDINATE.least, ORDINATE.most[field]);
    if (isZero || context.options.blank) return bareFrame(sketch, isZero ? 0 : height + 12);
    const stated = statedScale(context, field, keyPoints);
    const plots = plotsOf(sketch, quantity, stated ?? height / peak, stated === undefined);
    paintPlots(sketch, plots, quantity);
    const written = writeValues(sketch, plots, quantity, isLastTry);
    return { ...sketch, ...written, lists: [...(written.lists ?? []), ...memberEquations(sketch, quantity)] };
  };
  return {
    title: isZero ? zeroTitle(context, quantity) : titleLine(context, quantity),
    margin: 70,
    isDiagram: true,
    draw,
  };
}

function zeroTitle({ heading = {} }: FrameContext, { symbol }: Quantity): RichText {
  const { caption, title } = heading;
  return spaced(caption, title?.length ? [...title, upright(':')] : [], symbol, [upright('≡ 0')]);
}

/** For an exercise, there is `room` to draw on all sides. */
function bareFrame(sketch: Sketch, room: number): Picture {
  paintSkeleton(sketch);
  sketch.canvas.block(grown(boundsOfPoints(sketch.nodes), room + 4));
  return sketch;
}

/** With `figure.equations`, those of each member in which the field is not zero. x is the distance along it. */
export function memberEquations({ context, members }: Sketch, quantity: Quantity): Subplot[] {
  const rows = members.flatMap(({ context: own, member }) => {
    if (own.solution.keyPoints(quantity.field).isZero) return [];
    return equationsOf(own, { ...quantity, symbol: subscripted(quantity.symbol, memberName(context, member)) });
  });
  return rows.length > 0 ? [equationRows(context, rows)] : [];
}
