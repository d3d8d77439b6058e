import { decimalText } from './decimal.js';
import type { Formula, Term } from './formula.js';
import { orderFormula } from './order-formula.js';
import { signOf, toNumber } from './rational.js';

/**
 * A formula as a beam file accepts it: `5*w*L^4/(384*EI)`. Irrational coefficients are decimals, with so many
 * significant `digits` or else in full.
 */
export function formulaText(formula: Formula, digits?: number): string {
  const terms = orderFormula(formula).map((term, index) => {
    const negative = signOf(term.coefficient) < 0;
    const sign = index === 0 ? (negative ? '-' : '') : negative ? ' - ' : ' + ';
    return sign + magnitudeText(term, digits);
  });
  return terms.join('') || '0';
}

function magnitudeText(term: Term, digits: number | undefined): string {
  const size = Math.abs(toNumber(term.coefficient));
  const decimal = digits === undefined ? String(size) : decimalText(size, digits);
  const top = factors(term.approximate ? decimal : `${term.coefficient.n}`, term, 1);
  const bottom = factors(term.approximate ? '1' : `${term.coefficient.d}`, term, -1);
  const numerator = top.join('*') || '1';
  if (bottom.length === 0) return numerator;
  return bottom.length === 1 ? `${numerator}/${bottom[0]}` : `${numerator}/(${bottom.join('*')})`;
}

function factors(number: string, term: Term, side: 1 | -1): string[] {
  const symbols = [...term.powers]
    .filter(([, power]) => power * side > 0)
    .map(([name, power]) => (power === side ? name : `${name}^${power * side}`));
  return number === '1' ? symbols : [number, ...symbols];
}
