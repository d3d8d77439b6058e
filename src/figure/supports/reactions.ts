import { ABOVE, along, BELOW, boxOf, clamp, grown, heading, type Point } from '../../geometry/plane.js';
import { isZero, toNumber } from '../../math/rational.js';
import { approximateReal, exactReal } from '../../math/real.js';
import { holds, isAsked } from '../../model/reaction-names.js';
import { restrainsY } from '../../model/restraints.js';
import type { ReactionComponent } from '../../model/solution.js';
import { spotsAround } from '../../placement/nearby.js';
import { type Spot, spotBeyond, widthOf } from '../../placement/spots.js';
import type { Typeset } from '../../typeset/types.js';
import type { Body } from '../body/body.js';
import { type FigureContext, SMALL_TYPE } from '../context.js';
import type { Amount } from '../notation.js';
import { type ArrowStyle, arrow, curvedArrow } from '../symbols/arrows.js';
import { type Component, labelBeside, labelVertical, reactionLabel } from './reaction-labels.js';

const LENGTH = 24;
/** Between a wall and the value of its moment. */
const CLEAR_OF_A_WALL = 7;
/** From the inner end of a horizontal force to its value. */
const PAST_AN_ARC = 4;
/** Room beyond a wall for the values of its moment and its horizontal force. */
const BEYOND_A_WALL = { least: 46, most: 88 };
/** The most room that the value of a horizontal force gets beyond an end. The usual left margin has that much. */
const BEYOND_AN_END = 55;

export function reactionAmount({ solution }: FigureContext, index: number, component: ReactionComponent): Amount {
  const value = solution.reactions[index]![component];
  const isExact = solution.isExact[component === 'Fx' ? 'axial' : 'bending'];
  return {
    value: isExact ? exactReal(value) : approximateReal(toNumber(value)),
    formula: (symbolic) => symbolic.reaction(index, component),
  };
}

/** Reactions point the way they act, and have open heads to tell them from loads. */
export function drawReactions(body: Body): void {
  const { context } = body;
  const components = (component: ReactionComponent): Component[] =>
    context.solution.reactions.flatMap((reaction, index) => {
      const value = reactionAmount(context, index, component);
      // A reaction that is asked for has the positive sense, and is drawn even if it turns out to be zero.
      const isOpen = isAsked(context.options, reaction.name, component) && holds(reaction.support, component);
      const isShown = isOpen || !context.notation.isZero(value) || (component === 'Fy' && restrainsY(reaction.support));
      const sense = value.value.approx < 0 && !isOpen ? -1 : 1;
      return isShown && body.carries(reaction.at) ? [{ reaction, index, component, value, sense } as const] : [];
    });
  const style: ArrowStyle = { color: context.theme.reaction, weight: 'heavy', hollow: context.theme.background };

  for (const moment of components('Mz')) drawMoment(body, moment, style);
  for (const horizontal of components('Fx')) drawHorizontal(body, horizontal, style);
  const verticals = components('Fy');
  const depths = verticals.map(({ reaction }) => body.reach(body.xScale.x(reaction.at), 3, BELOW));
  // Those that can start level with one another do.
  const level = Math.max(0, ...depths.filter((depth) => depth <= Math.min(...depths) + 14));
  verticals.forEach((vertical, rank) => {
    const depth = Math.max(level, depths[rank]!);
    drawVertical(body, vertical, depth + (depth > 6 ? 3 : 0), style);
  });
}

function drawVertical(body: Body, vertical: Component, depth: number, style: ArrowStyle): void {
  const x = body.xScale.x(vertical.reaction.at);
  const { options, notation } = body.context;
  const hasArrow = isAsked(options, vertical.reaction.name, 'Fy') || !notation.isZero(vertical.value);
  const [top, bottom] = [depth, depth + (hasArrow ? Math.max(LENGTH, 34 - depth) : 0)].map((y) => ({ x, y })) as [
    Point,
    Point,
  ];
  if (hasArrow)
    body.canvas.draw('reaction', ...(vertical.sense > 0 ? arrow(bottom, top, style) : arrow(top, bottom, style)));
  labelVertical(body, vertical, bottom, hasArrow);
}

/** At an end it lies on the axis, outside the beam. Elsewhere it stands against the side of its support. */
function drawHorizontal(body: Body, horizontal: Component, style: ArrowStyle): void {
  const { reaction, sense } = horizontal;
  const x = body.xScale.x(reaction.at);
  const end = body.endAt(reaction.at);
  const isClear = (side: number, y: number, start: number): boolean => {
    const [near, far] = [x + side * start, x + side * (start + LENGTH)];
    const box = { left: Math.min(near, far), top: y - 2.5, right: Math.max(near, far), bottom: y + 2.5 };
    return !body.canvas.obstacles.touches(box);
  };
  const low = body.halfDepth(x) + 6.5;
  const sides = end === 0 ? [-sense, sense] : [end];
  const places = [...(end === 0 ? [] : [0]), low].flatMap((y) =>
    [1, 5.5, 9.5, 13, 17, 24, 30].flatMap((start) => sides.map((side) => ({ side, y, start }))),
  );
  const { side, y, start } = places.find((p) => (p.y !== 0 || p.start < 26) && isClear(p.side, p.y, p.start)) ?? {
    side: sides[0]!,
    y: body.reach(x + (sides[0]! * LENGTH) / 2, LENGTH / 2 + 3, BELOW) + 5,
    start: 4,
  };

  const [near, far] = [start, start + LENGTH].map((offset) => ({ x: x + side * offset, y })) as [Point, Point];
  body.canvas.draw('reaction', ...(side === sense ? arrow(near, far, style) : arrow(far, near, style)));
  const middle = x + side * (start + LENGTH / 2);
  // The value starts further out where the arc of a moment lies between the arrow and the wall.
  const isPastArc = end !== 0 && reaction.support.type === 'fixed' && !isZero(reaction.Mz);
  const width = widthOf(reactionLabel(body, horizontal));
  const room = isPastArc ? start + PAST_AN_ARC + width : Math.min(BEYOND_AN_END, start + (LENGTH + width) / 2);
  if (end !== 0 && hasWideMargins(body)) body.canvas.claim(x + end * Math.min(room, BEYOND_A_WALL.most));
  if (end !== 0) body.roomAtEnds.push(middle + side * widthOf(reactionLabel(body, horizontal, SMALL_TYPE)));
  const shares = (content: Typeset): number[] => [
    isPastArc ? Math.max(0, 0.5 - (LENGTH / 2 - PAST_AN_ARC) / widthOf(content)) : 0,
    0.25,
    0.45,
  ];
  labelBeside(body, horizontal, { x: middle, y: y + 2 }, (content, cost) => [
    shares(content).flatMap((share, rank) => [
      spotBeyond(content, { x: middle, y: y + 5.2 }, BELOW, 0.5 - side * share, cost + rank * 0.4),
      spotBeyond(content, { x: middle, y: y - 5.2 }, ABOVE, 0.5 - side * share, cost + rank * 0.4 + 0.2),
    ]),
    spotsAround(content, far, { x: side, y: 0 }, cost + 1),
  ]);
}

/** At an end it curls round the outside of the wall. Elsewhere it swings under the support. */
function drawMoment(body: Body, moment: Component, style: ArrowStyle): void {
  const x = body.xScale.x(moment.reaction.at);
  const end = body.endAt(moment.reaction.at);
  const isAtWall = end !== 0 && moment.reaction.support.kr === undefined;
  const middle = isAtWall ? 90 - 90 * end : 270;
  const centre = { x, y: isAtWall ? 0 : Math.max(0, body.reach(x, 14, BELOW) - 2) };
  const fits = (radius: number): boolean =>
    [-50, -25, 0, 25, 50].every((turn) => {
      const point = along(centre, heading(middle + turn), radius);
      return !body.canvas.obstacles.touches(grown(boxOf(point, point), 3));
    });
  const radius = isAtWall ? ([14, 18, 22, 27, 32].find(fits) ?? 22) : 11.5;
  const half = moment.sense * (radius > 20 ? 48 : isAtWall ? 62 : 72);
  body.canvas.draw('reaction', ...curvedArrow(centre, radius, middle - half, middle + half, style));
  if (isAtWall && hasWideMargins(body)) body.canvas.claim(x + end * roomBeyondWall(body, moment, x, end));

  if (isAtWall) body.roomAtEnds.push(x + end * (radius + 6 + widthOf(reactionLabel(body, moment, SMALL_TYPE))));
  const angles = isAtWall ? [middle + end * Math.abs(half), middle, middle - end * Math.abs(half)] : [320, 220];
  const points = angles.map((angle) => along(centre, heading(angle), radius + 2));
  const directions = isAtWall ? [heading(90), heading(middle), heading(270)] : [heading(0), heading(180)];
  const outside = (content: Typeset, cost: number): Spot[] =>
    ([ABOVE, BELOW] as const).map((side, rank) =>
      spotBeyond(
        content,
        { x: x + end * CLEAR_OF_A_WALL, y: side * (radius + 3) },
        side,
        end < 0 ? 1 : 0,
        cost + 0.4 + rank,
      ),
    );
  labelBeside(body, moment, along(centre, heading(angles[0]!), radius), (content, cost) => [
    ...points.map((point, rank) => spotsAround(content, point, directions[rank]!, cost + rank * 0.6)),
    isAtWall ? outside(content, cost) : [],
  ]);
}

/** The value of the moment stands over the wall. Only a load there, or a load's value, pushes it wholly outside. */
function roomBeyondWall(body: Body, moment: Component, x: number, end: number): number {
  const overWall = boxOf({ x, y: -32 }, { x: x - 36 * end, y: -17 });
  const isWanted = body.otherLabels.some(({ anchor }) => anchor.y < 0 && Math.abs(anchor.x - x) < 12);
  if (!isWanted && !body.canvas.obstacles.touches(overWall)) return BEYOND_A_WALL.least;
  return clamp(CLEAR_OF_A_WALL + widthOf(reactionLabel(body, moment)), BEYOND_A_WALL.least, BEYOND_A_WALL.most);
}

/** A narrow figure cannot spare the room, and a beam of a stated length cannot give way. */
function hasWideMargins({ context }: Body): boolean {
  return context.titles === 'beside' && !context.options.scale.length;
}
