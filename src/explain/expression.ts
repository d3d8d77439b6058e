import type { Expression, Integral, Signed } from '../typeset/expression.js';

export type { Expression, Integral, Signed };

export function number(text: string | number | bigint): Expression {
  return { kind: 'number', text: `${text}` };
}

export function symbol(name: string, subscript?: string | number): Expression {
  return subscript === undefined ? { kind: 'symbol', name } : { kind: 'symbol', name, subscript: `${subscript}` };
}

export function plus(size: Expression): Signed {
  return { sign: 1, size };
}

export function minus(size: Expression): Signed {
  return { sign: -1, size };
}

export function withSign(sign: number, term: Signed): Signed {
  return sign < 0 ? { sign: term.sign < 0 ? 1 : -1, size: term.size } : term;
}

export function sum(terms: readonly Signed[]): Expression {
  const [first] = terms;
  if (!first) return number(0);
  return terms.length === 1 && first.sign > 0 ? first.size : { kind: 'sum', terms };
}

/** The product of several terms, with one sign in front. */
export function product(...factors: readonly Signed[]): Signed {
  const sign = factors.reduce((all, one) => all * one.sign, 1);
  return withSign(sign, plus(times(...factors.map(({ size }) => size))));
}

/** 20 × 3 */
export function times(...factors: readonly Expression[]): Expression {
  return factors.length === 1 ? factors[0]! : { kind: 'product', factors, tight: false };
}

/** 20(x − 3), leaving out factors of 1. */
export function juxtapose(...all: readonly Expression[]): Expression {
  const factors = all.filter((factor) => !isNumber(factor, '1'));
  return factors.length > 1 ? { kind: 'product', factors, tight: true } : (factors[0] ?? number(1));
}

export function over(top: Expression, bottom: Expression): Expression {
  return isNumber(bottom, '1') ? top : { kind: 'quotient', top, bottom };
}

export function power(base: Expression, exponent: number): Expression {
  return exponent === 0 ? number(1) : exponent === 1 ? base : { kind: 'power', base, exponent };
}

export function call(callee: Expression, argument: Expression, limit?: '+' | '-'): Expression {
  return { kind: 'call', callee, argument, limit };
}

export function derivative(of: Expression, order: number): Expression {
  return order === 0 ? of : { kind: 'derivative', of, order };
}

export function total(summand: Expression): Expression {
  return { kind: 'total', summand };
}

/** A chain of equalities. A side that the next one only repeats, in any order, is left out. */
export function equation(...all: readonly Expression[]): Expression {
  const forms = all.map(formOf);
  const sides = all.filter((_, index) => index === 0 || forms[index] !== forms[index + 1]);
  return { kind: 'relation', sign: '=', sides };
}

/** As one factor in brackets. */
export function bracketed(factor: Expression): Expression {
  return factor.kind === 'sum' ? factor : { kind: 'sum', terms: [plus(factor)] };
}

export function between(low: Expression, value: Expression, high: Expression): Expression {
  return { kind: 'relation', sign: '≤', sides: [low, value, high] };
}

function formOf(side: Expression): string {
  if (side.kind === 'measure') return formOf(side.value);
  if (side.kind !== 'sum') return JSON.stringify(side);
  return side.terms
    .map((term) => JSON.stringify([term.sign, term.size]))
    .sort()
    .join();
}

function isNumber(expression: Expression, text: string): boolean {
  return expression.kind === 'number' && expression.text === text;
}
