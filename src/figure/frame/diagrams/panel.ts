import { boundsOfPoints, clamp, grown } from '../../../geometry/plane.js';
import { POINTS_PER_MM } from '../../../model/figure-options.js';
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
import { isSmallFrame, scalesOf } from '../frame-scales.js';
import type { FramePanel, Picture } from '../grid.js';
import { nodeLetters, writeIfRoom } from '../labelling.js';
import type { Sketch } from '../sketch.js';
import { medianOf, sketchOf } from '../sketch.js';
import { bestDraft } from './drafts.js';
import { drawFibres, paintSkeleton } from './paint.js';
import { drawPlotSigns } from './signs.js';
import type { Ordinates } from './thickness.js';
import { valueTable } from './value-table.js';
import { LETTER_TYPE } from './values.js';

/** The greatest ordinate, as a share of a typical member's length and in points. */
const ORDINATE = {
  share: { N: 0.18, V: 0.22, M: 0.27 },
  most: { N: 22, V: 26, M: 36 },
  usual: { N: 20, V: 22, M: 28 },
};
/**
 * The least is 7 mm and a little more, since a curve may peak between the points that are drawn.
 * Only the short members of a large frame get less.
 */
const LEAST_ORDINATE = { points: 7.15 * POINTS_PER_MM, shareInLargeFrame: 0.3 };

/** With more doubt than this, the page looks for a way to draw the frame larger. */
const MOST_DOUBT = 9.5;
const DOUBT_OF_A_TABLE = 1000;

/** N, V or M along every member. */
export function diagramsPanel(context: FrameContext, field: MemberField): Omit<FramePanel, 'name'> {
  const quantity = quantityOf(context, field);
  const keyPoints = context.solved.members.map(({ solution }) => solution.keyPoints(field));
  const peak = Math.max(...keyPoints.flatMap(({ max, min }) => [max.value.approx, -min.value.approx]));
  const isZero = peak === 0 && !context.options.blank;
  const hasNotes = context.solved.file.figure.notes.some(({ panel }) => panel === PANEL_OF[field]);
  // A caption keeps its place in the order of the panels.
  const isInscription = isZero && !hasNotes && !context.heading?.caption;
  const draw: FramePanel['draw'] = (scale, isLastTry, _, room) => {
    const sketch = sketchOf(context, scale);
    if (isInscription) return emptyPicture(sketch);
    const { height, least } = ordinateFor(sketch, field, scale);
    if (isZero || context.options.blank) return bareFrame(sketch, isZero ? 0 : height);
    const stated = statedScale(context, field, keyPoints);
    const ordinatesOf = (points: number): Ordinates => ({
      scale: stated ?? points / peak,
      isStated: stated !== undefined,
    });
    const ordinates = { small: ordinatesOf(least), usual: ordinatesOf(height) };
    const draft = bestDraft(context, { field, quantity, scale, ordinates, room, isLastTry });
    const isCrowded = !draft.values || (isSmallFrame(context) && draft.doubt > MOST_DOUBT);
    if (isCrowded && !isLastTry) return { ...sketch, isCrowded };
    const lists = draft.values?.write() ?? valueTable(draft.sketch, quantity);
    drawPlotSigns(draft.sketch, draft.plots, draft.sides);
    return {
      ...draft.sketch,
      doubt: Math.min(draft.doubt, DOUBT_OF_A_TABLE),
      lists: [...lists, ...memberEquations(sketch, quantity)],
    };
  };
  return {
    title: isZero ? zeroTitle(context, quantity) : titleLine(context, quantity),
    margin: 56,
    isDiagram: true,
    isInscription,
    draw,
  };
}

const PANEL_OF = { N: 'axial', V: 'shear', M: 'moment' } as const;

function ordinateFor(
  { context, members }: Sketch,
  field: MemberField,
  scale: number,
): { height: number; least: number } {
  const typical = medianOf(members.map(({ length }) => length));
  const { points, shareInLargeFrame } = LEAST_ORDINATE;
  const hasRoom = isSmallFrame(context) && context.width > 300;
  const least = hasRoom ? points : clamp(shareInLargeFrame * typical, 9, points);
  const usual = Math.max(least, hasRoom ? ORDINATE.usual[field] : 0);
  // A frame is drawn at its least size only where the page has no height to spare.
  const most = hasRoom && scale <= scalesOf(context).leastOnAPage ? least : ORDINATE.most[field];
  return { height: Math.min(Math.max(ORDINATE.share[field] * typical, usual), most), least };
}

function emptyPicture(sketch: Sketch): Picture {
  sketch.canvas.claim(sketch.canvas.width / 2);
  return sketch;
}

function zeroTitle({ heading = {} }: FrameContext, { symbol }: Quantity): RichText {
  const { caption, title } = heading;
  return spaced(caption, title?.length ? [...title, upright(':')] : [], symbol, [upright('≡ 0')]);
}

/** For an exercise, there is `room` to draw on all sides. */
function bareFrame(sketch: Sketch, room: number): Picture {
  drawFibres(sketch);
  paintSkeleton(sketch);
  if (sketch.context.options.show.letters) writeIfRoom(sketch.canvas, nodeLetters(sketch, LETTER_TYPE));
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
