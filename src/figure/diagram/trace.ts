import type { PathCommand } from '../../geometry/paths.js';
import type { Point } from '../../geometry/plane.js';
import { horner } from '../../math/polynomial.js';
import type { KeyPoints, Ordinate } from '../../model/solution.js';
import { Band } from '../layout/band.js';
import type { Sheet } from '../sheet.js';
import { curveAlong, type Stretch } from '../smooth-curve.js';
import type { Quantity } from './quantities.js';

/** A diagram's curve on the page, with its axis at y = 0. */
export class Trace {
  readonly stretches: readonly Stretch[];
  readonly keyPoints: KeyPoints;
  readonly band: Band;
  private readonly sheet: Sheet;
  private readonly factor: number;

  /** `scale` is in points to a unit of the field. */
  constructor(sheet: Sheet, { field, sign, positiveSide }: Quantity, scale: number) {
    const { frame, solution } = sheet;
    const factor = sign * positiveSide * scale;
    this.sheet = sheet;
    this.factor = factor;
    this.keyPoints = solution.keyPoints(field);
    this.band = new Band(frame.left, frame.right, 0);
    this.stretches = solution.intervals.map(({ from, to, [field]: piece }) => {
      const left = frame.x(from);
      const values = piece.toNumbers();
      const rates = values.slice(1).map((c, index) => c * (index + 1));
      const y = (x: number): number => factor * horner(values, (x - left) / frame.scale);
      const slope = (x: number): number => (factor * horner(rates, (x - left) / frame.scale)) / frame.scale;
      this.band.include(left, frame.x(to), y);
      return { left, right: frame.x(to), degree: piece.degree, y, slope };
    });
  }

  pointOf({ at, value }: Ordinate): Point {
    return { x: this.sheet.frame.x(at.approx), y: this.factor * value.approx };
  }

  /** The stretch that holds x; at a joint, the one on the right. */
  stretchAt(x: number): Stretch {
    let low = 0;
    let high = this.stretches.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.stretches[middle]!.left <= x) low = middle;
      else high = middle - 1;
    }
    return this.stretches[low]!;
  }

  /** From the axis at the left end to the axis at the right end, with a true vertical at each jump. */
  outline(): PathCommand[] {
    const path: PathCommand[] = [['M', this.stretches[0]!.left, 0]];
    let before = 0;
    this.stretches.forEach((stretch, index) => {
      const { start, end } = this.keyPoints.ends[index]!;
      if (start.value.approx !== before) path.push(['L', stretch.left, stretch.y(stretch.left)]);
      path.push(...curveAlong(stretch));
      before = end.value.approx;
    });
    return before === 0 ? path : [...path, ['L', this.stretches.at(-1)!.right, 0]];
  }
}
