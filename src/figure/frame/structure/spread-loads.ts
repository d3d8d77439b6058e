import { polyline } from '../../../geometry/paths.js';
import type { Box, Point } from '../../../geometry/plane.js';
import { along, boundsOfPoints, boxOf, clamp, crossing, distance, grown } from '../../../geometry/plane.js';
import type { Algebra } from '../../../model/symbolic-solution.js';
import type { Shape } from '../../../placement/canvas.js';
import { pen } from '../../context.js';
import { partsOf } from '../../loads/distributed-parts.js';
import { nearestFirst } from '../../loads/distributed-shapes.js';
import { arrow, HEAD } from '../../symbols/arrows.js';
import { dot, squareTo } from '../directions.js';
import { medianOf, pointOn } from '../sketch.js';
import type { Drawing } from './drawing.js';
import { guideLine } from './drawing.js';
import type { LoadBlock, SpreadPart } from './load-blocks.js';
import { blockOf, isSameRun } from './load-blocks.js';
import type { ForceLine } from './point-loads.js';
import { labelBlocks } from './spread-labels.js';

const HEIGHT = { usual: 15, greatest: 22, least: 7 };
/** Loads are lower on a frame whose typical member is shorter than this. */
const ROOMY_MEMBER = 70;
/** Between two arrows: side by side, and one behind the other. */
const PITCH = { across: 9.5, along: 11 };
/** An arrow of a band that is nearer than this to the line of a force would merge with it. */
const BESIDE_FORCE = 4.5;

/** Takes room for the distributed loads, to one scale. Those that overlap on a member are stacked. */
export function placeSpreadLoads(drawing: Drawing): LoadBlock[] {
  const { context, members } = drawing;
  const all = context.frame.loads.flatMap((one, index) => {
    const { load } = one;
    if (!('member' in one) || (load.type !== 'distributed' && load.type !== 'function')) return [];
    const parts = members.some((placed) => placed.index === one.member)
      ? partsOf<Algebra>({ load, index }, drawing.kept?.get(one.member))
      : [];
    return parts.map((part): SpreadPart => ({ one, part, parts }));
  });
  if (all.length === 0) return [];
  const sizes = all.map(({ part }) => part.greatest);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const room = clamp(medianOf(members.map(({ length }) => length)) / ROOMY_MEMBER, 0.6, 1);
  const scale = room * clamp((HEIGHT.least + 2) / least, HEIGHT.usual / most, HEIGHT.greatest / most);
  all.sort((a, b) => Number(!!a.one.isProjected) - Number(!!b.one.isProjected) || nearestFirst(a.part, b.part));

  const stacked = (leastLevel: (spread: SpreadPart) => number): LoadBlock[] =>
    members.flatMap((placed) => {
      const own: LoadBlock[] = [];
      for (const spread of all.filter(({ one }) => one.member === placed.index)) {
        const whole = all.filter((other) => other === spread || isSameRun(other.one, spread.one));
        const height = Math.max(scale, HEIGHT.least / Math.max(...whole.map(({ part }) => part.greatest)));
        own.push(blockOf(drawing, placed, spread, height, own, leastLevel(spread)));
      }
      return own;
    });
  const first = stacked(() => -Infinity);
  const blocks = first.some(({ level }) => level !== undefined)
    ? stacked((spread) => commonLevel(first, spread))
    : first;
  for (const block of blocks) takeRoom(drawing, block);
  labelBlocks(drawing, blocks);
  return blocks;
}

/** One load on several members is one band, whatever lies beneath it on each, unless one member is over another. */
function commonLevel(blocks: readonly LoadBlock[], { one, part }: SpreadPart): number {
  const { way } = blocks.find((block) => block.part === part)!;
  const band = blocks.filter((block) => block.one.item === one.item && dot(block.way, way) > 0.999);
  const spans = band
    .map(({ left, right, footAt }) => [left, right].map((x) => dot(footAt(x), squareTo(way))).sort((a, b) => a - b))
    .sort((a, b) => a[0]! - b[0]!);
  const overlaps = spans.some(([start], rank) => rank > 0 && start! < spans[rank - 1]![1]! - 0.01);
  return overlaps ? -Infinity : Math.max(...band.map(({ level }) => level ?? -Infinity));
}

/** Both ends of a block, and the places that divide it into `count` equal steps. */
function stepsOf({ left, right }: LoadBlock, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, index) => left + ((right - left) * index) / count);
}

function isNearLine(point: Point, [from, to]: ForceLine, gap: number): boolean {
  return crossing(from, to, grown(boxOf(point, point), gap)) !== undefined;
}

/** It has no arrow that would fall on one of the `forces`, or inside another member. */
export function paintBlock(drawing: Drawing, block: LoadBlock, forces: readonly ForceLine[]): void {
  const { canvas, members, half } = drawing;
  const { theme } = drawing.context;
  const { placed, left, right, way, points, footAt, topAt } = block;
  const style = { color: theme.load, weight: 'thin' } as const;
  const thin = pen(theme.load, 'thin');
  const samples = (count: number): number[] => stepsOf(block, count);
  const isInMember = (...ends: Point[]): boolean =>
    members.some(({ axis, length }) =>
      ends
        .map((end) => axis.fromPage(end))
        .every(({ x, y }) => x > 0 && x < length && Math.abs(y) < half + HEAD.thin.halfWidth),
    );
  const isOnForce = (foot: Point, top: Point): boolean =>
    forces.some((line) =>
      [foot, along(foot, way, distance(foot, top) / 2)].every((point) => isNearLine(point, line, BESIDE_FORCE)),
    );
  if (block.isAlong) {
    const xs = samples(Math.max(1, Math.round((right - left) / PITCH.along)));
    const reach = (xs[1]! - xs[0]!) / 2;
    const arrows = xs.slice(1).flatMap((x) => {
      const middle = along(footAt(x - reach), way, 3);
      return arrow(along(middle, points, 0.8 - reach), along(middle, points, reach - 0.8), style);
    });
    canvas.paint('load distributed', ...gathered(arrows));
  } else {
    const width = Math.max(0.6 * (right - left), Math.abs(dot(placed.axis.direction, squareTo(way))) * (right - left));
    const xs = samples(Math.max(2, Math.round(width / PITCH.across)));
    const arrows = xs.flatMap((x, index): Shape[] => {
      const [foot, top] = [footAt(x), topAt(x)];
      if (isInMember(foot, top)) return [];
      if (distance(foot, top) > HEAD.thin.length + 0.5 && !isOnForce(foot, top))
        return dot(way, points) < 0 ? arrow(top, foot, style) : arrow(foot, top, style);
      return index === 0 || index === xs.length - 1 ? [{ path: polyline(foot, top), stroke: thin }] : [];
    });
    const outline = polyline(...samples(block.part.intensity.degree > 1 ? 36 : 1).map(topAt));
    const floor = block.isLifted ? polyline(footAt(left), footAt(right)) : [];
    canvas.paint(
      'load distributed',
      ...gathered(arrows),
      { path: outline, stroke: pen(theme.load, 'medium') },
      { path: floor, stroke: thin },
    );
  }
  for (const x of block.isLifted && block.one.isProjected ? [left, right] : []) {
    canvas.leaders.push(guideLine(theme, along(pointOn(placed, x), way, 4), footAt(x)));
  }
}

function takeRoom({ canvas }: Drawing, block: LoadBlock): void {
  const { left, right, footAt, topAt } = block;
  const strips = stepsOf(block, Math.ceil((right - left) / 3)).map((x) => [footAt(x), topAt(x)] as const);
  const touches = (box: Box): boolean => {
    const near = grown(box, 0.7);
    return strips.some(([foot, top]) => crossing(foot, top, near) !== undefined);
  };
  const corners = [...strips.map(([, top]) => top), footAt(left), footAt(right)];
  canvas.obstacles.add({ kind: 'ink', box: grown(boundsOfPoints(corners), 1), touches, corners });
}

/** The shapes of many arrows as two: the shafts and the heads. */
function gathered(shapes: readonly Shape[]): Shape[] {
  return [shapes.filter(({ fill }) => !fill), shapes.filter(({ fill }) => fill)].flatMap((alike) =>
    alike.length > 0 ? [{ ...alike[0]!, path: alike.flatMap(({ path }) => path) }] : [],
  );
}
