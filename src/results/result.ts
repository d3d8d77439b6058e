import { Formula } from '../algebra/formula.js';
import { shortSurdOf } from '../algebra/surds.js';
import { isZero, type Rational, toNumber } from '../math/rational.js';
import { approximateReal, exactReal, negateReal, type Real } from '../math/real.js';
import type { Heading } from '../model/beam.js';
import { type Bound, otherBound } from '../model/influence.js';
import type { Measured } from '../model/measured.js';
import type { Setting, SolvedMember } from '../model/member.js';
import type { Conditions } from '../model/symbolic-solution.js';
import type { UnitPowers } from '../model/units.js';

/** A quantity in the file's units and the solver's signs. Nothing is worked out until it is asked for. */
export interface Value {
  /** That of its formula. The coefficient of a polynomial has none. */
  readonly unit?: UnitPowers;
  /** Set where a rounded number went into it, so that a fraction would only look exact. */
  readonly isRounded?: boolean;
  number(): Real;
  /** Nothing where it has no short formula. Throws a `Refusal`. */
  formula(): Formula | undefined;
  /** Only where the formula may not always hold. */
  conditions?(): Conditions;
}

export interface Result extends Value {
  /** A text quotes it by these words, with dots between them: `M.AB.max`. */
  readonly name: readonly string[];
  readonly kind: 'length' | 'place' | 'atNode' | 'field' | 'stress' | 'influence' | 'moving' | 'absolute';
  /** For an influence line, what it is the line of. */
  readonly what?: Measured;
  /** The member or the influence line that it belongs to, and how far along that it is. */
  readonly along?: SolvedMember;
  readonly at?: Value;
  /** Only under moving loads: where the vehicle stands. A lane load alone has none. */
  vehicle?(): { readonly front: Value; readonly heading: Heading } | undefined;
  /** Only for an extreme: the other one of its pair. */
  opposite?(): Result;
  /** The name stands only if this has the same value, as the other side of a point may not. */
  readonly sameAs?: Result;
}

export type Extremes = Readonly<Record<Bound, Result>>;

export function extremesOf(name: readonly string[], extreme: (bound: Bound) => Omit<Result, 'name'>): Extremes {
  const named = (bound: Bound): Result => ({
    ...extreme(bound),
    name: [...name, bound],
    opposite: () => both[otherBound(bound)],
  });
  const both = { max: named('max'), min: named('min') };
  return both;
}

/** A result as a sign convention shows it. Where that turns the sign of V, it also swaps the extremes. */
export function inConvention(result: Result, shearSign: number): Result {
  if (result.what !== 'V' || shearSign > 0) return result;
  const own = result.opposite?.() ?? result;
  return { ...own, name: result.name, number: () => negateReal(own.number()), formula: () => own.formula()?.neg() };
}

/** A zero is exact even where other values are not. */
export function realOf(value: Rational, isExact: boolean): Real {
  return isExact || isZero(value) ? exactReal(value) : approximateReal(toNumber(value));
}

/** Nothing unless the value is truly rational. */
function fractionOf({ number, isRounded }: Value): Rational | undefined {
  const { approx, exact } = number();
  return isRounded && approx !== 0 ? undefined : exact();
}

/** A fraction, or in a structure that has its surds, a short one of those. */
export function exactValueOf(value: Value, { hasSurds }: Pick<Setting, 'hasSurds'>): Formula | undefined {
  const fraction = fractionOf(value);
  if (fraction) return Formula.of(fraction);
  return hasSurds ? shortSurdOf(value.formula(), value.number().approx) : undefined;
}

/** Nothing unless it can be said when the formula holds. Throws a `Refusal`. */
export function statedFormula({ formula, conditions }: Value): Formula | undefined {
  return !conditions || conditions() ? formula() : undefined;
}

/** For a figure's notation, which asks for the formula only if the figure is symbolic. */
export function amountOf({ number, formula }: Value): { value: Real; formula: Value['formula'] } {
  return { value: number(), formula };
}
