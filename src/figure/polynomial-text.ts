import { Curve } from '../algebra/arithmetic.js';
import { Formula } from '../algebra/formula.js';
import { digitsLost, type Polynomial } from '../math/polynomial.js';
import { isZero, ONE, signOf, toNumber } from '../math/rational.js';
import type { Interval } from '../model/solution.js';
import { decimalSpans, fractionSpans, MINUS } from '../typeset/numbers.js';
import type { RichText } from '../typeset/rich-text.js';
import { italic, plainText, upright } from '../typeset/rich-text.js';
import type { FigureContext } from './context.js';

/** A polynomial in the distance from `from`, in powers of x. Its terms get as many more digits as they lose by cancelling. */
export function polynomialText(
  { options, solution }: FigureContext,
  piece: Polynomial,
  { from, to }: Pick<Interval, 'from' | 'to'>,
  isRational: boolean,
): RichText {
  const { length } = solution.beam;
  const isFromLeft = options.origin === 'left';
  const inX = isFromLeft ? piece.shifted(from.neg()) : piece.shifted(length.sub(from)).stretched(ONE.neg());
  const [low, high] = (isFromLeft ? [from, to] : [length.sub(to), length.sub(from)]).map(toNumber) as [number, number];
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
      ...(power > 0 ? [italic('x')] : []),
      ...(power > 1 ? [{ text: `${power}`, script: 'sup' } as const] : []),
    ];
  });
}

/** x, unless the file has a symbol of that name. */
export function variableName({ notation, solved }: FigureContext): string {
  return ['x', 'z', 'ξ'].find((one) => !notation.symbolic || !solved.file.symbolValues.has(one)) ?? 'x′';
}

/** The same in symbols. `from` is measured from the left end. */
export function curveText(context: FigureContext, coefficients: readonly Formula[], from: Formula): RichText {
  const { notation, options } = context;
  const x = Formula.symbol(variableName(context));
  const fromLeft = options.origin === 'left' ? x : notation.symbolic!.beam.length.sub(x);
  return notation.formula(new Curve(coefficients).at(fromLeft.sub(from)));
}
