import { Curve } from '../../algebra/arithmetic.js';
import type { Values } from '../../algebra/evaluate.js';
import type { Formula } from '../../algebra/formula.js';
import { withExactConstants } from '../../algebra/recognise.js';
import type { Writer } from '../../algebra/writer.js';
import type { Rational } from '../../math/rational.js';
import { isZero, ONE } from '../../math/rational.js';
import type { Side, SymbolicBeam } from '../../model/beam.js';
import type { AnyField, MemberSolution, Ordinate, ReactionComponent } from '../../model/solution.js';
import type { Conditions, SymbolicOrdinate, SymbolicSolution } from '../../model/symbolic-solution.js';
import { intervalAt, isNoise } from '../../model/value-at.js';
import type { Response } from '../response.js';
import { CaseAlgebra } from './algebra.js';
import type { Reasoner } from './conditions.js';
import { Diagram } from './diagram.js';
import { FieldFormulas } from './field-formulas.js';

/** The results of one beam as formulas. Anything beyond the solver's own results is worked out on first use. */
export class Formulas extends CaseAlgebra implements SymbolicSolution {
  private readonly fields = new Map<AnyField, FieldFormulas>();

  constructor(
    readonly beam: SymbolicBeam,
    writer: Writer,
    private readonly solution: MemberSolution,
    private readonly response: Response<Formula>,
    values: Values,
    reasoner: () => Reasoner,
    readonly found?: SymbolicSolution['found'],
  ) {
    super(beam.loads, writer, values, reasoner);
  }

  position(at: Rational): Formula {
    return this.response.nodes[isZero(at) ? 0 : intervalAt(this.solution, at, 'left') + 1]!.at;
  }

  reaction(index: number, component: ReactionComponent): Formula {
    const field = ({ Fx: 'N', Fy: 'V', Mz: 'M' } as const)[component];
    return this.tidy(field, this.response.reactions[index]![component]);
  }

  valueAt(field: AnyField, at: Rational, side: Side, position: Formula = this.position(at)): Formula {
    const interval = this.response.intervals[intervalAt(this.solution, at, side)]!;
    return this.tidy(field, interval[field].at(position.sub(interval.from)));
  }

  coefficients(field: AnyField, interval: number): Formula[] {
    const all = this.response.intervals[interval]![field].coefficients();
    const { from, to, isApproximate, [field]: numbers } = this.solution.intervals[interval]!;
    if (!this.solution.isApproximate || (isApproximate && numbers.degree > 0)) return all;
    return new Curve(all.map((one, power) => this.tidy(field, one, to.sub(from).pow(power)))).coefficients();
  }

  turningPoint(field: AnyField, point: Ordinate): SymbolicOrdinate | undefined {
    return this.tidyOrdinate(field, this.field(field).turningPoint(point));
  }

  zero(field: AnyField, point: Ordinate): SymbolicOrdinate | undefined {
    return this.tidyOrdinate(field, this.field(field).zero(point));
  }

  extreme(field: AnyField, which: 'max' | 'min'): SymbolicOrdinate | undefined {
    return this.tidyOrdinate(field, this.field(field).extreme(which));
  }

  governs(field: AnyField, which: 'max' | 'min'): Conditions {
    return this.field(field).governs(which);
  }

  staysWithin(field: AnyField, which: 'max' | 'min', limit: Formula): Conditions {
    return this.field(field).staysWithin(which, limit);
  }

  notNegative(formula: Formula): Conditions {
    const reasoner = this.reasoner();
    return reasoner.conditionsFor(reasoner.notNegative(() => formula));
  }

  keepsItsZeros(field: AnyField): Conditions {
    return this.field(field).keepsItsZeros();
  }

  /** Under a load such as a sine, the solver gives decimals where a handbook has wL/π. */
  private tidy(field: AnyField, formula: Formula, weight: Rational = ONE): Formula {
    if (!this.solution.isApproximate) return formula;
    return withExactConstants(
      formula,
      (term) => isNoise(this.solution, field, this.sample(term).mul(weight)) && !isZero(this.sample(term)),
    );
  }

  private tidyOrdinate(field: AnyField, ordinate: SymbolicOrdinate | undefined): SymbolicOrdinate | undefined {
    if (!ordinate || !this.solution.isApproximate) return ordinate;
    return { ...ordinate, at: withExactConstants(ordinate.at), value: this.tidy(field, ordinate.value) };
  }

  private field(field: AnyField): FieldFormulas {
    if (!this.fields.has(field)) {
      const diagram = new Diagram(field, this.solution, this.response, this.values);
      this.fields.set(field, new FieldFormulas(diagram, this.reasoner));
    }
    return this.fields.get(field)!;
  }
}
