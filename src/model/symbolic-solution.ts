import type { Formula } from '../algebra/formula.js';
import type { Inequality, Writer } from '../algebra/writer.js';
import type { Rational } from '../math/rational.js';
import type { Load, Side, SymbolicBeam } from './beam.js';
import type { AnyField, Ordinate, ReactionComponent } from './solution.js';

/** The symbol that slopes and deflections carry where the file gives no stiffness. */
export const UNIFORM_STIFFNESS = 'EI';

/**
 * When a formula holds, given that the points keep their order. An empty list means always. There is no list if the
 * formula holds for proportions like those of the sample numbers, but no inequality says how far.
 */
export type Conditions = readonly Inequality[] | undefined;

export interface SymbolicOrdinate {
  readonly at: Formula;
  readonly value: Formula;
  conditions(): Conditions;
}

/** What holds for all the formulas of one structure. */
export interface Algebra {
  readonly writer: Writer;
  /** In the order of the structure's own loads. */
  readonly loads: readonly Load<Formula>[];
  /** The order of the points and the signs of the symbols, which every formula takes for granted. */
  assumptions(): readonly Inequality[];
  /** Several conditions as one list, without those that add nothing. */
  combined(conditions: readonly Conditions[]): Conditions;
  /** A formula's value for the sample numbers. */
  sample(formula: Formula): Rational;
  /** The sign that a formula is proved to have whatever the symbols are. Otherwise 0. */
  signOf(formula: Formula): number;
}

/** A solution's numbers as formulas, for the case that the sample numbers stand for. Signs are the solver's. */
export interface SymbolicSolution extends Algebra {
  readonly beam: SymbolicBeam;
  /** The unknown of `find` in the other symbols. `beam` and the results have it filled in. */
  readonly found?: { readonly symbol: string; readonly value: Formula };
  /** The formula of a characteristic point. */
  position(at: Rational): Formula;
  /** `index` counts in `Solution.reactions`. */
  reaction(index: number, component: ReactionComponent): Formula;
  /** A field at a characteristic point, or at any place whose `position` is given. At an end, the value just inside. */
  valueAt(field: AnyField, at: Rational, side: Side, position?: Formula): Formula;
  /** A field over one interval, in ascending powers of x − `from`. */
  coefficients(field: AnyField, interval: number): readonly Formula[];
  /** These three give nothing for the root of an equation that has no short solution. */
  turningPoint(field: AnyField, point: Ordinate): SymbolicOrdinate | undefined;
  zero(field: AnyField, point: Ordinate): SymbolicOrdinate | undefined;
  extreme(field: AnyField, which: 'max' | 'min'): SymbolicOrdinate | undefined;
  /** When this extreme is also the greater of the two in size. */
  governs(field: AnyField, which: 'max' | 'min'): Conditions;
  /** When the field is nowhere above a limit, or for `min` nowhere below it. */
  staysWithin(field: AnyField, which: 'max' | 'min', limit: Formula): Conditions;
  /** When a formula is not negative. */
  notNegative(formula: Formula): Conditions;
  /** When the field has just the zeros that it has for the sample numbers. */
  keepsItsZeros(field: AnyField): Conditions;
}
