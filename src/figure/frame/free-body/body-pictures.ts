import type { Point } from '../../../geometry/plane.js';
import { along, boundsOfPoints, union } from '../../../geometry/plane.js';
import { toNumber } from '../../../math/rational.js';
import { isTwoForce } from '../../../model/frame/bodies.js';
import { AUTOMATIC_COLUMNS } from '../../../model/frame-options.js';
import { PAGE_MARGIN } from '../../../placement/canvas.js';
import { plainText } from '../../../typeset/rich-text.js';
import { formulaColumns } from '../../columns.js';
import type { Subplot } from '../../stack.js';
import { marksOf, onPage } from '../../stack.js';
import type { FrameContext } from '../context.js';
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
import { nodesShown } from './shown-body.js';

/** In points: the size of a frame before its bodies move apart, and the length that its typical member should have. */
const USUAL = { width: 220, height: 135, member: 62 };
/** The shares of that size that are tried, with the bodies in their places and then in rows. */
const SHRINKING = { inPlace: [1, 0.88, 0.77, 0.66, 0.56], inRows: [1, 0.75, 0.55, 0.4, 0.25] };
/** In points. */
const LONGEST_BAR = 110;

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

/** Several bodies at one scale. They keep their places if the page has room for that, and otherwise they stand in rows. */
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
  for (const share of SHRINKING.inPlace) {
    const whole = sketchOf(context, share * usual);
    const parts = bodies.map((body) => partOf(whole, body));
    const middles = bodies.map((body) => middleOf(whole, body));
    const shifts = exploded(
      parts.map(({ canvas }) => canvas),
      middles,
      room,
    );
    if (shifts) return together(whole, bodies, parts, shifts);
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
