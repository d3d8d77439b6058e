import type { Monomial } from './poly.js';
import type { Written, WrittenFactor, WrittenTerm } from './written.js';
import { positiveFirst } from './written.js';

// The order in which textbooks print symbols and terms.

const LOAD = /^[CFHMPQTWkpqw](?:_.*|\d*)$/;
const STIFFNESS = [/^E/, /^I/, /^(?:[δΔ]|[dD]elta)/];
const DISTANCE = /^[a-eh](?:_.*|\d*)$/;
const SPAN = /^[Llℓ](?:_.*|\d*)$/;
const COORDINATE = /^[xzξ]$/;
const IRRATIONAL = /\(/;

/** Loads come first, and then names that match nothing else. */
function rankAmong(kinds: readonly RegExp[], name: string): number {
  return LOAD.test(name) ? -2 : kinds.findIndex((kind) => kind.test(name));
}

/** In a product, the span follows the other distances: Pab, waL. */
function rankInProduct(factor: WrittenFactor): number {
  if (factor.kind === 'symbol') return rankAmong([...STIFFNESS, DISTANCE, SPAN, COORDINATE], factor.name);
  const isPlainRoot =
    factor.kind === 'sqrt' &&
    factor.terms.length === 1 &&
    factor.terms[0]!.over.every(({ kind }) => kind === 'integer');
  return isPlainRoot ? -4 : { integer: -5, decimal: -5, pi: -3, sum: 10, sqrt: 11, call: 12 }[factor.kind];
}

export function orderFactors(factors: readonly WrittenFactor[]): WrittenFactor[] {
  const name = (factor: WrittenFactor): string => (factor.kind === 'symbol' ? factor.name : '');
  const size = (factor: WrittenFactor): number => (factor.kind === 'sum' ? factor.terms.length : 0);
  return factors.toSorted(
    (a, b) => rankInProduct(a) - rankInProduct(b) || compareText(name(a), name(b)) || size(a) - size(b),
  );
}

/** In a sum, the span leads: 3L − a, a + 2b, L − x. */
export function compareInSum(a: string, b: string): number {
  const rank = (name: string): number =>
    IRRATIONAL.test(name) ? 20 : rankAmong([...STIFFNESS, SPAN, DISTANCE, COORDINATE], name);
  return rank(a) - rank(b) || compareText(a, b);
}

/** By falling degree, then by falling powers of the leading symbol, and so on. A plain root comes after a plain number. */
export function orderMonomials(monomials: readonly Monomial[]): Monomial[] {
  const names = [...new Set(monomials.flatMap(({ powers }) => powers.map(([{ name }]) => name)))].sort(compareInSum);
  const rows = monomials.map((monomial) => {
    const powers = new Map(monomial.powers.map(([{ name }, power]) => [name, IRRATIONAL.test(name) ? -power : power]));
    const degree = [...powers.values()].reduce((total, power) => total + Math.max(0, power), 0);
    return { monomial, powers: [degree, ...names.map((name) => powers.get(name) ?? 0)] };
  });
  const compare = (a: readonly number[], b: readonly number[]): number =>
    b.map((power, index) => power - a[index]!).find((gap) => gap !== 0) ?? 0;
  return rows.sort((a, b) => compare(a.powers, b.powers)).map(({ monomial }) => monomial);
}

/** For the shares of several loads: wL/2 + P/3. Higher powers come first, and a plain number comes last. */
export function orderShares(terms: Written): Written {
  const degreeOf = (factors: readonly WrittenFactor[]): number =>
    factors.reduce((total, { kind, power }) => total + (kind === 'symbol' || kind === 'sum' ? power : 0), 0);
  const rank = ({ over, under }: WrittenTerm): number =>
    degreeOf(over) + degreeOf(under) === 0 ? -99 : degreeOf(over) - degreeOf(under);
  return positiveFirst(terms.toSorted((a, b) => rank(b) - rank(a)));
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
