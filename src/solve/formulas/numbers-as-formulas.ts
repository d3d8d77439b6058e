import { evaluate } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import { plainWriter } from '../../algebra/writer.js';
import type { Rational } from '../../math/rational.js';
import { fromNumber, ONE, signOf, ZERO } from '../../math/rational.js';
import { isPerEI } from '../../model/beam.js';
import { mapBeam } from '../../model/map-beam.js';
import type { AnyField, MemberSolution, Ordinate } from '../../model/solution.js';
import type { Algebra, Conditions, SymbolicOrdinate, SymbolicSolution } from '../../model/symbolic-solution.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import { NO_UNIT } from '../../model/units.js';
import { isNoise, isRational, valueAt } from '../../model/value-at.js';

/** A numeric solution in the form of a symbolic one, so that a worked solution is written in one way for both. */
export function numbersAsFormulas(solution: MemberSolution): SymbolicSolution {
  const result = (field: AnyField, value: Rational): Formula =>
    isRational(solution, field) ? Formula.of(value) : Formula.approximately(value);
  const given = (value: Rational): Formula => result('load', value);
  const stiffness = isPerEI(solution.beam) ? Formula.symbol(UNIFORM_STIFFNESS) : Formula.ONE;
  const withStiffness = (field: AnyField, value: Formula): Formula =>
    field === 'slope' || field === 'deflection' ? value.div(stiffness) : value;
  const inFull = (field: AnyField, value: Rational): Formula => withStiffness(field, result(field, value));
  const ordinate = (field: AnyField, { at, interval }: Ordinate): SymbolicOrdinate => {
    const { from, [field]: piece } = solution.intervals[interval]!;
    const place = at.exact() ?? fromNumber(at.approx);
    const exact = piece.at(place.sub(from));
    const value = isNoise(solution, field, exact) ? ZERO : exact;
    const conditions = (): Conditions => [];
    if (at.exact()) return { at: given(place), value: inFull(field, value), conditions };
    return { at: Formula.approximately(place), value: withStiffness(field, Formula.approximately(value)), conditions };
  };

  // A stiffness with no unit is a multiple of EI.
  const beam = mapBeam(solution.beam, (value, [key], unit) =>
    key === 'EI' && unit === NO_UNIT ? given(value).mul(stiffness) : given(value),
  );

  return {
    beam,
    ...algebraOfNumbers(beam.loads),
    position: given,
    reaction: (index, component) => result(component === 'Fx' ? 'N' : 'V', solution.reactions[index]![component]),
    valueAt: (field, at, side) => inFull(field, valueAt(solution, field, at, side)),
    coefficients: (field, interval) =>
      solution.intervals[interval]![field].coefficients().map((one) => inFull(field, one)),
    turningPoint: ordinate,
    zero: ordinate,
    extreme: (field, which) => ordinate(field, solution.keyPoints(field)[which]),
    governs: () => [],
    notNegative: () => [],
    staysWithin: () => [],
    keepsItsZeros: () => [],
  };
}

/** Plain numbers assume nothing, and have no symbol but EI. */
export function algebraOfNumbers(loads: Algebra['loads']): Algebra {
  const sample = (formula: Formula): Rational => evaluate(formula, new Map([[UNIFORM_STIFFNESS, ONE]]));
  return {
    loads,
    writer: plainWriter(),
    assumptions: () => [],
    combined: () => [],
    sample,
    signOf: (formula) => signOf(sample(formula)),
  };
}
