import type { Axis } from '../../../geometry/axis.js';
import type { Point } from '../../../geometry/plane.js';
import { along, heading } from '../../../geometry/plane.js';
import { labelNear, spotsAround } from '../../../placement/nearby.js';
import { merged } from '../../../placement/spots.js';
import { SMALL_TYPE, setText } from '../../context.js';
import type { ArrowStyle } from '../../symbols/arrows.js';
import { arrow, curvedArrow } from '../../symbols/arrows.js';
import { degreesOf, dot, openings, RIGHT, reversed, squareTo, UP } from '../directions.js';
import type { Drawing } from '../structure/drawing.js';
import { isFreeAlong, isFreeAt, labelAtEnd } from '../structure/drawing.js';
import { pinRadius } from '../structure/members.js';
import type { ShownForce } from './force-labels.js';
import type { NodeForce } from './forces.js';

export const ARROW_LENGTH = 23;
/** A level arrow has its label over it, which must stay clear of the upright arrow at the same node. */
const LEVEL_LENGTH = 29;
const STARTS = [0, 4, 8, 13, 17, 21, 26, 33, 40];

/** What holds a body has an open head, as a reaction has, to tell it from a load. */
function styleOf({ context: { theme } }: Drawing): ArrowStyle {
  return { color: theme.reaction, weight: 'heavy', hollow: theme.background };
}

/** The force in a bar, along an axis that points away from the body. A positive `sense` pulls. Returns its outer end. */
export function drawBarForce(drawing: Drawing, axis: Axis, start: number, length: number, sense: number): Point {
  const { canvas } = drawing;
  const [near, far] = [start, start + length].map((x) => axis.toPage({ x, y: 0 })) as [Point, Point];
  canvas.draw(
    'end-force axial',
    ...(sense > 0 ? arrow(near, far, styleOf(drawing)) : arrow(far, near, styleOf(drawing))),
  );
  return far;
}

/** A reaction, or a component of the force in a pin. */
export function drawNodeForce(
  drawing: Drawing,
  { role, node, component }: NodeForce,
  { sense, text }: ShownForce,
): void {
  const { canvas, context, labels } = drawing;
  const [at, taken] = [drawing.nodes[node]!, drawing.taken[node]!];
  const settings = [setText(context, [text], SMALL_TYPE)];
  const look = { color: context.theme.reaction, priority: 6 };
  const name = role === 'pin' ? 'hinge-force' : 'reaction';
  if (component === 'Mz') {
    // As at a wall, it curls round the end of the member, and the forces stand outside it.
    const { middle } = openings(taken)[0]!;
    const radius = [14, 18, 22].find((one) => isFreeAt(drawing, along(at, middle, one), 3)) ?? 14;
    const [from, to] = [degreesOf(middle) - 58 * sense, degreesOf(middle) + 58 * sense];
    canvas.draw(name, ...curvedArrow(at, radius, from, to, styleOf(drawing)));
    const sides = [0, 45, -45].map((turn) => ({ turn, way: heading(degreesOf(middle) + turn) }));
    labels.push({
      ...labelNear(settings, along(at, middle, radius + 1), middle, look),
      spots: () =>
        merged(
          sides.map(({ turn, way }) =>
            spotsAround(
              settings[0]!,
              along(at, way, radius + 2),
              heading(degreesOf(middle) + 1.8 * turn),
              turn ? 0 : 1,
            ),
          ),
        ),
    });
    return;
  }
  const positive = component === 'Fx' ? RIGHT : UP;
  const points = sense > 0 ? positive : reversed(positive);
  const { way, near } = placeFor(drawing, node, points);
  const far = along(near, way, component === 'Fx' ? LEVEL_LENGTH : ARROW_LENGTH);
  canvas.draw(
    name,
    ...(dot(way, points) > 0 ? arrow(near, far, styleOf(drawing)) : arrow(far, near, styleOf(drawing))),
  );
  taken.push(way);
  labels.push(labelAtEnd(settings, far, way, look));
}

/** In line with the node, on the side that has more room. Where both are taken, it stands farther out or beside them. */
function placeFor(drawing: Drawing, node: number, points: Point): { way: Point; near: Point } {
  const clear = pinRadius(drawing) + 1.2;
  const places = [reversed(points), points]
    .flatMap((way) => {
      const crowding = Math.max(0, ...drawing.taken[node]!.map((other) => dot(way, other)));
      return [0, 7, -7].flatMap((offset) =>
        STARTS.map((start) => ({
          way,
          near: along(along(drawing.nodes[node]!, squareTo(way), offset), way, clear + start),
          // Right at the node, the body itself is in the way of the test.
          skipped: start === 0 ? 3 : 0,
          cost: start + 12 * crowding + 4 * Math.abs(offset),
        })),
      );
    })
    .sort((a, b) => a.cost - b.cost);
  return (
    places.find(({ near, way, skipped }) =>
      isFreeAlong(drawing, along(near, way, skipped), way, ARROW_LENGTH - skipped, 2),
    ) ?? places[0]!
  );
}
