import { circle } from '../../geometry/paths.js';
import type { Point } from '../../geometry/plane.js';
import { along } from '../../geometry/plane.js';
import { HOLDS } from '../../model/beam.js';
import type { Frame } from '../../model/frame/frame.js';
import { endsAt, isBar, isHinge } from '../../model/frame/layout.js';
import type { Shape } from '../../placement/canvas.js';
import { pen } from '../context.js';
import type { FrameContext } from './context.js';
import { dot, LEFT, RIGHT } from './directions.js';
import type { Sketch } from './sketch.js';
import { armsAt } from './sketch.js';

/** In points: between the pin of a bar and the members or the wall that it passes. */
const BAR_GAP = 2.5;

/** Whether one pin at a node shows how it is joined: at a hinge, or where only bars meet the end of one other member. */
export function isOnePin(frame: Frame, node: number): boolean {
  const others = endsAt(frame, node).filter(({ member }) => !isBar(frame, member));
  return isHinge(frame, node) || (others.length === 1 && !isWalled(frame, node));
}

function isWalled({ supports }: Frame, node: number): boolean {
  return supports.some((support) => support.node === node && HOLDS[support.type].rotation);
}

/** A circle on each hinge, and one just inside each end that is pinned on its own. */
export function drawPins(sketch: Sketch, radius: number, inset: number = radius + 0.9): void {
  const { canvas, context, nodes } = sketch;
  const { frame } = context;
  const pins = nodes.flatMap((point, rank) => {
    const arms = armsAt(sketch, rank);
    const pinned = arms.filter(({ placed, end }) => placed.member.isPinned[end]);
    if (pinned.length === arms.length) return [pinAt(context, point, radius)];
    if (pinned.length === 0) return [];
    // A free body numbers its nodes anew.
    const node = frame.members[pinned[0]!.placed.index]![pinned[0]!.end];
    if (isOnePin(frame, node)) return [pinAt(context, point, radius)];
    return pinned.map(({ placed, direction }) => {
      const isThin = isBar(frame, placed.index);
      const neighbours = [
        ...arms.filter((arm) => arm.direction !== direction).map((arm) => arm.direction),
        ...(isThin && isWalled(frame, node) ? [LEFT, RIGHT].filter((way) => dot(way, direction) < 0.99) : []),
      ];
      // Between two members that meet at a sharp angle, it moves out until it is clear of both.
      const nearest = Math.max(0, ...neighbours.map((other) => dot(other, direction)));
      const [room, most] = isThin ? [inset + BAR_GAP, placed.length / 4] : [inset, 3 * inset];
      const centre = along(point, direction, Math.min(most, room / Math.sqrt(1 - nearest * nearest)));
      return pinAt(context, centre, isThin ? Math.min(radius, 2.2) : radius);
    });
  });
  canvas.draw('hinge', ...pins);
}

export function pinAt({ theme }: FrameContext, centre: Point, radius: number): Shape {
  return { path: circle(centre, radius), fill: theme.background, stroke: pen(theme.ink, 'medium') };
}
