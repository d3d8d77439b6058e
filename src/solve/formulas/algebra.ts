import type { Values } from '../../algebra/evaluate.js';
import { evaluate } from '../../algebra/evaluate.js';
import type { Formula } from '../../algebra/formula.js';
import type { Inequality, Writer } from '../../algebra/writer.js';
import { type Rational, signOf } from '../../math/rational.js';
import type { Load } from '../../model/beam.js';
import type { Algebra, Conditions } from '../../model/symbolic-solution.js';
import type { Reasoner } from './conditions.js';

/** The algebra of the case that the sample numbers `values` stand for. */
export class CaseAlgebra implements Algebra {
  constructor(
    readonly loads: readonly Load<Formula>[],
    readonly writer: Writer,
    protected readonly values: Values,
    protected readonly reasoner: () => Reasoner,
  ) {}

  assumptions(): readonly Inequality[] {
    return this.reasoner().theCase.assumptions;
  }

  combined(conditions: readonly Conditions[]): Conditions {
    return conditions.includes(undefined)
      ? undefined
      : this.reasoner().withoutImplied(conditions.flatMap((one) => one!));
  }

  sample(formula: Formula): Rational {
    return evaluate(formula, this.values);
  }

  signOf(formula: Formula): number {
    const sign = signOf(this.sample(formula));
    return formula.asNumber || this.reasoner().theCase.region.signOf(formula) === sign ? sign : 0;
  }
}
