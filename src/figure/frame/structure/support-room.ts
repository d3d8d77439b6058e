import type { Box } from '../../../geometry/plane.js';
import { boundsOfPoints, boxOf, centreOf, grown } from '../../../geometry/plane.js';
import type { FrameSupport } from '../../../model/frame/frame.js';
import type { PlacedMember, Sketch } from '../sketch.js';
import { gapToAxis } from '../sketch.js';
import type { Drawing } from './drawing.js';

// Where the labels of a support may stand, so that they are not read as those of the next one.

/** −1 for the left, and 1 for the right. */
export type Hand = -1 | 1;

/** In points. Supports whose heights differ by more than this do not compete for room. */
const SAME_ROW = 45;
/** Half the least gap between the labels of two supports. */
const APART = 9;
/** What is kept free beside a support that has no label of its own in that row. */
const KEPT = 30;
/** Between a label and any line. */
const CLEAR = 3.2;
const BY_A_MEMBER = 18;
/** How much further from a member's label any other member must be. */
const LEAD = 5;

/** The side of a node that faces the middle of the frame. A label there makes the picture no wider. */
export function innerHand({ nodes }: Sketch, node: number): Hand {
  const { left, right } = boundsOfPoints(nodes);
  return nodes[node]!.x > (left + right) / 2 + 0.01 ? -1 : 1;
}

export function otherHand(hand: Hand): Hand {
  return hand < 0 ? 1 : -1;
}

/** Whether a label keeps to its support's share of the way to the next. `competes` says if that one needs a share too. */
export function isOwnRoom(
  { context, nodes }: Sketch,
  node: number,
  { left, right }: Box,
  competes: (other: FrameSupport) => boolean = () => true,
): boolean {
  const at = nodes[node]!;
  return context.frame.supports.every((other) => {
    const { x, y } = nodes[other.node]!;
    const way = Math.abs(x - at.x);
    if (way < 1 || Math.abs(y - at.y) > SAME_ROW) return true;
    return (x > at.x ? right - at.x : at.x - left) <= (competes(other) ? way / 2 - APART : way - KEPT);
  });
}

/** Whether a spring, a movement or an angle is written beside a support. */
export function hasProperties({ ky, kr, settlement, rotation, incline }: FrameSupport): boolean {
  return !!(ky ?? kr ?? settlement ?? rotation ?? incline);
}

/** Whether a label would take the room that a member needs for its own labels. */
export function isByMember({ members }: Sketch, box: Box): boolean {
  return members.some((placed) => gapToAxis(placed, box) < BY_A_MEMBER);
}

/** Whether a label is so much nearer to its own member than to any other that it cannot be read as theirs. */
export function isPlainlyAt({ members }: Sketch, own: PlacedMember, box: Box): boolean {
  const middle = centreOf(box);
  const leadOver = (other: PlacedMember, part: Box): number => gapToAxis(other, part) - gapToAxis(own, part);
  return members.every(
    (other) => other === own || (leadOver(other, box) >= LEAD && leadOver(other, boxOf(middle, middle)) >= 0),
  );
}

export function isClear({ canvas }: Sketch, box: Box): boolean {
  return !canvas.obstacles.touches(grown(box, CLEAR));
}

/** The `sides` of `labelAlong` for a label that is clear of something so deep. A slope needs more, since text is level. */
export function depthBeside({ axis }: PlacedMember, depth: number): number {
  const { x, y } = axis.direction;
  return (depth + 0.6 + CLEAR) * (Math.abs(x) + Math.abs(y)) - 2.6;
}

/** Where the labels so far would like to stand. A reaction goes elsewhere if it can. */
export function wantedBoxes(drawing: Drawing): Box[] {
  return drawing.labels.flatMap((label) => {
    for (const { box } of label.spots()) if (!drawing.canvas.obstacles.touches(box)) return [grown(box, CLEAR)];
    return [];
  });
}
