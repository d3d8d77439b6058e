import type { Trial } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import { lazy } from '../../math/lazy.js';
import { rational } from '../../math/rational.js';
import type { Ordinate } from '../../model/solution.js';
import type { Conditions, SymbolicOrdinate } from '../../model/symbolic-solution.js';
import type { Margin } from './conditions.js';
import { conditionsFor, marginOf } from './conditions.js';
import type { Diagram, Spot } from './diagram.js';
import type { Trials } from './trials.js';

/** Relative to the size of a field or an interval, what doubles may be wrong by. */
const SLACK = 1e-7;
const DEEPEST_DERIVATIVE = 3;

/** The turning points, zeros and extremes of one field as formulas, each with the conditions under which it holds. */
export class FieldFormulas {
  private readonly extremes = { max: lazy(() => this.findExtreme('max')), min: lazy(() => this.findExtreme('min')) };
  private readonly known = new Map<Ordinate, SymbolicOrdinate | undefined>();

  constructor(
    private readonly diagram: Diagram,
    private readonly trials: () => Trials,
  ) {}

  turningPoint(point: Ordinate): SymbolicOrdinate | undefined {
    return this.root(1, point);
  }

  zero(point: Ordinate): SymbolicOrdinate | undefined {
    return this.root(0, point);
  }

  extreme(which: 'max' | 'min'): SymbolicOrdinate | undefined {
    return this.extremes[which]();
  }

  governs(which: 'max' | 'min'): Conditions {
    const spot = this.spotOf(this.diagram.keyPoints[which], 1);
    if (!spot) return undefined;
    const sign = which === 'max' ? 1 : -1;
    const isGreatest = (trial: Trial): boolean => {
      const { min, max } = this.diagram.rangeAt(trial);
      return this.isInside(spot, trial) && sign * trial.of(spot.value) >= (1 - SLACK) * Math.max(max, -min);
    };
    return this.conditions(isGreatest, () => [
      ...this.gaps(spot, 1),
      ...this.gaps(spot, -1),
      ...this.shapeMargins(spot),
    ]);
  }

  keepsItsZeros(): Conditions {
    const count = this.diagram.keyPoints.zeros.length;
    return this.conditions(
      (trial) => this.diagram.zeroCountAt(trial) === count,
      () => this.shapeMargins(),
    );
  }

  private root(order: 0 | 1, point: Ordinate): SymbolicOrdinate | undefined {
    if (!this.known.has(point)) {
      const spot = this.spotOf(point, order);
      this.known.set(
        point,
        spot &&
          this.ordinate(
            spot,
            (trial) => this.isInside(spot, trial),
            () => this.shapeMargins(spot),
          ),
      );
    }
    return this.known.get(point);
  }

  private findExtreme(which: 'max' | 'min'): SymbolicOrdinate | undefined {
    const spot = this.spotOf(this.diagram.keyPoints[which], 1);
    if (!spot) return undefined;
    const isExtreme = (trial: Trial): boolean => {
      const range = this.diagram.rangeAt(trial);
      const miss = Math.abs(trial.of(spot.value) - range[which]);
      return this.isInside(spot, trial) && miss <= SLACK * Math.max(range.max, -range.min);
    };
    return this.ordinate(spot, isExtreme, () => [...this.gaps(spot, 1), ...this.shapeMargins(spot)]);
  }

  private ordinate({ at, value }: Spot, holds: (trial: Trial) => boolean, margins: () => Margin[]): SymbolicOrdinate {
    return { at, value, conditions: lazy(() => this.conditions(holds, margins)) };
  }

  private conditions(holds: (trial: Trial) => boolean, margins: () => Margin[]): Conditions {
    return conditionsFor(holds, margins, this.trials());
  }

  private spotOf(ordinate: Ordinate, order: 0 | 1): Spot | undefined {
    const { start, end } = this.diagram.keyPoints.ends[ordinate.interval]!;
    const isAtEnd = [start, end].some(({ at }) => at.approx === ordinate.at.approx);
    return isAtEnd ? this.diagram.end(ordinate, order) : this.diagram.root(order, ordinate);
  }

  private isInside({ interval, offset }: Spot, trial: Trial): boolean {
    const share = trial.of(offset) / this.diagram.piecesAt(trial)[interval]!.length;
    return share >= -SLACK && share <= 1 + SLACK;
  }

  /** The values of the field at the ends of the intervals and at its turning points. */
  private peaks(): Margin[] {
    const { curves, keyPoints } = this.diagram;
    const turns = keyPoints.turningPoints.flatMap((point) => this.diagram.root(1, point)?.value ?? []);
    return [...curves.flatMap((_, interval) => this.diagram.endMargins(interval, 0)), ...turns.map(marginOf)];
  }

  /** How far a value is from each of the other peaks, or with a negative `sign` from their opposites. */
  private gaps({ value }: Spot, sign: 1 | -1): Margin[] {
    return this.peaks().map((peak) => ({
      at: (trial) => trial.of(value) - sign * peak.at(trial),
      formula: () => value.sub(peak.formula().times(rational(sign))),
    }));
  }

  /** While these keep their signs, no zero or turning point comes, goes or leaves its interval. */
  private shapeMargins(spot?: Spot): Margin[] {
    const { curves } = this.diagram;
    const orders = Array.from({ length: DEEPEST_DERIVATIVE }, (_, index) => index + 1);
    const slopes = orders.flatMap((order) => curves.flatMap((_, interval) => this.diagram.endMargins(interval, order)));
    if (!spot) return [...this.peaks(), ...slopes];
    const radicands = spot.offset.variables.flatMap(({ radicand }) => (radicand ? [Formula.fromPoly(radicand)] : []));
    const room = [spot.offset, this.diagram.lengthOf(spot.interval).sub(spot.offset)];
    return [...this.peaks(), ...slopes, ...[...radicands, ...room].map(marginOf)];
  }
}
