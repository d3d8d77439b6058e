import { Curve } from '../../algebra/arithmetic.js';
import { within } from '../../algebra/budget.js';
import type { Trial, Values } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import { rootNear } from '../../algebra/roots.js';
import { cleanValue, derivativeOf, floatRoots } from '../../math/float-roots.js';
import { lazy } from '../../math/lazy.js';
import { horner } from '../../math/polynomial.js';
import { isZero, toNumber, ZERO } from '../../math/rational.js';
import type { AnyField, KeyPoints, Ordinate, Solution } from '../../model/solution.js';
import type { Response } from '../response.js';
import type { Margin } from './conditions.js';

/** A place in an interval, and the field's value there. */
export interface Spot {
  readonly interval: number;
  /** The distance from the start of the interval. */
  readonly offset: Formula;
  readonly at: Formula;
  readonly value: Formula;
}

/** A field over one interval, in doubles, for one set of values of the symbols. */
interface Piece {
  readonly coefficients: readonly number[];
  readonly length: number;
}

/** A root that would take more algebra than this has no formula that anyone could use. */
const STEPS_FOR_A_ROOT = 150_000;
/** The same goes for a root of an equation that is not linear and has more terms than this. */
const MOST_TERMS_IN_EQUATION = 40;

/** One field along the whole beam: its formulas, and its shape for any values of the symbols. */
export class Diagram {
  readonly keyPoints: KeyPoints;
  readonly curves: readonly Curve[];
  private readonly pieces = new Map<Trial, Piece[]>();
  private readonly ranges = new Map<Trial, { min: number; max: number }>();
  private readonly margins = new Map<string, Margin[]>();
  private readonly roots = new Map<string, Spot | undefined>();

  constructor(
    private readonly field: AnyField,
    private readonly solution: Solution,
    private readonly response: Response<Formula>,
    private readonly values: Values,
  ) {
    this.keyPoints = solution.keyPoints(field);
    this.curves = response.intervals.map((interval) => new Curve(interval[field].coefficients()));
  }

  lengthOf(interval: number): Formula {
    return this.response.nodes[interval]!.reach;
  }

  piecesAt(trial: Trial): Piece[] {
    if (!this.pieces.has(trial)) {
      const piece = (curve: Curve, interval: number): Piece => ({
        coefficients: curve.coefficients().map((one) => trial.of(one)),
        length: trial.of(this.lengthOf(interval)),
      });
      this.pieces.set(trial, this.curves.map(piece));
    }
    return this.pieces.get(trial)!;
  }

  /** Where the field itself (order 0) or its derivative (order 1) is zero, near an ordinate of the numeric solution. */
  root(order: 0 | 1, { at, interval }: Ordinate): Spot | undefined {
    const key = `${order} ${interval} ${at.approx}`;
    if (!this.roots.has(key)) {
      const curve = order === 0 ? this.curves[interval]! : this.curves[interval]!.derivative();
      const find = (): Spot | undefined => {
        const offset = this.offsetOfRoot(curve, interval, at.approx);
        return offset && this.spot(interval, offset, order === 0 ? Formula.ZERO : undefined);
      };
      this.roots.set(
        key,
        within(STEPS_FOR_A_ROOT, find, () => undefined),
      );
    }
    return this.roots.get(key);
  }

  /** An end of an interval. If the root of that `order` is there only by chance, the root's formula is the true one. */
  end(ordinate: Ordinate, order: 0 | 1): Spot | undefined {
    const { interval } = ordinate;
    const isStart = ordinate.at.approx === this.keyPoints.ends[interval]!.start.at.approx;
    const offset = isStart ? Formula.ZERO : this.lengthOf(interval);
    const { from, to, [this.field]: numbers } = this.solution.intervals[interval]!;
    const isRoot =
      order === 0 ? ordinate.value.approx === 0 : isZero(numbers.derivative().at(isStart ? ZERO : to.sub(from)));
    const curve = order === 0 ? this.curves[interval]! : this.curves[interval]!.derivative();
    const isByChance = isRoot && !curve.at(offset).isZero;
    return (
      (isByChance ? this.root(order, ordinate) : undefined) ??
      (isByChance && order === 0 ? undefined : this.spot(interval, offset))
    );
  }

  /** The values at the ends of an interval of the field, or of its derivative of some order. */
  endMargins(interval: number, order: number): Margin[] {
    const key = `${interval} ${order}`;
    if (!this.margins.has(key)) {
      const curve = lazy(() =>
        Array.from({ length: order }).reduce<Curve>((one) => one.derivative(), this.curves[interval]!),
      );
      const atEnd = (end: 0 | 1): Margin => ({
        at: (trial) => {
          const { coefficients, length } = this.piecesAt(trial)[interval]!;
          let derivative = coefficients;
          for (let step = 0; step < order; step++) derivative = derivativeOf(derivative);
          return cleanValue(derivative, end * length);
        },
        formula: lazy(() => curve().at(end ? this.lengthOf(interval) : Formula.ZERO)),
      });
      this.margins.set(key, [atEnd(0), atEnd(1)]);
    }
    return this.margins.get(key)!;
  }

  /** The least and the greatest value along the beam. */
  rangeAt(trial: Trial): { min: number; max: number } {
    if (!this.ranges.has(trial)) {
      const values: number[] = [];
      for (const { coefficients, length } of this.piecesAt(trial)) {
        for (const t of [0, length, ...floatRoots(derivativeOf(coefficients), length)])
          values.push(horner(coefficients, t));
      }
      this.ranges.set(trial, { min: Math.min(...values), max: Math.max(...values) });
    }
    return this.ranges.get(trial)!;
  }

  /** How often the field passes through zero without a jump. */
  zeroCountAt(trial: Trial): number {
    const pieces = this.piecesAt(trial);
    const size = Math.max(...pieces.map(({ coefficients, length }) => horner(coefficients.map(Math.abs), length)));
    const isNought = (value: number): boolean => Math.abs(value) <= 1e-12 * size;
    return pieces.reduce((count, { coefficients, length }, index) => {
      const before = pieces[index - 1];
      const crossesAtStart =
        before &&
        isNought(horner(before.coefficients, before.length)) &&
        isNought(horner(coefficients, 0)) &&
        horner(before.coefficients, 0.9999 * before.length) * horner(coefficients, 0.0001 * length) < 0;
      return count + floatRoots(coefficients, length).length + (crossesAtStart ? 1 : 0);
    }, 0);
  }

  private spot(interval: number, offset: Formula, value: Formula = this.curves[interval]!.at(offset)): Spot {
    return { interval, offset, value, at: this.response.nodes[interval]!.at.add(offset) };
  }

  /** A root with no closed form may still be a fixed share of its interval, of its span or of the whole beam. */
  private offsetOfRoot(curve: Curve, interval: number, near: number): Formula | undefined {
    const isLong = curve.coefficients().length > 2 && curve.size > MOST_TERMS_IN_EQUATION;
    if (isLong && !this.solution.intervals[interval]!.isApproximate) return undefined;
    const { nodes } = this.response;
    const last = nodes.length - 1;
    const before = Math.max(
      0,
      nodes.findLastIndex(({ support }, index) => support && index <= interval),
    );
    const after = nodes.findIndex(({ support }, index) => index > interval && (support || index === last));
    const portions = new Map(
      (
        [
          [interval, interval + 1],
          [before, after],
          [0, last],
        ] as const
      ).map((ends) => [ends.join(), ends]),
    );
    for (const [first, second] of portions.values()) {
      const shift = nodes[first]!.at.sub(nodes[interval]!.at);
      const distance = near - toNumber(this.solution.intervals[first]!.from);
      const root = rootNear(curve.shifted(shift), distance, nodes[second]!.at.sub(nodes[first]!.at), this.values);
      if (root) return root.add(shift);
    }
    return undefined;
  }
}
