import { ABOVE } from '../../geometry/plane.js';
import type { Rational } from '../../math/rational.js';
import type { Real } from '../../math/real.js';
import { approximateReal } from '../../math/real.js';
import type { Effect } from '../../model/beam.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import type { Bound, EnvelopeField, Placement } from '../../model/influence.js';
import { BOUNDS, isVehicleActing, namedSide, otherBound } from '../../model/influence.js';
import { reactionName } from '../../model/reaction-names.js';
import type { Field } from '../../model/solution.js';
import { LENGTH } from '../../model/units.js';
import { fromName, subscripted } from '../../typeset/markup.js';
import type { RichText } from '../../typeset/rich-text.js';
import { EQUALS, italic, upright } from '../../typeset/rich-text.js';
import type { FigureContext } from '../context.js';
import type { Quantity } from '../diagram/quantities.js';
import { quantityOf } from '../diagram/quantities.js';
import type { Amount } from '../notation.js';
import { AmountWriter, amount, times } from '../notation.js';
import type { ShownUnit } from '../units.js';
import { say, spaced, wordSpans } from '../words.js';
/** An influence line as the figure shows it. */
export interface ShownLine {
  readonly effect: Effect;
  readonly curve: SolvedBeam;
  /** Writes the values of `curve`. */
  readonly notation: AmountWriter;
  /** It plots the `deflection` of `curve`, under the name and in the sign of the effect. */
  readonly quantity: Quantity;
  /** The unit of the effect itself, where that of the line is per unit load. */
  readonly unit: ShownUnit;
  /** The field whose colours it takes. */
  readonly field: Field;
}

export function shownLine(context: FigureContext, effect: Effect): ShownLine {
  const { curve } = context.solved.influenceLine(effect);
  const { what, at } = effect;
  const { notation, options, solution } = context;
  const { units } = notation;
  const field = what === 'Fy' ? 'V' : what === 'Mz' ? 'M' : what;
  const isReaction = field !== what;
  const usual = quantityOf(context, field);
  const { name } = solution.points.find((point) => point.at.equals(at))!;
  const side = namedSide(effect, solution.beam);
  const support = solution.reactions.findIndex((reaction) => reaction.at.equals(at));
  const symbol =
    what === 'Fy' || what === 'Mz'
      ? reactionName(options, name, support, what)
      : subscripted(usual.symbol, [...fromName(name), ...(side ? [upright(','), ...wordSpans(context, side)] : [])]);

  const quantity: Quantity = {
    field: 'deflection',
    symbol,
    unit: units.ordinate(what),
    sign: isReaction ? 1 : usual.sign,
    positiveSide: isReaction ? ABOVE : usual.positiveSide,
  };
  const figure = { ...context.solved.file.figure, values: options.values };
  return {
    effect,
    curve,
    quantity,
    unit: units.effect(what),
    field,
    notation: new AmountWriter({ ...curve, file: { ...curve.file, figure } }),
  };
}

/** A result of the search. Its last digits are dropped, so that 211.25 rounds the same way wherever it was found. */
export function found(value: Real | number): Amount {
  const real = typeof value === 'number' ? approximateReal(value) : value;
  return { value: { ...real, approx: Number(real.approx.toPrecision(11)) }, formula: () => undefined };
}

/** The solver's bound that is this one in the figure's signs, and the other way round. */
export function boundIn({ sign }: Pick<Quantity, 'sign'>, bound: Bound): Bound {
  return sign > 0 ? bound : otherBound(bound);
}

/** `max M_C = 65 kN·m`, for a bound of the solver. */
export function extremeText(
  context: FigureContext,
  quantity: Pick<Quantity, 'symbol' | 'sign' | 'unit'>,
  bound: Bound,
  { value }: Placement,
): RichText {
  const name = spaced(say(context, boundIn(quantity, bound)), quantity.symbol);
  const size = context.notation.result(times(quantity.sign, found(value)), quantity.unit);
  return size ? [...name, EQUALS, ...size] : name;
}

/** `x = 6 m` */
export function placeText({ notation }: FigureContext, at: Real): RichText {
  const { value } = notation.position(found(at));
  return [italic('x'), EQUALS, ...(notation.result(found(value), LENGTH) ?? [])];
}

/** The extremes of a section, each with the position and the heading of the vehicle. */
export function sectionExtremes(context: FigureContext, effect: Effect): RichText[] {
  if (!context.solution.beam.moving || context.options.values === 'none') return [];
  const { quantity, unit } = shownLine(context, effect);
  const extremes = context.solved.moving().extremesOf(effect);
  return BOUNDS.map((shown) => {
    const bound = boundIn(quantity, shown);
    const { vehicle } = extremes[bound];
    const text = extremeText(context, { ...quantity, unit }, bound, extremes[bound]);
    if (!vehicle || !isVehicleActing(extremes[bound])) return text;
    const front = say(context, 'front', { position: placeText(context, vehicle.front) });
    return [...text, upright(', '), ...front, upright(vehicle.heading === 'right' ? ' →' : ' ←')];
  });
}

/** A number of the `moving` block. */
export function givenAmount(value: Rational): Amount {
  return amount(value, () => undefined);
}

/** `max M = 204 kN·m at x = 5.531 m`, for a bound of the solver. */
export function absoluteText(context: FigureContext, field: EnvelopeField, bound: Bound): RichText {
  const extreme = context.solved.moving().absolute(field, bound);
  const value = extremeText(context, quantityOf(context, field), bound, extreme);
  return context.options.values === 'none'
    ? value
    : say(context, 'at', { value, position: placeText(context, extreme.at) });
}

/** The greatest and then the least, in the figure's signs. */
export function absoluteExtremes(context: FigureContext, field: EnvelopeField): RichText[] {
  return BOUNDS.map((shown) => absoluteText(context, field, boundIn(quantityOf(context, field), shown)));
}
