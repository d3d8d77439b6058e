import { formulaText } from '../math/formula-text.js';
import { fractionText } from '../math/rational.js';
import type { Real } from '../math/real.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { BeamKind, Solution } from '../model/solution.js';
import { type Notation, numericNotation, type ResultField } from './notation.js';
import { symbolicNotation } from './symbolic-notation.js';

/** One entry for each field. A beam that only the balance of its loads holds has no slope or deflection. */
export interface PerField<T> {
  readonly N: T;
  readonly V: T;
  readonly M: T;
  readonly slope?: T;
  readonly deflection?: T;
}

/**
 * A solved beam as plain data: a line of `beamfig solve --json`. Signs never depend on `figure`: x right, y up,
 * Mz counter-clockwise, N tension, M sagging, V = dM/dx, deflection up.
 */
export interface Results<Value = number> {
  readonly file: string;
  readonly units: { readonly length: string; readonly force: string };
  readonly length: Value;
  readonly kind: BeamKind;
  readonly indeterminacy: number;
  /** The unknown of `find`. */
  readonly found?: { readonly symbol: string; readonly value: Value };
  readonly reactions: readonly {
    readonly name: string;
    readonly at: Value;
    readonly Fx: Value;
    readonly Fy: Value;
    readonly Mz: Value;
  }[];
  /** Coefficients ascend in powers of x − `from`. Without `EI`, slope and deflection are for EI = 1. */
  readonly intervals: readonly ({ readonly from: Value; readonly to: Value } & PerField<readonly Value[]>)[];
  readonly extremes: PerField<Readonly<Record<'max' | 'min', { readonly at: Value; readonly value: Value }>>>;
  readonly zeroShear: readonly Value[];
  readonly contraflexure: readonly Value[];
}

export interface ResultOptions {
  /** Rational results as strings, such as `"625/14"`. */
  readonly exact?: boolean;
  /** Results as formulas in the names of `let`, such as `"w*L^2/8"`; `null` where no one formula holds. */
  readonly symbolic?: boolean;
}

/** Throws a `BeamError` where formulas are asked of a beam that has none. */
export function resultsOf(solved: SolvedBeam, { exact, symbolic }: ResultOptions): Results<number | string | null> {
  if (symbolic)
    return collect(
      solved,
      symbolicNotation(solved, (formula) => (formula ? formulaText(formula) : null)),
    );
  return collect(
    solved,
    numericNotation(solved, (value) => (exact ? exactText(value) : undefined) ?? value.approx),
  );
}

export function exactText(value: Real): string | undefined {
  const exact = value.exact();
  return exact && fractionText(exact);
}

export function fieldsOf(solution: Solution): ResultField[] {
  return solution.hasDeflection ? ['N', 'V', 'M', 'slope', 'deflection'] : ['N', 'V', 'M'];
}

export function collect<V>({ file, solution, found }: SolvedBeam, notation: Notation<V>): Results<V> {
  const perField = <T>(entry: (field: ResultField) => T): PerField<T> =>
    Object.fromEntries(fieldsOf(solution).map((field) => [field, entry(field)])) as Record<ResultField, T>;
  const crossings = (field: ResultField): V[] =>
    solution.keyPoints(field).zeros.map((point) => notation.crossing(field, point));
  const { units, length } = solution.beam;

  return {
    file: file.name,
    units: { length: units.length, force: units.force },
    length: notation.distance(length),
    kind: solution.kind,
    indeterminacy: solution.redundants.bending + solution.redundants.axial,
    ...(found && { found: { symbol: found.symbol, value: notation.found(found.value) } }),
    reactions: solution.reactions.map(({ name, at }, index) => ({
      name,
      at: notation.distance(at),
      Fx: notation.reaction(index, 'Fx'),
      Fy: notation.reaction(index, 'Fy'),
      Mz: notation.reaction(index, 'Mz'),
    })),
    intervals: solution.intervals.map(({ from, to }, index) => ({
      from: notation.distance(from),
      to: notation.distance(to),
      ...perField((field) => {
        const coefficients = notation.coefficients(field, index);
        return coefficients.length > 0 ? coefficients : [notation.zero];
      }),
    })),
    extremes: perField((field) => ({ max: notation.extreme(field, 'max'), min: notation.extreme(field, 'min') })),
    zeroShear: crossings('V'),
    contraflexure: crossings('M'),
  };
}
