import type { Path } from '../../../geometry/paths.js';
import { polyline } from '../../../geometry/paths.js';
import type { Point } from '../../../geometry/plane.js';
import { along } from '../../../geometry/plane.js';
import { isBar, isTruss } from '../../../model/frame/layout.js';
import { segmentObstacle } from '../../../placement/obstacles.js';
import { WEIGHT } from '../../themes.js';
import type { PlacedMember } from '../sketch.js';
import { armsAt, pointOn } from '../sketch.js';
import type { Drawing } from './drawing.js';

/** The depth of a bar, as a share of that of a member that bends. Among such members it must be told at a glance. */
const BAR_DEPTH = { inTruss: 0.72, inFrame: 0.4 };

export function halfDepthOf({ half, context: { frame } }: Drawing, { index }: PlacedMember): number {
  return isBar(frame, index) ? half * BAR_DEPTH[isTruss(frame) ? 'inTruss' : 'inFrame'] : half;
}

/** Bars that are pinned at both ends lie behind the rest, each on its own, so that a crossing does not look like a joint. */
export function drawMembers(drawing: Drawing, joints: readonly Point[] = drawing.nodes): void {
  const { canvas, members, half } = drawing;
  const isLink = ({ member }: PlacedMember): boolean => member.isPinned.from && member.isPinned.to;
  const lineOf = (placed: PlacedMember, overrun: number): Path =>
    polyline(pointOn(placed, -overrun), pointOn(placed, placed.length + overrun));
  for (const placed of members.filter(isLink))
    paintBars(drawing, (overrun) => lineOf(placed, overrun), halfDepthOf(drawing, placed));
  const corners = joints.flatMap((point, node) => {
    const arms = armsAt(drawing, node).filter(({ placed, end }) => !placed.member.isPinned[end]);
    return arms
      .slice(1)
      .flatMap(({ direction }, rank) =>
        polyline(along(point, arms[rank]!.direction, 2 * half), point, along(point, direction, 2 * half)),
      );
  });
  const joined = members.filter((placed) => !isLink(placed));
  paintBars(drawing, (overrun) => [...joined.flatMap((placed) => lineOf(placed, overrun)), ...corners], half);
  const rigid = members.filter(({ member, index }) => !member.EI && !isBar(drawing.context.frame, index));
  canvas.paint('beam rigid', {
    path: rigid.flatMap((placed) => lineOf(placed, 0)),
    stroke: { color: drawing.context.theme.ink, width: 2 * half },
  });
  for (const placed of members)
    canvas.obstacles.add(segmentObstacle(pointOn(placed, 0), pointOn(placed, placed.length), 2 * half + WEIGHT.medium));
}

/** A narrow stroke on a wider one gives an outline that runs round every joint. */
export function paintBars({ canvas, context }: Drawing, pathOf: (overrun: number) => Path, half: number): void {
  const { theme, options } = context;
  const edge = WEIGHT.medium;
  const isLine = options.style.beam === 'line';
  const outline = isLine ? (options.colors.beam ?? theme.ink) : theme.ink;
  canvas.paint('beam', { path: pathOf(edge / 2), stroke: { color: outline, width: 2 * half + edge } });
  if (!isLine) canvas.paint('beam', { path: pathOf(-edge / 2), stroke: { color: theme.beam, width: 2 * half - edge } });
}

export function pinRadius({ half, context }: Drawing): number {
  return Math.max(half + 0.9, context.solved.solution.kind === 'truss' ? 2.3 : 2.6);
}
