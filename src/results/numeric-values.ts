import { lazy } from '../math/lazy.js';
import { type Rational, ZERO } from '../math/rational.js';
import { approximateReal, exactReal, type Real } from '../math/real.js';
import type { Influenced } from '../model/beam.js';
import type { ResultField, SolvedBeam, StressKind } from '../model/beam-file.js';
import { BeamError } from '../model/diagnostics.js';
import type { SolvedMember } from '../model/member.js';
import type { Ordinate, ReactionComponent } from '../model/solution.js';
import { greatestStress } from '../model/stresses.js';

/** A solution's values written one way: as numbers, as fractions, as formulas or as cells of a table. */
export interface ResultValues<V> {
  readonly zero: V;
  distance(value: Rational): V;
  reaction(index: number, component: ReactionComponent): V;
  /** Empty where the field is zero. */
  coefficients(field: ResultField, interval: number): V[];
  /** The value just inside one end of an interval. */
  endValue(field: ResultField, interval: number, end: 'start' | 'end'): V;
  extreme(field: ResultField, which: 'max' | 'min'): { readonly at: V; readonly value: V };
  crossing(field: ResultField, point: Ordinate): V;
  found(value: Rational): V;
  /** A result that only numbers can give. */
  number(value: Real): V;
  /** The values of a related beam, written in the same way. */
  ofOther(solved: SolvedBeam, effect: Influenced): ResultValues<V>;
  /** These two are only for a beam with a section. */
  property(name: 'A' | 'I' | 'top' | 'bottom'): V;
  stress(kind: StressKind): { readonly at: V; readonly value: V };
}

/** From this power on, a field's coefficients come from distributed loads alone, which no angle enters. */
const FIRST_RATIONAL_POWER: Readonly<Record<ResultField, number>> = { N: 1, V: 1, M: 2, slope: 3, deflection: 4 };

/** `write` gets an exact value only for results that are truly rational. Throws a `BeamError`. */
export function numericValues<V>(
  { file, solution, found }: SolvedMember & Pick<SolvedBeam, 'found'>,
  write: (value: Real) => V,
): ResultValues<V> {
  if (file.undefinedNames.length > 0) throw new BeamError(file.undefinedNames);
  const { axial, bending } = solution.isExact;
  // An unknown load that was found through an irrational sine or cosine carries it into every result.
  const isFoundExact = !solution.beam.isRounded && (!found || (axial && bending));
  const isExact = (field: ResultField): boolean => isFoundExact && (field === 'N' ? axial : bending);
  const result = (value: Real, exact: boolean = isFoundExact): V =>
    write(exact || value.approx === 0 ? value : approximateReal(value.approx));

  return {
    zero: write(exactReal(ZERO)),
    distance: (value) => result(exactReal(value), !solution.beam.isRounded),
    reaction: (index, component) =>
      result(exactReal(solution.reactions[index]![component]), isExact(component === 'Fx' ? 'N' : 'V')),
    coefficients(field, interval) {
      const polynomial = solution.intervals[interval]![field];
      const exact = lazy(() => polynomial.coefficients());
      return polynomial
        .toNumbers()
        .map((approx, power) =>
          result(
            { approx, exact: () => exact()[power] },
            isExact(field) || (isFoundExact && power >= FIRST_RATIONAL_POWER[field]),
          ),
        );
    },
    endValue: (field, interval, end) => result(solution.keyPoints(field).ends[interval]![end].value),
    extreme(field, which) {
      const { at, value } = solution.keyPoints(field)[which];
      return { at: result(at), value: result(value) };
    },
    crossing: (_field, { at }) => result(at),
    found: (value) => result(exactReal(value)),
    number: (value) => result(value),
    ofOther: (other) => numericValues(other, write),
    property: (name) => result(exactReal(solution.beam.section![name]!), !solution.beam.section!.isRounded),
    stress(what) {
      const { at, value } = greatestStress(solution, { what });
      return { at: result(at), value: result(value) };
    },
  };
}

export function coefficientsOrZero<V>(values: ResultValues<V>, field: ResultField, interval: number): V[] {
  const coefficients = values.coefficients(field, interval);
  return coefficients.length > 0 ? coefficients : [values.zero];
}
