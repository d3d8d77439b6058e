import { circle, line, polyline } from '../../geometry/paths.js';
import {
  ABOVE,
  along,
  BELOW,
  clamp,
  distance,
  heading,
  opposite,
  type Point,
  type Vertical,
} from '../../geometry/plane.js';
import { signOf, toNumber } from '../../math/rational.js';
import type { PointLoad } from '../../model/beam.js';
import { FORCE } from '../../model/units.js';
import { PAGE_MARGIN } from '../../placement/canvas.js';
import type { RichText } from '../../typeset/rich-text.js';
import type { Body } from '../body/body.js';
import { forceLabel, type Shaft } from '../body/force-labels.js';
import { HINGE_RADIUS } from '../body/hinges.js';
import { type FigureContext, pen, settingsOf } from '../context.js';
import { arrow } from '../symbols/arrows.js';
import { type Indexed, sameLoad } from './indexed.js';
import type { LoadKind } from './kind.js';
import { loadText } from './load-text.js';
import { drawAngle, hasRoomAtFoot } from './point-angle.js';
import { drawBracket } from './point-bracket.js';

const LENGTH = 30;
const SHORT = 24;
/** How far an arrow rises above a distributed load, to leave room for the label of that load. */
const HEADROOM = 19;
/** Vertical arrows end level with one another, unless that would make them longer than this. */
const LONGEST_COMMON = 66;
const STAND_BACK = 3;

interface Force extends Shaft, Indexed<'point'> {}

export const point: LoadKind<'point'> = {
  draw: drawForces,
};

function textOf(context: FigureContext, item: Indexed<'point'>): RichText | undefined {
  return loadText(context, item.load.label, {
    measure: (beam) => sameLoad(beam, item).value,
    formula: ({ beam }) => sameLoad(beam, item).value,
    unit: FORCE,
  });
}

function drawForces(body: Body, loads: readonly Indexed<'point'>[]): void {
  const planned = loads.filter(({ load }) => body.carriesLoad(load)).map((item) => plan(body, item));
  const forces = headsApart(endToEnd(withLevelEnds(planned)));
  const angleAtFoot = forces.map((force) => isInclined(force) && hasRoomAtFoot(body, force, forces));
  const color = body.context.theme.load;

  forces.forEach((force, rank) => {
    const { foot, direction, length, pushes } = force;
    const end = along(foot, direction, length);
    body.canvas.draw('load force', ...arrow(pushes ? end : foot, pushes ? foot : end, { color, weight: 'heavy' }));
    if (isInclined(force)) body.inclinedShafts.push([foot, end]);
    if (isInclined(force)) drawAngle(body, force, force, angleAtFoot[rank]!);
    const text = textOf(body.context, force);
    const settings = text && settingsOf(body.context, text);
    if (settings) body.forceLabels.push((mayTurn) => forceLabel(force, settings, color, mayTurn));
  });
}

function isInclined({ direction }: Shaft): boolean {
  return direction.x !== 0 && direction.y !== 0;
}

function plan(body: Body, item: Indexed<'point'>): Force {
  const { load } = item;
  const sense = heading(-toNumber(load.angle.mod(360)) + (signOf(load.value) < 0 ? 180 : 0));
  const from = (foot: Point, pushes: boolean, length: number): Force => {
    const direction = pushes ? { x: 0 - sense.x, y: 0 - sense.y } : sense;
    return { ...item, foot, pushes, length, direction };
  };
  if (load.arm && !(load.arm.x.equals(0) && load.arm.y.equals(0))) {
    const tip = drawBracket(body, item, sense);
    const force = from(tip, sense.y === 0 ? sense.x * signOf(load.arm.x) <= 0 : sense.y * tip.y < 0, SHORT);
    const isAlongArm = sense.y === 0 ? signOf(load.arm.x) !== 0 : signOf(load.arm.x) === 0;
    return { ...force, foot: along(tip, force.direction, isAlongArm ? 0 : 1.8) };
  }

  const x = body.xScale.x(load.at);
  if (sense.y === 0) {
    const end = body.endAt(load.at);
    const isOpenEnd =
      end !== 0 &&
      !body.canvas.obstacles.touches({ left: x + end * 4 - 2, top: -1, right: x + end * 4 + 2, bottom: 1 });
    if (isOpenEnd) return from({ x: x + end * 0.35, y: 0 }, sense.x !== end, SHORT);
    return from(drawStub(body, x), end === 0 ? true : sense.x === end, SHORT);
  }

  const isSupportInTheWay = body.context.solution.beam.supports.some(
    ({ at }) => Math.abs(body.xScale.x(at) - x - sense.x * -12) < 17,
  );
  const on = (side: Vertical): Force => from(footOn(body, load, x, side), sense.y * side < 0, LENGTH);
  const usual = sense.y < 0 && !isSupportInTheWay ? BELOW : ABOVE;
  // A slanting force that would push through a wall pulls from the other side of the beam instead.
  const force =
    (isInclined(on(usual)) && [on(usual), on(opposite(usual))].find((one) => !crossesSupport(body, one))) ||
    standingOff(body, on(usual));
  const { foot } = force;
  const side = force.direction.y < 0 ? ABOVE : BELOW;
  const far = x + force.direction.x * 45;
  const inTheWay = body.canvas.obstacles.reach(Math.min(x, far) - 2, Math.max(x, far) + 2, side) - Math.abs(foot.y);
  const rise = inTheWay > 2 ? inTheWay + HEADROOM : 0;
  // The beam would have to shrink for an arrow that ran off the page.
  const room = (force.direction.x < 0 ? x : body.context.width - x) - 2 * PAGE_MARGIN;
  // A flat arrow is kept short, but its tail must come out of a stack of loads.
  const longest = clamp((inTheWay + 10) / Math.abs(sense.y), rise + 30, rise + 80);
  const wanted = Math.min(rise / Math.abs(sense.y), longest, room / Math.abs(sense.x));
  return { ...force, length: Math.max(isInclined(force) ? 36 : LENGTH, wanted) };
}

/** A force may start right at the face of a wall, so its first few points need no room around them. */
function crossesSupport(body: Body, { foot, direction }: Shaft): boolean {
  const [near, far] = [along(foot, direction, 6), along(foot, direction, LONGEST_COMMON)];
  return body.meetsSupport(polyline(foot, near), -1) || body.meetsSupport(polyline(near, far));
}

/** The same force, moved back along its line of action until it is clear of the supports. */
function standingOff(body: Body, force: Force): Force {
  if (!crossesSupport(body, force)) return force;
  let { foot } = force;
  while (body.meetsSupport(polyline(foot, along(foot, force.direction, LONGEST_COMMON))))
    foot = along(foot, force.direction, 1);
  return { ...force, foot };
}

function footOn(body: Body, load: PointLoad, x: number, side: Vertical): Point {
  const { hinges } = body.context.solution.beam;
  if (hinges.some((hinge) => hinge.at.equals(load.at))) return { x, y: side * (HINGE_RADIUS + 0.35) };
  return body.surface(x, side);
}

/** A force along the beam is drawn just clear of it, tied to its point by a hairline. */
function drawStub(body: Body, x: number): Point {
  const [above, below] = [body.reach(x, SHORT, ABOVE), body.reach(x, SHORT, BELOW)];
  const side = above <= Math.max(below, 6) || below > 6 ? ABOVE : BELOW;
  const y = side * (clamp(side === ABOVE ? above : below, 0, 80) + 6);
  const color = body.context.theme.load;
  const boxes = body.supportBoxes.filter(({ left, right }) => left < x && x < right);
  const start = side * Math.max(0, ...boxes.map(({ top, bottom }) => (side === ABOVE ? -top : bottom)));
  body.canvas.draw('load', { path: line(x, start, x, y + side * 3), stroke: pen(color, 'thin') });
  body.canvas.paint('load', { path: circle({ x, y: 0 }, 1.3), fill: color });
  return { x, y };
}

function withLevelEnds(forces: readonly Force[]): Force[] {
  const isVertical = (force: Force): boolean => force.direction.x === 0 && !force.load.arm;
  const level = (side: number): number => {
    const ends = forces
      .filter((f) => isVertical(f) && f.direction.y === side)
      .map((f) => f.length + Math.abs(f.foot.y));
    return Math.max(0, ...ends.filter((end) => end <= LONGEST_COMMON));
  };
  const [above, below] = [level(ABOVE), level(BELOW)];
  return forces.map((force) => {
    const common = (force.direction.y < 0 ? above : below) - Math.abs(force.foot.y);
    return isVertical(force) && common > force.length ? { ...force, length: common } : force;
  });
}

/** Forces on one line of action stand end to end. */
function endToEnd(forces: readonly Force[]): Force[] {
  const taken = new Map<string, number>();
  return forces.map((force) => {
    const key = [force.foot.x, force.foot.y, force.direction.x, force.direction.y].join();
    const start = taken.get(key) ?? 0;
    const length = start > 0 ? SHORT : force.length;
    taken.set(key, start + length + 1.5);
    return { ...force, foot: along(force.foot, force.direction, start), length };
  });
}

/** Where the heads of several forces meet at one point, the inclined ones stand back along their lines. */
function headsApart(forces: readonly Force[]): Force[] {
  return forces.map((force) => {
    const { foot, direction, length } = force;
    const meets = (other: Force): boolean => other !== force && other.pushes && distance(other.foot, foot) < 0.01;
    if (!force.pushes || !isInclined(force) || !forces.some(meets)) return force;
    return { ...force, foot: along(foot, direction, STAND_BACK), length: length - STAND_BACK };
  });
}
