import { type Rational, toNumber } from './rational.js';

/** A result: always its nearest double, and on request its exact value where that is rational. */
export interface Real {
  readonly approx: number;
  /** A function, because reducing a long fraction costs far more than rounding it. */
  readonly exact: () => Rational | undefined;
}

export function exactReal(value: Rational): Real {
  return { approx: toNumber(value), exact: () => value };
}

export function approximateReal(approx: number): Real {
  return { approx, exact: () => undefined };
}

export function negateReal(value: Real): Real {
  return { approx: 0 - value.approx, exact: () => value.exact()?.neg() };
}

export function absReal(value: Real): Real {
  return value.approx < 0 ? negateReal(value) : value;
}
