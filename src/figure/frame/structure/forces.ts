import type { Axis } from '../../../geometry/axis.js';
import { LEVEL } from '../../../geometry/axis.js';
import { circle, polyline } from '../../../geometry/paths.js';
import type { Point } from '../../../geometry/plane.js';
import { along, heading, towards } from '../../../geometry/plane.js';
import { signOf, toNumber } from '../../../math/rational.js';
import { isTruss } from '../../../model/frame/layout.js';
import type { LabelRequest } from '../../../placement/spots.js';
import type { Typeset } from '../../../typeset/types.js';
import { pen } from '../../context.js';
import type { Indexed } from '../../loads/indexed.js';
import type { AngleMark } from '../../loads/point-angle.js';
import { markAngle } from '../../loads/point-angle.js';
import { arrow, HEAD } from '../../symbols/arrows.js';
import { dot, isTaken, reversed, squareTo, UP } from '../directions.js';
import { armsAt } from '../sketch.js';
import type { Disc, SymbolChoice } from './choices.js';
import { choiceOf, costOnCanvas, discsAlong, discsOfLabel, plainlyOwned, withAir } from './choices.js';
import type { Drawing } from './drawing.js';
import { labelAtEnd } from './drawing.js';
import type { Ray } from './force-marks.js';
import { angleMarks, discsOfAngle, markPoint, markSquare } from './force-marks.js';
import type { Site } from './load-sites.js';
import { angleToTaken, isInside, textOf } from './load-sites.js';
import { pinRadius } from './members.js';

/** A sloping arrow is longer, to leave room for its angle. */
const LENGTH = { usual: 25, sloping: 36 };
/** An arrow may be so much longer, to reach past a band or to take its value out of a crowd, or a little shorter. */
const EXTRA_LENGTHS = [0, -5, 9, 20, 35, 55];
/** So much of an arrow must lie outside any band. */
const FREE_END = 10;
/** In degrees from a member. Below `roomy` an arrow looks cramped, below `grazing` it needs a thin line to its point, and below `least` it would merge with the member. */
const ANGLE = { roomy: 45, grazing: 20, least: 14 };
const COST = {
  pull: 0.9,
  hanging: 5,
  shorter: 1,
  inside: 1.6,
  beside: 3.6,
  besideArm: 7,
  eachPointLonger: 0.035,
  eachPointOff: 0.2,
};

export interface Force {
  readonly site: Site;
  readonly item: Indexed<'point'>;
  /** The axes in which its angle is measured. */
  readonly axes: Axis;
}

export function directionOf({ item: { load }, axes }: Force): Point {
  const degrees = toNumber(load.angle);
  return axes.turn(heading(signOf(load.value) < 0 ? 180 - degrees : -degrees));
}

/**
 * A force pushes or pulls on its own line, or it stands beside a member that lies on that line. It may stand behind
 * the `inLine` forces that come before it, or off its point by any of `pastCouple`.
 */
export function forceChoices(drawing: Drawing, force: Force, inLine: number, pastCouple: number[]): SymbolChoice[] {
  const { site, item, axes } = force;
  const points = directionOf(force);
  const settings = textOf(drawing, item);
  const hasAngle = axes === LEVEL && toNumber(item.load.angle) % 90 !== 0;
  const length = hasAngle ? LENGTH.sloping : LENGTH.usual;
  // Books draw a weight from above, even through a band. Only on a truss does it usually hang.
  const hasRoomAbove = points.y > 0.999 && angleToTaken(site, UP) >= ANGLE.roomy && !isTruss(drawing.context.frame);
  const pullCost = hasRoomAbove ? COST.hanging : COST.pull;
  const inSeries = [...new Set([0, Math.floor(inLine / 2), inLine])].map((rank) => rank * (length + 3));
  return [reversed(points), points]
    .flatMap((way) => [...rayOnLine(drawing, site, way), ...raysBeside(drawing, site, way)])
    .flatMap((ray) =>
      [...inSeries, ...(ray.origin === site.at ? pastCouple : [])].map((off) => ({
        ...ray,
        start: ray.start + off,
        cost: ray.cost + COST.eachPointOff * off,
      })),
    )
    .flatMap((ray) =>
      EXTRA_LENGTHS.flatMap((extra) => {
        const pulls = dot(ray.way, points) > 0;
        const cost = ray.cost + (extra < 0 ? COST.shorter : COST.eachPointLonger * extra) + (pulls ? pullCost : 0);
        const reach = ray.start + length + extra;
        return (hasAngle ? angleMarks(drawing, site, ray, reach, pulls) : [undefined]).map((angle) =>
          choiceFor(drawing, force, { ...ray, cost: cost + (angle?.cost ?? 0) }, reach, angle?.mark, settings),
        );
      }),
    );
}

function rayOnLine(drawing: Drawing, site: Site, way: Point): Ray[] {
  const angle = angleToTaken(site, way);
  if (angle < ANGLE.least) return [];
  const { x: cos, y } = heading(-Math.min(angle, 90));
  const { length, halfWidth } = HEAD.heavy;
  // Both the tip and the barbs of the head stay off the member.
  const pastMember = Math.max((drawing.half + 0.6) / y, (drawing.half + 1 + halfWidth * cos) / y - length);
  const pastPin = drawing.nodes.includes(site.at) ? pinRadius(drawing) + 0.4 : 0;
  const cost = Math.max(0, ANGLE.roomy - angle) / 15 + (isInside(site, way) ? COST.inside : 0);
  return [{ origin: site.at, way, start: Math.max(pastMember, pastPin), cost }];
}

/** Where another member leaves on that side, the arrow stops short, so that it does not seem to act on that one. */
function raysBeside({ half }: Drawing, site: Site, way: Point): Ray[] {
  if (angleToTaken(site, way) >= ANGLE.least) return [];
  return [squareTo(way), reversed(squareTo(way))]
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .flatMap((side) => {
      const hasArm = isTaken(side, site.taken, 60);
      return (hasArm ? [0] : [0, 4]).map((more) => ({
        origin: along(site.at, side, half + 5 + more),
        way,
        start: hasArm ? 9 : 0,
        cost: COST.beside + 0.1 * more + (hasArm ? COST.besideArm : 0),
      }));
    });
}

/** Whether a node has neither a pin nor a support, which would mark it already. */
function isPlainNode(drawing: Drawing, at: Point): boolean {
  const node = drawing.nodes.indexOf(at);
  return (
    drawing.context.frame.supports.every((support) => support.node !== node) &&
    armsAt(drawing, node).every(({ placed, end }) => !placed.member.isPinned[end])
  );
}

function choiceFor(
  drawing: Drawing,
  force: Force,
  { origin, way, start, cost }: Ray,
  reach: number,
  mark: AngleMark | undefined,
  settings: readonly Typeset[] | undefined,
): SymbolChoice {
  const { canvas, context, labels } = drawing;
  const { site, item, axes } = force;
  const color = context.theme.load;
  const points = directionOf(force);
  const at = (depth: number): Point => along(origin, way, depth);
  const [near, far] = [at(start), at(reach)];
  const side = origin === site.at ? undefined : towards(site.at, origin);
  const label: LabelRequest | undefined = settings && labelAtEnd(settings, far, way, { color, priority: 7 }, side);
  const shaft = [
    ...discsAlong(at(start + 4), at(reach - FREE_END - 3), 'line', points),
    ...discsAlong(at(reach - FREE_END), at(reach - 1)),
  ];
  // A band makes way for the stub, as it does for an arrow like its own.
  const stub = side ? discsAlong(near, along(near, side, 3.5), 'line', reversed(side)) : [];
  const ofAngle = mark ? discsOfAngle(site, mark) : [];
  const rest = [...ofAngle, ...(label ? discsOfLabel(label) : [])];
  // Near its own point, the angle to the members has been paid for already.
  const isOffMembers = (disc: Disc): boolean =>
    site.taken.every((arm) => {
      const offset = { x: disc.x - site.at.x, y: disc.y - site.at.y };
      return dot(offset, arm) < -7 || Math.abs(dot(offset, squareTo(arm))) > drawing.half + 6;
    });
  const isAtEnd = mark?.ray !== way;
  // An arrow that ends just short of another member would seem to act on that one.
  const beyond: Disc = { ...at(reach + 4), kind: 'line' };
  const ink = [...shaft, beyond, ...ofAngle].filter(
    (disc) => side || (isAtEnd && ofAngle.includes(disc)) || isOffMembers(disc),
  );
  const onCanvas = costOnCanvas(drawing, [...ink, ...rest.slice(ofAngle.length)]);

  const isGrazing = !drawing.nodes.includes(site.at) && angleToTaken(site, way) < ANGLE.grazing;

  const draw = (others: readonly Disc[]): void => {
    const style = { color, weight: 'heavy' } as const;
    canvas.draw('load point', ...(dot(way, points) < 0 ? arrow(far, near, style) : arrow(near, far, style)));
    site.taken.push(way);
    if (origin !== site.at) markPoint(drawing, site.at, near);
    else if (axes !== LEVEL && toNumber(item.load.angle) % 180 === 90 && way.x * way.y !== 0)
      markSquare(drawing, site.at, way, axes);
    // An arrow that stops short of its member needs a dot to show where it acts.
    if (drawing.nodes.includes(site.at) ? start > 4.8 && isPlainNode(drawing, site.at) : start > 4)
      canvas.paint('load', { path: circle(site.at, 1.1), fill: color });
    if (!side && isGrazing && start > 8)
      canvas.paint('load', { path: polyline(site.at, near), stroke: pen(color, 'thin') });
    // An angle has only one good place, so it chooses even before the letters.
    const otherLabels: LabelRequest[] = [];
    if (mark) markAngle({ context, canvas, otherLabels }, item, mark, { outward: way.y > 0 ? 1 : -1, priority: 10 });
    labels.push(...otherLabels.map((angle) => withAir(drawing, angle)));
    if (label) labels.push(plainlyOwned(drawing, label, shaft, [...others, ...ofAngle]));
  };
  return {
    ...choiceOf(cost + onCanvas, [...shaft, ...(dot(way, points) > 0 ? [beyond] : []), ...stub, ...rest]),
    line: side ? [site.at, along(origin, side, 8)] : [origin, far],
    hasStub: !!side,
    draw,
  };
}
