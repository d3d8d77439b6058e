import type { Formula } from '../algebra/formula.js';
import { toNumber } from '../math/rational.js';
import { messages } from '../messages/index.js';
import type { Text } from '../messages/text.js';
import { CONVENTIONS } from '../model/conventions.js';
import type { FigureOptions } from '../model/figure-options.js';
import type { ReactionComponent } from '../model/solution.js';
import { type Solved, withFigure } from '../model/structure.js';
import type { Algebra, Conditions, SymbolicSolution } from '../model/symbolic-solution.js';
import type { FigureBlock } from './document.js';
import { type Expression, symbol } from './expression.js';
import { FormulaWriter, type Precision, type UnitKind } from './formula-writer.js';

export type InternalForce = 'N' | 'V' | 'M';

export const UNIT_OF: Readonly<Record<InternalForce | ReactionComponent, UnitKind>> = {
  N: 'force',
  V: 'force',
  M: 'moment',
  Fx: 'force',
  Fy: 'force',
  Mz: 'moment',
};

/** How the terms of a sum of forces or moments are written. */
export interface SumStyle {
  /** That of lever arms, sines and cosines. */
  readonly precision: Precision;
  /** 20 × 1, where the lever arm is 1. */
  readonly showsUnitArm: boolean;
  /** R L in place of R × L, for an unknown whose lever arm is a symbol. */
  readonly joinsSymbols: boolean;
}

/** What every step works from. Results are formulas throughout; in a numeric solution they have no symbols. */
export abstract class Working<S extends Solved = Solved> {
  readonly options: FigureOptions;
  readonly write: FormulaWriter;
  abstract readonly sums: SumStyle;
  /** The letters that the author has used. */
  protected abstract readonly taken: ReadonlySet<string>;

  constructor(
    readonly solved: S,
    /** The fields of each member. A beam has one. */
    readonly members: readonly SymbolicSolution[],
    readonly algebra: Algebra,
  ) {
    this.options = solved.file.figure;
    this.write = new FormulaWriter(this.options, solved.file.units, algebra.writer, solved.hasSurds);
  }

  get isSymbolic(): boolean {
    return this.options.values === 'symbolic';
  }

  /** False for a file that defines no names: its symbolic results are plain fractions. */
  get hasSymbols(): boolean {
    return this.isSymbolic && this.solved.file.symbolValues.size > 0;
  }

  /** The first of these letters that the author has not used for something else. */
  freeLetter(...letters: readonly string[]): string {
    return letters.find((letter) => !this.taken.has(letter)) ?? `${letters[0]}′`;
  }

  letterOf(field: InternalForce): string {
    const { axial, shear, moment } = this.options.symbols;
    return { N: axial, V: shear, M: moment }[field];
  }

  fieldSymbol(field: InternalForce, subscript?: string): Expression {
    return symbol(this.letterOf(field), subscript);
  }

  /** Turns the solver's sign into the convention's, and back. */
  signOf(field: InternalForce): 1 | -1 {
    return field === 'V' ? CONVENTIONS[this.options.convention].shearSign : 1;
  }

  /** A formula's value for the numbers in the file. */
  sample(formula: Formula): number {
    return toNumber(this.algebra.sample(formula));
  }

  /** The sign that a formula always has, or 0 if that depends on the symbols. */
  sense(formula: Formula): number {
    return this.algebra.signOf(formula);
  }

  /** "for a > b" */
  condition(conditions: Conditions): Text {
    return messages().working.provided(this.write.conditions(conditions));
  }

  /** The same for several conditions, or nothing where they all always hold. */
  provided(conditions: readonly Conditions[]): Text | undefined {
    if (conditions.every((one) => one?.length === 0)) return undefined;
    return this.condition(this.algebra.combined(conditions));
  }

  /** The heading of a column of values. */
  heading(name: Expression, unitKind: UnitKind): Text {
    return this.hasSymbols ? [name] : [name, ` (${this.write.unit(unitKind)})`];
  }

  /** A value under such a heading. It has the unit that the heading lacks. */
  cell(formula: Formula, unitKind: UnitKind, precision?: Precision): Expression {
    return this.hasSymbols ? this.write.measure(formula, unitKind, precision) : this.write.formula(formula, precision);
  }

  figure(name: string, caption: string, options: Partial<FigureOptions>, subject: S = this.solved): FigureBlock {
    return { kind: 'figure', name, caption, solved: withFigure(subject, options) };
  }
}
