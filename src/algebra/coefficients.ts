import { formulaText, positiveFirst, type Written, type WrittenFactor, type WrittenTerm } from './written.js';

/** How the number in front of a term is written. The first is the default. */
export const COEFFICIENT_STYLES = ['auto', 'exact', 'decimal', 'divisor'] as const;

export type CoefficientStyle = (typeof COEFFICIENT_STYLES)[number];

/** Handbooks print 49/512 and (1 + √33)/16, but not (39 + 55√33)/65536. */
const MOST_DIGITS = 7;
/** Handbooks print wL²/14.2, but 0.375wL. */
const SMALL = 0.1;

/** A term as its number and its symbols. */
interface Split {
  readonly number: WrittenTerm;
  readonly symbols: WrittenTerm;
}

/** Rewrites the number in front of each term, and leaves the symbols as they are factored. A plain number stays exact. */
export function withCoefficients(terms: Written, style: CoefficientStyle): Written {
  if (style === 'exact' || isConstant(terms)) return terms;
  // Terms such as L/2 and √3L/6 share one coefficient.
  const alike = new Map<string, WrittenTerm[]>();
  const keyOf = (term: WrittenTerm): string => formulaText([split(term).symbols]);
  for (const term of terms) alike.set(keyOf(term), [...(alike.get(keyOf(term)) ?? []), term]);
  const coefficients = [...alike.values()].map((own) => own.map((term) => split(term).number));
  if (style === 'auto' && coefficients.every((one) => digitsIn(one) <= MOST_DIGITS)) return terms;
  return positiveFirst(
    [...alike.values()].map(([first], index) =>
      inDecimals(split(first!).symbols, sumValue(coefficients[index]!), style === 'divisor'),
    ),
  );
}

function inDecimals({ over, under }: WrittenTerm, value: number, mayDivide: boolean): WrittenTerm {
  const [isNegative, size] = [value < 0, Math.abs(value)];
  const divides = mayDivide && over.length > 0 && (size < SMALL || Number.isInteger(tidy(1 / size)));
  const number = tidy(divides ? 1 / size : size);
  const factor: WrittenFactor[] = number === 1 ? [] : [{ kind: 'decimal', value: number, power: 1 }];
  return divides
    ? { isNegative, over, under: [...factor, ...under] }
    : { isNegative, over: [...factor, ...over], under };
}

/** Without the last bits, in which doubles go wrong. */
function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

function split({ isNegative, over, under }: WrittenTerm): Split {
  const hasSymbols = (factor: WrittenFactor): boolean => !isNumber(factor);
  return {
    number: { isNegative, over: over.filter(isNumber), under: under.filter(isNumber) },
    symbols: { isNegative: false, over: over.filter(hasSymbols), under: under.filter(hasSymbols) },
  };
}

/** The sine of a given angle stays as it is, because it shows where a term comes from. */
function isNumber(factor: WrittenFactor): boolean {
  return factor.kind !== 'symbol' && factor.kind !== 'call' && (!('terms' in factor) || isConstant(factor.terms));
}

function isConstant(terms: Written): boolean {
  return terms.every(({ over, under }) => [...over, ...under].every(isNumber));
}

/** Only whole numbers count. A decimal is rounded when it is printed. */
function digitsIn(terms: Written): number {
  const own = (factor: WrittenFactor): number =>
    factor.kind === 'integer' ? `${factor.value}`.length : 'terms' in factor ? digitsIn(factor.terms) : 0;
  return terms.flatMap(({ over, under }) => [...over, ...under]).reduce((total, factor) => total + own(factor), 0);
}

function sumValue(terms: Written): number {
  const product = (factors: readonly WrittenFactor[]): number =>
    factors.reduce((total, factor) => total * baseValue(factor) ** factor.power, 1);
  return terms.reduce(
    (sum, { isNegative, over, under }) => sum + ((isNegative ? -1 : 1) * product(over)) / product(under),
    0,
  );
}

function baseValue(factor: WrittenFactor): number {
  if ('value' in factor) return Number(factor.value);
  if (!('terms' in factor)) return Math.PI;
  return factor.kind === 'sqrt' ? Math.sqrt(sumValue(factor.terms)) : sumValue(factor.terms);
}
