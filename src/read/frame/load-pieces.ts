import { symbolsOf } from '../../algebra/evaluate.js';
import type { Formula } from '../../algebra/formula.js';
import type { PolynomialPiece } from '../../math/approximate.js';
import { FINAL_DIGITS, roundedTo } from '../../math/irrational.js';
import { Polynomial } from '../../math/polynomial.js';
import type { Rational } from '../../math/rational.js';
import { ONE, ZERO } from '../../math/rational.js';
import type { DistributedLoad, FunctionLoad, Load, TemperatureLoad } from '../../model/beam.js';
import { mapLoad } from '../../model/loads/index.js';
import { shifted } from '../loads/polynomial.js';
import type { Quantity } from '../quantity/quantity.js';
import { divide, finished, negate, subtract } from '../quantity/quantity.js';
import { QuantityError } from '../quantity/quantity-error.js';
import type { MeasuredLeg } from './chains.js';

// A load is read along its whole chain, and then cut into a piece for each member, in that member's own distances.

export interface LoadPiece {
  readonly leg: MeasuredLeg;
  readonly load: Load<Quantity>;
}

type SpreadLoad = DistributedLoad<Quantity> | FunctionLoad<Quantity> | TemperatureLoad<Quantity>;

/** With `isLocal`, the directions of the load are those of someone who walks the chain. Throws a `QuantityError`. */
export function piecesOf(load: Load<Quantity>, legs: readonly MeasuredLeg[], isLocal: boolean): LoadPiece[] {
  if (legs.length === 1 && !legs[0]!.isReversed) return [{ leg: legs[0]!, load }];
  const turned = (leg: MeasuredLeg, piece: Load<Quantity>): LoadPiece => ({
    leg,
    load: leg.isReversed ? seenFromOtherEnd(piece, isLocal) : piece,
  });
  if ('at' in load) {
    const leg = legs.find(({ end }) => load.at.value.lte(end.value))!;
    return [turned(leg, { ...load, at: onMember(load.at, leg) })];
  }
  return legs
    .filter(({ start, end }) => load.from.value.lt(end.value) && load.to.value.gt(start.value))
    .map((leg) => turned(leg, cut(load, leg)));
}

function cut(load: SpreadLoad, leg: MeasuredLeg): SpreadLoad {
  const low = load.from.value.gte(leg.start.value) ? load.from : leg.start;
  const high = load.to.value.lte(leg.end.value) ? load.to : leg.end;
  const [first, last] = leg.isReversed ? [high, low] : [low, high];
  const extent = { from: onMember(first, leg), to: onMember(last, leg) };
  if (load.type === 'temperature') return { ...load, ...extent };
  if (load.type === 'function') return { ...cutFunction(load, first, last), ...extent };
  const { total: _, ...rest } = load;
  const coefficients = shifted(load.coefficients, subtract(first, load.from)).map((one, power) =>
    finished(leg.isReversed && power % 2 === 1 ? negate(one) : one),
  );
  return { ...rest, ...extent, coefficients };
}

/** A distance along the chain as one from the member's own start. */
function onMember(at: Quantity, { start, end, length, isReversed }: MeasuredLeg): Quantity {
  const distance = finished(isReversed ? subtract(end, at) : subtract(at, start));
  // The sum of irrational lengths is rounded, so the difference would miss the end of the member.
  return at.value.equals((isReversed ? start : end).value) ? { ...distance, value: length.value } : distance;
}

function cutFunction(load: FunctionLoad<Quantity>, first: Quantity, last: Quantity): FunctionLoad<Quantity> {
  const shares = [first, last].map((at) => finished(divide(subtract(at, load.from), subtract(load.to, load.from))));
  const factors = load.factors.map((factor) => {
    const formula = (): Formula => {
      if (shares.every((share) => symbolsOf(share.formula()).length === 0)) return factor.formula();
      throw new QuantityError(
        'there are no formulas for this load, because the symbols change which part of it lies on each member',
        'write the lengths of the members as multiples of one symbol, or give each member a load of its own',
      );
    };
    return { ...factor, formula };
  });
  return { ...load, factors, pieces: between(load.pieces, shares[0]!.value, shares[1]!.value) };
}

/** The part of a shape from one share of its range to another, which may be the lesser, as a range of its own. */
function between(pieces: readonly PolynomialPiece[], first: Rational, last: Rational): PolynomialPiece[] {
  const width = last.sub(first);
  const own = pieces.flatMap((piece): PolynomialPiece[] => {
    const ends = [piece.from, piece.to].map((share) => share.sub(first).div(width)).sort((a, b) => a.compare(b));
    const [from, to] = [ends[0]!.gt(ZERO) ? ends[0]! : ZERO, ends[1]!.lt(ONE) ? ends[1]! : ONE];
    if (from.gte(to)) return [];
    const offset = first.add(from.mul(width)).sub(piece.from);
    const polynomials = piece.polynomials.map((shape) =>
      Polynomial.of(...shape)
        .shifted(offset)
        .stretched(width)
        .coefficients()
        .map((one) => roundedTo(FINAL_DIGITS, one)),
    );
    return [{ from, to, polynomials }];
  });
  return own.sort((a, b) => a.from.compare(b.from));
}

/** Someone who walks a member backward has left and right, and forward and backward, the other way round. */
function seenFromOtherEnd(load: Load<Quantity>, isLocal: boolean): Load<Quantity> {
  if (load.type === 'temperature') return { ...load, top: load.bottom, bottom: load.top };
  if (!isLocal) return load;
  const opposite = mapLoad(load, (quantity, [force]) => (force === 1 ? negate(quantity) : quantity));
  if (opposite.type !== 'function') return opposite;
  return { ...opposite, equation: { ...opposite.equation, sign: opposite.equation.sign === 1 ? -1 : 1 } };
}
