import type { Point } from '../../geometry/plane.js';
import { along, heading } from '../../geometry/plane.js';
import type { Canvas } from '../../placement/canvas.js';
import { labelNear } from '../../placement/nearby.js';
import type { Body } from '../body/body.js';
import { type FigureContext, setText } from '../context.js';
import { quantityOf } from '../diagram/quantities.js';
import type { FIELDS } from '../panels/forces-at.js';
import { type ArrowStyle, arrow, curvedArrow } from '../symbols/arrows.js';

/** How far the arrows on a face reach, with and without the axial force. */
export const FACE_ROOM = { withAxial: 46, withoutAxial: 26 } as const;

export type InternalForce = (typeof FIELDS)[number];

/** An internal force in its positive sense, on the face at `centre`. `outward` is 1 on a face that looks to the right. */
export function drawInternalForce(
  context: FigureContext,
  canvas: Canvas,
  field: InternalForce,
  centre: Point,
  outward: 1 | -1,
): void {
  const out = (offset: number, y = 0): Point => ({ x: centre.x + outward * offset, y: centre.y + y });
  const style: ArrowStyle = { color: context.theme.diagrams[field].line, weight: 'heavy' };
  // With V = dM/dx, a positive shear pushes the left part's face down.
  const down = outward * quantityOf(context, 'V').sign;
  // A sagging moment curls up and over toward the part that it acts on.
  const middle = 90 - 90 * outward;
  if (field === 'N') canvas.draw('internal-force axial', ...arrow(out(23), out(44), style));
  else if (field === 'V')
    canvas.draw('internal-force shear', ...arrow(out(6.5, -13 * down), out(6.5, 13 * down), style));
  else
    canvas.draw(
      'internal-force moment',
      ...curvedArrow(centre, 19, middle - 45 * outward, middle + 50 * outward, style),
    );
}

/** The internal forces on a cut face, with their names. `outward` is 1 on the left part. */
export function drawFace(body: Body, outward: 1 | -1, hasAxial: boolean = true): void {
  const { context, canvas } = body;
  const centre = { x: outward > 0 ? body.right : body.left, y: 0 };
  const draw = (field: InternalForce, anchor: Point, direction: Point): void => {
    drawInternalForce(context, canvas, field, centre, outward);
    const content = setText(context, [quantityOf(context, field).symbol]);
    const color = context.theme.diagrams[field].line;
    body.otherLabels.push(labelNear([content], anchor, direction, { priority: 13, color }));
  };
  const middle = 90 - 90 * outward;
  draw('V', { x: centre.x + outward * 6.5, y: 13 }, { x: 0, y: 1 });
  draw('M', along(centre, heading(middle + 42 * outward), 21), heading(middle + 60 * outward));
  if (hasAxial) draw('N', { x: centre.x + outward * 35, y: 2 }, { x: 0, y: 1 });
}
