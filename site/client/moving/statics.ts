import type { LoadedLength, MovingField, MovingLine, MovingView, Stance } from '../../../src/gallery/moving-data.js';
import type { Side } from '../../../src/model/beam.js';
import { areaBetween, type FloatLine, ordinateAt, SAME_PLACE } from '../../../src/solve/influence/float-line.js';

export type Ordinate = readonly [x: number, value: number];

/** How many steps a diagram is drawn in, besides its corners. */
const STEPS = 160;

/** The beam with its moving loads in one position. The reactions come from their influence lines, and the rest by statics. */
export class Loading {
  readonly length: number;
  /** On the beam or off it. */
  readonly axles: readonly { readonly at: number; readonly load: number }[];
  readonly patch: LoadedLength | undefined;
  private readonly uniform: readonly { readonly over: LoadedLength; readonly value: number }[];
  private readonly reactions: readonly (MovingLine & { readonly value: number })[];

  constructor(
    private readonly moving: MovingView,
    readonly stance: Stance,
  ) {
    const { front, heading, lane } = stance;
    const { patch } = moving;
    const behind = (offset: number): number => (heading === 'right' ? front - offset : front + offset);
    this.length = moving.points.at(-1)!;
    this.axles = moving.axles.map(({ load, offset }) => ({ at: behind(offset), load }));
    this.patch = patch && ([patch.near, patch.far].map(behind).sort((a, b) => a - b) as [number, number]);
    this.uniform = [
      ...(this.patch ? [{ over: this.patch, value: patch!.value }] : []),
      ...lane.map((over) => ({ over, value: moving.lane })),
    ];
    this.reactions = moving.reactions.map((reaction) => ({ ...reaction, value: this.effectOn(reaction.line) }));
  }

  valueOf({ line, standing }: MovingLine): number {
    return standing + this.effectOn(line);
  }

  /** The sum of what acts to the left of a section. */
  fieldAt({ what, standing }: MovingField, x: number, side: Side): number {
    const slack = SAME_PLACE * this.length;
    const isLeft = (at: number): boolean => at >= -slack && at < x + (side === 'right' ? slack : -slack);
    const ofUpward = (force: number, at: number): number => (what === 'V' ? force : force * (x - at));
    let total = ordinateAt(standing, x, side);
    for (const { what: component, at, value } of this.reactions.filter(({ at }) => isLeft(at)))
      total += component === 'Fy' ? ofUpward(value, at) : what === 'M' ? -value : 0;
    for (const { at, load } of this.axles.filter(({ at }) => isLeft(at))) total -= ofUpward(load, at);
    for (const { over, value } of this.uniform) {
      const [from, to] = [Math.max(0, over[0]), Math.min(x, over[1])];
      if (to > from) total -= ofUpward(value * (to - from), (from + to) / 2);
    }
    return total;
  }

  /** From left to right, with both sides of every jump, and the peaks of M where V passes through zero. */
  diagram(field: MovingField): Ordinate[] {
    const shear = this.moving.fields.find(({ what }) => what === 'V')!;
    const places = [...this.axles.map(({ at }) => at), ...this.uniform.flatMap(({ over }) => over)];
    const inside = places.filter((x) => x > 0 && x < this.length);
    const corners = [...this.moving.points, ...inside].sort((a, b) => a - b);
    return corners.slice(1).flatMap((to, index) => {
      const from = corners[index]!;
      if (to - from <= 2 * SAME_PLACE * this.length) return [];
      const steps = Math.ceil((STEPS * (to - from)) / this.length);
      const xs = Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps);
      const read = (one: MovingField, x: number): number => this.fieldAt(one, x, x === from ? 'right' : 'left');
      const withPeaks = xs.flatMap((x, step) => {
        if (step === 0 || field.what === 'V') return [x];
        const [last, before, after] = [xs[step - 1]!, read(shear, xs[step - 1]!), read(shear, x)];
        return before * after < 0 ? [last + ((x - last) * before) / (before - after), x] : [x];
      });
      return withPeaks.map((x): Ordinate => [x, read(field, x)]);
    });
  }

  private effectOn(line: FloatLine): number {
    const ofAxles = this.axles.map(({ at, load }) => load * ordinateAt(line, at));
    const ofUniform = this.uniform.map(({ over, value }) => value * areaBetween(line, ...over));
    return [...ofAxles, ...ofUniform].reduce((total, term) => total + term, 0);
  }
}

/** An influence line, ready to draw. */
export function pointsOfLine(line: FloatLine): Ordinate[] {
  const length = line.at(-1)!.to;
  return line.flatMap(({ from, to }) => {
    const steps = Math.ceil((STEPS * (to - from)) / length);
    return Array.from({ length: steps + 1 }, (_, step): Ordinate => {
      const x = from + ((to - from) * step) / steps;
      return [x, ordinateAt(line, x, step === 0 ? 'right' : 'left')];
    });
  });
}

/** The least and the greatest. Of equal ones, it is the first. */
export function extremesOf(ordinates: readonly Ordinate[]): [min: Ordinate, max: Ordinate] {
  const noise = 1e-9 * Math.max(...ordinates.map(([, value]) => Math.abs(value)));
  const furthest = (sign: number): Ordinate =>
    ordinates.reduce((best, one) => (sign * (one[1] - best[1]) > noise ? one : best));
  return [furthest(-1), furthest(1)];
}
