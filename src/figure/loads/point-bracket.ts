import { polyline } from '../../geometry/paths.js';
import { ABOVE, BELOW, clamp, type Point } from '../../geometry/plane.js';
import { isZero, signOf, toNumber } from '../../math/rational.js';
import { LENGTH } from '../../model/units.js';
import { labelNear } from '../../placement/nearby.js';
import type { Body } from '../body/body.js';
import { pen, SMALL_TYPE, settingsOf } from '../context.js';
import { amount, sizeOf } from '../notation.js';
import { type Indexed, sameLoad } from './indexed.js';

const THICKNESS = 3;

/** Draws the rigid bracket that a force acts on, with its arms' lengths, and returns its tip. */
export function drawBracket(body: Body, item: Indexed<'point'>, direction: Point): Point {
  const { context, canvas, xScale } = body;
  const { load } = item;
  const arm = load.arm!;
  const x = xScale.x(load.at);
  const side = signOf(arm.y) < 0 ? BELOW : ABOVE;
  // The arms are to scale where that can be read and fits the page. Their lengths are written in any case.
  const room = Math.max(40, signOf(arm.x) > 0 ? body.right - x : x - body.left);
  const across = signOf(arm.x) * clamp(Math.abs(toNumber(arm.x)) * xScale.pointsPerUnit, 14, room);
  const inTheWay = canvas.obstacles.reach(Math.min(x, x + across) - 3, Math.max(x, x + across) + 3, side);
  const clearance = inTheWay > 6 ? 16 : isZero(arm.y) ? 6 : 14;
  const height = Math.max(
    clamp(Math.abs(toNumber(arm.y)) * xScale.pointsPerUnit, 0, 40),
    Math.min(inTheWay, 80) + clearance,
  );

  const [corner, tip] = [x, x + across].map((at) => ({ x: at, y: side * height })) as [Point, Point];
  const legs = [{ x, y: side * (body.halfDepth(x) - 0.36) }, corner, ...(across === 0 ? [] : [tip])];
  const end = across === 0 ? { x, y: tip.y - side * 0.7 } : { x: tip.x - Math.sign(across) * 0.7, y: tip.y };
  canvas.draw('bracket', { path: polyline(...legs), stroke: { color: context.theme.ink, width: THICKNESS + 0.7 } });
  const inside = { ...pen(context.theme.beam, 'medium'), width: THICKNESS - 0.7 };
  canvas.paint('bracket', { path: polyline(...legs.slice(0, -1), end), stroke: inside });

  const label = (axis: 'x' | 'y', anchor: Point, away: Point): void => {
    const length = amount(arm[axis], ({ beam }) => sameLoad(beam, item).arm?.[axis]);
    const text = context.notation.asWritten(sizeOf(length), LENGTH);
    const look = { priority: 4, color: context.theme.ink };
    if (text) body.otherLabels.push(labelNear(settingsOf(context, text, SMALL_TYPE), anchor, away, look));
  };
  const outer = across === 0 ? (direction.x < 0 ? -1 : 1) : -Math.sign(across);
  // A horizontal arm is drawn a little above the beam. If the force has a horizontal part, say that its height is 0.
  if (!isZero(arm.y) || direction.x !== 0) {
    const middle = (Math.min(inTheWay, height - 12) + height) / 2;
    label('y', { x: x + (outer * THICKNESS) / 2, y: side * middle }, { x: outer, y: 0 });
  }
  if (across !== 0) label('x', { x: x + across / 2, y: side * (height + THICKNESS / 2) }, { x: 0, y: side });
  return tip;
}
