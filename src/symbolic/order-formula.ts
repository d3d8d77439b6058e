import { type Formula, monomialKey, type Term } from '../math/formula.js';

/** By custom, what a product starts with, what follows the unfamiliar names, and what it ends with. */
const LOADS = /^[CFHMPQTWkpqw](?:_.*|\d*)$/;
const LATER: readonly RegExp[] = [/^E/, /^I/, /^(?:[δΔ]|[dD]elta)/, /^[a-eh](?:_.*|\d*)$/, /^[Llℓ](?:_.*|\d*)$/];

/** Puts the terms of a formula, and the symbols of each term, in the order that textbooks print: wL/2 + P/3. */
export function orderFormula(formula: Formula): Formula {
  return formula.map(orderSymbols).sort(compareTerms);
}

function orderSymbols(term: Term): Term {
  if (term.powers.size < 2) return term;
  const powers = [...term.powers].sort(([a, m], [b, n]) => rank(a) - rank(b) || m - n || compareText(a, b));
  return { ...term, powers: new Map(powers) };
}

function rank(name: string): number {
  return LOADS.test(name) ? -2 : LATER.findIndex((pattern) => pattern.test(name));
}

/** Higher powers come first and a plain number last. */
function compareTerms(a: Term, b: Term): number {
  const plain = Number(a.powers.size === 0) - Number(b.powers.size === 0);
  return plain || degree(b) - degree(a) || compareText(monomialKey(a), monomialKey(b));
}

function degree(term: Term): number {
  return [...term.powers.values()].reduce((total, power) => total + power, 0);
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
