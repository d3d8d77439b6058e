import type { Axis } from '../../../geometry/axis.js';
import { circle, polyline } from '../../../geometry/paths.js';
import type { Point } from '../../../geometry/plane.js';
import { along, towards } from '../../../geometry/plane.js';
import { pen } from '../../context.js';
import type { AngleMark } from '../../loads/point-angle.js';
import { dot, isTaken, reversed } from '../directions.js';
import type { Disc } from './choices.js';
import { discsAlong } from './choices.js';
import type { Drawing } from './drawing.js';
import { isFreeAt } from './drawing.js';
import type { Site } from './load-sites.js';

// The marks that go with the arrow of a force: its angle, and the point where it acts.

const SQUARE = 7.5;

/** The line of an arrow, which begins `start` from its origin in the direction `way`. */
export interface Ray {
  readonly origin: Point;
  readonly way: Point;
  readonly start: number;
  readonly cost: number;
}

/** At the foot of the arrow, unless a member lies in that angle or close to it, and at its free end. The head of a pulling force is a poor place. */
export function angleMarks(
  drawing: Drawing,
  { taken }: Site,
  { origin, way, start }: Ray,
  reach: number,
  pulls: boolean,
): { mark: AngleMark; cost: number }[] {
  const level = { x: Math.sign(way.x), y: 0 };
  const bisector = towards(reversed(level), way);
  const isCramped = taken.some(
    (arm) =>
      dot(arm, level) < 0.99999 &&
      dot(arm, bisector) > dot(way, bisector) - (dot(arm, way) > dot(arm, level) ? 0 : 0.2),
  );
  const isOnMember = isTaken(level, taken, 0.1);
  // The level line would lie inside a member that ends before the arc.
  const isPastEnd = isOnMember && isFreeAt(drawing, along(origin, level, 20), 0.2);
  // A narrow angle has room for its text only further out.
  const radius = Math.abs(way.y) < 0.6 ? 19 : 13;
  const atEnd = {
    mark: { vertex: along(origin, way, reach), ray: reversed(way), radius, level: radius + 6 },
    cost: pulls ? 4 : 0.4,
  };
  if (isCramped || isPastEnd || (start > 8 && !pulls)) return [atEnd];
  const vertex = along(origin, way, start > 6 ? start : 0);
  return [{ mark: { vertex, ray: way, radius: 18, level: isOnMember && start <= 6 ? 0 : 24 }, cost: 0 }, atEnd];
}

export function discsOfAngle({ at, taken }: Site, { vertex, ray, radius, level }: AngleMark): Disc[] {
  const across = { x: Math.sign(ray.x), y: 0 };
  const bisector = towards(reversed(across), ray);
  const text = along(vertex, bisector, radius + 6);
  const isOnMember = vertex.y === at.y && isTaken(across, taken, 0.1);
  return [
    ...(level > 0 && !isOnMember ? discsAlong(along(vertex, across, 11), along(vertex, across, level)) : []),
    { ...along(vertex, bisector, radius), kind: 'line' },
    // The angle can stand nowhere else, so it counts as ink.
    ...discsAlong(text, along(text, across, 13)),
  ];
}

/** A dot, and a straight line from it past the arrow's end, show where a force acts that stands beside its own line. */
export function markPoint({ canvas, context: { theme } }: Drawing, at: Point, end: Point): void {
  canvas.draw('load', { path: polyline(at, along(end, towards(at, end), 3.5)), stroke: pen(theme.load, 'medium') });
  canvas.paint('load', { path: circle(at, 1.3), fill: theme.load });
}

/** The sign for a right angle, between a sloping member and a force that is normal to it. */
export function markSquare(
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
