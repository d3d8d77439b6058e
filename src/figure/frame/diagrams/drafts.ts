import { union } from '../../../geometry/plane.js';
import type { MemberField } from '../../../model/frame/frame-file.js';
import type { Quantity } from '../../diagram/quantities.js';
import type { FrameContext } from '../context.js';
import { isSmallFrame, scalesOf } from '../frame-scales.js';
import type { Sketch } from '../sketch.js';
import { sketchOf } from '../sketch.js';
import { pulledApart } from './apart.js';
import { doubtOfPlots } from './doubt.js';
import { paintPlots } from './paint.js';
import { hasBuriedTip, type Plot, plotsOf } from './plots.js';
import { sideChoices } from './sides.js';
import { type Ordinates, ordinateScales } from './thickness.js';
import { arrangeValues, type Sides, type ValuesDraft } from './values.js';

/** One way to draw the diagrams of a panel. */
interface Way {
  readonly sketch: Sketch;
  readonly plots: readonly Plot[];
  /** The width that it may take with its values. */
  readonly room: number;
  /** How hard it is to read. It is 0 where every value is plainly at its own ordinate. */
  readonly doubt: number;
}

/** Its diagrams are painted, and their values have places, but are not written yet. */
export interface Draft extends Way {
  readonly sides: Sides;
  /** Missing where the values do not fit. */
  readonly values: ValuesDraft | undefined;
}

export interface Brief {
  readonly field: MemberField;
  readonly quantity: Quantity;
  readonly scale: number;
  /** Small ordinates overlap less at an inner corner. */
  readonly ordinates: Readonly<Record<'small' | 'usual', Ordinates>>;
  readonly room: number;
  readonly isLastTry: boolean;
}

/** The gaps between the texts of members that are drawn apart, in points. */
const GAPS = [18, 11, 4];
/** A reader expects the whole frame with its diagrams on the usual sides, so any other way starts with some doubt. */
const DOUBT = { otherSides: 3, apart: { M: 4, V: 7, N: 7 } };
/** The width that values need beside diagrams that are drawn apart. */
const BESIDE = 44;
/** To make room for the gaps, the page may draw a frame smaller by this share. */
const SHRINK = 0.25;

/** The plainest drawing of a panel: the whole frame if that leaves no doubt, or else its members apart. */
export function bestDraft(context: FrameContext, brief: Brief): Draft {
  let best: Draft | undefined;
  for (const way of waysToDraw(context, brief)) {
    if (best && best.doubt <= way.doubt) break;
    const draft = draftOf(way, brief);
    if (!best || draft.doubt < best.doubt) best = draft;
    if (best.doubt <= DOUBT.otherSides) break;
  }
  return best!;
}

/** In the order of the doubt that each has before its values are placed. */
function* waysToDraw(context: FrameContext, { field, quantity, scale, ordinates, room }: Brief): Iterable<Way> {
  const asked = context.options.style.joints;
  const whole = sketchOf(context, scale);
  const scales = ordinateScales(whole, field, ordinates.usual);
  const choices = sideChoices(whole, plotsOf(whole, quantity, scales), field);
  for (const [rank, isOver] of asked === 'apart' ? [] : choices.entries()) {
    const sketch = sketchOf(context, scale);
    const usual = plotsOf(sketch, quantity, scales, isOver);
    const plots = usual.some(hasBuriedTip)
      ? plotsOf(sketch, quantity, ordinateScales(whole, field, ordinates.small), isOver)
      : usual;
    yield { sketch, plots, room, doubt: rank === 0 ? 0 : DOUBT.otherSides };
    if (!isSmallFrame(context)) return;
  }
  if (asked === 'joined') return;

  const { span, least, stated } = scalesOf(context);
  const spare = stated ? 0 : span * Math.max(0, Math.min(SHRINK * scale, scale - least));
  const joined = plotsOf(whole, quantity, scales, choices[0]);
  for (const [rank, gap] of GAPS.entries()) {
    const sketch = pulledApart(whole, joined, gap);
    const plots = plotsOf(sketch, quantity, scales, choices[0]);
    const { left, right } = plots.map(({ box }) => box).reduce(union);
    const needed = right - left + BESIDE;
    const mayOverflow = rank === GAPS.length - 1 && (asked === 'apart' || needed <= room + spare);
    if (needed <= room || mayOverflow)
      yield { sketch, plots, room: Math.max(room, needed), doubt: DOUBT.apart[field] + rank };
  }
}

function draftOf(way: Way, { quantity, isLastTry }: Brief): Draft {
  const { sketch, plots, room } = way;
  paintPlots(sketch, plots);
  const { left, right } = sketch.canvas.obstacles.extent;
  const spare = Math.max(0, room - (right - left)) / 2;
  const sides = [left - spare, right + spare] as const;
  const values = arrangeValues(sketch, plots, quantity, sides, isLastTry);
  return { ...way, sides, values, doubt: way.doubt + doubtOfPlots(plots) + (values?.doubt ?? Infinity) };
}
