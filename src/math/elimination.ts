import type { Arithmetic, Scalar } from './arithmetic.js';
import type { LinearForm } from './linear-system.js';
import { valueOfForm } from './linear-system.js';

/** What elimination needs of a field. */
export type Zeros<T> = Pick<Arithmetic<T>, 'zero' | 'one' | 'isZero'>;

/** All solutions of some equations: `particular` plus any multiples of the `modes`. */
export interface GeneralSolution<T> {
  readonly particular: readonly T[];
  readonly modes: readonly (readonly T[])[];
  /** The indices of the equations that contradict the others. If there are any, there is no solution. */
  readonly contradictions: readonly number[];
}

export type Eliminate<T> = (equations: readonly LinearForm<T>[], unknowns: number) => GeneralSolution<T>;

/** Makes every form zero, for any number of equations of any rank. */
export function eliminate<T extends Scalar<T>>(
  equations: readonly LinearForm<T>[],
  unknowns: number,
  field: Zeros<T>,
): GeneralSolution<T> {
  const system = new FactoredSystem(
    equations.map(({ terms }) => terms),
    unknowns,
    field,
  );
  const { values, contradictions } = system.solve(equations.map(({ constant }) => constant));
  return { particular: values, modes: system.free.map((unknown) => system.mode(unknown)), contradictions };
}

export class SingularSystem extends RangeError {}

/** The same for as many equations as unknowns, which must have just one solution. */
export function onlySolution<T extends Scalar<T>>(equations: readonly LinearForm<T>[], field: Zeros<T>): readonly T[] {
  const { particular, modes } = eliminate(equations, equations.length, field);
  if (modes.length > 0) throw new SingularSystem('The system of equations is singular.');
  return particular;
}

type Terms<T> = LinearForm<T>['terms'];

/** One row solved for one unknown. */
interface Step<T> {
  readonly row: number;
  readonly unknown: number;
  /** The unknown is the row's constant times this, plus `terms` in the unknowns that are eliminated after it. */
  readonly factor: T;
  readonly terms: Terms<T>;
  /** The coefficient that the unknown then had in each other row. */
  readonly uses: ReadonlyMap<number, T>;
}

/**
 * The left sides of some equations, eliminated once for any constants. Each step takes the pivot that fills in the
 * fewest terms (Markowitz's rule), so a sparse system stays sparse in whatever order it is given.
 */
export class FactoredSystem<T extends Scalar<T>> {
  /** The unknowns that the equations leave open. */
  readonly free: readonly number[];
  private readonly steps: Step<T>[] = [];
  /** The rows that follow from the others, or contradict them. */
  private readonly spare: readonly number[];

  constructor(
    equations: readonly Terms<T>[],
    private readonly unknowns: number,
    private readonly field: Zeros<T>,
  ) {
    const rows = new Map(equations.map((terms, row) => [row, new Map(terms)]));
    const rowsWith = Array.from({ length: unknowns }, () => new Set<number>());
    for (const [row, terms] of rows) for (const unknown of terms.keys()) rowsWith[unknown]!.add(row);
    for (let next = bestPivot(rows, rowsWith); next; next = bestPivot(rows, rowsWith)) {
      this.steps.push(this.pivot(next.row, next.unknown, rows, rowsWith));
    }
    const solved = new Set(this.steps.map(({ unknown }) => unknown));
    this.free = [...rowsWith.keys()].filter((unknown) => !solved.has(unknown));
    this.spare = [...rows.keys()];
  }

  /** The solution in which the free unknowns are zero. */
  solve(constants: readonly T[]): { values: T[]; contradictions: number[] } {
    const { isZero, zero } = this.field;
    const rest = [...constants];
    const values: T[] = Array(this.unknowns).fill(zero);
    for (const { row, unknown, factor, uses } of this.steps) {
      if (isZero(rest[row]!)) continue;
      values[unknown] = rest[row]!.mul(factor);
      for (const [other, coefficient] of uses) rest[other] = rest[other]!.add(coefficient.mul(values[unknown]));
    }
    return { values: this.backSubstitute(values), contradictions: this.spare.filter((row) => !isZero(rest[row]!)) };
  }

  /** The solution for no constants in which one free unknown is 1. */
  mode(free: number): T[] {
    return this.backSubstitute(Array(this.unknowns).fill(this.field.zero).with(free, this.field.one));
  }

  private backSubstitute(values: T[]): T[] {
    for (const { unknown, terms } of this.steps.toReversed()) {
      values[unknown] = valueOfForm({ terms, constant: values[unknown]! }, values, this.field);
    }
    return values;
  }

  /** Takes a row out of `rows`, and its unknown out of all the others. */
  private pivot(
    row: number,
    unknown: number,
    rows: Map<number, Map<number, T>>,
    rowsWith: readonly Set<number>[],
  ): Step<T> {
    const terms = rows.get(row)!;
    const factor = terms.get(unknown)!.inverse().neg();
    rows.delete(row);
    for (const other of terms.keys()) rowsWith[other]!.delete(row);
    terms.delete(unknown);
    for (const [other, coefficient] of terms) terms.set(other, coefficient.mul(factor));

    const uses = new Map([...rowsWith[unknown]!].map((index) => [index, rows.get(index)!.get(unknown)!]));
    for (const [index, multiple] of uses) {
      const target = rows.get(index)!;
      target.delete(unknown);
      for (const [other, coefficient] of terms) {
        const product = coefficient.mul(multiple);
        const total = target.get(other)?.add(product) ?? product;
        if (this.field.isZero(total)) target.delete(other);
        else target.set(other, total);
        rowsWith[other]![target.has(other) ? 'add' : 'delete'](index);
      }
    }
    return { row, unknown, factor, terms, uses };
  }
}

function bestPivot<T>(
  rows: ReadonlyMap<number, Terms<T>>,
  rowsWith: readonly ReadonlySet<number>[],
): { row: number; unknown: number } | undefined {
  let best: { row: number; unknown: number; fill: number } | undefined;
  for (const [row, terms] of rows) {
    for (const unknown of terms.keys()) {
      const fill = (terms.size - 1) * (rowsWith[unknown]!.size - 1);
      if (fill === 0) return { row, unknown };
      if (!best || fill < best.fill) best = { row, unknown, fill };
    }
  }
  return best;
}
