import type { Formula } from '../../../algebra/formula.js';
import type { Point } from '../../../geometry/plane.js';
import type { Rational } from '../../../math/rational.js';
import type { MomentLoad, PointLoad } from '../../../model/beam.js';
import { FORCE, MOMENT } from '../../../model/units.js';
import type { Typeset } from '../../../typeset/types.js';
import { SMALL_TYPE, settingsOf } from '../../context.js';
import { sameLoad } from '../../loads/indexed.js';
import { loadText } from '../../loads/load-text.js';
import { degreesOf, openings } from '../directions.js';
import type { Drawing } from './drawing.js';

/** Where a force or a couple acts. */
export interface Site {
  readonly at: Point;
  /** The directions in which a member or a support leaves it. */
  readonly taken: Point[];
}

export function textOf(
  { context }: Drawing,
  item: { load: PointLoad | MomentLoad; index: number },
): Typeset[] | undefined {
  const text = loadText(context, item.load.label, {
    measure: (beam) => sameLoad<'point' | 'moment', Rational>(beam, item).value,
    formula: (symbolic) => sameLoad<'point' | 'moment', Formula>(symbolic, item).value,
    unit: item.load.type === 'point' ? FORCE : MOMENT,
  });
  return text && settingsOf(context, text, SMALL_TYPE);
}

/** In degrees, from a direction to the nearest that is taken. */
export function angleToTaken({ taken }: Site, way: Point): number {
  const degrees = degreesOf(way);
  return Math.min(180, ...taken.map((other) => Math.abs(((degrees - degreesOf(other) + 540) % 360) - 180)));
}

/** Whether a direction misses the widest opening at a corner, which is the outside of the frame. */
export function isInside({ taken }: Site, way: Point): boolean {
  const [widest, next] = openings(taken);
  return !!next && widest!.width > next.width + 1 && (degreesOf(way) - widest!.from + 720) % 360 > widest!.width;
}
