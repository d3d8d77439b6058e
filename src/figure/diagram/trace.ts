import type { PathCommand } from '../../geometry/paths.js';
import type { Point } from '../../geometry/plane.js';
import { horner } from '../../math/polynomial.js';
import type { Rational } from '../../math/rational.js';
import type { KeyPoints, Ordinate } from '../../model/solution.js';
import { Band } from '../../placement/band.js';
import type { MemberContext } from '../context.js';
import { type CurvePiece, curveAlong } from '../smooth-curve.js';
import type { Quantity } from './quantities.js';

/** A diagram's curve on the page, with its axis at y = 0. */
export class Trace {
  readonly pieces: readonly (CurvePiece & { readonly startsAtSeam: boolean })[];
  readonly keyPoints: KeyPoints;
  readonly band: Band;
  private readonly context: MemberContext;
  private readonly factorOf: (interval: number) => number;

  /** `scale` is in points per unit of the field. It may be given for each interval. */
  constructor(context: MemberContext, { field, sign, positiveSide }: Quantity, scale: number | readonly number[]) {
    const { xScale, solution } = context;
    this.context = context;
    this.factorOf = (interval) => sign * positiveSide * (typeof scale === 'number' ? scale : scale[interval]!);
    this.keyPoints = solution.keyPoints(field);
    this.band = new Band(xScale.left, xScale.right, 0);
    this.pieces = solution.intervals.map(({ from, to, startsAtSeam, [field]: piece }, interval) => {
      const factor = this.factorOf(interval);
      const left = xScale.x(from);
      const values = piece.toNumbers();
      const rates = values.slice(1).map((c, index) => c * (index + 1));
      const y = (x: number): number => factor * horner(values, (x - left) / xScale.pointsPerUnit);
      const slope = (x: number): number =>
        (factor * horner(rates, (x - left) / xScale.pointsPerUnit)) / xScale.pointsPerUnit;
      this.band.include(left, xScale.x(to), y);
      return { left, right: xScale.x(to), degree: piece.degree, y, slope, startsAtSeam };
    });
  }

  pointOf({ at, value, interval }: Ordinate): Point {
    return { x: this.context.xScale.x(at.approx), y: this.factorOf(interval) * value.approx };
  }

  /** The point of the curve over a position. At a jump, it is the one further from the axis. */
  pointAt(at: Rational): Point {
    const x = this.context.xScale.x(at);
    const [before, after] = [this.pieceAt(x - 1e-6).y(x), this.pieceAt(x).y(x)];
    return { x, y: Math.abs(before) > Math.abs(after) ? before : after };
  }

  /** The piece that contains x. Where two pieces meet, it is the one on the right. */
  pieceAt(x: number): CurvePiece {
    let low = 0;
    let high = this.pieces.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.pieces[middle]!.left <= x) low = middle;
      else high = middle - 1;
    }
    return this.pieces[low]!;
  }

  /**
   * The curve from the left end of the axis to the right end, with a vertical line at each jump. Before `from` and after
   * `to`, it goes straight to the end of the axis.
   */
  outline(from = -Infinity, to = Infinity): PathCommand[] {
    const path: PathCommand[] = [['M', this.pieces[0]!.left, 0]];
    let before = 0;
    this.pieces.forEach((piece, index) => {
      const { start, end } = this.keyPoints.ends[index]!;
      const left = Math.max(from, piece.left);
      if (start.value.approx !== before) path.push(['L', left, piece.y(left)]);
      path.push(...curveAlong(piece, left, Math.min(to, piece.right)));
      before = end.value.approx;
    });
    return before === 0 ? path : [...path, ['L', this.pieces.at(-1)!.right, 0]];
  }
}
