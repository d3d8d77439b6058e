import { Curve } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { isBareSum, isShortSurd } from '../../algebra/surds.js';
import { rational, signOf } from '../../math/rational.js';
import type { Coordinate } from '../../model/coordinates.js';
import type { Reach } from '../../model/value-at.js';
import { MINUS } from '../../typeset/numbers.js';
import { bracketed, type RichText, upright } from '../../typeset/rich-text.js';
import { surdSpans } from '../../typeset/surds.js';
import type { MemberContext } from '../context.js';
import { coordinateName } from '../polynomial-text.js';
import type { Quantity } from './quantities.js';

/** A field's polynomial with exact coefficients, if the frame has them and they are all short. Zero needs none. */
export function equationInSurds(
  context: MemberContext,
  { field, sign, unit }: Quantity,
  reach: Reach,
  coordinate: Coordinate,
): RichText | undefined {
  const { surds } = context.notation;
  if (!surds) return undefined;
  const way = rational(coordinate.side === 'left' ? 1 : -1);
  const coefficients = new Curve(surds.coefficients(field, reach.first))
    .shifted(surds.position(coordinate.start).sub(surds.position(reach.from)))
    .coefficients()
    .map((one, power) => one.times(unit.factor.mul(sign).mul(way.pow(power))));
  if (coefficients.length === 0 || !coefficients.every(isShortSurd)) return undefined;

  const terms = coefficients.flatMap((value, power) => (value.isZero ? [] : [{ value, power }]));
  return terms.flatMap(({ value, power }, index): RichText => {
    const isNegative = signOf(surds.sample(value)) < 0;
    const size = isNegative ? value.neg() : value;
    const text = surdSpans(size, context.options);
    const needsBrackets = isBareSum(size) && (power > 0 || isNegative);
    return [
      upright(index > 0 ? ` ${isNegative ? MINUS : '+'} ` : isNegative ? MINUS : ''),
      ...(power > 0 && size.equals(Formula.ONE) ? [] : needsBrackets ? bracketed(text) : text),
      ...(power > 0 ? coordinateName(context, coordinate) : []),
      ...(power > 1 ? [{ text: `${power}`, script: 'sup' } as const] : []),
    ];
  });
}
