import { Curve } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { splitAtRoot } from '../../algebra/region.js';
import { lazy } from '../../math/lazy.js';
import { rational } from '../../math/rational.js';
import type { Ordinate } from '../../model/solution.js';
import type { Conditions, SymbolicOrdinate } from '../../model/symbolic-solution.js';
import type { Claim, Reasoner } from './conditions.js';
import { ALWAYS, deferred, UNPROVED } from './conditions.js';
import type { Diagram, Spot } from './diagram.js';
import type { End, Sign } from './signs-along.js';
import { after, opposite, SignsAlong } from './signs-along.js';

type Which = 'max' | 'min';

const SIGNS: readonly Sign[] = [1, -1];

/** The turning points, zeros and extremes of one field as formulas, each with the conditions under which it holds. */
export class FieldFormulas {
  private readonly extremes = { max: lazy(() => this.findExtreme('max')), min: lazy(() => this.findExtreme('min')) };
  private readonly known = new Map<Ordinate, SymbolicOrdinate | undefined>();
  private readonly pieces = lazy(() => this.diagram.curves.map((curve, interval) => this.signsOf(curve, interval)));

  readonly keepsItsZeros: () => Conditions = lazy(() => {
    if (this.diagram.amplitude()) return [];
    return this.reasoner.conditionsFor(this.reasoner.all(this.pieces().map((_, index) => this.sameZerosIn(index))));
  });

  constructor(
    private readonly diagram: Diagram,
    private readonly getReasoner: () => Reasoner,
  ) {}

  turningPoint(point: Ordinate): SymbolicOrdinate | undefined {
    return this.root(1, point);
  }

  zero(point: Ordinate): SymbolicOrdinate | undefined {
    return this.root(0, point);
  }

  extreme(which: Which): SymbolicOrdinate | undefined {
    return this.extremes[which]()?.ordinate;
  }

  governs(which: Which): Conditions {
    const own = this.extremes[which]();
    if (!own) return undefined;
    const other = this.within(which === 'max' ? 'min' : 'max', own.ordinate.value.neg());
    return this.reasoner.conditionsFor(this.reasoner.all([own.claim, other]));
  }

  staysWithin(which: Which, limit: Formula): Conditions {
    return this.reasoner.conditionsFor(this.within(which, limit));
  }

  private get reasoner(): Reasoner {
    return this.getReasoner();
  }

  private root(order: 0 | 1, point: Ordinate): SymbolicOrdinate | undefined {
    if (!this.known.has(point)) {
      const spot = this.spotOf(point, order);
      this.known.set(point, spot && this.ordinate(spot, this.isInside(spot)));
    }
    return this.known.get(point);
  }

  private findExtreme(which: Which): { ordinate: SymbolicOrdinate; claim: Claim } | undefined {
    const spot = this.spotOf(this.diagram.keyPoints[which], 1);
    if (!spot) return undefined;
    const claim = deferred(() => {
      const { reasoner } = this;
      // A diagram that keeps its shape keeps its extremes, unless it turns over.
      const amplitude = this.diagram.amplitude();
      return reasoner.any([
        amplitude ? reasoner.notNegative(() => amplitude) : UNPROVED,
        deferred(() => reasoner.all([this.isInside(spot), this.neverPasses(which, spot.value)])),
      ]);
    });
    return { ordinate: this.ordinate(spot, claim), claim };
  }

  private ordinate({ at, value }: Spot, claim: Claim): SymbolicOrdinate {
    return { at, value, conditions: lazy(() => this.reasoner.conditionsFor(claim)) };
  }

  private spotOf(ordinate: Ordinate, order: 0 | 1): Spot | undefined {
    const { start, end } = this.diagram.keyPoints.ends[ordinate.interval]!;
    const isAtEnd = [start, end].some(({ at }) => at.approx === ordinate.at.approx);
    return isAtEnd ? this.diagram.end(ordinate, order) : this.diagram.root(order, ordinate);
  }

  private signsOf(curve: Curve, interval: number): SignsAlong {
    const { diagram, reasoner } = this;
    return new SignsAlong(reasoner, curve, diagram.lengthOf(interval), (value, order) =>
      diagram.cleaned(value, interval, order),
    );
  }

  /** The claim that a spot is real, and is in its interval. */
  private isInside({ interval, offset }: Spot): Claim {
    return deferred(() => {
      const { reasoner } = this;
      const length = this.diagram.lengthOf(interval);
      const all = (...margins: (() => Formula)[]): Claim =>
        reasoner.all(margins.map((one) => reasoner.notNegative(one)));
      const roots = offset.variables.filter(({ radicand }) => radicand);
      const areReal = roots.map((root) => all(() => Formula.fromPoly(root.radicand!)));
      const between = all(
        () => offset,
        () => length.sub(offset),
      );
      // The root of a quadratic is also inside if the quadratic changes its sign in the right direction.
      const byEnds = roots.flatMap((root, index) => {
        const { plain, times, radicand } = splitAtRoot(offset, root)!;
        const quadratic = (t: Formula): Formula => t.sub(plain).pow(2).sub(times.pow(2).mul(radicand));
        return SIGNS.map((sign) =>
          reasoner.all([
            ...areReal.toSpliced(index, 1),
            all(
              () => times.times(rational(sign)),
              () => quadratic(Formula.ZERO).times(rational(-sign)),
              () => quadratic(length).times(rational(sign)),
            ),
          ]),
        );
      });
      return reasoner.any([reasoner.all([...areReal, between]), ...byEnds]);
    });
  }

  /** The claim that the extreme does not pass a limit that comes from elsewhere. */
  private within(which: Which, limit: Formula): Claim {
    const { reasoner } = this;
    const own = this.extremes[which]();
    const byFormula = own && reasoner.all([own.claim, this.isShortOf(which, limit, () => own.ordinate.value)]);
    if (byFormula && this.diagram.amplitude()) return byFormula;
    return reasoner.any([byFormula ?? UNPROVED, this.neverPasses(which, limit)]);
  }

  private isShortOf(which: Which, limit: Formula, value: () => Formula): Claim {
    return this.pieces()[0]!.has(which === 'max' ? 1 : -1, () => limit.sub(value()));
  }

  /** The claim that the field is nowhere above a limit, or for `min` nowhere below it. */
  private neverPasses(which: Which, limit: Formula): Claim {
    const { reasoner } = this;
    const pieces = this.pieces();
    const home = this.diagram.keyPoints[which].interval;
    const claims = pieces.map((piece, interval) =>
      deferred(() => {
        // Going outward from the extreme, an interval may rely on the one before it.
        const near: End = interval > home ? 'start' : 'end';
        const before = interval === home ? undefined : pieces[interval + Math.sign(home - interval)]!;
        const atEnd = (end: End): Claim => {
          const value = (): Formula => piece.valueAt(end);
          const own = this.isShortOf(which, limit, value);
          if (!before || end !== near) return own;
          return reasoner.any([this.isShortOf(which, before.valueAt(near === 'start' ? 'end' : 'start'), value), own]);
        };
        const gap = this.signsOf(new Curve([limit]).minus(piece.curve), interval);
        return reasoner.any([
          gap.follows(which === 'max' ? 1 : -1, 0, atEnd),
          this.byPeaks(which, limit, interval, atEnd),
        ]);
      }),
    );
    return reasoner.all(claims);
  }

  /** The same for one interval: it has no more peaks than for the sample numbers, and none of them passes the limit. */
  private byPeaks(which: Which, limit: Formula, interval: number, atEnd: (end: End) => Claim): Claim {
    return deferred(() => {
      const { reasoner } = this;
      const sign = which === 'max' ? 1 : -1;
      const slope = this.pieces()[interval]!.derivative();
      const isAtEnd = ({ offset }: Spot): boolean => offset.isZero || offset.equals(this.diagram.lengthOf(interval));
      // An end that is always level need not be a peak.
      const spots = this.diagram
        .peaksIn(interval, sign)
        .map((point) => this.spotOf(point, 1))
        .filter((spot) => !spot || !isAtEnd(spot));
      if (spots.length === 0 || !spots.every((spot) => spot !== undefined)) return UNPROVED;
      const areLow = spots.map((spot) => this.isShortOf(which, limit, () => spot.value));
      // The top of a parabola is above all of it, wherever the top is.
      if (slope.degree === 1) return reasoner.all([...areLow, slope.derivative().follows(opposite(sign), 0)]);

      const changes = 2 * spots.length - 1;
      const bend = slope.derivative();
      const arePeaks = spots.map(({ offset }) => bend.has(opposite(sign), () => bend.curve.at(offset)));
      const inOrder = spots
        .slice(1)
        .map((spot, rank) => reasoner.notNegative(() => spot.offset.sub(spots[rank]!.offset)));
      // Beyond a valley, the field may climb to an end again.
      const withValleys = reasoner.any([
        slope.follows(sign, changes),
        reasoner.all([atEnd('start'), slope.follows(opposite(sign), changes + 1)]),
        reasoner.all([atEnd('end'), slope.follows(sign, changes + 1)]),
        reasoner.all([atEnd('start'), atEnd('end'), slope.follows(opposite(sign), changes + 2)]),
      ]);
      const onlyTurn = changes === 1 ? slope.follows(sign, 1) : UNPROVED;
      return reasoner.all([
        ...areLow,
        ...spots.map((spot) => this.isInside(spot)),
        reasoner.any([onlyTurn, reasoner.all([withValleys, ...arePeaks, ...inOrder])]),
      ]);
    });
  }

  /** The claim that an interval has as many zeros as for the sample numbers. */
  private sameZerosIn(interval: number): Claim {
    return deferred(() => {
      const { reasoner } = this;
      const piece = this.pieces()[interval]!;
      if (piece.degree < 1) return ALWAYS;
      const start = this.diagram.keyPoints.ends[interval]!.start.at.approx;
      const zeros = this.diagram.keyPoints.zeros.filter((one) => one.interval === interval && one.at.approx !== start);
      const count = zeros.length;
      const areInside = reasoner.all(
        zeros.map((zero) =>
          deferred(() => {
            const spot = this.spotOf(zero, 0);
            return spot ? this.isInside(spot) : UNPROVED;
          }),
        ),
      );
      const withFirst = (first: Sign): Claim => {
        // It may keep clear of zero because its valleys do.
        const clear = count === 0 ? this.staysOn(first, interval) : UNPROVED;
        const ends = reasoner.all([piece.hasNear('start', first), piece.hasNear('end', after(first, count))]);
        const atLeast = count === 1 ? reasoner.any([ends, areInside]) : areInside;
        return reasoner.any([reasoner.all([piece.follows(first, count), atLeast]), clear]);
      };
      return reasoner.any(SIGNS.map(withFirst));
    });
  }

  private staysOn(side: Sign, interval: number): Claim {
    const piece = this.pieces()[interval]!;
    return this.byPeaks(side > 0 ? 'min' : 'max', Formula.ZERO, interval, (end) =>
      piece.has(side, () => piece.valueAt(end)),
    );
  }
}
