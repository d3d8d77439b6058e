import type { Rational } from '../../math/rational.js';
import type { Side } from '../../model/beam.js';
import type { BeamWorking } from '../beam-working.js';
import { minus, plus, product, type Signed } from '../expression.js';
import type { Force } from '../forces.js';
import { termOf } from '../forces.js';
import { concentratedLoadsOf, lineLoadsOf } from '../loads/index.js';
import type { Resultant } from '../resultants.js';

/** The sagging moment that the loads on an overhang, and any couples at its support, cause at that support. */
export function overhangTerms(working: BeamWorking, at: Rational, side: Side): Signed[] {
  const isBeyond = (place: Rational): boolean => (side === 'left' ? place.lte(at) : place.gte(at));
  const resultants = lineLoadsOf(working, [at]).flatMap((load) =>
    load.resultants.filter(({ from, to }) => isBeyond(from) && isBeyond(to)),
  );
  const forces = concentratedLoadsOf(working).filter((force) => isBeyond(force.at));
  return [...forces, ...resultants].flatMap((force: Force | Resultant): Signed[] => {
    if (force.component === 'Fx' || force.value.isZero) return [];
    if (force.component === 'Mz') return [termOf(working, force, side === 'left' ? -1 : 1)];
    if (force.at.equals(at)) return [];
    const size = 'shape' in force && force.shape !== 'curve' ? minus(force.area) : termOf(working, force);
    return [product(size, plus(working.distance(force, at)))];
  });
}
