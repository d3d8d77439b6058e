import type { Values } from '../../algebra/evaluate.js';
import { symbolsOf } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import { cosineOf, rootOf, sineOf } from '../../algebra/functions.js';
import { cosDegrees, sinDegrees } from '../../math/angle.js';
import type { Approximation } from '../../math/irrational.js';
import { squareRoot } from '../../math/irrational.js';
import { fromDecimal, isZero, signOf, toNumber } from '../../math/rational.js';
import { LIMITS } from '../../model/limits.js';
import { inDegrees, PI_QUANTITY } from './angles.js';
import { ANGLE, combineDimensions, dimensionNoun, PURE, sameDimension } from './dimension.js';
import type { FunctionName } from './expression.js';
import type { Measured } from './measured.js';
import { divide, finished, negate, notLinear, type Quantity } from './quantity.js';
import { QuantityError } from './quantity-error.js';

/** The names that mean something in a file that does not define them. */
export const CONSTANTS: ReadonlyMap<string, Measured> = new Map(
  ['pi', 'π'].map((name) => [name, { quantity: PI_QUANTITY, dimension: 'bare', radians: 1 }]),
);

/** `symbols` has the sample numbers, which say what the root of (a − b)² is. Throws a `QuantityError`. */
export function applyFunction(name: FunctionName, operand: Measured, symbols: Values, index: number): Measured {
  if (operand.quantity.rate) throw notLinear(`inside ${name}`);
  if (name === 'sqrt') return root(operand, symbols, index);
  if (name === 'abs') return { ...operand, quantity: sizeOf(operand.quantity) };
  if (name === 'exp' || name === 'ln') return inDoubles(name, operand, index);
  const { dimension } = operand;
  if (typeof dimension !== 'string' && !sameDimension(dimension, ANGLE) && !sameDimension(dimension, PURE)) {
    throw new QuantityError(`${name} needs an angle, not ${dimensionNoun(dimension)}`, `as in ${name}(30)`, index);
  }
  const degrees = finished(inDegrees(operand));
  const sine = irrational(sinDegrees(degrees.value), degrees, sineOf);
  const cosine = irrational(cosDegrees(degrees.value), degrees, cosineOf);
  if (name === 'tan' && isZero(cosine.value)) {
    throw new QuantityError('the tangent of a right angle is infinite', 'check the angle', index);
  }
  return { quantity: name === 'tan' ? divide(sine, cosine) : name === 'sin' ? sine : cosine, dimension: 'bare' };
}

/** Its formula is right for as long as the quantity keeps its sign. */
export function sizeOf(quantity: Quantity): Quantity {
  return signOf(quantity.value) < 0 ? negate(quantity) : quantity;
}

function inDoubles(name: 'exp' | 'ln', { quantity, dimension }: Measured, index: number): Measured {
  if (typeof dimension !== 'string' && !sameDimension(dimension, PURE)) {
    throw new QuantityError(
      `${name} needs a pure number, not ${dimensionNoun(dimension)}`,
      'divide by its unit',
      index,
    );
  }
  const result = (name === 'exp' ? Math.exp : Math.log)(toNumber(quantity.value));
  if (!(Math.abs(result) < 10 ** LIMITS.exponent)) {
    throw new QuantityError(`${name} has no value within the limits here`, 'check what is in its brackets', index);
  }
  // The last digit of a double differs between machines.
  const value = fromDecimal(result.toPrecision(14));
  const formula = (): Formula => {
    if (symbolsOf(quantity.formula()).length === 0) return Formula.approximately(value);
    throw new QuantityError(`symbolic results cannot have a symbol inside ${name}`, 'write a number there');
  };
  return { quantity: { value, isRounded: true, formula }, dimension: 'bare' };
}

function root({ quantity, dimension, radians }: Measured, symbols: Values, index: number): Measured {
  if (signOf(quantity.value) < 0) {
    throw new QuantityError('this is the square root of a negative number', 'check the signs of its terms', index);
  }
  if (typeof dimension !== 'string' && dimension.some((power) => power % 2 !== 0)) {
    throw new QuantityError(`${dimensionNoun(dimension)} has no square root`, 'check the units of its factors', index);
  }
  return {
    quantity: irrational(squareRoot(quantity.value), quantity, (formula) => rootOf(formula, symbols)),
    dimension: typeof dimension === 'string' ? dimension : combineDimensions(PURE, dimension, 1 / 2),
    radians,
  };
}

function irrational(
  { value, isExact }: Approximation,
  operand: Quantity,
  apply: (formula: Formula) => Formula,
): Quantity {
  return { value, isRounded: !isExact || operand.isRounded, formula: () => apply(operand.formula()) };
}
