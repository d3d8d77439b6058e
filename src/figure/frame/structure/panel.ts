import { showsReactions } from '../../../model/reaction-names.js';
import { commit } from '../../../placement/arrange.js';
import type { LabelRequest } from '../../../placement/spots.js';
import { formulaColumns } from '../../columns.js';
import type { Subplot } from '../../stack.js';
import { spaced } from '../../words.js';
import type { FrameContext } from '../context.js';
import { scalesOf } from '../frame-scales.js';
import { cuttingLineChoices } from '../free-body/cutting-line.js';
import type { FramePanel, Picture } from '../grid.js';
import { densityOf, isCrowded, placeOrRefuse } from '../labelling.js';
import { drawPins } from '../pins.js';
import { sketchOf } from '../sketch.js';
import { drawOuterDimensions, slopingChainChoices } from './dimensions.js';
import type { Drawing } from './drawing.js';
import { drawingOn } from './drawing.js';
import { structureLetters } from './letters.js';
import { drawAllLoads, roomForLabels, roomForReactions } from './loads.js';
import { labelMembers } from './member-labels.js';
import { drawMembers, pinRadius } from './members.js';
import type { ReactionLabel } from './reactions.js';
import { drawFrameReactions } from './reactions.js';
import { arrangeApart } from './stacked-labels.js';
import { drawFrameSupports } from './supports.js';
import { drawTemperatures } from './temperature.js';

/** The `densityOf` its labels above which the structure looks crowded. */
const DENSEST = 0.25;
/** A picture that is too wide is drawn smaller, if it need lose no more than this share of the frame's width. */
const SHRINK = 0.25;
const DOUBT_OF_A_LEGEND = 25;

/** The loaded frame, with its reactions and dimensions. */
export function structurePanel(context: FrameContext): Omit<FramePanel, 'name'> {
  const hasReactions = context.options.reactions !== false && showsReactions(context);
  const drawAt = (scale: number, isLastTry: boolean, isNarrow: boolean): Picture => {
    const drawing = drawingOn(sketchOf(context, scale));
    drawMembers(drawing);
    const grounds = drawFrameSupports(drawing);
    drawPins(drawing, pinRadius(drawing), pinRadius(drawing) + drawing.half + 0.3);
    drawTemperatures(drawing);
    drawAllLoads(drawing, () => true, [
      ...slopingChainChoices(drawing),
      ...(hasReactions ? roomForReactions(drawing, grounds) : []),
      ...roomForLabels(drawing),
      ...cuttingLineChoices(drawing),
    ]);
    const reactions = hasReactions ? drawFrameReactions(drawing, grounds) : [];
    labelMembers(drawing);
    if (context.options.show.letters) drawing.labels.push(...structureLetters(drawing));
    if (
      !isLastTry &&
      densityOf(drawing, [...drawing.labels, ...reactions.map(({ request }) => request(true))]) > DENSEST
    )
      return { ...drawing, isCrowded: true };
    const lists = writeLabels(drawing, reactions, isLastTry, isNarrow);
    if (!lists) return { ...drawing, isCrowded: true };
    drawOuterDimensions(drawing);
    return { ...drawing, lists };
  };
  const draw: FramePanel['draw'] = (scale, isLastTry, _, room) => {
    const picture = drawAt(scale, isLastTry, false);
    const { left, right } = picture.canvas.obstacles.extent;
    const isTooWide = right - left - SHRINK * scale * scalesOf(context).span > room;
    return isLastTry && isTooWide ? { ...drawAt(scale, true, true), doubt: DOUBT_OF_A_LEGEND } : picture;
  };
  return { title: spaced(context.heading?.caption, context.heading?.title), margin: hasReactions ? 128 : 80, draw };
}

/** Returns the legend, or nothing if the picture is crowded. On the last try, the reactions' values go there if they must, as they do where the figure `isNarrow`. */
export function writeLabels(
  { canvas, context, labels, data }: Drawing,
  reactions: readonly ReactionLabel[],
  isLastTry: boolean,
  isNarrow = false,
): Subplot[] | undefined {
  const requests = (hasValues: boolean): LabelRequest[] => [
    ...labels,
    ...reactions.map(({ request }) => request(hasValues)),
  ];
  const { arrangement: full, requests: all } = arrangeApart(canvas, requests(true));
  if (isCrowded(full) && !isLastTry) return undefined;
  const ofReactions = all.slice(labels.length);
  const hasValues = !isNarrow && full.unplaced.size === 0 && ofReactions.every((request) => full.costOf(request) < 14);
  if (hasValues) commit(canvas, full);
  else placeOrRefuse(canvas, requests(false), 'the loads and names of this frame');
  const entries = reactions.flatMap(({ entry, isLong }) => (entry && (isLong || !hasValues) ? [entry] : []));
  return formulaColumns(context, [...data.map((text) => ({ text, color: context.theme.ink })), ...entries]);
}
