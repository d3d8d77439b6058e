import { integralOf, plusMultiple, preciseRoots, shiftedBy } from '../../math/float-polynomial.js';
import { derivativeOf } from '../../math/float-roots.js';
import { horner } from '../../math/polynomial.js';
import { toNumber } from '../../math/rational.js';
import type { Heading, MovingLoads, Side } from '../../model/beam.js';
import type { Bound, Placement } from '../../model/influence.js';
import { offsetsOf } from '../../model/influence.js';
import type { FloatLine } from './float-line.js';
import { areaBetween, ordinateAt, SAME_PLACE } from './float-line.js';

type Position = Pick<NonNullable<Placement['vehicle']>, 'heading' | 'limit'> & { readonly front: number };

interface Effectual extends Position {
  readonly value: number;
}

/** As the front passes `front`, the effect gains a multiple of a polynomial in the distance from there. */
interface Change {
  readonly front: number;
  readonly factor: number;
  readonly gain: readonly number[];
  /** Whether the gain counts already with the front exactly there. */
  readonly isImmediate: boolean;
}

/** The axles and the patch, in doubles. */
export class Vehicle {
  readonly loads: readonly number[];
  /** How far each axle is behind the front. */
  readonly offsets: readonly number[];
  readonly patch: { readonly value: number; readonly near: number; readonly far: number } | undefined;
  private readonly headings: readonly Heading[];

  constructor(moving: MovingLoads) {
    const { axles, patch } = offsetsOf(moving);
    this.loads = moving.axles.map(toNumber);
    this.offsets = axles.map(toNumber);
    this.patch = patch && {
      value: toNumber(moving.patch!.value),
      near: toNumber(patch.near),
      far: toNumber(patch.far),
    };
    this.headings = moving.heading === 'both' ? ['right', 'left'] : [moving.heading];
  }

  /** The most load that can stand on a stretch of this width. */
  heaviestOn(width: number): number {
    const groups = this.offsets.map((start) =>
      this.loads.reduce(
        (total, load, axle) =>
          this.offsets[axle]! >= start && this.offsets[axle]! <= start + width ? total + load : total,
        0,
      ),
    );
    return Math.max(0, ...groups) + (this.patch?.value ?? 0) * width;
  }

  /** Where each load stands, and what the line has there. */
  placed(
    line: FloatLine,
    { front, heading, limit }: Position,
  ): Pick<NonNullable<Placement['vehicle']>, 'axles' | 'patch'> & { value: number } {
    const behind = (offset: number): number => (heading === 'right' ? front - offset : front + offset);
    const axles = this.offsets.map(behind).map((at) => ({ at, ordinate: ordinateAt(line, at, limit) }));
    const value = axles.reduce((total, { ordinate }, axle) => total + this.loads[axle]! * ordinate, 0);
    if (!this.patch) return { axles, value };
    const [from, to] = [this.patch.near, this.patch.far].map(behind).sort((a, b) => a - b) as [number, number];
    const area = areaBetween(line, from, to);
    return { axles, patch: { from, to, area }, value: value + this.patch.value * area };
  }

  /**
   * The positions with the greatest and the least effect. Between two positions at which some load meets the end of a
   * piece, the effect is one polynomial in the position. So only those ends and its turning points can be the worst.
   */
  worstOn(line: FloatLine, noise: number): Record<Bound, Effectual> {
    const worst: Partial<Record<Bound, Effectual>> = {};
    const consider = (value: number, front: number, heading: Heading, limit?: Side): void => {
      if (!worst.max || value > worst.max.value + noise) worst.max = { value, front, heading, limit };
      if (!worst.min || value < worst.min.value - noise) worst.min = { value, front, heading, limit };
    };
    const { to: length } = line.at(-1)!;
    const jumps = jumpsOf(line);
    for (const heading of this.headings) {
      const stops = stopsOf(this.changes(jumps, heading), SAME_PLACE * length);
      let effect = [0];
      stops.forEach((changes, index) => {
        const { front } = changes[0]!;
        const before = effect[0]!;
        let exactly = before;
        for (const { factor, gain, isImmediate } of changes) {
          effect = plusMultiple(effect, factor, gain);
          if (isImmediate) exactly += factor * (gain[0] ?? 0);
        }
        consider(exactly, front, heading);
        if (index > 0) consider(before, front, heading, 'left');
        const next = stops[index + 1]?.[0]?.front;
        if (next === undefined) return;
        consider(effect[0]!, front, heading, 'right');
        if (mayTurn(effect, next - front)) {
          for (const turn of preciseRoots(derivativeOf(effect), next - front))
            consider(horner(effect, turn), front + turn, heading);
        }
        effect = shiftedBy(effect, next - front);
      });
    }
    // Before it reaches the beam, the vehicle does nothing.
    const [heading] = this.headings as [Heading];
    consider(0, heading === 'right' ? -length / 10 : 1.1 * length, heading);
    return worst as Record<Bound, Effectual>;
  }

  private changes(jumps: readonly Change[], heading: Heading): Change[] {
    const way = heading === 'right' ? 1 : -1;
    const changes: Change[] = [];
    for (const { front, gain, isImmediate } of jumps) {
      for (const [axle, offset] of this.offsets.entries())
        changes.push({ front: front + way * offset, factor: this.loads[axle]!, gain, isImmediate });
      if (!this.patch) continue;
      const { value, near, far } = this.patch;
      changes.push({ front: front + way * near, factor: way * value, gain: integralOf(gain), isImmediate });
      changes.push({ front: front + way * far, factor: -way * value, gain: integralOf(gain), isImmediate });
    }
    return changes;
  }
}

/** What a unit load at the front gains as it passes each end of a piece. */
function jumpsOf(line: FloatLine): Change[] {
  const end = { from: line.at(-1)!.to, coefficients: [], ownsStart: false };
  return [...line, end].map(({ from, coefficients, ownsStart }, index) => {
    const before = line[index - 1];
    const gain = before
      ? plusMultiple(coefficients, -1, shiftedBy(before.coefficients, before.to - before.from))
      : coefficients;
    return { front: from, factor: 1, gain, isImmediate: ownsStart };
  });
}

/** False where the higher terms of a polynomial cannot outweigh its slope within this distance. */
function mayTurn(coefficients: readonly number[], distance: number): boolean {
  let change = 0;
  for (let power = coefficients.length - 1; power >= 2; power--)
    change = (change + power * Math.abs(coefficients[power]!)) * distance;
  return change > Math.abs(coefficients[1] ?? 0);
}

/** The changes from left to right, with those at one position together. */
function stopsOf(changes: Change[], slack: number): Change[][] {
  const stops: Change[][] = [];
  for (const change of changes.sort((a, b) => a.front - b.front)) {
    const last = stops.at(-1);
    if (last && change.front - last[0]!.front <= slack) last.push(change);
    else stops.push([change]);
  }
  return stops;
}
