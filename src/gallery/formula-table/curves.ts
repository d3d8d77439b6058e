import { Curve } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import type { BeamWorking } from '../../explain/beam-working.js';

export type TabledCurve = 'V' | 'M' | 'deflection';

/** A field over one interval, as a formula in x and in the convention's sign. */
export function tabledCurve(working: BeamWorking, field: TabledCurve, interval: number): Formula {
  const coefficients =
    field === 'deflection'
      ? working.inX(working.results.coefficients(field, interval), working.solution.intervals[interval]!.from)
      : working.fieldInX(field, interval);
  return new Curve(coefficients).at(Formula.symbol(working.xName));
}
