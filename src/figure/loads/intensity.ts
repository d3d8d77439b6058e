import { Curve, formulasAt } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { withExactConstants } from '../../algebra/recognise.js';
import { clamp } from '../../geometry/plane.js';
import { NUMBERS } from '../../math/arithmetic.js';
import { horner, Polynomial } from '../../math/polynomial.js';
import { fromNumber, type Rational, toNumber, ZERO } from '../../math/rational.js';
import { signChanges } from '../../math/roots.js';
import type { LoadOf } from '../../model/beam.js';
import { findKeyPoints } from '../../model/key-points.js';
import { spreadsOf } from '../../model/loads/index.js';
import { withoutNoise } from '../../model/noise.js';
import type { Ordinate } from '../../model/solution.js';

export type SpreadType = 'distributed' | 'function';

/** The intensity of one load along the beam, whether it is one polynomial or several. */
export class Intensity {
  readonly degree: number;
  private readonly pieces: readonly { from: Rational; to: Rational; load: Polynomial; startsAtSeam: boolean }[];
  private readonly doubles: readonly { from: number; to: number; values: number[]; rates: number[] }[];

  constructor(private readonly load: LoadOf<SpreadType>) {
    this.pieces = spreadsOf(load, NUMBERS).map(({ from, to, coefficients }, index) => ({
      from,
      to,
      load: Polynomial.of(...coefficients),
      startsAtSeam: index > 0,
    }));
    this.degree = Math.max(...this.pieces.map((piece) => piece.load.degree));
    this.doubles = this.pieces.map(({ from, to, load }) => ({
      from: toNumber(from),
      to: toNumber(to),
      values: load.toNumbers(),
      rates: load.derivative().toNumbers(),
    }));
  }

  at(place: Rational): Rational {
    const { from, load } = this.pieces[this.indexAt(place)]!;
    return load.at(place.sub(from));
  }

  /** The value or its rate of change, in doubles. */
  near(place: number, what: 'values' | 'rates' = 'values'): number {
    const piece = this.doubles.findLast(({ from }) => from <= place) ?? this.doubles[0]!;
    return horner(piece[what], clamp(place, piece.from, piece.to) - piece.from);
  }

  /** Where it changes sign, and where it turns, strictly between its ends. */
  landmarks(): { zeros: Rational[]; turns: Rational[] } {
    if (this.load.type === 'function') {
      const { zeros, turningPoints } = withoutNoise(findKeyPoints(this.pieces, 'load', false), this.pieces);
      // Rounding finds the middle of a symmetric load again.
      const place = ({ at }: Ordinate): Rational => fromNumber(Number(at.approx.toPrecision(11)));
      return { zeros: zeros.map(place), turns: turningPoints.map(place) };
    }
    const { from, to, load } = this.pieces[0]!;
    const roots = (one: Polynomial): Rational[] =>
      signChanges(one, to.sub(from)).map((root) => from.add(root.exact() ?? root.near));
    return { zeros: roots(load), turns: roots(load.derivative()) };
  }

  /** The force between two places, and its moment about the left end of the beam. */
  resultant(start: Rational, end: Rational): { force: Rational; moment: Rational } {
    let [force, moment] = [ZERO, ZERO];
    for (const { from, to, load } of this.pieces.filter((piece) => piece.from.lt(end) && piece.to.gt(start))) {
      const across = (one: Polynomial): Rational =>
        one
          .integral()
          .at((to.lt(end) ? to : end).sub(from))
          .sub(one.integral().at((from.gt(start) ? from : start).sub(from)));
      force = force.add(across(load));
      moment = moment.add(across(Polynomial.of(ZERO, ...load.coefficients()).plus(load.times(from))));
    }
    return { force, moment };
  }

  /** The intensity at a place, for the same load in symbols. */
  formulaAt(load: LoadOf<SpreadType, Formula>, place: Rational, position: Formula): Formula {
    const { from, coefficients } = spreadsOf(load, FORMULAS)[this.indexAt(place)]!;
    return withExactConstants(new Curve(coefficients).at(position.sub(from)));
  }

  /** The force from the start of the load up to a place, for the same load in symbols. */
  formulaUpTo(load: LoadOf<SpreadType, Formula>, place: Rational, position: Formula): Formula {
    const spreads = spreadsOf(load, FORMULAS).slice(0, this.indexAt(place) + 1);
    return Formula.sum(
      spreads.map((spread) =>
        new Curve(spread.coefficients)
          .integral()
          .at((spread === spreads.at(-1) ? position : spread.to).sub(spread.from)),
      ),
    );
  }

  private indexAt(place: Rational): number {
    return Math.max(
      0,
      this.pieces.findLastIndex(({ from }) => from.lte(place)),
    );
  }
}

/** Spreading a load asks for no sample numbers. */
const FORMULAS = formulasAt(new Map());
