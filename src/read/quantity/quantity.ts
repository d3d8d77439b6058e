import { within } from '../../algebra/budget.js';
import { symbolsOf } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import { monomialsOf } from '../../algebra/poly.js';
import { FINAL_DIGITS, roundedTo, WORKING_DIGITS } from '../../math/irrational.js';
import { isZero, ONE, type Rational, rational, ZERO } from '../../math/rational.js';
import type { KeyPath } from '../../model/diagnostics.js';
import { Refusal } from '../../model/diagnostics.js';
import { LIMITS } from '../../model/limits.js';
import { count } from '../wording.js';
import { QuantityError } from './quantity-error.js';

/** A number in the beam's units that also knows how it depends on the symbols and on the unknown of `find`. */
export interface Quantity {
  /** With the unknown at zero. */
  readonly value: Rational;
  /** What each unit of the unknown adds. Absent where the unknown plays no part. */
  readonly rate?: Rational;
  /** Set where it is irrational, so that `value` and `rate` are only close. */
  readonly isRounded?: boolean;
  /** Throws a `QuantityError` where there is none. */
  readonly formula: () => Formula;
}

const LONGEST_TERM = 10n ** BigInt(LIMITS.fractionDigits);

export function constant(value: Rational): Quantity {
  return { value, formula: () => Formula.of(value) };
}

export function valueWith(quantity: Quantity, unknown: Rational): Rational {
  return quantity.rate ? quantity.value.add(quantity.rate.mul(unknown)) : quantity.value;
}

/** Drops the last digits of an irrational quantity, so that two ways to the same number give the same digits. */
export function finished(quantity: Quantity): Quantity {
  if (!quantity.isRounded) return quantity;
  const { value, rate } = quantity;
  return { ...quantity, value: roundedTo(FINAL_DIGITS, value), rate: rate && roundedTo(FINAL_DIGITS, rate) };
}

export function negate(a: Quantity): Quantity {
  return { ...a, value: a.value.neg(), rate: a.rate?.neg(), formula: () => a.formula().neg() };
}

export function add(a: Quantity, b: Quantity): Quantity {
  const rate = a.rate || b.rate ? (a.rate ?? ZERO).add(b.rate ?? ZERO) : undefined;
  const cancels = (a.isRounded || b.isRounded) && finished(a).value.equals(finished(negate(b)).value);
  return resultOf([a, b], cancels ? ZERO : a.value.add(b.value), rate, () => a.formula().add(b.formula()));
}

export function subtract(a: Quantity, b: Quantity): Quantity {
  return add(a, negate(b));
}

export function multiply(a: Quantity, b: Quantity): Quantity {
  if (a.rate && b.rate) throw notLinear('multiplied by itself');
  const rate = a.rate?.mul(b.value) ?? b.rate?.mul(a.value);
  return resultOf([a, b], a.value.mul(b.value), rate, () => a.formula().mul(b.formula()));
}

export function divide(a: Quantity, b: Quantity): Quantity {
  if (b.rate) throw notLinear('a divisor');
  if (isZero(b.value)) throw new QuantityError('division by zero', 'the divisor comes to 0: check its terms');
  return multiply(a, { ...b, value: b.value.inverse(), formula: () => b.formula().inverse() });
}

export function power(base: Quantity, exponent: Quantity): Quantity {
  if (exponent.rate) throw notLinear('an exponent');
  if (exponent.value.d !== 1n) {
    throw new QuantityError(
      'a power must be a whole number or a half, such as 2 or 1.5',
      'write any other root as a decimal',
    );
  }
  if (exponent.value.n > LIMITS.power)
    throw new QuantityError(`this power is beyond the limit of ${LIMITS.power}`, 'use a smaller one');
  const times = Number(exponent.value.n);
  if (base.rate && times > 1) throw notLinear('raised to a power');
  const formula = (): Formula => {
    if (symbolsOf(exponent.formula()).length === 0) return base.formula().pow(times);
    throw new QuantityError('symbolic results cannot have a symbol as a power', 'write the power as a number');
  };
  const value = base.isRounded ? base.value.pow(times) : boundedPower(base.value, times);
  const raised = resultOf([base], value, times === 1 ? base.rate : undefined, formula);
  return exponent.value.s < 0n ? divide(constant(ONE), raised) : raised;
}

function resultOf(
  operands: readonly Quantity[],
  value: Rational,
  rate: Rational | undefined,
  formula: () => Formula,
): Quantity {
  const isRounded = operands.some((one) => one.isRounded);
  const kept = (number: Rational): Rational => bounded(isRounded ? roundedTo(WORKING_DIGITS, number) : number);
  return { value: kept(value), rate: rate && kept(rate), isRounded, formula: () => boundedFormula(formula()) };
}

/** The terms are checked before they are reduced, which is the slow step. */
function boundedPower({ s, n, d }: Rational, times: number): Rational {
  const [top, bottom] = [n ** BigInt(times), d ** BigInt(times)];
  checkTerms(top, bottom);
  return rational(s ** BigInt(times) * top, bottom);
}

export function notLinear(role: string): QuantityError {
  const hint = 'it may only be multiplied by known quantities and added to them';
  return new QuantityError(`the unknown of find is ${role} here, so the condition is not linear in it`, hint);
}

/** Checked at every step, so that no step can take long. */
function bounded(value: Rational): Rational {
  checkTerms(value.n, value.d);
  return value;
}

function checkTerms(numerator: bigint, denominator: bigint): void {
  if (numerator < LONGEST_TERM && denominator < LONGEST_TERM) return;
  throw new QuantityError(
    `this needs more digits than the limit of ${LIMITS.fractionDigits}`,
    'use smaller powers or rounder numbers',
  );
}

function boundedFormula(formula: Formula): Formula {
  const powers = [
    ...monomialsOf(formula.numerator).flatMap(({ powers }) => powers.map(([, power]) => power)),
    ...formula.denominator.map(({ power }) => power),
  ];
  if (formula.size > LIMITS.formulaTerms || powers.some((power) => power > LIMITS.power)) throw tooLong();
  bounded(formula.scale);
  return formula;
}

function tooLong(): QuantityError {
  return new QuantityError(
    `in symbols, this passes the limit of ${count(LIMITS.formulaTerms)} terms or of the power ${LIMITS.power}`,
  );
}

const STEPS_FOR_A_QUANTITY = 1_000_000;

/** Throws a `Refusal` at `path` where the quantity has no formula. */
export function formulaOf(quantity: Quantity, path: KeyPath): Formula {
  try {
    return within(STEPS_FOR_A_QUANTITY, quantity.formula, () => {
      throw tooLong();
    });
  } catch (error) {
    throw error instanceof QuantityError ? new Refusal(error.message, path, error.hint) : error;
  }
}

export function formulaIfAny(quantity: Quantity): Formula | undefined {
  try {
    return formulaOf(quantity, []);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
