import { addFormulas, evaluateFormula, type Formula, multiplyFormulas, scaleFormula } from '../math/formula.js';
import { orderFormula } from '../math/order-formula.js';
import { horner, type Polynomial } from '../math/polynomial.js';
import { fromNumber, isZero, type Rational, signOf, toNumber } from '../math/rational.js';
import type { Real } from '../math/real.js';
import type { Side, SymbolicBeam } from '../model/beam.js';
import type { Field, Ordinate, ReactionComponent, Solution } from '../model/solution.js';
import type { SymbolicOrdinate, SymbolicSolution } from '../model/symbolic-solution.js';
import { intervalAt } from '../model/value-at.js';
import type { LoadCase } from './load-cases.js';
import { growth, type Scales } from './scales.js';

/** The powers of length and of stiffness that turn a force into each field. */
const DIMENSIONS: Readonly<Record<Field, readonly [length: number, stiffness: number]>> = {
  load: [-1, 0],
  N: [0, 0],
  V: [0, 0],
  M: [1, 0],
  slope: [2, -1],
  deflection: [3, -1],
};

/** Relative to a field's size; allows for the rounding of irrational roots and sines. */
const ROUNDING = 1e-11;

/** Adds up load cases, each times its symbols and the powers of length and stiffness that the dimensions ask for. */
export class Superposition implements SymbolicSolution {
  constructor(
    readonly beam: SymbolicBeam,
    private readonly whole: Solution,
    private readonly cases: readonly LoadCase[],
    private readonly scales: Scales,
    private readonly values: ReadonlyMap<string, Rational>,
    readonly found?: SymbolicSolution['found'],
  ) {}

  get isProportional(): boolean {
    return this.cases.length <= 1;
  }

  distance(value: Rational): Formula {
    return scaleFormula(this.scales.length, value);
  }

  reaction(index: number, component: ReactionComponent): Formula {
    const field = ({ Fx: 'N', Fy: 'V', Mz: 'M' } as const)[component];
    return this.total(field, (solution) => solution.reactions[index]![component]);
  }

  valueAt(field: Field, at: Rational, side: Side): Formula {
    return this.valueIn(field, intervalAt(this.whole, at, side), at);
  }

  coefficients(field: Field, interval: number): Formula[] {
    const lists = new Map(
      this.cases.map(({ solution }) => [solution, solution.intervals[interval]![field].coefficients()]),
    );
    const length = Math.max(0, ...[...lists.values()].map((list) => list.length));
    return Array.from({ length }, (_, power) => this.total(field, (solution) => lists.get(solution)![power], -power));
  }

  turningPoint(field: Field, point: Ordinate): SymbolicOrdinate | undefined {
    const isFixed = this.vanishes(point.at, point.interval, (solution) =>
      solution.intervals[point.interval]![field].derivative(),
    );
    return isFixed ? this.ordinate(field, point) : undefined;
  }

  zero(field: Field, point: Ordinate): Formula | undefined {
    const at = point.at.exact();
    const sides = at ? [intervalAt(this.whole, at, 'left'), intervalAt(this.whole, at, 'right')] : [point.interval];
    const isFixed = sides.every((side) =>
      this.vanishes(point.at, side, (solution) => solution.intervals[side]![field]),
    );
    return isFixed ? this.place(point) : undefined;
  }

  extreme(field: Field, which: 'max' | 'min'): SymbolicOrdinate | undefined {
    const point = this.whole.keyPoints(field)[which];
    const t = rationalNear(point.at).sub(this.whole.intervals[point.interval]!.from);
    // A sum peaks at one place for every ratio of its parts only if each part peaks there.
    const isFixed = this.cases.every(({ weight, solution }) => {
      const { max, min } = solution.keyPoints(field);
      const reversed = signOf(evaluateFormula([weight], this.values)) < 0;
      const peak = (which === 'max') === reversed ? min : max;
      const miss = solution.intervals[point.interval]![field].realAt(t).approx - peak.value.approx;
      return Math.abs(miss) <= ROUNDING * Math.max(Math.abs(max.value.approx), Math.abs(min.value.approx));
    });
    return isFixed ? this.ordinate(field, point) : undefined;
  }

  private total(field: Field, share: (solution: Solution) => Rational | undefined, lengthPower: number = 0): Formula {
    const terms = this.cases.flatMap(({ weight, solution }) => {
      const coefficient = share(solution);
      if (!coefficient || isZero(coefficient)) return [];
      return [isExact(solution, field) ? { ...weight, coefficient } : { ...weight, coefficient, approximate: true }];
    });
    const [length, stiffness] = DIMENSIONS[field];
    return orderFormula(multiplyFormulas(addFormulas(terms), growth(this.scales, length + lengthPower, stiffness)));
  }

  private valueIn(field: Field, interval: number, at: Rational): Formula {
    const t = at.sub(this.whole.intervals[interval]!.from);
    return this.total(field, (solution) => solution.intervals[interval]![field].at(t));
  }

  private ordinate(field: Field, point: Ordinate): SymbolicOrdinate {
    const value = this.valueIn(field, point.interval, rationalNear(point.at));
    return { at: this.place(point), value: point.at.exact() ? value : approximately(value) };
  }

  private place(point: Ordinate): Formula {
    const at = this.distance(rationalNear(point.at));
    return point.at.exact() ? at : approximately(at);
  }

  /** Whether a polynomial of every case is zero at one place, which then is a zero whatever the ratio of the loads. */
  private vanishes(at: Real, interval: number, polynomialOf: (solution: Solution) => Polynomial): boolean {
    const { from, to } = this.whole.intervals[interval]!;
    const t = rationalNear(at).sub(from);
    return this.cases.every(({ solution }) => {
      const polynomial = polynomialOf(solution);
      const size = horner(polynomial.toNumbers().map(Math.abs), toNumber(to.sub(from)));
      return Math.abs(polynomial.realAt(t).approx) <= ROUNDING * size;
    });
  }
}

function isExact(solution: Solution, field: Field): boolean {
  return field === 'load' || solution.isExact[field === 'N' ? 'axial' : 'bending'];
}

function rationalNear(value: Real): Rational {
  return value.exact() ?? fromNumber(value.approx);
}

function approximately(formula: Formula): Formula {
  return formula.map((term) => ({ ...term, approximate: true }));
}
