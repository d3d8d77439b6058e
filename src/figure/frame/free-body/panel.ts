import type { Point } from '../../../geometry/plane.js';
import { along, boundsOfPoints } from '../../../geometry/plane.js';
import { lazy } from '../../../math/lazy.js';
import type { MemberEnd } from '../../../model/frame/frame.js';
import { MEMBER_ENDS } from '../../../model/frame/frame.js';
import { endsAt, isBar } from '../../../model/frame/layout.js';
import { PAGE_MARGIN } from '../../../placement/canvas.js';
import { italic, upright } from '../../../typeset/rich-text.js';
import { quantityOf } from '../../diagram/quantities.js';
import { say, spaced } from '../../words.js';
import type { FrameContext } from '../context.js';
import type { FramePanel, Picture } from '../grid.js';
import { withShortTexts } from '../labelling.js';
import type { PlacedMember, Sketch } from '../sketch.js';
import { openCanvas, placeMember, pointOn, sketchOf } from '../sketch.js';
import type { Drawing } from '../structure/drawing.js';
import { drawingOn } from '../structure/drawing.js';
import type { EndForces } from './end-forces.js';
import { endForcesOf, reachOf } from './end-forces.js';
import { packed } from './pack.js';
import type { Forces } from './parts.js';
import { drawParts, isPlainEnd, stubAt } from './parts.js';

/** In points: the least length of a member as it is drawn, and its usual length as a post and otherwise. */
const LENGTHS = { least: 44, post: 68, alone: 92 };
/** Between the arrows of a member and those of its joint. */
const BETWEEN = 5;

/**
 * The members and the joints drawn apart, each with the forces on it. They keep their places in the frame if the page
 * has room for that, and otherwise they stand in rows.
 */
export function partsPanel(context: FrameContext): Omit<FramePanel, 'name'> {
  const { frame, options, heading, notation } = context;
  const atJoint = (index: number, end: MemberEnd): EndForces =>
    isPlainEnd({ context }, frame.members[index]![end]) ? [] : endForcesOf(context, index, end);
  const all = frame.members.map((_, index) => ({ from: atJoint(index, 'from'), to: atJoint(index, 'to') }));
  const flat = all.flatMap(({ from, to }) => [...from, ...to]).filter(({ text }) => text);
  // Long formulas are named F for a force and C for a couple, since N, V and M may have names in the diagrams.
  const kinds = ['F', 'C'].map((letter) => {
    const own = flat.filter(({ field }) => (field === 'M') === (letter === 'C'));
    const quantity = { ...quantityOf(context, 'N'), symbol: [italic(letter)] };
    return {
      own,
      ...withShortTexts(
        context,
        quantity,
        own.map(({ text }) => text!),
      ),
    };
  });
  const texts = new Map(kinds.flatMap(({ own, texts }) => own.map((force, index) => [force, texts[index]] as const)));
  const named = (own: EndForces): EndForces =>
    options.blank ? [] : own.map((force) => ({ ...force, text: texts.get(force) }));
  const forces = all.map(({ from, to }) => ({ from: named(from), to: named(to) }));

  const hasMoments = flat.some(({ field }) => field === 'M');
  const units = (hasMoments ? (['N', 'M'] as const) : (['N'] as const)).flatMap((field) => [
    upright(', '),
    ...quantityOf(context, field).unit.spans,
  ]);
  const hasUnits = flat.length > 0 && !notation.symbolic && !options.blank && options.show.titles;
  const title = spaced(
    heading?.caption,
    heading?.title ?? (hasUnits ? say(context, 'endForces') : undefined),
    hasUnits ? [upright('['), ...units.slice(1), upright(']')] : [],
  );
  const picture = lazy((): Picture => {
    const drawn = inPlace(context, forces) ?? inRows(context, forces);
    return { ...drawn, lists: [...(drawn.lists ?? []), ...(options.blank ? [] : kinds.flatMap(({ lists }) => lists))] };
  });
  return { title, margin: 0, isWide: true, draw: picture };
}

/** From a node to the end of a member that is drawn apart from it. */
function gapAt(sketch: Sketch, forces: Forces, index: number, end: MemberEnd): number {
  const node = sketch.context.frame.members[index]![end];
  const own = reachOf(forces[index]![end]);
  return isPlainEnd(sketch, node) ? 0 : stubAt(sketch, node) + 2 * own + BETWEEN;
}

function inPlace(context: FrameContext, forces: Forces): Picture | undefined {
  const unit = sketchOf(context, 1);
  const gaps = unit.members.map(
    ({ index }) => MEMBER_ENDS.map((end) => gapAt(unit, forces, index, end)) as [number, number],
  );
  const { left, top, right, bottom } = boundsOfPoints(unit.nodes);
  const most = { x: (context.width - 100) / (right - left), y: (1.2 * context.width) / (bottom - top) };
  // A frame of posts and level beams keeps its angles if it is stretched one way, so each way has its own scale.
  const isSquare = unit.members.every(({ axis: { direction } }) => direction.x * direction.y === 0);
  const [x, y] = (['x', 'y'] as const).map((key) => {
    const own = unit.members.filter(({ axis }) => !isSquare || axis.direction[key] !== 0);
    const scaleFor = (length: number): number =>
      Math.max(
        0,
        ...own.map((placed) => {
          const [start, end] = gaps[placed.index]!;
          return (start + end + length + 12 * (placed.context.solution.points.length - 2)) / placed.length;
        }),
      );
    const limit = isSquare ? most[key] : Math.min(most.x, most.y);
    return limit < scaleFor(LENGTHS.least)
      ? undefined
      : Math.min(limit, scaleFor(key === 'y' && isSquare ? LENGTHS.post : LENGTHS.alone));
  });
  if (x === undefined || y === undefined) return undefined;
  const whole = sketchOf(context, x, y);
  const members = whole.members.map((placed, index) =>
    placeMember(context, index, pointOn(placed, gaps[index]![0]), pointOn(placed, placed.length - gaps[index]![1])),
  );
  const drawing = drawingOn({ ...whole, members });
  const lists = drawParts(drawing, whole, forces, [...whole.nodes.keys()], false);
  const { extent } = drawing.canvas.obstacles;
  return lists && extent.right - extent.left <= context.width - 2 * PAGE_MARGIN ? { ...drawing, lists } : undefined;
}

/** Each part is drawn on a canvas of its own: first the members, and then the joints. */
function inRows(context: FrameContext, forces: Forces): Picture {
  const unit = sketchOf(context, 1);
  const middle = { x: unit.canvas.width / 2, y: 0 };
  const alone = (nodes: Point[], members: PlacedMember[], own: number[]): Drawing & Pick<Picture, 'lists'> => {
    const drawing = drawingOn({ context, canvas: openCanvas(context), nodes, members });
    return { ...drawing, lists: drawParts(drawing, unit, forces, own, true) };
  };
  const members = unit.members.map(({ index, member, axis, context: own }) => {
    const half =
      Math.min(context.width / 2 - 70, (LENGTHS.alone + 14 * (own.solution.points.length - 2)) / 2) *
      (isBar(context.frame, index) ? 0.5 : 1);
    const [from, to] = [
      along(middle, axis.direction, -Math.max(half, 15)),
      along(middle, axis.direction, Math.max(half, 15)),
    ];
    const nodes = unit.nodes.map((_, node) => (node === member.from ? from : node === member.to ? to : middle));
    return alone(
      nodes,
      [placeMember(context, index, from, to)],
      [member.from, member.to].filter((node) => isPlainEnd(unit, node)),
    );
  });
  const joints = [...unit.nodes.keys()]
    .filter((node) => !isPlainEnd(unit, node))
    .map((node) =>
      alone(
        unit.nodes.map(() => middle),
        [],
        [node],
      ),
    );
  const parts = [...members, ...joints];
  const { canvas, shifts } = packed(
    context,
    parts.map((part) => part.canvas),
  );
  const moved = (point: Point, part: number): Point => along(point, shifts[part]!, 1);
  return {
    canvas,
    members: members.map(({ members: [placed] }, index) =>
      placeMember(context, index, moved(pointOn(placed!, 0), index), moved(pointOn(placed!, placed!.length), index)),
    ),
    nodes: unit.nodes.map((_, node) => {
      const joint = [...unit.nodes.keys()].filter((one) => !isPlainEnd(unit, one)).indexOf(node);
      const part = joint < 0 ? endsAt(context.frame, node)[0]!.member : members.length + joint;
      return moved(parts[part]!.nodes[node]!, part);
    }),
    lists: parts.flatMap(({ lists = [] }) => lists),
  };
}
