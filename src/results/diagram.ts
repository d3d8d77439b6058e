import { Formula } from '../algebra/formula.js';
import { hasRoundedDigits } from '../math/irrational.js';
import { lazy } from '../math/lazy.js';
import { isZero, type Rational, ZERO } from '../math/rational.js';
import { exactReal, type Real } from '../math/real.js';
import type { Side } from '../model/beam.js';
import type { ResultField } from '../model/beam-file.js';
import type { SolvedMember } from '../model/member.js';
import type { CharacteristicPoint, Ordinate } from '../model/solution.js';
import type { SymbolicOrdinate } from '../model/symbolic-solution.js';
import { LENGTH } from '../model/units.js';
import { isRational, valueAt } from '../model/value-at.js';
import { type Extremes, extremesOf, type Result, realOf, type Value } from './result.js';

/** From this power on, a field's coefficients come from distributed loads alone, which no angle enters. */
const FIRST_RATIONAL_POWER: Readonly<Record<ResultField, number>> = { N: 1, V: 1, M: 2, slope: 3, deflection: 4 };

/** What all the results of one diagram have in common. */
type Common = Required<Pick<Result, 'name' | 'kind' | 'what' | 'unit' | 'along' | 'isRounded'>>;

/** The results along one curve: a field of a member, or an influence line. */
export class Diagram {
  readonly along: SolvedMember;
  readonly extremes: Extremes;

  constructor(
    readonly field: ResultField,
    private readonly common: Common,
  ) {
    this.along = common.along;
    this.extremes = extremesOf(common.name, (bound) => ({
      ...common,
      ...placedValue(
        common,
        () => this.along.solution.keyPoints(field)[bound],
        () => this.along.formulas().extreme(field, bound),
      ),
    }));
  }

  /** `position` is the formula of a place that is no characteristic point. */
  ordinate(at: Rational, side: Side, position?: () => Formula): Result {
    const { solution, formulas } = this.along;
    return {
      ...this.common,
      at: { ...distanceOn(this.along, at), ...(position && { formula: position }) },
      number: () => realOf(valueAt(solution, this.field, at, side), isRational(solution, this.field)),
      formula: () => formulas().valueAt(this.field, at, side, position?.()),
    };
  }

  /** The extremes, and the values at the `points`, with both sides of those that are inside. */
  named(points: readonly CharacteristicPoint[]): Result[] {
    const atPoint = ({ name, at }: CharacteristicPoint): Result[] => {
      const own = [...this.common.name, name];
      const sides = (['left', 'right'] as const)
        .filter((side) => (side === 'left' ? !isZero(at) : !at.equals(this.along.solution.beam.length)))
        .map((side) => ({ ...this.ordinate(at, side), name: [...own, side] }));
      return [{ ...sides[0]!, name: own, sameAs: sides[1] }, ...sides];
    };
    return [this.extremes.max, this.extremes.min, ...points.flatMap(atPoint)];
  }

  /** The places where it changes sign without a jump. */
  zeros(): Value[] {
    const { solution, formulas } = this.along;
    return solution.keyPoints(this.field).zeros.map(
      (zero) =>
        placedValue(
          this.common,
          () => zero,
          () => formulas().zero(this.field, zero),
        ).at,
    );
  }

  /** The value just inside one end of an interval. */
  end(interval: number, end: 'start' | 'end'): Value {
    const { solution } = this.along;
    const { from, to } = solution.intervals[interval]!;
    const ordinate = end === 'start' ? this.ordinate(from, 'right') : this.ordinate(to, 'left');
    return { ...ordinate, number: () => solution.keyPoints(this.field).ends[interval]![end].value };
  }

  /** In ascending powers, and at least one. The formulas may have more terms than the sample numbers give. */
  coefficients(interval: number, inSymbols: boolean): Value[] {
    const { solution } = this.along;
    const polynomial = solution.intervals[interval]![this.field];
    const numbers = lazy(() => polynomial.toNumbers());
    const fractions = lazy(() => polynomial.coefficients());
    const formulas = lazy(() => this.along.formulas().coefficients(this.field, interval));
    const firstExact = isRational(solution, this.field) ? 0 : FIRST_RATIONAL_POWER[this.field];
    return Array.from({ length: (inSymbols ? formulas() : numbers()).length || 1 }, (_, power) => ({
      isRounded: this.common.isRounded || power < firstExact,
      number: () => ({ approx: numbers()[power] ?? 0, exact: () => fractions()[power] ?? ZERO }),
      formula: () => formulas()[power] ?? Formula.ZERO,
    }));
  }
}

/** How far a characteristic point is along a member. */
export function distanceOn({ solution, formulas }: SolvedMember, at: Rational): Value {
  return {
    unit: LENGTH,
    isRounded: solution.beam.isRounded && hasRoundedDigits(at),
    number: () => exactReal(at),
    formula: () => formulas().position(at),
  };
}

/** A value whose place is found with it, so that the two formulas hold under the same conditions. */
export function placedValue(
  { isRounded }: Pick<Value, 'isRounded'>,
  inNumbers: () => Pick<Ordinate, 'at' | 'value'>,
  inSymbols: () => SymbolicOrdinate | undefined,
): Value & { at: Value } {
  const [numbers, formulas] = [lazy(inNumbers), lazy(inSymbols)];
  const conditions = lazy(() => formulas()?.conditions());
  const part = (key: 'at' | 'value'): Value => ({
    isRounded,
    number: (): Real => numbers()[key],
    formula: () => formulas()?.[key],
    conditions,
  });
  return { ...part('value'), at: { ...part('at'), ...(isRounded && unlessRounded(() => numbers().at)), unit: LENGTH } };
}

/** Among rounded results, a place such as the end of a bar of 4 m is still exact. */
function unlessRounded(place: () => Real): Pick<Value, 'isRounded' | 'number'> {
  const exact = (): Rational | undefined => {
    const value = place().exact();
    return value && !hasRoundedDigits(value) ? value : undefined;
  };
  return { isRounded: false, number: () => ({ approx: place().approx, exact }) };
}
