import type { Formula } from '../../../algebra/formula.js';
import { Axis } from '../../../geometry/axis.js';
import { arc, onAxis, polyline, rectangle } from '../../../geometry/paths.js';
import type { Box, Point } from '../../../geometry/plane.js';
import { along, BELOW, clamp, distance, heading, overlap, towards, union } from '../../../geometry/plane.js';
import type { Support } from '../../../model/beam.js';
import { HOLDS } from '../../../model/beam.js';
import type { FrameSupport } from '../../../model/frame/frame.js';
import { endsAt } from '../../../model/frame/layout.js';
import type { Shape } from '../../../placement/canvas.js';
import { labelNear } from '../../../placement/nearby.js';
import type { Spot } from '../../../placement/spots.js';
import { cheapestFirst, spotTowards } from '../../../placement/spots.js';
import type { Typeset } from '../../../typeset/types.js';
import type { Property } from '../../body/properties.js';
import { propertyText, shortForm } from '../../body/properties.js';
import { pen, SMALL_TYPE, setText } from '../../context.js';
import type { SupportProperty } from '../../supports/draw-supports.js';
import { drawSupport, supportProperties } from '../../supports/draw-supports.js';
import type { SupportSite } from '../../supports/kinds.js';
import { GROUND_DEPTH, GROUND_HALF_WIDTH, SPRING_HEIGHT, spiralBeside, supportSymbol } from '../../supports/kinds.js';
import { supportsOf } from '../context.js';
import { degreesOf, dot, openings, RIGHT, reversed, squareTo } from '../directions.js';
import { isOnePin, pinAt } from '../pins.js';
import { armsAt } from '../sketch.js';
import type { Drawing } from './drawing.js';
import { groundsOf } from './grounds.js';
import { paintBars } from './members.js';
import type { Footing } from './reaction-arrows.js';
import type { Hand } from './support-room.js';
import { hasProperties, innerHand, isByMember, isClear, isOwnRoom, otherHand } from './support-room.js';

/** In points: the arms of the angle of a sloping ground. */
const INCLINE_ARMS = 36;

/** Draws every support, and returns for each the direction from its node to the ground. */
export function drawFrameSupports(drawing: Drawing, hasLabels = true): Point[] {
  const { context, canvas, nodes } = drawing;
  const all = supportsOf(context);
  const grounds = groundsOf(drawing);
  return all.map(({ node, name, support }, index) => {
    const at = nodes[node]!;
    const nearest = Math.min(
      ...all.filter((other) => other.node !== node).map((other) => distance(nodes[other.node]!, at)),
    );
    const size = clamp(nearest / (2 * GROUND_HALF_WIDTH + 2), 0.5, 1);
    // A pin on the axis of members that run on through the node would be read as a hinge.
    const isPinOnAxis = endsAt(context.frame, node).length === 1 || isOnePin(context.frame, node);
    const site: SupportSite = {
      x: 0,
      surface: isPinOnAxis || HOLDS[support.type].rotation ? 0 : drawing.half,
      end: 0,
      size,
      isUnderHinge: isPinOnAxis,
      theme: context.theme,
      style: context.options.style.supports,
    };
    const { shapes, axis, ground } = HOLDS[support.type].rotation
      ? walled(drawing, node, grounds[index], support, site)
      : standing(at, grounds[index]!, support, site);
    const isSunk = hasLabels && support.type === 'fixed' && !!grounds[index] && sinkSlopes(drawing, node, axis);
    const start = canvas.marks.length;
    const boxes = drawTurned(drawing, shapes, axis);
    const spiral = support.kr && drawSpiral(drawing, node, support, site, axis);
    // The members lie over the head of a support.
    if (!isSunk) canvas.marks.unshift(...canvas.marks.splice(start));
    drawing.taken[node]!.push(ground);
    if (isPinOnAxis && (support.type === 'pin' || support.type === 'roller') && site.style !== 'wheels')
      canvas.draw('support', pinAt(context, at, Math.max(2, drawing.half + 0.6)));
    if (!hasLabels) return ground;

    const formulaOf =
      (key: Exclude<keyof FrameSupport, 'type' | 'node' | 'facing'>, which: number) => (): Formula | undefined =>
        context.solved.formulas().frame.supports[which]![key];
    const { properties, legend } = supportProperties(context.notation, context.frame.supports, index, name, formulaOf);
    drawing.data.push(...legend);
    const depth = HOLDS[support.type].rotation ? 0 : site.surface + GROUND_DEPTH * size;
    const whole = [...boxes, ...(spiral ?? [])].reduce(union);
    const parts = { kr: whole, ky: boxes.at(-1), settlement: whole, rotation: whole };
    for (const property of properties) {
      if (property.key === 'incline') labelIncline(drawing, axis, size, property);
      else labelProperty(drawing, { node, ground }, parts[property.key]!, depth, property);
    }
    return ground;
  });
}

/** A symbol as a beam has it, and the axis along which that beam would lie. */
interface Turned {
  readonly shapes: Shape[];
  readonly axis: Axis;
  readonly ground: Point;
}

function standing(at: Point, ground: Point, support: Support, site: SupportSite): Turned {
  const axis = new Axis(at, reversed(squareTo(ground)));
  return { shapes: supportSymbol({ ...support, incline: undefined, kr: undefined }, site), axis, ground };
}

/** A member that slopes into a wall is cut off along its face. `axis` leaves the wall. Returns whether there is one. */
function sinkSlopes(drawing: Drawing, node: number, axis: Axis): boolean {
  const { canvas, context, half } = drawing;
  const at = drawing.nodes[node]!;
  const slopes = armsAt(drawing, node).filter(
    ({ placed, end, direction }) =>
      placed.member.EI && !placed.member.isPinned[end] && dot(direction, axis.direction) < 0.999,
  );
  if (slopes.length !== 1) return false;
  const { direction } = slopes[0]!;
  const reach = 2.5 * half;
  paintBars(drawing, (overrun) => polyline(along(at, direction, -reach), along(at, direction, 1 - overrun)), half);
  const behind = rectangle({ left: -reach - 2, top: -reach - 3, right: 0, bottom: reach + 3 });
  canvas.paint('support', { path: onAxis(behind, axis), fill: context.theme.background });
  return true;
}

function drawTurned({ canvas }: Drawing, shapes: readonly Shape[], axis: Axis): Box[] {
  return drawSupport(
    canvas,
    shapes.map((shape) => ({ ...shape, path: onAxis(shape.path, axis) })),
  );
}

/** On the inner side, unless a member runs down there. */
function drawSpiral(drawing: Drawing, node: number, support: Support, site: SupportSite, axis: Axis): Box[] {
  const inner = axis.direction.x < 0 ? -innerHand(drawing, node) : innerHand(drawing, node);
  const isTaken = armsAt(drawing, node).some(({ direction }) => dot(direction, axis.turn({ x: inner, y: 1 })) > 1.05);
  return drawTurned(
    drawing,
    spiralBeside(site, isTaken ? -inner : inner, support.ky ? SPRING_HEIGHT : GROUND_DEPTH),
    axis,
  );
}

/** With no ground, the members pass through the wall. */
function walled(
  drawing: Drawing,
  node: number,
  ground: Point | undefined,
  support: Support,
  site: SupportSite,
): Turned {
  const arms = armsAt(drawing, node).map(({ direction }) => direction);
  const axis = new Axis(drawing.nodes[node]!, ground ? reversed(ground) : support.type === 'guided' ? RIGHT : arms[0]!);
  const own: SupportSite = ground ? { ...site, end: -1 } : { ...site, surface: drawing.half };
  return {
    shapes: supportSymbol({ ...support, kr: undefined }, own),
    axis,
    ground: ground ?? openings(arms)[0]!.middle,
  };
}

/** A level line from the lower end of a sloping ground shows its angle. */
function labelIncline({ canvas, context, labels }: Drawing, axis: Axis, size: number, property: Property): void {
  const ends = [-1, 1].map((side) => axis.toPage({ x: side * GROUND_HALF_WIDTH * size, y: GROUND_DEPTH * size }));
  const isOverhead = axis.direction.x < 0;
  const [foot, head] = ends.sort((a, b) => (isOverhead ? a.y - b.y : b.y - a.y)) as [Point, Point];
  const uphill = { x: Math.sign(head.x - foot.x), y: 0 };
  const end = along(foot, uphill, INCLINE_ARMS * size);
  const stroke = pen(context.theme.ink, 'thin');
  const far = along(foot, towards(foot, head), INCLINE_ARMS * size);
  const [from, turn] = [degreesOf(uphill), degreesOf(new Axis({ x: 0, y: 0 }, uphill).fromPage(towards(foot, head)))];
  const path = [
    ...polyline(foot, end),
    ...polyline(head, far),
    ...arc(foot, INCLINE_ARMS * size - 3, from, from + turn),
  ];
  canvas.draw('support', { path, stroke });
  const content = setText(context, [propertyText(property)], SMALL_TYPE);
  const anchor = along(foot, heading(from + turn / 2), INCLINE_ARMS * size);
  labels.push(labelNear([content], anchor, uphill, { color: context.theme.ink, priority: 10 }));
}

/**
 * Beside the part of the symbol that it names, on the inner side. Where that is too tight, only its name stands there,
 * and its value goes in the legend. `depth` is how far the ground is from the node.
 */
function labelProperty(
  drawing: Drawing,
  { node, ground }: Footing,
  part: Box,
  depth: number,
  property: SupportProperty,
): void {
  const { context, labels, data } = drawing;
  const at = drawing.nodes[node]!;
  const isSpring = property.key === 'ky' || property.key === 'kr';
  const { y } = along(at, ground, isSpring ? 0.6 * depth : depth - 1);
  const inner = innerHand(drawing, node);
  // A spiral lies to one side of its support, and so does its label.
  const hands: Hand[] =
    property.key === 'kr' ? [part.left + part.right > 2 * at.x ? 1 : -1] : [inner, otherHand(inner)];
  const edgeOn = (hand: Hand, drop = 0): Point => ({ x: hand > 0 ? part.right : part.left, y: y + drop });
  // The upright force comes from below, and at a wall the level one takes the outer side.
  const lane = { left: at.x - 6, top: at.y, right: at.x + 6, bottom: Infinity };
  const costOf = (box: Box): number =>
    (isOwnRoom(drawing, node, box, hasProperties) ? 0 : 5) +
    (isClear(drawing, box) && !overlap(box, lane) ? 0 : 5) +
    (depth > 0 && isByMember(drawing, box) ? (property.key === 'kr' ? 3 : 1.5) : 0);
  const spotsFor = (content: Typeset): Spot[] =>
    cheapestFirst(
      [0, 3, -4, 6, 9, -9, 13, -13, 16, -16].flatMap((drop) =>
        hands.map((hand, rank) => {
          const spot = spotTowards(content, edgeOn(hand, drop), { x: hand, y: 0 }, 4, 0);
          return { ...spot, cost: 0.3 * Math.abs(drop) + rank * (depth > 0 ? 1 : 4) + costOf(spot.box) };
        }),
      ),
    );
  const full = setText(context, [propertyText(property)], SMALL_TYPE);
  // The dimensions of a sloping member start beside its support.
  const hasChain = armsAt(drawing, node).some(
    ({ placed, direction }) => direction.x * direction.y !== 0 && placed.context.solution.points.length > 2,
  );
  const fits = depth > 0 ? spotsFor(full)[0]!.cost < 3 : spotsFor(full)[0]!.cost < 1 && !hasChain;
  const isOnly = context.frame.supports.filter((support) => support[property.key]).length === 1;
  const short = fits ? undefined : shortForm(isOnly ? { ...property, subscript: [] } : property);
  if (short) data.push(short.entry);
  const content = short ? setText(context, [short.name], SMALL_TYPE) : full;
  const spots = (): Spot[] => spotsFor(content);
  labels.push({ anchor: edgeOn(hands[0]!), content, spots, color: context.theme.ink, priority: 11, outward: BELOW });
}
