import { circle } from '../../geometry/paths.js';
import type { Point } from '../../geometry/plane.js';
import { along } from '../../geometry/plane.js';
import { HOLDS } from '../../model/beam.js';
import type { Frame } from '../../model/frame/frame.js';
import { endsAt, isBar, isHinge } from '../../model/frame/layout.js';
import type { Shape } from '../../placement/canvas.js';
import { pen } from '../context.js';
import type { FrameContext } from './context.js';
import { dot } from './directions.js';
import type { Sketch } from './sketch.js';
import { armsAt } from './sketch.js';

/** In points. The pin of a bar is small, and so near its joint that it is not read as a hinge within the bar. At a wall it needs more room. */
const BAR_PIN = { radius: 2, farthest: 9, atWall: 12 };

function isWalled({ supports }: Frame, node: number): boolean {
  return supports.some((support) => support.node === node && HOLDS[support.type].rotation);
}

/** Whether one pin at a node shows how it is joined: at a hinge, or where only bars meet the end of one other member. */
export function isOnePin(frame: Frame, node: number): boolean {
  const others = endsAt(frame, node).filter(({ member }) => !isBar(frame, member));
  return isHinge(frame, node) || (others.length === 1 && !isWalled(frame, node));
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
      const own = isThin ? Math.min(radius, BAR_PIN.radius) : radius;
      if (isThin && isWalled(frame, node))
        return pinAt(context, along(point, direction, Math.min(BAR_PIN.atWall, placed.length / 4)), own);
      // Between two members that meet at a sharp angle, it moves out until it is clear of both.
      const others = arms.filter((arm) => arm.direction !== direction);
      const nearest = Math.max(0, ...others.map((arm) => dot(arm.direction, direction)));
      const clear = (inset - radius + own + (isThin ? 0.4 : 0)) / Math.sqrt(1 - nearest * nearest);
      return pinAt(context, along(point, direction, Math.min(isThin ? BAR_PIN.farthest : 3 * inset, clear)), own);
    });
  });
  canvas.draw('hinge', ...pins);
}

export function pinAt({ theme }: FrameContext, centre: Point, radius: number): Shape {
  return { path: circle(centre, radius), fill: theme.background, stroke: pen(theme.ink, 'medium') };
}
