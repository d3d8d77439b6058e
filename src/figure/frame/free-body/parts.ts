import { Axis } from '../../../geometry/axis.js';
import type { Path } from '../../../geometry/paths.js';
import { polyline } from '../../../geometry/paths.js';
import type { Point } from '../../../geometry/plane.js';
import { along, clamp } from '../../../geometry/plane.js';
import type { MemberEnd } from '../../../model/frame/frame.js';
import { MEMBER_ENDS } from '../../../model/frame/frame.js';
import { endsAt, isHinge } from '../../../model/frame/layout.js';
import { showsReactions } from '../../../model/reaction-names.js';
import { segmentObstacle } from '../../../placement/obstacles.js';
import { setText } from '../../context.js';
import type { Subplot } from '../../stack.js';
import { WEIGHT } from '../../themes.js';
import { memberName } from '../context.js';
import { openings, reversed } from '../directions.js';
import { nodeLetter } from '../labelling.js';
import { pinAt } from '../pins.js';
import type { Sketch } from '../sketch.js';
import { armsAt, pointOn } from '../sketch.js';
import type { SymbolChoice } from '../structure/choices.js';
import type { Drawing } from '../structure/drawing.js';
import { labelAlong } from '../structure/drawing.js';
import { drawAllLoads } from '../structure/loads.js';
import { drawMembers, paintBars, pinRadius } from '../structure/members.js';
import { writeLabels } from '../structure/panel.js';
import { drawFrameReactions } from '../structure/reactions.js';
import type { EndForces } from './end-forces.js';
import { drawEndForces, hasRaisedLoad, roomOfShear } from './end-forces.js';

/** In points: the piece of each member that is left on a joint. */
const STUB = 14;

/** Those of each member. */
export type Forces = readonly Readonly<Record<MemberEnd, EndForces>>[];

/** A node with only one member is no joint. Its loads and reactions act on that member. */
export function isPlainEnd({ context }: Pick<Sketch, 'context'>, node: number): boolean {
  return endsAt(context.frame, node).length === 1;
}

/** The stubs are longer where the members meet at sharp angles, so that their arrows stay apart. */
export function stubAt(sketch: Sketch, node: number): number {
  const narrowest = openings(armsAt(sketch, node).map(({ direction }) => direction)).at(-1)!.width;
  return sketch.context.solved.solution.kind === 'truss' ? STUB : STUB * clamp(110 / narrowest, 1, 2.6);
}

/** Draws the members of a drawing, and some nodes of the `whole` frame. Returns the legend, or nothing if it is crowded. */
export function drawParts(
  drawing: Drawing,
  whole: Sketch,
  forces: Forces,
  nodes: readonly number[],
  isLastTry: boolean,
): Subplot[] | undefined {
  const { context, canvas, members } = drawing;
  const joints = nodes.filter((node) => !isPlainEnd(whole, node));
  drawMembers(drawing, []);
  for (const node of joints) {
    const [at, arms, stub] = [drawing.nodes[node]!, armsAt(whole, node), stubAt(whole, node)];
    drawing.taken[node] = arms.map(({ direction }) => direction);
    const ends = (overrun: number): Point[] => arms.map(({ direction }) => along(at, direction, stub + overrun));
    // Stubs on a pin form no corner, whose mitre would stick out from behind it.
    const outline = (tips: readonly Point[]): Path =>
      isHinge(context.frame, node)
        ? tips.flatMap((tip) => polyline(at, tip))
        : tips.slice(1).flatMap((tip, rank) => polyline(tips[rank]!, at, tip));
    paintBars(drawing, (overrun) => outline(ends(overrun)), drawing.half);
    for (const end of ends(0)) canvas.obstacles.add(segmentObstacle(at, end, 2 * drawing.half + WEIGHT.medium));
    const pinned = arms.filter(({ placed, end }) => placed.member.isPinned[end]);
    const inset = pinRadius(drawing) + drawing.half + 1.5;
    const pins = isHinge(context.frame, node) ? [at] : pinned.map(({ direction }) => along(at, direction, inset));
    canvas.draw('hinge', ...pins.map((pin) => pinAt(context, pin, pinRadius(drawing))));
    for (const [rank, { placed, end, direction }] of arms.entries()) {
      // Where a joint faces its members, the values on them serve for both.
      const own = forces[placed.index]![end].map((force) =>
        members.length > 0 ? { ...force, text: undefined } : force,
      );
      drawEndForces(drawing, new Axis(ends(0)[rank]!, direction), end === 'from', own);
    }
  }
  const shears: SymbolChoice[][] = [];
  for (const placed of members) {
    for (const end of MEMBER_ENDS.filter((one) => !isPlainEnd(whole, placed.member[one]))) {
      const face =
        end === 'to'
          ? new Axis(pointOn(placed, placed.length), placed.axis.direction)
          : new Axis(pointOn(placed, 0), reversed(placed.axis.direction));
      drawEndForces(drawing, face, end === 'to', forces[placed.index]![end]);
      if (hasRaisedLoad(context, placed.index)) shears.push([roomOfShear(face)]);
    }
    if (!isLastTry || !context.options.show.letters) continue;
    const name = setText(context, [memberName(context, placed.member)]);
    const sides = [drawing.half + 0.5, -drawing.half - 0.5];
    drawing.labels.push(
      labelAlong([name], placed.axis, [0, placed.length], sides, { color: context.theme.ink, priority: 2 }),
    );
  }
  drawAllLoads(drawing, (node) => nodes.includes(node), shears);
  const grounds = context.frame.supports.map(({ node }) =>
    nodes.includes(node) ? openings(drawing.taken[node]!)[0]!.middle : undefined,
  );
  const reactions = showsReactions(context) ? drawFrameReactions(drawing, grounds) : [];
  if (context.options.show.letters)
    drawing.labels.push(...nodes.map((node) => nodeLetter(context, node, drawing.nodes[node]!, armsAt(whole, node))));
  return writeLabels(drawing, reactions, isLastTry);
}
