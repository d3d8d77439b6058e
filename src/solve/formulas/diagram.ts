import { Curve } from '../../algebra/arithmetic.js';
import { within } from '../../algebra/budget.js';
import type { Values } from '../../algebra/evaluate.js';
import { evaluate, inDecimals, symbolsOf } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import { fromMonomials, monomialsOf } from '../../algebra/poly.js';
import { rootNear } from '../../algebra/roots.js';
import { lazy } from '../../math/lazy.js';
import { isZero, rational, signOf, toNumber, ZERO } from '../../math/rational.js';
import type { AnyField, KeyPoints, MemberSolution, Ordinate } from '../../model/solution.js';
import { peakOf } from '../../model/value-at.js';
import type { Response } from '../response.js';

/** A place in an interval, and the field's value there. */
export interface Spot {
  readonly interval: number;
  /** The distance from the start of the interval. */
  readonly offset: Formula;
  readonly at: Formula;
  readonly value: Formula;
}

/** A root that would take more algebra than this has no formula that anyone could use. */
const STEPS_FOR_A_ROOT = 150_000;
/** The same goes for a root of an equation that is not linear and has more terms than this. */
const MOST_TERMS_IN_EQUATION = 40;
/** The share of a field's size that a decimal may be wrong by. */
const ROUNDING = 1e-13;

/** One field along the whole beam: its formulas, and those of its roots. */
export class Diagram {
  readonly keyPoints: KeyPoints;
  readonly curves: readonly Curve[];
  private readonly roots = new Map<string, Spot | undefined>();

  /** If the symbols change only the size of the diagram and the lengths of its intervals: a positive measure of that size. */
  readonly amplitude: () => Formula | undefined = lazy(() =>
    within(
      STEPS_FOR_A_ROOT,
      () => this.findAmplitude(),
      () => undefined,
    ),
  );

  constructor(
    private readonly field: AnyField,
    private readonly solution: MemberSolution,
    private readonly response: Response<Formula>,
    private readonly values: Values,
  ) {
    this.keyPoints = solution.keyPoints(field);
    this.curves = response.intervals.map((interval) => new Curve(interval[field].coefficients()));
  }

  lengthOf(interval: number): Formula {
    return this.response.nodes[interval]!.reach;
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

  /** The turning points of an interval that are peaks, or for a `sign` of −1 valleys. An end counts if it is level. */
  peaksIn(interval: number, sign: 1 | -1): Ordinate[] {
    const { from, to, [this.field]: numbers } = this.solution.intervals[interval]!;
    const { start, end } = this.keyPoints.ends[interval]!;
    const all = [start, ...this.keyPoints.turningPoints.filter((point) => point.interval === interval), end];
    const isLevel = (point: Ordinate): boolean =>
      (point !== start && point !== end) || isZero(numbers.derivative().at(point === start ? ZERO : to.sub(from)));
    const isAbove = (point: Ordinate, other?: Ordinate): boolean =>
      !other || sign * (point.value.approx - other.value.approx) > 0;
    return all.filter(
      (point, rank) => isLevel(point) && isAbove(point, all[rank - 1]) && isAbove(point, all[rank + 1]),
    );
  }

  /** A value of the derivative of some order, without the terms that are only the rounding errors of its decimals. */
  cleaned(value: Formula, interval: number, order: number): Formula {
    if (!value.isApproximate) return value;
    const { from, to } = this.solution.intervals[interval]!;
    const noise = Math.max(ROUNDING * peakOf(this.solution, this.field), this.solution.noiseIn(this.field));
    const least = noise / toNumber(to.sub(from)) ** order;
    const terms = monomialsOf(value.numerator).filter((term) => {
      const size = Math.abs(toNumber(evaluate(value.withNumerator(fromMonomials([term])), this.values)));
      return size === 0 || size > least;
    });
    return value.withNumerator(fromMonomials(terms));
  }

  private findAmplitude(): Formula | undefined {
    let first: Formula | undefined;
    let unit = Formula.ONE;
    for (const [interval, curve] of this.curves.entries()) {
      for (const [power, coefficient] of curve.coefficients().entries()) {
        if (coefficient.isZero) continue;
        const term = coefficient.mul(this.lengthOf(interval).pow(power));
        if (!first) [first, unit] = [term, inDecimals(term).inverse()];
        if (symbolsOf(inDecimals(term).mul(unit)).length > 0) return undefined;
      }
    }
    if (!first) return Formula.ONE;
    // The number in front may be a decimal, and is of no account.
    const symbols = first.denominator.reduce(
      (rest, { poly, power }) => rest.div(Formula.fromPoly(poly).pow(power)),
      Formula.fromPoly(first.numerator),
    );
    const sign = signOf(evaluate(symbols, this.values));
    return sign === 0 ? undefined : symbols.times(rational(sign));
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
