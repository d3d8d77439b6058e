import { Polynomial } from './polynomial.js';
import { ONE, type Rational, rational, toNumber, ZERO } from './rational.js';

/** A function over the range from 0 to 1. */
export type UnitFunction = (t: number) => number;

/** A part of the range, with a polynomial for each function, in ascending powers of t − `from`. */
export interface PolynomialPiece {
  readonly from: Rational;
  readonly to: Rational;
  readonly polynomials: readonly (readonly Rational[])[];
}

/** Says where no polynomials can follow a function, and why. */
export class NoApproximation extends Error {
  constructor(
    readonly reason: 'undefined' | 'unbounded' | 'wavy',
    readonly near: number,
  ) {
    super(`No approximation near ${near}: ${reason}.`);
  }
}

const DEGREE = 24;
const GRID = 1024;
const MOST_PIECES = 64;
const NARROWEST = 2 ** -44;
/** The area by which a piece may miss its function, as a share of the function's height. */
const TOLERANCE = 2e-12;
/** A value that is this many times the function's height belongs to a pole. */
const POLE = 100;
const BITS = 60;

/**
 * Follows functions with polynomials that meet at their ends. A piece is halved until it is close enough, so the pieces
 * get narrow only where a function is not smooth, as √t is at 0. Throws `NoApproximation`.
 */
export function approximate(functions: readonly UnitFunction[]): PolynomialPiece[] {
  const sampled = functions.map((one) => new Sampled(one));
  const pieces: PolynomialPiece[] = [];
  const cover = (from: Rational, to: Rational): void => {
    const [start, width] = [toNumber(from), toNumber(to.sub(from))];
    if (width < NARROWEST) throw new NoApproximation('unbounded', start);
    if (pieces.length === MOST_PIECES) throw new NoApproximation('wavy', start);
    const fits = sampled.map((one) => one.fit(start, width));
    if (fits.every((fit) => fit !== undefined)) {
      pieces.push({ from, to, polynomials: fits.map((fit) => fit.stretched(to.sub(from).inverse()).coefficients()) });
      return;
    }
    const middle = from.add(to).div(2);
    cover(from, middle);
    cover(middle, to);
  };
  cover(ZERO, ONE);
  return pieces;
}

class Sampled {
  private readonly grid: readonly number[];
  /** The greatest size that two neighbours on the grid both reach, so that a pole cannot set it. */
  private readonly height: number;

  constructor(private readonly given: UnitFunction) {
    const grid = Array.from({ length: GRID + 1 }, (_, index) => given(index / GRID));
    const gap = grid.findIndex((value) => !Number.isFinite(value));
    if (gap >= 0) throw new NoApproximation(Number.isNaN(grid[gap]) ? 'undefined' : 'unbounded', gap / GRID);
    this.height = Math.max(...grid.slice(1).map((value, index) => Math.min(Math.abs(value), Math.abs(grid[index]!))));
    this.grid = grid.map((_, index) => this.at(index / GRID));
  }

  /** A polynomial in the share of the piece, or nothing if none is close enough. */
  fit(start: number, width: number): Polynomial | undefined {
    if (this.height === 0) return Polynomial.ZERO;
    const allowed = (TOLERANCE * this.height) / width;
    const nodes = Array.from({ length: DEGREE + 1 }, (_, index) => Math.cos((Math.PI * index) / DEGREE));
    const values = nodes.map((node) => this.at(start + (width * (1 + node)) / 2));
    const series = chebyshevSeries(values);
    let dropped = 0;
    while (series.length > 2 && dropped + Math.abs(series.at(-1)!) <= allowed / 100) dropped += Math.abs(series.pop()!);
    if (series.slice(DEGREE - 2).some((term) => Math.abs(term) > allowed)) return undefined;

    // The grid shows a narrow peak that lies between the nodes.
    for (let index = Math.ceil(start * GRID); index <= (start + width) * GRID; index++) {
      const angle = Math.acos((2 * (index / GRID - start)) / width - 1);
      const value = series.reduce((total, term, order) => total + term * Math.cos(order * angle), 0);
      if (Math.abs(value - this.grid[index]!) > allowed) return undefined;
    }
    return throughEnds(
      inPowers(series.map((term) => this.exact(term))),
      this.exact(values[DEGREE]!),
      this.exact(values[0]!),
    );
  }

  private at(t: number): number {
    const value = this.given(t);
    if (Number.isNaN(value)) throw new NoApproximation('undefined', t);
    if (Math.abs(value) > POLE * this.height) throw new NoApproximation('unbounded', t);
    // In doubles, the sine of π is not quite zero.
    return Math.abs(value) < 1e-14 * this.height ? 0 : value;
  }

  private exact(value: number): Rational {
    const exponent = Math.round(Math.log2(this.height)) - BITS;
    return rational(Math.round(value / 2 ** exponent)).mul(rational(2).pow(exponent));
  }
}

/** The series that takes these values at the extrema of the last Chebyshev polynomial, from right to left. */
function chebyshevSeries(values: readonly number[]): number[] {
  const weight = (index: number): number => (index === 0 || index === DEGREE ? 0.5 : 1);
  return values.map((_, order) => {
    const terms = values.map((value, index) => weight(index) * value * Math.cos((Math.PI * order * index) / DEGREE));
    return (2 * weight(order) * terms.reduce((a, b) => a + b)) / DEGREE;
  });
}

/** A Chebyshev series over the range from 0 to 1, in powers of t. */
function inPowers(series: readonly Rational[]): Polynomial {
  let [before, current] = [Polynomial.of(rational(-1), rational(2)), Polynomial.of(ONE)];
  let total = Polynomial.ZERO;
  for (const term of series) {
    total = total.plus(current.times(term));
    const timesT = Polynomial.of(ZERO, ...current.coefficients());
    [before, current] = [
      current,
      timesT
        .times(rational(4))
        .minus(current.times(rational(2)))
        .minus(before),
    ];
  }
  return total;
}

function throughEnds(polynomial: Polynomial, first: Rational, last: Rational): Polynomial {
  const [atStart, atEnd] = [first.sub(polynomial.at(ZERO)), last.sub(polynomial.at(ONE))];
  return polynomial.plus(Polynomial.of(atStart, atEnd.sub(atStart)));
}
