import type { Point } from '../../../geometry/plane.js';
import { along, boundsOfPoints, heading, towards } from '../../../geometry/plane.js';
import { holds, isAsked, reactionName, reactionOptions } from '../../../model/reaction-names.js';
import { FORCE, MOMENT } from '../../../model/units.js';
import { labelNear, spotsAround } from '../../../placement/nearby.js';
import type { LabelRequest } from '../../../placement/spots.js';
import { merged, widthOf } from '../../../placement/spots.js';
import { EQUALS, plainText, upright } from '../../../typeset/rich-text.js';
import type { Typeset } from '../../../typeset/types.js';
import { typeset } from '../../../typeset/typeset.js';
import type { Entry } from '../../columns.js';
import { SMALL_TYPE, setText, TYPE_SIZE } from '../../context.js';
import { sizeOf } from '../../notation.js';
import type { ArrowStyle } from '../../symbols/arrows.js';
import { arrow, curvedArrow } from '../../symbols/arrows.js';
import { nodeAmount, supportsOf } from '../context.js';
import { degreesOf, dot, LEFT, RIGHT, reversed, squareTo, UP } from '../directions.js';
import type { Drawing } from './drawing.js';
import { isFreeAlong, isFreeAt, labelAtEnd } from './drawing.js';

const ARROW_LENGTH = 21;
/** In points. A wider formula goes into the legend. */
const WIDEST_FORMULA = 80;
const STARTS = [4.5, 8, 11, 14, 17.5, 21, 24.5, 28, 32, 37, 43];

/** A reaction whose arrow is drawn. Its value is written at the arrow, or else in the legend. */
export interface ReactionLabel {
  readonly isLong: boolean;
  readonly entry: Entry | undefined;
  request(hasValue: boolean): LabelRequest;
}

/** Reactions point the way they act, and have open heads to tell them from loads. A support with no ground is left out. */
export function drawFrameReactions(drawing: Drawing, grounds: readonly (Point | undefined)[]): ReactionLabel[] {
  const { context, nodes } = drawing;
  const { options, notation, theme } = context;
  const style: ArrowStyle = { color: theme.reaction, weight: 'heavy', hollow: theme.background };
  const { values } = reactionOptions(options);
  return supportsOf(context).flatMap(({ name, node, support }, index) => {
    const ground = grounds[index];
    if (!ground) return [];
    const labels = (['Mz', 'Fy', 'Fx'] as const).flatMap((component): ReactionLabel[] => {
      const size = nodeAmount(context, ({ reactions }) => reactions[index]![component]);
      // A reaction that is asked for has the positive sense, and is drawn even if it turns out to be zero.
      const isOpen = isAsked(options, name, component) && holds(support, component);
      if (!isOpen && notation.isZero(size)) return [];
      const sense = size.value.approx < 0 && !isOpen ? -1 : 1;
      const place =
        component === 'Mz'
          ? drawCouple(drawing, nodes[node]!, ground, sense, style)
          : drawForce(drawing, node, ground, component === 'Fx' ? RIGHT : UP, sense, style);

      const symbol = reactionName(options, name, index, component);
      const isWritten = values && !plainText(symbol).includes('?');
      const value = !isWritten
        ? undefined
        : values === '?'
          ? [upright('?')]
          : notation.result(sizeOf(size), component === 'Mz' ? MOMENT : FORCE);
      const isLong = !!value && widthOf(typeset([value], TYPE_SIZE, context.font)) > WIDEST_FORMULA;
      const full = value && [...symbol, EQUALS, ...value];
      const request = (hasValue: boolean): LabelRequest => {
        const settings = [setText(context, [hasValue && full && !isLong ? full : symbol], SMALL_TYPE)];
        return place(settings, { color: theme.reaction, priority: component === 'Fy' ? 5 : 6 });
      };
      return [{ isLong, request, entry: full && { text: full, color: theme.reaction } }];
    });
    return labels.toReversed();
  });
}

type Labeller = (settings: readonly Typeset[], look: Pick<LabelRequest, 'color' | 'priority'>) => LabelRequest;

/** The arrow lies in line with its node if it can: on the side of the ground, or else outside the frame. */
function drawForce(
  drawing: Drawing,
  node: number,
  ground: Point,
  positive: Point,
  sense: number,
  style: ArrowStyle,
): Labeller {
  const at = drawing.nodes[node]!;
  const { left, top, right, bottom } = boundsOfPoints(drawing.nodes);
  const outward = towards({ x: (left + right) / 2 + 0.01, y: (top + bottom) / 2 - 0.01 }, at);
  const aside = Math.abs(dot(ground, positive)) < 0.7 ? ground : squareTo(positive);
  const places = [positive, reversed(positive)]
    .flatMap((way) => {
      const wrongSide = dot(way, ground) > 0.5 ? 0 : dot(way, ground) < -0.5 ? 40 : dot(way, outward) > 0 ? 0 : 16;
      return [0, 8, -8, 24].flatMap((offset) =>
        STARTS.map((start) => ({
          way,
          near: along(along(at, aside, offset), way, start),
          cost: start + wrongSide + 3 * Math.abs(offset) - Math.sign(offset),
        })),
      );
    })
    .sort((a, b) => a.cost - b.cost);
  const { way, near } =
    places.find((one) => isFreeAlong(drawing, along(one.near, one.way, 1), one.way, ARROW_LENGTH, 2.4)) ?? places[0]!;
  const far = along(near, way, ARROW_LENGTH);
  drawing.canvas.draw(
    'reaction',
    ...(dot(way, positive) * sense > 0 ? arrow(near, far, style) : arrow(far, near, style)),
  );
  // On the inner side of its arrow, the value makes the picture neither taller nor wider.
  return (settings, look) => labelAtEnd(settings, far, way, look, outward.x > 0 ? LEFT : RIGHT);
}

/** It curls round the outside of the support. */
function drawCouple(drawing: Drawing, at: Point, ground: Point, sense: number, style: ArrowStyle): Labeller {
  const middle = degreesOf(ground);
  const fits = (radius: number): boolean =>
    [-52, -25, 0, 25, 52].every((turn) => isFreeAt(drawing, along(at, heading(middle + turn), radius), 3));
  const radius = [14, 18, 22, 27, 32].find(fits) ?? 22;
  const half = sense * (radius > 20 ? 45 : 56);
  drawing.canvas.draw('reaction', ...curvedArrow(at, radius, middle - half, middle + half, style));
  const inward = towards(at, { x: drawing.canvas.width / 2 + 0.01, y: at.y - 1 });
  const sides = [1, -1]
    .map((side) => ({ point: along(at, heading(middle + side * 42), radius + 1.5), way: heading(middle + side * 80) }))
    .sort((a, b) => dot(b.way, inward) - dot(a.way, inward));
  return (settings, look) => ({
    ...labelNear(settings, sides[0]!.point, sides[0]!.way, look),
    spots: () =>
      merged(
        settings.flatMap((content, choice) =>
          sides.map(({ point, way }, rank) => spotsAround(content, point, way, choice + 1.2 * rank)),
        ),
      ),
  });
}
