import type { Values } from '../../algebra/evaluate.js';
import { fromDecimal, isZero, type Rational, rational, toNumber, ZERO } from '../../math/rational.js';
import type { Units } from '../../model/units.js';
import { sizeIn } from '../../model/units.js';
import { angleOfProduct, angleOfSum, angleUnitOf, inDegrees } from './angles.js';
import { ANGLE, combineDimensions, dimensionNoun, PURE, sameDimension } from './dimension.js';
import type { Expression } from './expression.js';
import { partsOf } from './expression.js';
import { applyFunction } from './functions.js';
import type { Measured } from './measured.js';
import { add, constant, divide, multiply, negate, power, subtract } from './quantity.js';
import { QuantityError } from './quantity-error.js';
import { dimensionOf, gravityIn, type UnitPower } from './units.js';

/** What an expression is evaluated with. */
export interface Surroundings {
  readonly units: Units;
  /** In m/s². */
  readonly gravity: Rational;
  /** The sample numbers of the symbols. */
  readonly symbols: Values;
  meaningOf(name: string): Measured;
}

/** Throws a `QuantityError`. */
export function evaluate(expression: Expression, surroundings: Surroundings): Measured {
  const { symbols } = surroundings;
  const inner = (part: Expression): Measured => evaluate(part, surroundings);
  switch (expression.kind) {
    case 'number':
      return { quantity: constant(expression.value), dimension: 'bare' };
    case 'name':
      return surroundings.meaningOf(expression.name);
    case 'call':
      return applyFunction(expression.name, inner(expression.operand), symbols, expression.index);
    case 'negate': {
      const operand = inner(expression.operand);
      return { ...operand, quantity: negate(operand.quantity) };
    }
    case 'measure': {
      const [operand, unit] = [inner(expression.operand), measureOf(expression.units, surroundings)];
      // In `(pi/6) rad`, pi has said it already.
      return product(operand, angleUnitOf(operand) === 'rad' ? { ...unit, radians: 0 } : unit, 1);
    }
    case 'compound':
      return sum(inner(expression.left), inner(expression.right), add, 0);
    case 'binary': {
      const [left, right, { operator, index }] = [inner(expression.left), inner(expression.right), expression];
      if (operator === '+' || operator === '-') return sum(left, right, operator === '+' ? add : subtract, index);
      if (operator === '*') checkWeighing([left, right], expression, surroundings.gravity);
      if (operator !== '^') return product(left, right, operator === '*' ? 1 : -1);
      if (right.quantity.value.d !== 2n) return raised(left, right, index);
      const twice = { ...right, quantity: add(right.quantity, right.quantity) };
      return raised(applyFunction('sqrt', left, symbols, index), twice, index);
    }
  }
}

/** Half a unit of the last digit of a written number. Zero for an expression, which is exact. */
export function halfLastDigit(expression: Expression, surroundings: Surroundings): Rational {
  if (expression.kind === 'number') return fromDecimal(`5e${expression.lastPlace - 1}`);
  if (expression.kind === 'negate') return halfLastDigit(expression.operand, surroundings);
  if (expression.kind === 'compound') return halfLastDigit(expression.right, surroundings);
  if (expression.kind === 'measure') {
    return halfLastDigit(expression.operand, surroundings).mul(
      measureOf(expression.units, surroundings).quantity.value,
    );
  }
  // 1.25*10^3 is a way to write a number.
  if (expression.kind !== 'binary' || expression.operator !== '*' || !isPowerOfTen(expression.right)) return ZERO;
  return halfLastDigit(expression.left, surroundings).mul(evaluate(expression.right, surroundings).quantity.value);
}

/** By what share of its size an expression may be off, if the decimals in it are rounded. Short ones count as exact. */
export function roundingShare(expression: Expression): number {
  const shares = partsOf(expression).map((part) =>
    part.kind === 'number' && part.lastPlace < -1 && !isZero(part.value)
      ? 10 ** part.lastPlace / 2 / toNumber(part.value)
      : 0,
  );
  return shares.reduce((total, share) => total + (share <= ROUGHEST_DECIMAL ? share : 0), 0);
}

/** Three significant digits. */
const ROUGHEST_DECIMAL = 0.005;

function isPowerOfTen(expression: Expression): boolean {
  if (expression.kind === 'measure') return isPowerOfTen(expression.operand);
  if (expression.kind !== 'binary' || expression.operator !== '^') return false;
  const { left, right } = expression;
  return (
    left.kind === 'number' &&
    left.value.equals(10) &&
    (right.kind === 'negate' ? right.operand : right).kind === 'number'
  );
}

/** In newtons, metres and degrees. */
export function sizeOfUnits(written: readonly UnitPower[], gravity: Rational): Rational {
  if (!Number.isInteger(gravityIn(written)))
    throw new QuantityError('seconds can only be part of an acceleration', 'as in 9.81 m/s^2');
  return written.reduce(
    (size, { unit, power: times }) =>
      multiply(size, times === 1 ? constant(unit.size) : power(constant(unit.size), constant(rational(times)))),
    constant(gravity.pow(gravityIn(written))),
  ).value;
}

function measureOf(written: readonly UnitPower[], { units, gravity }: Surroundings): Measured {
  const size = sizeOfUnits(written, gravity);
  const dimension = dimensionOf(written);
  const quantity = divide(constant(size), constant(sizeIn(units, [dimension[0], dimension[1]])));
  const radians = written.reduce((total, { unit, power }) => total + (unit.isRadians ? power : 0), 0);
  const isMass = gravityIn(written) > 0;
  return { quantity: constant(quantity.value), dimension, written, isMass, degrees: dimension[2], radians };
}

/** `200 kg * 9.81` would weigh the mass twice. */
function checkWeighing(
  [a, b]: readonly [Measured, Measured],
  { left, right, index }: Extract<Expression, { kind: 'binary' }>,
  gravity: Rational,
): void {
  const isGravity = ({ quantity: { value }, written }: Measured, factor: Expression): boolean =>
    !written &&
    (Math.abs(toNumber(value) - 9.805) < 0.01 ||
      (factor.kind === 'name' && factor.name === 'g' && (value.equals(gravity) || value.equals(10))));
  if (!(a.isMass && isGravity(b, right)) && !(b.isMass && isGravity(a, left))) return;
  throw new QuantityError(
    'a mass already counts as its weight',
    'remove the factor for g, or write it as 9.81 m/s^2',
    index,
  );
}

function sum(a: Measured, b: Measured, operation: typeof add, index: number): Measured {
  if (isRadians(a) && angleUnitOf(b) === 'deg') return sum(asDegrees(a), b, operation, index);
  if (isRadians(b) && angleUnitOf(a) === 'deg') return sum(a, asDegrees(b), operation, index);
  const [first, second] = [a.dimension, b.dimension];
  if (typeof first !== 'string' && typeof second !== 'string' && !sameDimension(first, second)) {
    const message = `${dimensionNoun(first)} and ${dimensionNoun(second)} cannot be added or subtracted`;
    throw new QuantityError(message, 'check the units of both terms', index);
  }
  const dimension = typeof first !== 'string' || second === 'bare' ? first : second;
  const quantity = operation(a.quantity, b.quantity);
  return { quantity, dimension, written: a.written ?? b.written, isMass: a.isMass, ...angleOfSum(a, b) };
}

function isRadians(term: Measured): boolean {
  return angleUnitOf(term) === 'rad' && (typeof term.dimension === 'string' || sameDimension(term.dimension, PURE));
}

function asDegrees(radians: Measured): Measured {
  return { quantity: inDegrees(radians), dimension: ANGLE, degrees: 1 };
}

function product(a: Measured, b: Measured, sign: 1 | -1): Measured {
  const quantity = (sign === 1 ? multiply : divide)(a.quantity, b.quantity);
  const dimension = dimensionOfProduct(a.dimension, b.dimension, sign);
  const isWeighed = [a, b].some(({ written }) => written && gravityIn(written) < 0);
  const isMass = (a.isMass || (sign === 1 && b.isMass)) && !isWeighed;
  return { quantity, dimension, written: a.written ?? b.written, isMass, ...angleOfProduct(a, b, sign) };
}

export function dimensionOfProduct(
  a: Measured['dimension'],
  b: Measured['dimension'],
  sign: 1 | -1,
): Measured['dimension'] {
  if (a === 'open' || b === 'open') return 'open';
  return b === 'bare' ? a : combineDimensions(a === 'bare' ? PURE : a, b, sign);
}

function raised(base: Measured, exponent: Measured, index: number): Measured {
  const { quantity, dimension, written } = base;
  if (typeof exponent.dimension !== 'string' && !sameDimension(exponent.dimension, PURE)) {
    throw new QuantityError(
      `a power must be a pure number, not ${dimensionNoun(exponent.dimension)}`,
      undefined,
      index,
    );
  }
  const times = toNumber(exponent.quantity.value);
  return {
    ...angleOfProduct({}, base, times),
    written,
    quantity: power(quantity, exponent.quantity),
    dimension: typeof dimension === 'string' ? dimension : combineDimensions(PURE, dimension, times),
  };
}
