import { Curve } from '../algebra/arithmetic.js';
import { Formula } from '../algebra/formula.js';
import { digitsLost, type Polynomial } from '../math/polynomial.js';
import type { Rational } from '../math/rational.js';
import { isZero, ONE, signOf, toNumber } from '../math/rational.js';
import type { Coordinate } from '../model/coordinates.js';
import { coordinateLetter, wholeBeamCoordinate } from '../model/coordinates.js';
import type { Interval } from '../model/solution.js';
import type { UnitPowers } from '../model/units.js';
import { subscripted } from '../typeset/markup.js';
import { decimalSpans, fractionSpans, MINUS } from '../typeset/numbers.js';
import type { RichText, Span } from '../typeset/rich-text.js';
import { italic, plainText, upright } from '../typeset/rich-text.js';
import { distanceBetween, placeAt } from './body/places.js';
import type { MemberContext, PageContext } from './context.js';
import type { Amount } from './notation.js';

/** A polynomial in the distance from `from`, in powers of x. Its terms get as many more digits as they lose by cancelling. */
export function polynomialText(
  context: MemberContext,
  piece: Polynomial,
  { from, to }: Pick<Interval, 'from' | 'to'>,
  isRational: boolean,
  coordinate: Coordinate = wholeBeamCoordinate(context.options, context.solution),
  variable: RichText = coordinateName(context, coordinate),
): RichText {
  const { options } = context;
  const { start, side } = coordinate;
  const inX = side === 'left' ? piece.shifted(start.sub(from)) : piece.shifted(start.sub(from)).stretched(ONE.neg());
  const [low, high] = (side === 'left' ? [from, to] : [to, from]).map((at) => toNumber(at.sub(start).abs())) as [
    number,
    number,
  ];
  const style = { ...options, digits: Math.min(15, options.digits + digitsLost(inX.toNumbers(), low, high)) };
  const isExact = options.values === 'fraction' && isRational;

  const terms = inX
    .coefficients()
    .flatMap((coefficient, power) => (isZero(coefficient) ? [] : [{ value: coefficient, power }]));
  if (terms.length === 0) return [upright('0')];
  return terms.flatMap(({ value, power }, index): RichText => {
    const isNegative = signOf(value) < 0;
    const size = isExact ? fractionSpans(value.abs(), style) : decimalSpans(toNumber(value.abs()), style);
    return [
      upright(index > 0 ? ` ${isNegative ? MINUS : '+'} ` : isNegative ? MINUS : ''),
      ...(power > 0 && plainText(size) === '1' ? [] : size),
      ...(power > 0 ? variable : []),
      ...(power > 1 ? [{ text: `${power}`, script: 'sup' } as const] : []),
    ];
  });
}

/** x or s, unless the file has a symbol of that name. */
export function variableName({ notation, solved, options, variable }: PageContext): string {
  return coordinateLetter(notation.symbolic ? solved.file.symbolValues.keys() : [], options, variable);
}

/** x or x₂ */
export function coordinateName(context: MemberContext, { number }: Coordinate): Span[] {
  const letter = [italic(variableName(context))];
  return number ? subscripted(letter, [upright(`${number}`)]) : letter;
}

/** The value of a coordinate at a characteristic point. */
export function coordinateAt({ start, side }: Coordinate, at: Rational): Amount {
  const [origin, point] = [placeAt(start), placeAt(at)];
  return side === 'left' ? distanceBetween(origin, point) : distanceBetween(point, origin);
}

/** A polynomial in symbols, in the distance from `from`, which is measured from the left end. */
export function curveText(
  context: MemberContext,
  coefficients: readonly Formula[],
  from: Formula,
  powers: UnitPowers | undefined,
  { start, side, number }: Coordinate = wholeBeamCoordinate(context.options, context.solution),
): RichText {
  const { notation } = context;
  const x = Formula.symbol(`${variableName(context)}${number ? `_${number}` : ''}`);
  const fromLeft = notation.symbolic!.position(start).add(side === 'left' ? x : x.neg());
  return notation.formula(new Curve(coefficients).at(fromLeft.sub(from)), undefined, powers);
}
