import type { Formula } from '../../../algebra/formula.js';
import { Axis } from '../../../geometry/axis.js';
import { onAxis, polyline } from '../../../geometry/paths.js';
import type { Box, Point } from '../../../geometry/plane.js';
import { BELOW, clamp, distance, union } from '../../../geometry/plane.js';
import { signOf } from '../../../math/rational.js';
import type { Support } from '../../../model/beam.js';
import { HOLDS } from '../../../model/beam.js';
import type { FrameSupport } from '../../../model/frame/frame.js';
import { endsAt, isHinge } from '../../../model/frame/layout.js';
import type { Shape } from '../../../placement/canvas.js';
import { spotsAround } from '../../../placement/nearby.js';
import type { Spot } from '../../../placement/spots.js';
import { spotAt } from '../../../placement/spots.js';
import type { Typeset } from '../../../typeset/types.js';
import { propertyText } from '../../body/properties.js';
import { pen, SMALL_TYPE, setText } from '../../context.js';
import { drawSupport, supportProperties } from '../../supports/draw-supports.js';
import type { SupportSite } from '../../supports/kinds.js';
import { GROUND_HALF_WIDTH, supportSymbol, turnedFace } from '../../supports/kinds.js';
import { supportsOf } from '../context.js';
import { openings, RIGHT, reversed, squareTo } from '../directions.js';
import { pinAt } from '../pins.js';
import { armsAt } from '../sketch.js';
import type { Drawing } from './drawing.js';
import { groundsOf } from './grounds.js';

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
    const isPinOnAxis = endsAt(context.frame, node).length === 1 || isHinge(context.frame, node);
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
    const start = canvas.marks.length;
    const boxes = drawSupport(
      canvas,
      shapes.map((shape) => ({ ...shape, path: onAxis(shape.path, axis) })),
    );
    // The members lie over the head of a support.
    canvas.marks.unshift(...canvas.marks.splice(start));
    drawing.taken[node]!.push(ground);
    if (isPinOnAxis && (support.type === 'pin' || support.type === 'roller') && site.style !== 'wheels')
      canvas.draw('support', pinAt(context, at, Math.max(2, drawing.half + 0.6)));
    if (!hasLabels) return ground;

    const symbol = boxes.reduce(union);
    const formulaOf =
      (key: Exclude<keyof FrameSupport, 'type' | 'node' | 'facing'>, which: number) => (): Formula | undefined =>
        context.solved.formulas().frame.supports[which]![key];
    const { properties, legend } = supportProperties(context.notation, context.frame.supports, index, name, formulaOf);
    drawing.data.push(...legend);
    for (const property of properties) {
      const content = setText(context, [propertyText(property)], SMALL_TYPE);
      const isAngle = property.symbol.length === 0;
      const anchor = isAngle ? markIncline(drawing, axis, size) : { x: at.x, y: symbol.bottom };
      const spots = (): Iterable<Spot> =>
        isAngle ? spotsAround(content, anchor, { x: Math.sign(anchor.x - at.x), y: 0 }) : spotsBeside(content, symbol);
      drawing.labels.push({ anchor, content, spots, color: context.theme.ink, priority: 4, outward: BELOW });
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
  return { shapes: supportSymbol({ ...support, incline: undefined }, site), axis, ground };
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
  const turn = support.rotation ? signOf(support.rotation) : 0;
  return {
    shapes: [...supportSymbol(support, own), ...(turn === 0 ? [] : [turnedFace(own, turn)])],
    axis,
    ground: ground ?? openings(arms)[0]!.middle,
  };
}

/** A level line from the lower end of a sloping ground shows its angle. Returns the far end of that line. */
function markIncline({ canvas, context }: Drawing, axis: Axis, size: number): Point {
  const ends = [-1, 1].map((side) => axis.toPage({ x: side * GROUND_HALF_WIDTH * size, y: 14.5 * size }));
  const isOverhead = axis.direction.x < 0;
  const [foot, head] = ends.sort((a, b) => (isOverhead ? a.y - b.y : b.y - a.y)) as [Point, Point];
  const end = { x: foot.x + Math.sign(head.x - foot.x) * 26 * size, y: foot.y };
  canvas.draw('support', { path: polyline(foot, end), stroke: pen(context.theme.ink, 'thin') });
  return { x: end.x, y: end.y + (isOverhead ? 4 : -4) };
}

function spotsBeside(content: Typeset, symbol: Box): Spot[] {
  return [0, 5, 10, 16, -8, -16].flatMap((drop, rank) => {
    const y = symbol.bottom - 2 + drop;
    return [
      spotAt(content, { x: symbol.right + 2.5, y }, 0, 0.5, rank),
      spotAt(content, { x: symbol.left - 2.5, y }, 1, 0.5, rank + 0.5),
    ];
  });
}
