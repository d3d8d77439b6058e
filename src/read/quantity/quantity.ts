import {
  addFormulas,
  constantFormula,
  type Formula,
  multiplyFormulas,
  negateFormula,
  reciprocalFormula,
} from '../../math/formula.js';

import { isZero, ONE, type Rational, rational, ZERO } from '../../math/rational.js';
import { LIMITS } from '../../model/limits.js';
import { QuantityError } from './quantity-error.js';

/** A number in the beam's units that also knows how it depends on the symbols and on the unknown of `find`. */
export interface Quantity {
  /** With the unknown at zero. */
  readonly value: Rational;
  /** What each unit of the unknown adds. Absent where the unknown plays no part. */
  readonly rate?: Rational;
  /** Throws a `QuantityError` where there is none. */
  readonly formula: () => Formula;
}

const LONGEST_TERM = 10n ** BigInt(LIMITS.fractionDigits);

export function constant(value: Rational): Quantity {
  return { value, formula: () => constantFormula(value) };
}

export function valueWith(quantity: Quantity, unknown: Rational): Rational {
  return quantity.rate ? quantity.value.add(quantity.rate.mul(unknown)) : quantity.value;
}

export function negate(a: Quantity): Quantity {
  return { value: a.value.neg(), rate: a.rate?.neg(), formula: () => negateFormula(a.formula()) };
}

export function add(a: Quantity, b: Quantity): Quantity {
  const rate = a.rate || b.rate ? bounded((a.rate ?? ZERO).add(b.rate ?? ZERO)) : undefined;
  return {
    value: bounded(a.value.add(b.value)),
    rate,
    formula: () => boundedFormula(addFormulas(a.formula(), b.formula())),
  };
}

export function subtract(a: Quantity, b: Quantity): Quantity {
  return add(a, negate(b));
}

export function multiply(a: Quantity, b: Quantity): Quantity {
  if (a.rate && b.rate) throw notLinear('multiplied by itself');
  const rate = a.rate?.mul(b.value) ?? b.rate?.mul(a.value);
  const formula = (): Formula => boundedFormula(multiplyFormulas(a.formula(), b.formula()));
  return { value: bounded(a.value.mul(b.value)), rate: rate && bounded(rate), formula };
}

export function divide(a: Quantity, b: Quantity): Quantity {
  if (b.rate) throw notLinear('a divisor');
  if (isZero(b.value)) throw new QuantityError('division by zero', 'the divisor comes to 0: check its terms');
  const formula = (): Formula => {
    const reciprocal = reciprocalFormula(b.formula());
    if (reciprocal) return reciprocal;
    const hint =
      'give the sum a symbol of its own in let; if it is a sum of lengths, two independent lengths are not supported';
    throw new QuantityError('symbolic results cannot divide by a sum of unlike terms, as this needs', hint);
  };
  return multiply(a, { value: b.value.inverse(), formula });
}

export function power(base: Quantity, exponent: Quantity): Quantity {
  if (exponent.rate) throw notLinear('an exponent');
  if (exponent.value.d !== 1n) throw new QuantityError('a power must be a whole number', 'write a root as a decimal');
  if (exponent.value.n > LIMITS.power)
    throw new QuantityError(`this power is beyond the limit of ${LIMITS.power}`, 'use a smaller one');
  const times = Number(exponent.value.n);
  if (base.rate && times > 1) throw notLinear('raised to a power');
  const formula = (): Formula => {
    if (exponent.formula().some((term) => term.powers.size > 0)) {
      throw new QuantityError('symbolic results cannot have a symbol as a power', 'write the power as a number');
    }
    const factors = Array<Formula>(times).fill(base.formula());
    return factors.reduce((product, factor) => boundedFormula(multiplyFormulas(product, factor)), constantFormula(ONE));
  };
  const raised = { value: boundedPower(base.value, times), rate: times === 1 ? base.rate : undefined, formula };
  return exponent.value.s < 0n ? divide(constant(ONE), raised) : raised;
}

/** The terms are checked before they are reduced, which is the slow step. */
function boundedPower({ s, n, d }: Rational, times: number): Rational {
  const [top, bottom] = [n ** BigInt(times), d ** BigInt(times)];
  checkTerms(top, bottom);
  return rational(s ** BigInt(times) * top, bottom);
}

function notLinear(role: string): QuantityError {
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
  const isSteep = formula.some((term) => [...term.powers.values()].some((one) => Math.abs(one) > LIMITS.power));
  if (isSteep || formula.length > LIMITS.formulaTerms) {
    throw new QuantityError(
      `in symbols, this passes the limit of ${LIMITS.formulaTerms} terms or of the power ${LIMITS.power}`,
    );
  }
  for (const term of formula) bounded(term.coefficient);
  return formula;
}
