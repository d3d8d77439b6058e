import type { Box, Point } from '../../../geometry/plane.js';
import { ABOVE, BELOW, grown, overlap } from '../../../geometry/plane.js';
import { holds, isAsked, reactionName, reactionOptions } from '../../../model/reaction-names.js';
import { FORCE, MOMENT } from '../../../model/units.js';
import { spotsAround } from '../../../placement/nearby.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { cheapestFirst, merged, widthOf } from '../../../placement/spots.js';
import { EQUALS, plainText, upright } from '../../../typeset/rich-text.js';
import type { Typeset } from '../../../typeset/types.js';
import { typeset } from '../../../typeset/typeset.js';
import type { Entry } from '../../columns.js';
import { SMALL_TYPE, setText, TYPE_SIZE } from '../../context.js';
import { sizeOf } from '../../notation.js';
import type { ArrowStyle } from '../../symbols/arrows.js';
import { nodeAmount, supportsOf } from '../context.js';
import { RIGHT, reversed, UP } from '../directions.js';
import type { Drawing } from './drawing.js';
import type { DrawnArrow } from './reaction-arrows.js';
import { drawCouple, drawForce } from './reaction-arrows.js';
import type { Hand } from './support-room.js';
import { innerHand, isClear, wantedBoxes } from './support-room.js';

/** In points. A wider formula goes into the legend. */
const WIDEST_FORMULA = 80;
/** What it costs for a label to leave the usual places at its arrow. */
const ELSEWHERE = 6;
/** And to take the place that another label would like. */
const OUSTS = 2.5;
/** In points. Labels on one line need more room than labels that stand over one another. */
const WORDS_APART = 10;
const LINES_APART = 4.5;

/** A reaction whose arrow is drawn. Its value is written at the arrow, or else in the legend. */
export interface ReactionLabel {
  readonly isLong: boolean;
  readonly entry: Entry | undefined;
  request(hasValue: boolean): LabelRequest;
}

/** Reactions point the way they act, and have open heads to tell them from loads. A support with no ground is left out. */
export function drawFrameReactions(drawing: Drawing, grounds: readonly (Point | undefined)[]): ReactionLabel[] {
  const { context } = drawing;
  const { options, notation, theme } = context;
  const style: ArrowStyle = { color: theme.reaction, weight: 'heavy', hollow: theme.background };
  const { values } = reactionOptions(options);
  const wanted = wantedBoxes(drawing);
  return supportsOf(context).flatMap(({ name, node, support }, index) => {
    const ground = grounds[index];
    if (!ground) return [];
    let free = innerHand(drawing, node);
    const labels = (['Mz', 'Fy', 'Fx'] as const).flatMap((component): ReactionLabel[] => {
      const size = nodeAmount(context, ({ reactions }) => reactions[index]![component]);
      // A reaction that is asked for has the positive sense, and is drawn even if it turns out to be zero.
      const isOpen = isAsked(options, name, component) && holds(support, component);
      if (!isOpen && notation.isZero(size)) return [];
      const sense = size.value.approx < 0 && !isOpen ? -1 : 1;

      const symbol = reactionName(options, name, index, component);
      const isWritten = values && !plainText(symbol).includes('?');
      const value = !isWritten
        ? undefined
        : values === '?'
          ? [upright('?')]
          : notation.result(sizeOf(size), component === 'Mz' ? MOMENT : FORCE);
      const isLong = !!value && widthOf(typeset([value], TYPE_SIZE, context.font)) > WIDEST_FORMULA;
      const full = value && [...symbol, EQUALS, ...value];
      const textOf = (hasValue: boolean): Typeset =>
        setText(context, [hasValue && full && !isLong ? full : symbol], SMALL_TYPE);

      const positive = component === 'Fx' ? RIGHT : UP;
      const drawn =
        component === 'Mz'
          ? drawCouple(drawing, { node, ground }, sense, style)
          : drawForce(
              drawing,
              { node, ground, wanted },
              sense > 0 ? positive : reversed(positive),
              textOf(true),
              style,
            );
      if (component === 'Fx') free = drawn.way.x > 0 ? -1 : 1;
      const request = (hasValue: boolean): LabelRequest => labelOf(drawing, drawn, textOf(hasValue), free, wanted);
      return [{ isLong, request, entry: full && { text: full, color: theme.reaction } }];
    });
    return labels.toReversed();
  });
}

function labelOf(
  drawing: Drawing,
  drawn: DrawnArrow,
  content: Typeset,
  free: Hand,
  wanted: readonly Box[],
): LabelRequest {
  const { anchor, way, priority } = drawn;
  const usual = (): Spot[] =>
    drawn
      .spots(content, free)
      .filter(({ box }) => isClear(drawing, box))
      .map((spot) =>
        wanted.some((box) => overlap(grown(box, WORDS_APART, LINES_APART), spot.box))
          ? { ...spot, cost: spot.cost + OUSTS }
          : spot,
      );
  const spots = (): Iterable<Spot> => merged([cheapestFirst(usual()), spotsAround(content, anchor, way, ELSEWHERE)]);
  const color = drawing.context.theme.reaction;
  return { anchor, content, spots, color, priority, outward: way.y > 0 ? BELOW : ABOVE };
}
