import { union } from '../../../geometry/plane.js';
import type { Quantity } from '../../diagram/quantities.js';
import type { FrameContext } from '../context.js';
import { isSmallFrame } from '../frame-scales.js';
import type { Sketch } from '../sketch.js';
import { sketchOf } from '../sketch.js';
import { pulledApart } from './apart.js';
import { doubtOfPlots } from './doubt.js';
import { paintPlots } from './paint.js';
import { hasBuriedTip, type Ordinates, type Plot, plotsOf } from './plots.js';
import { sideChoices } from './sides.js';
import { drawPlotSigns } from './signs.js';
import { arrangeValues, type ValuesDraft } from './values.js';

/** One way to draw the diagrams. They are painted, and their values have places, but are not written yet. */
export interface Draft {
  readonly sketch: Sketch;
  readonly plots: readonly Plot[];
  /** Missing where the values do not fit. */
  readonly values: ValuesDraft | undefined;
  /** How hard it is to read. It is 0 where every value is plainly at its own ordinate. */
  readonly doubt: number;
}

export interface Brief {
  readonly quantity: Quantity;
  readonly scale: number;
  /** Small ordinates overlap less at an inner corner, and members that are apart have room for large ones. */
  readonly ordinates: Readonly<Record<'small' | 'usual' | 'large', Ordinates>>;
  readonly room: number;
  readonly isLastTry: boolean;
}

/** The gaps between members that are drawn apart, in points. */
const GAPS = [42, 30, 20];
/** A reader expects the whole frame with its diagrams on the usual sides, so any other way starts with some doubt. */
const DOUBT = { otherSides: 3, apart: 4 };
/** The width that values need beside diagrams that are drawn apart. */
const BESIDE = 40;

/** The plainest drawing of a panel: the whole frame if that leaves no doubt, or else its members apart. */
export function bestDraft(context: FrameContext, brief: Brief): Draft {
  let best: Draft | undefined;
  for (const { sketch, plots, doubt } of waysToDraw(context, brief)) {
    if (best && best.doubt <= doubt) break;
    const draft = draftOf(sketch, plots, brief, doubt);
    if (!best || draft.doubt < best.doubt) best = draft;
    if (best.doubt <= DOUBT.otherSides) break;
  }
  return best!;
}

/** In the order of the doubt that each has before its values are placed. */
function* waysToDraw(
  context: FrameContext,
  { quantity, scale, ordinates, room }: Brief,
): Iterable<Omit<Draft, 'values'>> {
  const asked = context.options.style.joints;
  const whole = sketchOf(context, scale);
  const choices = sideChoices(whole, plotsOf(whole, quantity, ordinates.usual), quantity.field);
  for (const [rank, isOver] of asked === 'apart' ? [] : choices.entries()) {
    const sketch = sketchOf(context, scale);
    const usual = plotsOf(sketch, quantity, ordinates.usual, isOver);
    const plots = usual.some(hasBuriedTip) ? plotsOf(sketch, quantity, ordinates.small, isOver) : usual;
    yield { sketch, plots, doubt: rank === 0 ? 0 : DOUBT.otherSides };
    if (!isSmallFrame(context)) return;
  }
  if (asked === 'joined') return;
  const large = plotsOf(whole, quantity, ordinates.large, choices[0]);
  for (const [rank, gap] of GAPS.entries()) {
    const sketch = pulledApart(whole, large, gap);
    const plots = plotsOf(sketch, quantity, ordinates.large, choices[0]);
    if (widthOf(plots) + BESIDE <= room || (asked === 'apart' && gap === GAPS.at(-1)))
      yield { sketch, plots, doubt: DOUBT.apart + rank };
  }
}

function widthOf(plots: readonly Plot[]): number {
  const { left, right } = plots.map(({ box }) => box).reduce(union);
  return right - left;
}

function draftOf(sketch: Sketch, plots: readonly Plot[], { quantity, room, isLastTry }: Brief, doubt: number): Draft {
  paintPlots(sketch, plots);
  drawPlotSigns(sketch, plots);
  const { left, right } = sketch.canvas.obstacles.extent;
  const middle = (left + right) / 2;
  const sides = [Math.min(left, middle - room / 2), Math.max(right, middle + room / 2)] as const;
  const values = arrangeValues(sketch, plots, quantity, sides, isLastTry);
  return { sketch, plots, values, doubt: doubt + doubtOfPlots(plots) + (values?.doubt ?? Infinity) };
}
