import { derivativeOf, floatRoots } from '../../math/float-roots.js';
import { lazy } from '../../math/lazy.js';
import type { ContinuousPiece } from '../../math/peak.js';
import { highestPeak, SAME_VALUE } from '../../math/peak.js';
import { horner } from '../../math/polynomial.js';
import type { Rational } from '../../math/rational.js';
import { isZero, toNumber, ZERO } from '../../math/rational.js';
import type { Real } from '../../math/real.js';
import { approximateReal, exactReal } from '../../math/real.js';
import { simpleFractionNear } from '../../math/simple-fraction.js';
import type { Effect, Influenced, Side } from '../../model/beam.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import type {
  AbsoluteExtreme,
  Bound,
  Covered,
  EnvelopeField,
  MovingSolution,
  Placement,
} from '../../model/influence.js';
import { standingValue, withExactValue } from './exact-value.js';
import type { FloatLine } from './float-line.js';
import { floatLineOf, lobesOf } from './float-line.js';
import type { InfluenceLines } from './lines.js';
import { SectionLines } from './section-lines.js';
import { Vehicle } from './vehicle.js';

/** Finds the worst places for the moving loads. Nothing is stepped: each extreme is at a corner or a turning point. */
export class MovingExtremes implements MovingSolution {
  private readonly vehicle: Vehicle | undefined;
  private readonly lane: number;
  private readonly length: number;
  private readonly sections: () => SectionLines;
  private readonly extremes = new Map<string, AbsoluteExtreme>();
  /** What the file's own loads give, in doubles. */
  private readonly standing: () => readonly { from: number; to: number; V: number[]; M: number[]; load: number[] }[];

  constructor(
    private readonly solved: SolvedBeam,
    lines: InfluenceLines<Rational>,
  ) {
    const { beam, intervals } = solved.solution;
    const { axles, patch, lane = ZERO } = beam.moving!;
    this.vehicle = axles.length > 0 || patch ? new Vehicle(beam.moving!) : undefined;
    this.lane = toNumber(lane);
    this.length = toNumber(beam.length);
    this.sections = lazy(() => new SectionLines(beam, lines));
    this.standing = lazy(() =>
      intervals.map(({ from, to, V, M, load }) => ({
        from: toNumber(from),
        to: toNumber(to),
        V: V.toNumbers(),
        M: M.toNumbers(),
        load: load.toNumbers(),
      })),
    );
  }

  extremesOf(effect: Effect): Record<Bound, Placement> {
    const { what, at } = effect;
    // Without a side, a load that stands at the section counts on its worse side.
    const sides: readonly Side[] = effect.side
      ? [effect.side]
      : isZero(at)
        ? ['right']
        : at.equals(this.solved.solution.beam.length)
          ? ['left']
          : ['left', 'right'];
    const worst = (bound: Bound): Placement => {
      const placements = sides.map((side) => {
        const line =
          what === 'V' || what === 'M'
            ? this.sections().at(what, toNumber(at), side)
            : floatLineOf(this.solved.influenceLine(effect).curve);
        const placement = this.place(
          line,
          bound,
          toNumber(standingValue(this.solved, { ...effect, side })),
          this.noiseIn(what, line),
        );
        return withExactValue(this.solved, () => ({ ...effect, side }), placement);
      });
      return placements.reduce((a, b) =>
        signOfBound(bound) * (b.value.approx - a.value.approx) > SAME_VALUE * Math.abs(a.value.approx) ? b : a,
      );
    };
    return { max: worst('max'), min: worst('min') };
  }

  envelope(field: EnvelopeField, x: number, side: Side): Record<Bound, number> {
    const inside = x <= 0 ? 'right' : x >= this.length ? 'left' : side;
    const line = this.sections().at(field, x, inside);
    const noise = this.noiseIn(field, line);
    const worst = this.vehicle?.worstOn(line, noise.value);
    const lobes = this.lane > 0 ? lobesOf(line, noise.area) : [];
    const standing = this.standingAt(field, x, inside);
    const boundOf = (bound: Bound): number =>
      zeroIfBelow(standing + (worst?.[bound].value ?? 0) + this.lane * areaOf(adverse(lobes, bound)), noise.value);
    return { max: boundOf('max'), min: boundOf('min') };
  }

  absolute(field: EnvelopeField, bound: Bound): AbsoluteExtreme {
    const key = `${field} ${bound}`;
    if (!this.extremes.has(key)) this.extremes.set(key, this.findAbsolute(field, bound));
    return this.extremes.get(key)!;
  }

  private findAbsolute(field: EnvelopeField, bound: Bound): AbsoluteExtreme {
    const stretches = this.standing().map(
      ({ from, to, load }): ContinuousPiece => ({
        from,
        to,
        at: (x) => signOfBound(bound) * this.envelope(field, x, x === from ? 'right' : 'left')[bound],
        bulge: this.bulgeOf(field, bound, load, to - from),
      }),
    );
    const { x, stretch } = highestPeak(stretches);
    const { from, to } = this.solved.solution.intervals[stretch]!;
    const side = x === toNumber(from) ? 'right' : 'left';
    const exact = [from, to].find((end) => toNumber(end) === x) ?? simpleFractionNear(x, 1e-11 * this.length);
    const at = exact ? exactReal(exact) : approximateReal(x);
    const line = this.sections().at(field, at.approx, side);
    const placement = this.place(line, bound, this.standingAt(field, at.approx, side), this.noiseIn(field, line));
    return { ...withExactValue(this.solved, () => exact && { what: field, at: exact, side }, placement), at, side };
  }

  /**
   * For one position of the loads, M rises above its chord by no more than the loads on that cell bend a simple span,
   * and V rises by no more than the upward load. What bounds every position bounds the envelope.
   */
  private bulgeOf(
    field: EnvelopeField,
    bound: Bound,
    load: readonly number[],
    length: number,
  ): ContinuousPiece['bulge'] {
    const intensities = [0, length, ...floatRoots(derivativeOf(load), length)].map((t) => horner(load, t));
    const [down, up] = [Math.max(0, ...intensities), -Math.min(0, ...intensities)];
    if (field === 'V') return (width) => up * width;
    if (bound === 'min') return (width) => (up * width ** 2) / 8;
    const heaviest = new Map<number, number>();
    return (width) => {
      if (!heaviest.has(width)) heaviest.set(width, this.vehicle?.heaviestOn(width) ?? 0);
      return (heaviest.get(width)! * width) / 4 + ((down + this.lane) * width ** 2) / 8;
    };
  }

  private place(line: FloatLine, bound: Bound, standing: number, noise: Noise): Placement {
    const lane = this.lane > 0 ? adverse(lobesOf(line, noise.area), bound) : [];
    const total = (ofVehicle: number): Real =>
      approximateReal(zeroIfBelow(standing + ofVehicle + this.lane * areaOf(lane), noise.value));
    if (!this.vehicle) return { lane, standing, value: total(0) };
    const { front, heading, limit } = this.vehicle.worstOn(line, noise.value)[bound];
    const { value, axles, patch } = this.vehicle.placed(line, { front, heading, limit });
    const clean = axles.map(({ at, ordinate }) => ({ at, ordinate: zeroIfBelow(ordinate, noise.area / this.length) }));
    return {
      vehicle: { front: approximateReal(front), heading, limit, axles: clean, patch },
      lane,
      standing,
      value: total(value),
    };
  }

  private standingAt(field: EnvelopeField, x: number, side: Side): number {
    const interval = this.standing().find(({ to }) => (side === 'left' ? x <= to : x < to))!;
    return horner(interval[field], x - interval.from);
  }

  /** What rounding can leave of a zero. The lines of V and M are sums that cancel, so theirs goes by the terms. */
  private noiseIn(what: Influenced, line: FloatLine): Noise {
    const ordinates = line.map(({ from, to, coefficients }) => horner(coefficients.map(Math.abs), to - from));
    const ordinate = SAME_VALUE * Math.max(what === 'V' ? 1 : what === 'M' ? this.length : 0, ...ordinates);
    return { area: ordinate * this.length, value: ordinate * this.totalLoad() };
  }

  private readonly totalLoad = lazy(() => (this.vehicle?.heaviestOn(this.length) ?? 0) + this.lane * this.length);
}

interface Noise {
  readonly area: number;
  readonly value: number;
}

function signOfBound(bound: Bound): 1 | -1 {
  return bound === 'max' ? 1 : -1;
}

function adverse(lobes: readonly Covered[], bound: Bound): Covered[] {
  return lobes.filter(({ area }) => signOfBound(bound) * area > 0);
}

function areaOf(lobes: readonly Covered[]): number {
  return lobes.reduce((total, { area }) => total + area, 0);
}

function zeroIfBelow(value: number, noise: number): number {
  return Math.abs(value) <= noise ? 0 : value;
}
