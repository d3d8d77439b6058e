import { cosDegrees, sinDegrees } from '../math/angle.js';
import { addFormulas, type Formula, multiplyFormulas, negateFormula, scaleFormula } from '../math/formula.js';
import type { Approximation } from '../math/irrational.js';
import type { MomentLoad, PointLoad } from '../model/beam.js';
import type { ReactionComponent } from '../model/solution.js';

/** What a load does to the beam's axis: to the right, upward and counter-clockwise. */
export function componentsOf(load: PointLoad<Formula> | MomentLoad<Formula>): Record<ReactionComponent, Formula> {
  if (load.type === 'moment') {
    return { Fx: [], Fy: [], Mz: load.direction === 'cw' ? negateFormula(load.value) : load.value };
  }
  const Fx = timesRatio(load.value, cosDegrees(load.angle));
  const Fy = negateFormula(timesRatio(load.value, sinDegrees(load.angle)));
  const { x = [], y = [] } = load.arm ?? {};
  return { Fx, Fy, Mz: addFormulas(multiplyFormulas(x, Fy), negateFormula(multiplyFormulas(y, Fx))) };
}

function timesRatio(formula: Formula, { value, isExact }: Approximation): Formula {
  return scaleFormula(formula, value).map((term) => (isExact ? term : { ...term, approximate: true }));
}
