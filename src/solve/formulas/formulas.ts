import type { Curve } from '../../algebra/arithmetic.js';
import type { Values } from '../../algebra/evaluate.js';
import { evaluate, symbolsOf } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import type { Inequality, Writer } from '../../algebra/writer.js';
import { lazy } from '../../math/lazy.js';
import type { Rational } from '../../math/rational.js';
import { signOf } from '../../math/rational.js';
import type { Side, SymbolicBeam } from '../../model/beam.js';
import { quantitiesIn } from '../../model/map-beam.js';
import type { Field, Ordinate, ReactionComponent, Solution } from '../../model/solution.js';
import type { Conditions, SymbolicOrdinate, SymbolicSolution } from '../../model/symbolic-solution.js';
import { intervalAt } from '../../model/value-at.js';
import type { Response } from '../response.js';
import { withoutImplied } from './conditions.js';
import { Diagram } from './diagram.js';
import { FieldFormulas } from './field-formulas.js';
import { Trials } from './trials.js';

/** The results of one beam as formulas. Anything beyond the solver's own results is worked out on first use. */
export class Formulas implements SymbolicSolution {
  private readonly fields = new Map<Field, FieldFormulas>();
  private readonly trials: () => Trials;

  constructor(
    readonly beam: SymbolicBeam,
    readonly writer: Writer,
    private readonly solution: Solution,
    private readonly response: Response<Formula>,
    private readonly values: Values,
    readonly found?: SymbolicSolution['found'],
  ) {
    this.trials = lazy(() => {
      const springs = beam.supports.flatMap(({ ky, kr }) => [ky ?? [], kr ?? []].flat());
      const lengths = response.nodes.slice(0, -1).map(({ reach }) => reach);
      const size = response.intervals.reduce((total, one) => total + (one.deflection as Curve).size, 0);
      const positives = [
        ...lengths,
        ...beam.stiffness.map(({ value }) => value),
        ...springs,
        ...this.quadrantMargins(),
      ];
      return new Trials(values, symbolsOf(...quantitiesIn(beam)), positives, size);
    });
  }

  position(at: Rational): Formula {
    return this.response.nodes[this.solution.points.findIndex((point) => point.at.equals(at))]!.at;
  }

  reaction(index: number, component: ReactionComponent): Formula {
    return this.response.reactions[index]![component];
  }

  valueAt(field: Field, at: Rational, side: Side, position: Formula = this.position(at)): Formula {
    const interval = this.response.intervals[intervalAt(this.solution, at, side)]!;
    return interval[field].at(position.sub(interval.from));
  }

  coefficients(field: Field, interval: number): Formula[] {
    return this.response.intervals[interval]![field].coefficients();
  }

  turningPoint(field: Field, point: Ordinate): SymbolicOrdinate | undefined {
    return this.field(field).turningPoint(point);
  }

  zero(field: Field, point: Ordinate): SymbolicOrdinate | undefined {
    return this.field(field).zero(point);
  }

  extreme(field: Field, which: 'max' | 'min'): SymbolicOrdinate | undefined {
    return this.field(field).extreme(which);
  }

  governs(field: Field, which: 'max' | 'min'): Conditions {
    return this.field(field).governs(which);
  }

  keepsItsZeros(field: Field): Conditions {
    return this.field(field).keepsItsZeros();
  }

  assumptions(): readonly Inequality[] {
    return this.trials().assumptions;
  }

  combined(conditions: readonly Conditions[]): Conditions {
    return conditions.includes(undefined)
      ? undefined
      : withoutImplied(
          conditions.flatMap((one) => one!),
          this.trials(),
        );
  }

  sample(formula: Formula): Rational {
    return evaluate(formula, this.values);
  }

  signOf(formula: Formula): number {
    const sign = signOf(this.sample(formula));
    return formula.asNumber || this.trials().all.every((trial) => trial.of(formula) * sign > 0) ? sign : 0;
  }

  /** Every angle stays in its quadrant, so that no sine or cosine changes its sign. */
  private quadrantMargins(): Formula[] {
    const forces = this.response.nodes.flatMap(({ Fx, Fy }) => [Fx, Fy]);
    return [...forces, ...quantitiesIn(this.beam)]
      .flatMap(({ variables }) => variables.flatMap(({ angle }) => angle ?? []))
      .flatMap(({ top, bottom }) => {
        const degrees = Formula.fromPoly(top).div(Formula.fromPoly(bottom));
        const quarters = this.sample(degrees).div(90);
        const [low, high] = [quarters.ceil().sub(1), quarters.floor().add(1)].map((one) => Formula.of(one.mul(90)));
        return [degrees.sub(low!), high!.sub(degrees)];
      });
  }

  private field(field: Field): FieldFormulas {
    if (!this.fields.has(field)) {
      const diagram = new Diagram(field, this.solution, this.response, this.values);
      this.fields.set(field, new FieldFormulas(diagram, this.trials));
    }
    return this.fields.get(field)!;
  }
}
