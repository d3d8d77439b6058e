import type { Point } from '../../../geometry/plane.js';
import { along, boundsOfPoints, union } from '../../../geometry/plane.js';
import { lazy } from '../../../math/lazy.js';
import { toNumber } from '../../../math/rational.js';
import { isTwoForce } from '../../../model/frame/bodies.js';
import { AUTOMATIC_COLUMNS } from '../../../model/frame-options.js';
import { PAGE_MARGIN } from '../../../placement/canvas.js';
import { plainText } from '../../../typeset/rich-text.js';
import { formulaColumns } from '../../columns.js';
import type { Subplot } from '../../stack.js';
import { marksOf, onPage } from '../../stack.js';
import type { FrameContext } from '../context.js';
import { scalesOf } from '../frame-scales.js';
import type { Picture } from '../grid.js';
import { TooNarrow } from '../grid.js';
import type { PlacedMember, Sketch } from '../sketch.js';
import { medianOf, openCanvas, placeMember, pointOn, sketchOf } from '../sketch.js';
import { drawOuterDimensions, drawSlopingDimensions } from '../structure/dimensions.js';
import type { Drawing } from '../structure/drawing.js';
import { writeLabels } from '../structure/panel.js';
import { drawBodyDimensions } from './body-dimensions.js';
import { drawBody, middleOf } from './draw-body.js';
import { exploded, movedExtent } from './explode.js';
import { packed } from './pack.js';
import type { ShownBody } from './shown-body.js';
import { nodesShown, withValuesListed } from './shown-body.js';

/** In points: the size of a frame before its bodies move apart, and the length that its typical member should have. */
const USUAL = { width: 220, height: 135, member: 62 };
/** The shares of that size that are tried, with the bodies in their places and then in rows. */
const SHRINKING = { inPlace: [1, 0.88, 0.77, 0.66, 0.56, 0.48], inRows: [1, 0.75, 0.55, 0.4, 0.25] };
/** In points. */
const LONGEST_BAR = 110;
/** In points: the lengths that are tried for the typical bar of a cut, with the values at the arrows and then in a list. */
const CUT_BAR = { withValues: [72, 62], withNames: [72, 62, 54, 46, 38] };

/** One body, in the middle of its canvas. */
export function alone(context: FrameContext, body: ShownBody, scale: number, isLastTry: boolean): Picture {
  const sketch = sketchOf(context, scale);
  const middle = middleOf(sketch, body);
  // A part that does not stand beside the whole frame hangs close under its title. So does a joint, which has no size.
  const isWhole = body.members.length === context.frame.members.length;
  const hangs =
    body.members.length + body.places.size === 0 || (!isWhole && context.options.columns === AUTOMATIC_COLUMNS);
  const rise = hangs ? boundsOfPoints(sketch.nodes).top - drawBody(sketch, body).canvas.obstacles.extent.top : 0;
  const shift = { x: sketch.canvas.width / 2 - middle.x, y: rise };
  const nodes = sketch.nodes.map((node) => along(node, shift, 1));
  const whole = { ...sketch, nodes, members: sketch.members.map((one) => moved(context, one, shift)) };
  const drawing = drawBody(whole, body);
  if (isWhole) drawSlopingDimensions(drawing);
  const lists = writeLabels(drawing, [], isLastTry);
  if (!lists) return { ...drawing, isCrowded: true };
  if (isWhole) drawOuterDimensions(drawing);
  else drawBodyDimensions(drawing, whole, body);
  return { ...drawing, lists: [...lists, ...legendOf(context, [body])] };
}

/**
 * One side of a cut through bars. The `scale` suits the whole frame, and may leave these bars too short for their forces.
 * The body is then drawn as large as the `room` allows, if need be with its values in a list.
 */
export function section(
  context: FrameContext,
  body: ShownBody,
  scale: number,
  isLastTry: boolean,
  room: number,
): Picture {
  const { frame, options } = context;
  const { ample, stated } = scalesOf(context);
  const typical = medianOf(body.faces.map(({ member }) => toNumber(frame.members[member]!.length)));
  const scaleFor = (length: number): number => Math.min(length / typical, ample);
  const isFree = !stated && options.columns === AUTOMATIC_COLUMNS;
  const isOfBars = body.faces.every(({ member }) => isTwoForce(frame, member));
  if (!isFree || !isOfBars || scale >= scaleFor(CUT_BAR.withValues.at(-1)!))
    return alone(context, body, scale, isLastTry);
  const named = withValuesListed(body);
  const tries = [
    ...CUT_BAR.withValues.map((length) => ({ shown: body, larger: scaleFor(length) })),
    ...CUT_BAR.withNames.map((length) => ({ shown: named, larger: scaleFor(length) })),
  ];
  for (const { shown, larger } of tries.filter((one) => one.larger > scale)) {
    const picture = alone(context, shown, larger, true);
    const { left, right } = picture.canvas.obstacles.extent;
    if (right - left <= room) return picture;
  }
  return alone(context, named, scale, isLastTry);
}

/**
 * Several bodies at one scale. To keep their places they are drawn smaller, and then their values go into a list. If the
 * page still has no room, they stand in rows.
 */
export function apart(context: FrameContext, bodies: readonly ShownBody[]): Picture {
  const unit = sketchOf(context, 1);
  const { left, top, right, bottom } = boundsOfPoints(unit.nodes);
  const room = { x: context.width - 2 * PAGE_MARGIN, y: 1.3 * context.width };
  const usual = Math.min(
    room.x / (right - left),
    Math.max(
      Math.min(USUAL.width / (right - left), USUAL.height / (bottom - top)),
      USUAL.member / medianOf(unit.members.map(({ length }) => length)),
    ),
  );
  const hasValues = bodies.some(({ forces }) => forces.some(({ isEquation }) => isEquation));
  for (const shown of hasValues ? [bodies, bodies.map(withValuesListed)] : [bodies]) {
    const sizes = SHRINKING.inPlace.map((share) => {
      const whole = sketchOf(context, share * usual);
      return { whole, parts: lazy(() => shown.map((body) => partOf(whole, body))) };
    });
    for (const middles of middlesToTry(sizes[0]!.whole, shown)) {
      for (const { whole, parts } of sizes) {
        const shifts = exploded(
          parts().map(({ canvas }) => canvas),
          middles,
          room,
        );
        if (shifts) return together(whole, shown, parts(), shifts);
      }
    }
  }
  for (const share of SHRINKING.inRows) {
    const whole = sketchOf(context, share * usual);
    const parts = bodies.map((body) =>
      partOf(sketchOf(context, Math.min(share * usual, barScale(context, body))), body),
    );
    const canvases = parts.map(({ canvas }) => canvas);
    if (canvases.every(({ obstacles: { extent } }) => extent.right - extent.left <= room.x))
      return together(whole, bodies, parts, packed(context, canvases).shifts);
  }
  throw new TooNarrow('the free bodies of this frame');
}

type Part = Drawing & { readonly lists: readonly Subplot[] };

/**
 * The points from which the bodies move apart. Those that stand side by side get the height of the pin between them, and
 * so move only sideways. A tie first tries that too, and else it moves away from that pin.
 */
function middlesToTry(whole: Sketch, bodies: readonly ShownBody[]): Point[][] {
  const all = bodies.map((body) => ({
    ...boundsOfPoints(nodesShown(whole, body).map((node) => whole.nodes[node]!)),
    middle: middleOf(whole, body),
    bends: body.members.some((member) => !isTwoForce(whole.context.frame, member)),
    pins: body.pins,
    isJoint: body.members.length === 0,
  }));
  type Placed = (typeof all)[number];
  const isBeside = (one: Placed, other: Placed): boolean =>
    Math.min(one.right - other.left, other.right - one.left) < 0.01 && Math.abs(one.middle.x - other.middle.x) > 0.01;
  const abreast = all.filter(
    (one) => !one.isJoint && all.every((other) => other === one || !other.bends || isBeside(one, other)),
  );
  const pin = abreast.flatMap(({ pins }) => pins)[0];
  if (!pin) return [all.map(({ middle }) => middle)];
  const y = whole.nodes[pin.node]!.y;
  const levelled = all.map((one) => (abreast.includes(one) ? { ...one.middle, y } : one.middle));
  const isInOneRow = abreast.length < all.length && all.every((one) => !one.bends || abreast.includes(one));
  return isInOneRow ? [levelled.map(({ x }) => ({ x, y })), levelled] : [levelled];
}

/** Out of its place, a two-force member need not be to scale. */
function barScale({ frame }: FrameContext, { members: [member, ...others] }: ShownBody): number {
  const isBar = member !== undefined && others.length === 0 && isTwoForce(frame, member);
  return isBar ? LONGEST_BAR / toNumber(frame.members[member]!.length) : Infinity;
}

function partOf(whole: Sketch, body: ShownBody): Part {
  const drawing = drawBody(whole, body);
  const lists = writeLabels(drawing, [], true)!;
  drawBodyDimensions(drawing, whole, body);
  return { ...drawing, lists };
}

/** The parts on one canvas, which they are centred on. */
function together(
  whole: Sketch,
  bodies: readonly ShownBody[],
  parts: readonly Part[],
  given: readonly Point[],
): Picture {
  const { context } = whole;
  const canvas = openCanvas(context);
  const { left, right } = parts.map((part, index) => movedExtent(part.canvas, given[index]!)).reduce(union);
  const shifts = given.map(({ x, y }) => ({ x: x + (canvas.width - left - right) / 2, y }));
  for (const [index, part] of parts.entries()) {
    canvas.marks.push(...marksOf(part.canvas).map((mark) => onPage(mark, shifts[index]!, 1)));
    canvas.block(movedExtent(part.canvas, shifts[index]!));
  }
  return {
    canvas,
    nodes: whole.nodes.map((_, node) => {
      const index = bodies.findIndex((body) => nodesShown(whole, body).includes(node));
      return along(parts[index]!.nodes[node]!, shifts[index]!, 1);
    }),
    members: whole.members.map(({ index: member }) => {
      const index = bodies.findIndex(({ members }) => members.includes(member));
      return moved(context, parts[index]!.members.find((one) => one.index === member)!, shifts[index]!);
    }),
    lists: [...parts.flatMap(({ lists }) => lists), ...legendOf(context, bodies)],
  };
}

function moved(context: FrameContext, placed: PlacedMember, shift: Point): PlacedMember {
  const [from, to] = [0, placed.length].map((x) => along(pointOn(placed, x), shift, 1));
  return placeMember(context, placed.index, from!, to!);
}

/** The long formulas. A force between two bodies is listed once. */
function legendOf(context: FrameContext, bodies: readonly ShownBody[]): Subplot[] {
  const entries = bodies.flatMap(({ forces }) => forces.flatMap(({ entry }) => (entry ? [entry] : [])));
  const distinct = new Map(entries.map((text) => [plainText(text), { text, color: context.theme.reaction }]));
  return formulaColumns(context, [...distinct.values()]);
}
