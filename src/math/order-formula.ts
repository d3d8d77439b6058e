import { type Formula, monomialKey, type Term } from './formula.js';
import { signOf } from './rational.js';

/** By custom, what a product starts with, what follows the unfamiliar names, and what it ends with. */
const LOADS = /^[CFHMPQTWkpqw](?:_.*|\d*)$/;
const LATER: readonly RegExp[] = [/^E/, /^I/, /^(?:[δΔ]|[dD]elta)/, /^[a-eh](?:_.*|\d*)$/, /^[Llℓ](?:_.*|\d*)$/];

/**
 * Puts the terms of a formula, and the symbols of each term, in the order that textbooks print: wL/2 + P/3, but
 * P/3 − wL/6, since a sum starts with a minus sign only if it must.
 */
export function orderFormula(formula: Formula): Formula {
  const terms = formula.map(orderSymbols).sort(compareTerms);
  const lead = terms.findIndex(({ coefficient }) => signOf(coefficient) > 0);
  return lead > 0 ? [terms[lead]!, ...terms.toSpliced(lead, 1)] : terms;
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
  return plain || degree(b) - degree(a) || a.powers.size - b.powers.size || compareText(monomialKey(a), monomialKey(b));
}

function degree(term: Term): number {
  return [...term.powers.values()].reduce((total, power) => total + power, 0);
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
