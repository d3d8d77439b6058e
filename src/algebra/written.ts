import { decimalText } from '../math/decimal.js';
import { positiveFirst } from './order.js';

/** A formula in the form in which it is printed: a sum of terms. With no terms, it is zero. */
export type Written = readonly WrittenTerm[];

/** A product over a product. An empty product is 1. */
export interface WrittenTerm {
  readonly isNegative: boolean;
  readonly over: readonly WrittenFactor[];
  readonly under: readonly WrittenFactor[];
}

export type WrittenFactor = { readonly power: number } & (
  | { readonly kind: 'integer'; readonly value: bigint }
  | { readonly kind: 'decimal'; readonly value: number }
  | { readonly kind: 'symbol'; readonly name: string }
  | { readonly kind: 'pi' }
  | { readonly kind: 'sum' | 'sqrt'; readonly terms: Written }
  /** `isInDegrees` is set where the angle is a plain number. */
  | { readonly kind: 'sin' | 'cos'; readonly terms: Written; readonly isInDegrees: boolean }
);

export interface WrittenInequality {
  readonly left: Written;
  readonly sign: '<' | '>' | '<=' | '>=';
  readonly right: Written;
}

/** As a beam file accepts it: `5*w*L^4/(384*EI)`. Decimals have so many significant `digits`, or else all of them. */
export function formulaText(terms: Written, digits?: number): string {
  const product = (factors: readonly WrittenFactor[]): string =>
    factors.map((one) => factorText(one, digits)).join('*');
  const texts = terms.map(({ isNegative, over, under }, index) => {
    const sign = index === 0 ? (isNegative ? '-' : '') : isNegative ? ' - ' : ' + ';
    const divisor = under.length === 0 ? '' : under.length === 1 ? `/${product(under)}` : `/(${product(under)})`;
    return `${sign}${product(over) || '1'}${divisor}`;
  });
  return texts.join('') || '0';
}

export function inequalityText({ left, sign, right }: WrittenInequality, digits?: number): string {
  return `${formulaText(left, digits)} ${sign} ${formulaText(right, digits)}`;
}

/** A root with a fraction in it. It is too tall for a numerator, and goes behind the fraction. */
export function isTallRoot(factor: WrittenFactor): boolean {
  return factor.kind === 'sqrt' && factor.terms.some(({ under }) => under.length > 0);
}

/** Whether a list of conditions is short enough to be worth printing for a reader. */
export function areReadable(conditions: readonly WrittenInequality[]): boolean {
  return conditions.length <= 4 && conditions.every(({ left, right }) => lengthOf(left) + lengthOf(right) <= 50);
}

/** The measure by which one way of writing is shorter than another. */
export function lengthOf(terms: Written): number {
  return formulaText(terms, 4).replaceAll(' ', '').length;
}

function factorText(factor: WrittenFactor, digits: number | undefined): string {
  return factor.power === 1 ? baseText(factor, digits) : `${baseText(factor, digits)}^${factor.power}`;
}

function baseText(factor: WrittenFactor, digits: number | undefined): string {
  switch (factor.kind) {
    case 'integer':
      return `${factor.value}`;
    case 'decimal':
      return digits === undefined ? `${factor.value}` : decimalText(factor.value, digits);
    case 'symbol':
      return factor.name;
    case 'pi':
      return 'pi';
    case 'sum':
      return `(${formulaText(factor.terms, digits)})`;
    case 'sqrt':
      return `sqrt(${formulaText(factor.terms, digits)})`;
    case 'sin':
    case 'cos': {
      const angle = formulaText(factor.terms, digits);
      return `${factor.kind}(${factor.isInDegrees ? `${angle.includes('/') ? `(${angle})` : angle} deg` : angle})`;
    }
  }
}

/** A term that is only a bracket needs no bracket. */
export function spread(term: WrittenTerm): Written {
  const [only] = term.over;
  if (term.over.length !== 1 || term.under.length > 0 || only?.kind !== 'sum' || only.power !== 1) return [term];
  return positiveFirst(only.terms.map((one) => ({ ...one, isNegative: one.isNegative !== term.isNegative })));
}
