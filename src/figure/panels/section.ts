import type { Point } from '../../geometry/plane.js';
import type { Rational } from '../../math/rational.js';
import { isZero } from '../../math/rational.js';
import { type KeyPath, Refusal } from '../../model/diagnostics.js';
import type { GivenPosition } from '../../model/panels.js';
import { showsReactions } from '../../model/reaction-names.js';
import type { Canvas } from '../../placement/canvas.js';
import { Body, bodyCanvas } from '../body/body.js';
import type { Place } from '../body/places.js';
import { writesStiffness } from '../body/stiffness.js';
import { drawSectionResultants, makeRoomForResultants } from '../constructions/cut-resultants.js';
import { drawFace } from '../constructions/face.js';
import { type FigureContext, XScale } from '../context.js';
import type { Subplot } from '../stack.js';
import { caption } from './caption.js';
import { chainOf, drawBody, finishBodies } from './draw-body.js';
import { forcesAt } from './forces-at.js';

/** Room for the arrows on two cut faces. */
const GAP = 104;
/** A beam narrower than this cannot spare the gap, so its parts go one under the other. */
const LEAST_FOR_ONE_ROW = 300;

/** The beam cut in two, with the internal forces on both faces in their positive senses. */
export function sectionPanel(context: FigureContext, path: KeyPath, position: GivenPosition): Subplot[] {
  const at = position.value;
  const { xScale, solution, options } = context;
  const { length } = solution.beam;
  if (isZero(at) || at.equals(length)) {
    throw new Refusal('a section at an end leaves nothing on one side of it', path, 'cut the beam between its ends');
  }

  const isOneRow = !options.scale.length && xScale.right - xScale.left >= LEAST_FOR_ONE_ROW;
  const xScales = isOneRow
    ? [new XScale(xScale.left, xScale.right - GAP, length), new XScale(xScale.left + GAP, xScale.right, length)]
    : [xScale, xScale];
  const cut: Place = { at, formula: position.formula };
  const first = bodyCanvas(context);
  const left = new Body(context, first, xScales[0], undefined, cut);
  const right = new Body(context, isOneRow ? first : bodyCanvas(context), xScales[1], cut);
  const chains = [left, right].map((body) => {
    drawFace(body, body === left ? 1 : -1);
    if (!options.blank) makeRoomForResultants(body);
    drawBody(body, {
      supports: false,
      reactions: showsReactions(context),
      resultants: false,
      stiffness: writesStiffness(context, 'section'),
    });
    return chainOf(body, options.blank ? [] : drawSectionResultants(body));
  });
  const rows = isOneRow
    ? finishBodies(first, [left, right], chains)
    : [left, right].flatMap((body, index) => finishBodies(body.canvas, [body], [chains[index]!]));
  const pointAt = (place: Rational): Point => ({ x: xScales[place.lte(at) ? 0 : 1]!.x(place), y: 0 });
  const takesNote = (canvas: Canvas) => (place: Rational) => canvas === (place.lte(at) ? left : right).canvas;
  return [
    ...rows.map(({ canvas }) => ({ canvas, pointAt, takesNote: takesNote(canvas) })),
    ...caption(context, forcesAt(context, cut, 'right')),
  ];
}
