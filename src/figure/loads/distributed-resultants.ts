import { along } from '../../geometry/plane.js';
import { roundedTo } from '../../math/irrational.js';
import { toNumber } from '../../math/rational.js';
import { approximateReal, exactReal } from '../../math/real.js';
import { FORCE } from '../../model/units.js';
import type { Body } from '../body/body.js';
import { forceLabel } from '../body/force-labels.js';
import type { Place } from '../body/places.js';
import { settingsOf } from '../context.js';
import { sizeOf } from '../notation.js';
import { arrow } from '../symbols/arrows.js';
import { isExactPosition, placeWithin, totalFormula } from './distributed-formulas.js';
import type { LoadPart } from './distributed-parts.js';

/** Draws the resultant of a part as a dashed arrow, and returns its centroid. */
export function drawResultant(body: Body, part: LoadPart): Place {
  const { context, canvas, xScale } = body;
  const { from, to, intensity, side } = part;
  const color = context.theme.load;
  const { force: total, moment } = intensity.resultant(from.at, to.at);
  const centroid = part.load.type === 'function' ? roundedTo(10, moment.div(total)) : moment.div(total);
  const x = xScale.x(centroid);
  const foot = body.surface(x, side);
  const direction = { x: 0, y: side };
  const shaft = { foot, direction, pushes: false, length: body.reach(x, 2, side) + 19 - Math.abs(foot.y) };
  const style = { color, weight: 'medium', dash: [3, 2] } as const;
  canvas.draw('resultant', ...arrow(along(foot, direction, shaft.length), foot, style));

  const value =
    isExactPosition(from.at) && isExactPosition(to.at) && part.load.type !== 'function'
      ? exactReal(total)
      : approximateReal(toNumber(total));
  const text = context.notation.result(sizeOf({ value, formula: totalFormula(part, intensity, from, to) }), FORCE);
  if (text) body.forceLabels.push((mayTurn) => forceLabel(shaft, settingsOf(context, text), color, mayTurn));
  return placeWithin(part, centroid);
}
