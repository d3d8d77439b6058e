import type { Point } from '../../../geometry/plane.js';
import { heading } from '../../../geometry/plane.js';
import { toNumber } from '../../../math/rational.js';
import { HOLDS } from '../../../model/beam.js';
import type { Facing, FrameSupport } from '../../../model/frame/frame.js';
import { isBar } from '../../../model/frame/layout.js';
import { DOWN, dot, LEFT, openings, RIGHT, reversed, UP } from '../directions.js';
import type { Sketch } from '../sketch.js';
import { armsAt } from '../sketch.js';

// Which way each support faces. Its ground is the direction from its node to the floor, the wall or the ceiling.

const BEHIND: Readonly<Record<Facing, Point>> = { up: DOWN, down: UP, left: RIGHT, right: LEFT };
/** The cosine of the least angle between a member and the middle of a triangle that it clears. */
const CLEAR = 0.72;

/** The ground that a support would have on its own, and those that it would accept to be like its neighbours. */
interface Choice {
  readonly best: Point | undefined;
  readonly others: readonly Point[];
}

/** Supports at one level share a floor or a ceiling if they can. A wall that members pass through has no ground. */
export function groundsOf(sketch: Sketch): (Point | undefined)[] {
  const { supports, nodes } = sketch.context.frame;
  const choices = supports.map((support) => choiceOf(sketch, support));
  return supports.map(({ node }, index) => {
    const row = choices.filter(
      ({ others }, which) => others.length > 0 && nodes[supports[which]!.node]!.y.equals(nodes[node]!.y),
    );
    const shared = [UP, DOWN].find(
      (way) =>
        row.some(({ best }) => best && isSame(best, way)) &&
        row.every(({ others }) => others.some((other) => isSame(other, way))),
    );
    return row.includes(choices[index]!) && shared ? shared : choices[index]!.best;
  });
}

function isSame(a: Point, b: Point): boolean {
  return dot(a, b) > 0.9999;
}

function choiceOf(sketch: Sketch, support: FrameSupport): Choice {
  const { type, facing, incline } = support;
  const under = heading(270 + (incline ? toNumber(incline) : 0));
  if (!facing) return HOLDS[type].rotation ? wallFor(sketch, support) : footFor(sketch, support, under);
  if (!incline) return { best: BEHIND[facing], others: [] };
  return { best: dot(under, BEHIND[facing]) > 0 ? under : reversed(under), others: [] };
}

/** A pin, a roller or a spring stands under its node, unless a member is in the way or bars hang from it. */
function footFor(sketch: Sketch, support: FrameSupport, under: Point): Choice {
  const arms = armsAt(sketch, support.node);
  const isFree = support.type === 'pin' && !support.kr;
  const isHanger = arms.every(
    ({ placed, direction }) => isBar(sketch.context.frame, placed.index) && direction.y > 0.3,
  );
  const walls = isFree ? wallSides(sketch, support.node) : [];
  const upright = isHanger ? [reversed(under), under] : [under, reversed(under)];
  const ways = isFree ? [...walls, ...upright, LEFT, RIGHT] : upright;
  const crowding = (way: Point): number => Math.max(CLEAR, ...arms.map(({ direction }) => dot(direction, way)));
  const best = ways.reduce((most, way) => (crowding(way) < crowding(most) - 0.01 ? way : most));
  const isSettled = walls.includes(best) || support.incline;
  return { best, others: isSettled ? [] : upright.filter((way) => crowding(way) <= CLEAR) };
}

/** A pin over or under another support on a wall is fixed to that wall too, unless it only holds a post or a hanger. */
function wallSides(sketch: Sketch, node: number): Point[] {
  const { nodes, supports } = sketch.context.frame;
  const { x } = nodes[node]!;
  const holdsX = ({ type, incline }: FrameSupport): boolean => HOLDS[type].x || !!incline?.abs().equals(90);
  const isOnWall = supports.some((other) => other.node !== node && holdsX(other) && nodes[other.node]!.x.equals(x));
  if (!isOnWall || armsAt(sketch, node).every(({ direction }) => Math.abs(direction.x) < 0.01)) return [];
  return [
    ...(nodes.every((other) => other.x.gte(x)) ? [LEFT] : []),
    ...(nodes.every((other) => other.x.lte(x)) ? [RIGHT] : []),
  ];
}

/** A wall is a floor, a ceiling or upright if it can be, and square to the member that it holds. A guided support always slides up and down. */
function wallFor(sketch: Sketch, { type, node }: FrameSupport): Choice {
  const arms = armsAt(sketch, node);
  const directions = arms.map(({ direction }) => direction);
  const isBehind = (way: Point): boolean => directions.every((direction) => dot(direction, way) < 0.01);
  if (type === 'guided') return { best: [LEFT, RIGHT].find(isBehind), others: [] };
  const [widest] = openings(directions);
  if (widest!.width <= 181) return { best: undefined, others: [] };
  const squares = arms
    .filter(({ placed, end }) => !placed.member.isPinned[end])
    .map(({ direction }) => reversed(direction))
    .sort((a, b) => b.y - a.y);
  const leavesSteeply = (way: Point): boolean => directions.some((direction) => dot(direction, way) < -0.5);
  const sides = [DOWN, LEFT, RIGHT, UP].filter((way) => isBehind(way) && leavesSteeply(way));
  return {
    best: [...squares.filter(({ x, y }) => x * y === 0), ...sides, ...squares, widest!.middle].find(isBehind),
    others: sides.filter(({ x }) => x === 0),
  };
}
