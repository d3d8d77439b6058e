import { polyline, transformed } from '../../../geometry/paths.js';
import type { Box, Point } from '../../../geometry/plane.js';
import { along, boundsOfPoints, boxOf, clamp, crossing, distance, grown, towards } from '../../../geometry/plane.js';
import { isBar } from '../../../model/frame/layout.js';
import type { Algebra } from '../../../model/symbolic-solution.js';
import type { Shape } from '../../../placement/canvas.js';
import { pen } from '../../context.js';
import { partsOf } from '../../loads/distributed-parts.js';
import { nearestFirst } from '../../loads/distributed-shapes.js';
import { arrow, HEAD } from '../../symbols/arrows.js';
import { dot, isTaken, RIGHT, reversed, squareTo } from '../directions.js';
import type { PlacedMember } from '../sketch.js';
import { armsAt, medianOf, pointOn } from '../sketch.js';
import type { Choice, Disc, ForceLine } from './choices.js';
import { choiceOf, costOnCanvas, discsAlong, RADIUS } from './choices.js';
import type { Drawing } from './drawing.js';
import { guideLine, isFreeAt } from './drawing.js';
import type { LoadBlock, SpreadPart, Stance } from './load-blocks.js';
import { blockOf, isOver, isSameRun } from './load-blocks.js';

const HEIGHT = { usual: 15.5, tapering: 20, greatest: 25, least: 9.5 };
/** Loads are lower on a frame whose typical member is shorter than this. */
const ROOMY_MEMBER = 70;
/** Between two arrows: side by side, and one behind the other. */
const PITCH = { across: 9.5, along: 11 };
/** An arrow of a band that is nearer than this to the line of a force would merge with it. */
const BESIDE_FORCE = 4.5;

/** A band under its member is less usual than one on the other side of a post. */
const COST = {
  flipped: 1.4,
  offMember: 6.5,
  crossed: 7,
  hanging: 6,
  eachPointLifted: 0.05,
  stacked: 1,
  stackedAwkwardly: 5,
};
const VALUE_HALF_WIDTH = 13;
/** A load on its projection has a line of its own anyway. Another leaves its member only for a couple or a sloping force. */
const LIFTS = { projected: [0, 10, 22, 40], other: [0, 20, 52] };
/** The share of a head that the shortest arrows of a band have. */
const LEAST_HEAD = 0.55;

/** One way to draw one distributed load of the file. */
export interface BandChoice extends Choice {
  readonly blocks: readonly LoadBlock[];
  readonly stance: Stance;
}

export interface Bands {
  /** The ways to draw each load, as if it were alone. */
  readonly choices: BandChoice[][];
  /** The loads as they stand together. Those that overlap on a member are stacked. */
  stacked(chosen: readonly BandChoice[]): BandChoice[];
}

/** The distributed loads, to one scale. */
export function bandsOf(drawing: Drawing): Bands {
  const { context, members } = drawing;
  const all = context.frame.loads.flatMap((one, index) => {
    const { load } = one;
    if (!('member' in one) || (load.type !== 'distributed' && load.type !== 'function')) return [];
    const parts = members.some((placed) => placed.index === one.member)
      ? partsOf<Algebra>({ load, index }, drawing.kept?.get(one.member))
      : [];
    return parts.map((part): SpreadPart => ({ one, part, parts }));
  });
  if (all.length === 0) return { choices: [], stacked: () => [] };
  const sizes = all.map(({ part }) => part.greatest);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const room = clamp(medianOf(members.map(({ length }) => length)) / ROOMY_MEMBER, 0.75, 1);
  const usual = HEIGHT[all.some(({ part }) => part.intensity.degree > 0) ? 'tapering' : 'usual'];
  const scale = room * clamp((HEIGHT.least + 2) / least, usual / most, HEIGHT.greatest / most);
  all.sort((a, b) => Number(!!a.one.isProjected) - Number(!!b.one.isProjected) || nearestFirst(a.part, b.part));

  const blocksOf = (stances: ReadonlyMap<number, Stance>): LoadBlock[] => {
    const spreads = all.filter(({ one }) => stances.has(one.item));
    const atLevels = (leastLevel: (spread: SpreadPart) => number): LoadBlock[] =>
      members.flatMap((placed) => {
        const own: LoadBlock[] = [];
        for (const spread of spreads.filter(({ one }) => one.member === placed.index)) {
          const whole = spreads.filter((other) => other === spread || isSameRun(other.one, spread.one));
          const height = Math.max(scale, leastHeight(whole) / Math.max(...whole.map(({ part }) => part.greatest)));
          own.push(blockOf(drawing, placed, spread, height, own, leastLevel(spread), stances.get(spread.one.item)!));
        }
        return own;
      });
    const first = atLevels(() => -Infinity);
    return first.some(({ level }) => level !== undefined) ? atLevels((spread) => commonLevel(first, spread)) : first;
  };
  const choices = [...new Set(all.map(({ one }) => one.item))].map((item) => {
    const lifts = LIFTS[all.some(({ one }) => one.item === item && one.isProjected) ? 'projected' : 'other'];
    return [...lifts.map((lift) => ({ isFlipped: false, lift })), { isFlipped: true, lift: 0 }].map((stance) =>
      bandChoice(drawing, blocksOf(new Map([[item, stance]])), stance),
    );
  });
  const itemOf = ({ blocks }: BandChoice): number => blocks[0]!.one.item;
  const stacked = (chosen: readonly BandChoice[]): BandChoice[] => {
    const blocks = blocksOf(new Map(chosen.map((band) => [itemOf(band), band.stance])));
    return chosen.map((band) =>
      bandChoice(
        drawing,
        blocks.filter(({ one }) => one.item === itemOf(band)),
        band.stance,
      ),
    );
  };
  return { choices, stacked };
}

/** A load that tapers needs more height than a uniform one, for most of it to have arrows. */
function leastHeight(parts: readonly SpreadPart[]): number {
  return parts.some(({ part }) => part.intensity.degree > 0) ? 1.4 * HEIGHT.least : HEIGHT.least;
}

function bandChoice(drawing: Drawing, blocks: readonly LoadBlock[], stance: Stance): BandChoice {
  const covers = blocks.map(discsOfBlock);
  // A band may touch its own member, and the members and supports at its ends.
  const margin = drawing.half + 6;
  const offMember = blocks.flatMap(({ placed }, rank) =>
    covers[rank]!.filter((disc) => {
      const { x, y } = placed.axis.fromPage(disc);
      return Math.abs(y) > 1.25 * margin && x > 1.5 * margin && x < placed.length - 1.5 * margin;
    }),
  );
  const hangs = blocks.some(({ way, points, one }) => one.isProjected || (way.y > 0.5 && points.y > 0.5));
  const isTornOff = stance.lift > 0 && !blocks[0]!.one.isProjected;
  const own = stance.isFlipped
    ? COST[hangs ? 'hanging' : 'flipped']
    : COST.eachPointLifted * stance.lift + (isTornOff ? COST.offMember : 0);
  const texts = blocks.flatMap(discsOfValues);
  const isCrossed = ({ axis, length }: PlacedMember): boolean =>
    covers.flat().some((disc) => {
      const { x, y } = axis.fromPage(disc);
      return x > margin && x < length - margin && Math.abs(y) < 2;
    });
  const crossed = drawing.members.filter((one) => !blocks.some(({ placed }) => placed === one) && isCrossed(one));
  const cost =
    own +
    COST.crossed * (crossed.length + 2 * blocks.filter((block) => endsOnSymbol(drawing, block)).length) +
    costOnCanvas(drawing, [...offMember, ...texts]);
  return { ...choiceOf(cost, [...covers.flat(), ...texts]), blocks, stance };
}

/** Whether a block reaches a node on the side where a support stands, or where a bar leaves with its pin. */
function endsOnSymbol(drawing: Drawing, { placed, left, right, way, isLifted }: LoadBlock): boolean {
  const nodes = [...(left < 8 ? [placed.member.from] : []), ...(right > placed.length - 8 ? [placed.member.to] : [])];
  return (isLifted ? [] : nodes).some((node) => {
    const bending = armsAt(drawing, node).filter(
      (arm) => arm.placed === placed || !isBar(drawing.context.frame, arm.placed.index),
    );
    const directions = bending.map(({ direction }) => direction);
    return drawing.taken[node]!.some((other) => dot(other, way) > 0.6 && !isTaken(other, directions, 1));
  });
}

/** The usual room for its values: at the middle of a uniform load, and at the ends of another. */
function discsOfValues({ part, left, right, way, footAt, topAt }: LoadBlock): Disc[] {
  const across = squareTo(towards(topAt(left), topAt(right)));
  const outward = part.intensity.degree > 0 ? way : dot(across, way) > 0 ? across : reversed(across);
  const xs =
    part.intensity.degree === 0
      ? [(left + right) / 2]
      : [left, right].filter((x) => distance(footAt(x), topAt(x)) > 0.5).map((x) => clamp(x, left + 8, right - 8));
  return xs.flatMap((x) => {
    const middle = along(topAt(x), outward, 7 + VALUE_HALF_WIDTH * Math.abs(outward.x));
    return discsAlong(along(middle, RIGHT, -VALUE_HALF_WIDTH), along(middle, RIGHT, VALUE_HALF_WIDTH), 'text');
  });
}

function discsOfBlock(block: LoadBlock): Disc[] {
  const { way, points, footAt, topAt } = block;
  const inset = Math.min(RADIUS.band, (block.right - block.left) / 2);
  const ends = { left: block.left + inset, right: block.right - inset };
  return stepsOf(ends, Math.ceil((ends.right - ends.left) / 5) || 1).flatMap((x) => {
    const height = distance(footAt(x), topAt(x));
    const top = along(topAt(x), way, -RADIUS.band);
    return discsAlong(height > 2 * RADIUS.band ? along(footAt(x), way, RADIUS.band) : top, top, 'band', points);
  });
}

/** Stacking looks well only where both loads point one way, up or down. */
export function costOfStacking(first: BandChoice, second: BandChoice): number {
  for (const a of first.blocks) {
    const b = second.blocks.find((other) => other.placed === a.placed && isOver(a, other));
    if (b) return COST[dot(a.points, b.points) > 0.99 && Math.abs(a.way.y) > 0.7 ? 'stacked' : 'stackedAwkwardly'];
  }
  return 0;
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
function stepsOf({ left, right }: Pick<LoadBlock, 'left' | 'right'>, count: number): number[] {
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
  const smallArrow = (tail: Point, tip: Point, size: number): Shape[] =>
    arrow(along(tip, towards(tip, tail), distance(tail, tip) / size), tip, style).map((shape) => ({
      ...shape,
      path: transformed(shape.path, size, size, tip.x * (1 - size), tip.y * (1 - size)),
    }));
  const samples = (count: number): number[] => stepsOf(block, count);
  const isInMember = (...ends: Point[]): boolean =>
    members.some(({ axis, length }) =>
      ends
        .map((end) => axis.fromPage(end))
        .every(({ x, y }) => x > 0 && x < length && Math.abs(y) < half + HEAD.thin.halfWidth),
    );
  // An arrow that would lie on the face of a wall leaves only its line.
  const isOnWall = (foot: Point, top: Point): boolean =>
    drawing.context.frame.supports.some(({ node }) => distance(drawing.nodes[node]!, foot) < 2 * half + 1) &&
    [0.35, 0.55].every((share) => !isFreeAt(drawing, along(foot, way, share * Math.max(distance(foot, top), 19)), 0.8));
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
      const size = Math.min(1, distance(foot, top) / (HEAD.thin.length + 1.5));
      const isEnd = index === 0 || index === xs.length - 1;
      if (size >= LEAST_HEAD && !isOnForce(foot, top) && !(isEnd && isOnWall(foot, top)))
        return dot(way, points) < 0 ? smallArrow(top, foot, size) : smallArrow(foot, top, size);
      return isEnd ? [{ path: polyline(foot, top), stroke: thin }] : [];
    });
    const outline = polyline(...samples(block.part.intensity.degree > 1 ? 36 : 1).map(topAt));
    const floor = block.isLifted ? polyline(footAt(left), footAt(right)) : [];
    // An outline that ends at another member stops at its face.
    canvas.paintBehind(
      'load distributed',
      ...gathered(arrows),
      { path: outline, stroke: pen(theme.load, 'medium') },
      { path: floor, stroke: thin },
    );
  }
  for (const x of block.hasGuides ? [left, right] : []) {
    canvas.leaders.push(guideLine(theme, along(pointOn(placed, x), way, 4), footAt(x)));
  }
}

export function takeRoom({ canvas }: Drawing, block: LoadBlock): void {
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
