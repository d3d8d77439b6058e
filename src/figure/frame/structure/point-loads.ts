import type { Formula } from '../../../algebra/formula.js';
import { Axis, LEVEL } from '../../../geometry/axis.js';
import { circle, polyline } from '../../../geometry/paths.js';
import type { Point } from '../../../geometry/plane.js';
import { along, clamp, distance, heading } from '../../../geometry/plane.js';
import { NUMBERS } from '../../../math/arithmetic.js';
import type { Rational } from '../../../math/rational.js';
import { signOf, toNumber } from '../../../math/rational.js';
import type { MomentLoad, PointLoad } from '../../../model/beam.js';
import type { FrameLoad } from '../../../model/frame/frame.js';
import { actionsOf } from '../../../model/loads/index.js';
import { FORCE, MOMENT } from '../../../model/units.js';
import { labelNear, spotsAround } from '../../../placement/nearby.js';
import { merged } from '../../../placement/spots.js';
import type { Typeset } from '../../../typeset/types.js';
import { pen, SMALL_TYPE, settingsOf } from '../../context.js';
import type { Indexed } from '../../loads/indexed.js';
import { sameLoad } from '../../loads/indexed.js';
import { loadText } from '../../loads/load-text.js';
import { drawAngle } from '../../loads/point-angle.js';
import { arrow, curvedArrow } from '../../symbols/arrows.js';
import { degreesOf, dot, isTaken, openings, reversed, squareTo } from '../directions.js';
import type { PlacedMember } from '../sketch.js';
import { armsAt, pointOn } from '../sketch.js';
import type { Drawing } from './drawing.js';
import { isFreeAlong, isFreeAt, labelAtEnd } from './drawing.js';
import { pinRadius } from './members.js';

const ARROW_LENGTH = 25;
/** A sloping arrow is longer, to leave room for its angle. */
const SLOPING_LENGTH = 33;
const COUPLE_RADIUS = { whole: 11, atEnd: 15 };
const SQUARE = 7.5;
/** In degrees from a member. Below `clear` an arrow must stop short of its point, and below `least` it would merge. */
const ANGLE = { clear: 22, least: 14 };
/** Between the arc of a couple and a force at the same point. */
const PAST_ARC = 4;
/** A force that stands beside its line stops this far short, so that it does not seem to act on another member. */
const SHORT_OF_POINT = 9;

/** Where a force or a couple acts, and the directions that are taken there. */
interface Site {
  readonly at: Point;
  readonly taken: Point[];
  /** The arrows there so far, with how far each reaches. */
  readonly arrows: { way: Point; reach: number }[];
  readonly couples: Couple[];
}

interface Couple {
  readonly item: Indexed<'moment'>;
  /** It is set where the couple turns the end of one member, and not the whole node. */
  readonly arm: Point | undefined;
  readonly radius: number;
}

/** The ends of a curved arrow in degrees, and the direction in which its value stands. */
interface Swing {
  readonly tail: number;
  readonly head: number;
  readonly labelSide: Point;
}

/** From the point where a force acts to the far end of its arrow. */
export type ForceLine = readonly [Point, Point];

/** Draws the forces and couples that act on the nodes and members of a drawing. */
export function drawPointLoads(drawing: Drawing, hasNode: (node: number) => boolean): ForceLine[] {
  const sites = new Map<string, Site>();
  const siteAt = (at: Point, taken: Point[]): Site => {
    const key = `${at.x.toFixed(2)} ${at.y.toFixed(2)}`;
    if (!sites.has(key)) sites.set(key, { at, taken, arrows: [], couples: [] });
    return sites.get(key)!;
  };
  const forces: { site: Site; item: Indexed<'point'>; axes: Axis }[] = [];
  drawing.context.frame.loads.forEach((one, index) => {
    const { load } = one;
    if (load.type !== 'point' && load.type !== 'moment') return;
    const placed = 'member' in one ? drawing.members.find((member) => member.index === one.member) : undefined;
    if ('node' in one ? !hasNode(one.node) : !placed) return;
    const kept = placed && drawing.kept?.get(placed.index);
    if (kept && (kept.from.at.equals(0) ? load.at.gte(kept.to.at) : load.at.lte(kept.from.at))) return;
    const site =
      'node' in one
        ? siteAt(drawing.nodes[one.node]!, drawing.taken[one.node]!)
        : siteOnMember(drawing, placed!, load, siteAt);
    if (load.type === 'moment') addCouple(site, { load, index }, placed && armAt(drawing, placed, site.at));
    else forces.push({ site, item: { load, index }, axes: axesOf(drawing, one) });
  });
  const lines = forces.map(({ site, item, axes }) => drawForce(drawing, site, item, axes));
  for (const site of sites.values()) for (const couple of site.couples) drawCouple(drawing, site, couple);
  return lines;
}

function addCouple({ couples }: Site, item: Indexed<'moment'>, arm: Point | undefined): void {
  const within = couples.filter((other) => !other.arm || !arm || dot(other.arm, arm) > 0.9999).length;
  const least = COUPLE_RADIUS[arm || couples.some((other) => other.arm) ? 'atEnd' : 'whole'];
  couples.push({ item, arm, radius: least + 5.5 * Math.min(within, 6) });
}

/** The axes in which the angle of a force is measured. Its member may be no part of this drawing. */
function axesOf({ context: { solved } }: Drawing, one: FrameLoad): Axis {
  const member = 'node' in one ? one.axesOf : one.isLocal ? one.member : undefined;
  if (member === undefined) return LEVEL;
  const { x, y } = solved.members[member]!.line.tangentAt(0);
  return new Axis({ x: 0, y: 0 }, { x, y: -y });
}

function siteOnMember(
  drawing: Drawing,
  placed: PlacedMember,
  load: PointLoad | MomentLoad,
  siteAt: (at: Point, taken: Point[]) => Site,
): Site {
  const x = placed.context.xScale.x(load.at);
  const at = pointOn(placed, x);
  // Only its own nodes count: where a member is drawn alone, the others have no true place.
  const node = [placed.member.from, placed.member.to].find((own) => distance(drawing.nodes[own]!, at) < 0.01);
  const { direction } = placed.axis;
  return siteAt(at, node === undefined ? [direction, reversed(direction)] : drawing.taken[node]!);
}

/** Where a member ends among others at this point, the direction in which it leaves. */
function armAt(drawing: Drawing, placed: PlacedMember, at: Point): Point | undefined {
  const node = [placed.member.from, placed.member.to].find((own) => distance(drawing.nodes[own]!, at) < 0.01);
  const arms = node === undefined ? [] : armsAt(drawing, node);
  return arms.length > 1 ? arms.find((arm) => arm.placed === placed)?.direction : undefined;
}

function textOf({ context }: Drawing, item: { load: PointLoad | MomentLoad; index: number }): Typeset[] | undefined {
  const text = loadText(context, item.load.label, {
    measure: (beam) => sameLoad<'point' | 'moment', Rational>(beam, item).value,
    formula: (symbolic) => sameLoad<'point' | 'moment', Formula>(symbolic, item).value,
    unit: item.load.type === 'point' ? FORCE : MOMENT,
  });
  return text && settingsOf(context, text, SMALL_TYPE);
}

/** More where no member is near, and a little more in the widest opening, which lies outside the frame. */
function roomFor({ taken }: Site, way: Point): number {
  const [widest, next] = openings(taken);
  const isOutside =
    !!next && widest!.width > next.width + 1 && (degreesOf(way) - widest!.from + 720) % 360 < widest!.width;
  const nearest = Math.max(0.5, ...taken.map((other) => dot(way, other)));
  return -nearest + (isOutside && nearest > 0.5 ? 0.15 : 0);
}

/** A force pushes on its point if there is room for that. Otherwise it pulls, or it stands beside the member. */
function drawForce(drawing: Drawing, site: Site, item: Indexed<'point'>, axes: Axis): ForceLine {
  const { canvas, context, half } = drawing;
  const degrees = toNumber(item.load.angle);
  const points = axes.turn(heading(signOf(item.load.value) < 0 ? 180 - degrees : -degrees));
  const ways = [reversed(points), points];
  const before = site.arrows.findLast(
    ({ way }) => Math.abs(dot(way, points)) > 0.999 && dot(way, site.arrows.at(-1)!.way) > 0.999,
  );
  const freeBy = (angle: number): Point | undefined =>
    ways
      .filter((way) => !isTaken(way, site.taken, angle))
      .reduce<Point | undefined>(
        (best, way) => (best && roomFor(site, best) > roomFor(site, way) - 0.01 ? best : way),
        undefined,
      );
  const clear = before?.way ?? freeBy(ANGLE.clear);
  const free = clear ?? freeBy(ANGLE.least);
  const way = free ?? ways[0]!;
  const sides = [squareTo(way), reversed(squareTo(way))].sort((a, b) => a.y - b.y || a.x - b.x);
  const aside =
    sides.find((side) =>
      isFreeAlong(drawing, along(along(site.at, side, half + 5), way, 6), way, ARROW_LENGTH - 6, 2),
    ) ?? sides[0]!;
  const origin = free ? site.at : along(site.at, aside, half + 5);
  const pastArcs = Math.max(0, ...site.couples.map(({ arm, radius }) => (arm ? 0 : radius + PAST_ARC)));
  const pastMember = clear ? half + 0.6 : (half + 0.6) / -heading(ANGLE.least).y;
  const pastPin = drawing.nodes.includes(site.at) ? pinRadius(drawing) + 0.4 : 0;
  const start = before ? before.reach + 2 : Math.max(pastArcs, free ? Math.max(pastMember, pastPin) : SHORT_OF_POINT);
  if (!free) {
    // A dot and a line to it show where a force acts that cannot be drawn on its own line.
    const path = polyline(site.at, along(origin, way, start));
    canvas.draw('load', { path, stroke: pen(context.theme.load, 'medium') });
    canvas.paint('load', { path: circle(site.at, 1.3), fill: context.theme.load });
  }

  const hasAngle = axes === LEVEL && degrees % 90 !== 0;
  const level = { x: Math.sign(way.x), y: 0 };
  // Beside a column, the level line from the arrow's tail would run into the member.
  const isAtFoot =
    !pastArcs && !isTaken(level, site.taken, 80) && isFreeAlong(drawing, along(origin, level, 8), level, 20, 3);
  // It stands clear of any distributed load that it passes through.
  let covered = start + 4;
  const isCovered = (depth: number): boolean => !isFreeAt(drawing, along(origin, way, depth), 1.5);
  const isBetweenLoads = (): boolean => covered > start + 4 && [8, 12].some((gap) => isCovered(covered + gap));
  while (covered < start + 50 && (isCovered(covered) || isBetweenLoads())) covered += 2;
  const reach = Math.max(start + (hasAngle ? SLOPING_LENGTH : ARROW_LENGTH), covered + (hasAngle ? 21 : 13));
  const [near, far] = [along(origin, way, start), along(origin, way, reach)];
  const style = { color: context.theme.load, weight: 'heavy' } as const;
  canvas.draw('load point', ...(dot(way, points) < 0 ? arrow(far, near, style) : arrow(near, far, style)));
  site.taken.push(way);
  site.arrows.push({ way, reach });

  if (free && axes !== LEVEL && degrees % 180 === 90 && way.x * way.y !== 0) markSquare(drawing, site.at, way, axes);
  if (hasAngle) {
    const body = { context, canvas, otherLabels: drawing.labels, left: 0, right: 0 };
    drawAngle(body, item, { foot: origin, direction: way, length: reach }, isAtFoot);
  }
  const settings = textOf(drawing, item);
  if (settings) drawing.labels.push(labelAtEnd(settings, far, way, { color: context.theme.load, priority: 7 }));
  return [origin, far];
}

/** The sign for a right angle, between a sloping member and a force that is normal to it. */
function markSquare(
  { canvas, context, half, taken, nodes }: Drawing,
  at: Point,
  way: Point,
  { direction }: Axis,
): void {
  const arms = taken[nodes.indexOf(at)];
  const side = !arms || isTaken(direction, arms, 1) ? direction : reversed(direction);
  const [onMember, onArrow] = [along(along(at, way, half), side, SQUARE), along(at, way, half + SQUARE)];
  const path = polyline(onMember, along(onArrow, side, SQUARE), onArrow);
  canvas.draw('angle', { path, stroke: pen(context.theme.ink, 'thin') });
}

/** The arrow swings through the widest opening, and ends there with its head clear of the members. */
function swingRound(drawing: Drawing, site: Site, radius: number, sense: number): Swing {
  const all = openings(site.taken);
  const { middle, width } =
    all.find((one) => one.width > 100 && isFreeAt(drawing, along(site.at, one.middle, radius), 2)) ?? all[0]!;
  const head = degreesOf(middle) + sense * Math.min(width / 2 - 22, 105);
  return { tail: head - sense * 210, head, labelSide: middle };
}

/** A couple on one member's end crosses only that member, and leaves the next one room for its own. */
function swingAcross(site: Site, arm: Point, sense: number): Swing {
  const middle = degreesOf(arm);
  const gaps = openings(site.taken.filter((other) => dot(other, arm) < 0.9999)).map(({ from }) => from - middle);
  const reach = (side: number): number =>
    clamp(Math.min(...gaps.map((gap) => (side * gap + 720) % 360)) / 2 - 10, 32, 60);
  const labelSide = [heading(middle + 45), heading(middle - 45)].sort((a, b) => a.y - b.y)[0]!;
  return { tail: middle - sense * reach(-sense), head: middle + sense * reach(sense), labelSide };
}

function drawCouple(drawing: Drawing, site: Site, { item, arm, radius }: Couple): void {
  const { canvas, context } = drawing;
  const color = context.theme.load;
  const sense = signOf(actionsOf(item.load, NUMBERS)[0]!.Mz) < 0 ? -1 : 1;
  const {
    tail,
    head,
    labelSide: middle,
  } = arm ? swingAcross(site, arm, sense) : swingRound(drawing, site, radius, sense);
  canvas.draw('load couple', ...curvedArrow(site.at, radius, tail, head, { color, weight: 'heavy' }));
  if (!arm) canvas.paint('load', { path: circle(site.at, 1.1), fill: color });
  const settings = textOf(drawing, item);
  if (!settings) return;
  const ways = [0, 35, -35, 70, -70, 180].map((turn) => heading(degreesOf(middle) + turn));
  drawing.labels.push({
    ...labelNear(settings, along(site.at, middle, radius), middle, { color, priority: 7 }),
    spots: () =>
      merged(ways.map((way, rank) => spotsAround(settings[0]!, along(site.at, way, radius + 1), way, 0.5 * rank))),
  });
}
