import type { Formula } from '../../algebra/formula.js';
import { digitsLost } from '../../math/polynomial.js';
import type { Rational } from '../../math/rational.js';
import type { Side } from '../../model/beam.js';
import type { Coordinate } from '../../model/coordinates.js';
import { coordinatesOf, wholeBeamCoordinate } from '../../model/coordinates.js';
import type { BeamWorking, Place, Portion } from '../beam-working.js';
import type { Expression } from '../expression.js';
import { between, call, equation, minus, plus, sum, symbol, withSign } from '../expression.js';
import type { Precision } from '../formula-writer.js';
import type { FormulaPolynomial } from '../formulas.js';
import { rebased, signedFormula } from '../formulas.js';
import type { InternalForce } from '../working.js';
import { UNIT_OF } from '../working.js';
/** The coordinate in which the equations of one interval are written: the x of the whole beam, or its own. */
export class Variable {
  readonly x: Expression;
  private readonly direction: 1 | -1;

  constructor(
    private readonly working: BeamWorking,
    readonly coordinate: Coordinate = wholeBeamCoordinate(working.options, working.solution),
  ) {
    this.x = symbol(working.xName, coordinate.number);
    this.direction = coordinate.side === 'left' ? 1 : -1;
  }

  /** That of the reach which has this interval of the solution. */
  static of(working: BeamWorking, interval: number): Variable {
    return new Variable(working, coordinatesOf(working.options, working.solution)[working.reachOf(interval)]);
  }

  get isOwn(): boolean {
    return this.coordinate.number !== undefined;
  }

  /** Its value at a place on the beam. */
  valueAt(place: Place): Formula {
    return signedFormula(this.direction, this.working.span(this.coordinate.start, place));
  }

  /** Its value where the x of the whole beam is `x`. */
  valueFor(x: Formula): Formula {
    const { working } = this;
    return signedFormula(this.direction * working.direction, x.sub(working.coordinate(this.coordinate.start)));
  }

  /** Its value at a place, as it is written. */
  place(place: Place): Expression {
    return this.working.write.formula(this.valueAt(place), 'given');
  }

  /** The distance to the section from a place on this side of it. */
  leverArm(place: Place, side: Side): Expression {
    if (side !== this.coordinate.side) return sum([plus(this.place(place)), minus(this.x)]);
    const value = this.valueAt(place);
    if (value.isZero) return this.x;
    const isBehind = this.working.sample(value) < 0;
    return isBehind
      ? sum([plus(this.x), plus(this.working.write.formula(value.neg(), 'given'))])
      : sum([plus(this.x), minus(this.place(place))]);
  }

  /** The ends of a portion with the side from which each is reached, the one with the smaller value first. */
  endsOf({ from, to }: Portion): (readonly [Rational, Side])[] {
    const ends = [
      [from, 'right'],
      [to, 'left'],
    ] as const;
    return this.direction > 0 ? [...ends] : ends.toReversed();
  }

  /** 0 ≤ x₂ ≤ 3 m */
  range(portion: Portion): Expression {
    const [low, high] = this.endsOf(portion).map(([at]) => at) as [Rational, Rational];
    return between(this.place(low), this.x, this.working.write.measure(this.valueAt(high), 'length', 'given'));
  }

  /** An internal force over one interval of the solution, in the convention's sign. */
  field(field: InternalForce, interval: number): FormulaPolynomial {
    const { working } = this;
    const coefficients = working.results
      .coefficients(field, interval)
      .map((one) => signedFormula(working.signOf(field), one));
    return rebased(
      coefficients,
      working.span(working.solution.intervals[interval]!.from, this.coordinate.start),
      this.direction,
    );
  }

  /** Far from the start, the terms of a polynomial nearly cancel, so they need more digits. */
  precisionOver(polynomial: FormulaPolynomial, portion: Portion): Precision {
    const { working } = this;
    const [low, high] = this.endsOf(portion).map(([at]) => working.sample(this.valueAt(at))) as [number, number];
    return {
      extraDigits: digitsLost(
        polynomial.map((one) => working.sample(one)),
        low,
        high,
      ),
    };
  }

  written(polynomial: FormulaPolynomial, portion: Portion): Expression {
    return this.working.write.polynomial(polynomial, this.x, this.precisionOver(polynomial, portion));
  }

  /** M(2). A coordinate of one interval is named, as in M(x₂ = 0), since each has its own zero. */
  valueSymbol(field: InternalForce, place: Expression): Expression {
    return call(this.working.fieldSymbol(field), this.isOwn ? equation(this.x, place) : place);
  }

  /** M(2) = 65 kN·m */
  valueEquation(field: InternalForce, at: Rational, side: Side): Expression {
    const { working } = this;
    if (!this.isOwn) return working.valueEquation(field, at, side);
    const name = this.valueSymbol(field, this.place(at));
    return equation(name, working.write.measure(working.valueAt(field, at, side), UNIT_OF[field]));
  }

  /** The x of the whole beam at the point where this coordinate has the value `distance`. */
  inWholeBeam(distance: Expression): Expression {
    const { working, coordinate } = this;
    const start = working.coordinate(coordinate.start).isZero ? [] : [plus(working.place(coordinate.start))];
    return sum([...start, withSign(this.direction * working.direction, plus(distance))]);
  }
}
