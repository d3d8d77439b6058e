import type { Formula } from '../math/formula.js';
import type { Rational } from '../math/rational.js';
import type { Side, SymbolicBeam } from './beam.js';
import type { Field, Ordinate, ReactionComponent } from './solution.js';

export interface SymbolicOrdinate {
  readonly at: Formula;
  readonly value: Formula;
}

/** A solution's numbers as formulas that hold for any values of the symbols. Signs are the solver's. */
export interface SymbolicSolution {
  readonly beam: SymbolicBeam;
  /** The unknown of `find` in the other symbols. `beam` and the results have it filled in. */
  readonly found?: { readonly symbol: string; readonly value: Formula };
  /** Whether the whole loading goes with one product of symbols, so that no result depends on a ratio of loads. */
  readonly isProportional: boolean;
  /** A position or a length along the beam, as a multiple of the length symbol. */
  distance(value: Rational): Formula;
  /** `index` counts in `Solution.reactions`. */
  reaction(index: number, component: ReactionComponent): Formula;
  /** A field at a position that the geometry fixes. At an end of the beam, the value just inside. */
  valueAt(field: Field, at: Rational, side: Side): Formula;
  /** A field over one interval, in ascending powers of x − `from`. */
  coefficients(field: Field, interval: number): readonly Formula[];
  /** One of the field's turning points; nothing where its place depends on the ratio of two loads. */
  turningPoint(field: Field, point: Ordinate): SymbolicOrdinate | undefined;
  /** The place of one of the field's zeros; nothing where it depends on the ratio of two loads. */
  zero(field: Field, point: Ordinate): Formula | undefined;
  /**
   * The field's greatest or least value, while each symbol keeps its sign; nothing where the ratio of two loads decides
   * where that is.
   */
  extreme(field: Field, which: 'max' | 'min'): SymbolicOrdinate | undefined;
}
