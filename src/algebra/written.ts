import { decimalText } from '../math/decimal.js';

/** A formula in the form in which it is printed: a sum of terms. With no terms, it is zero. */
export type Written = readonly WrittenTerm[];

/** A product over a product. An empty product is 1. */
export interface WrittenTerm {
  readonly isNegative: boolean;
  readonly over: readonly WrittenFactor[];
  readonly under: readonly WrittenFactor[];
}

export type WrittenFunction = 'sin' | 'cos' | 'tan' | 'exp' | 'ln' | 'abs';

export type WrittenFactor = { readonly power: number } & (
  | { readonly kind: 'integer'; readonly value: bigint }
  /** `unit` is written as in a beam file. */
  | { readonly kind: 'decimal'; readonly value: number; readonly unit?: string }
  | { readonly kind: 'symbol'; readonly name: string }
  | { readonly kind: 'pi' }
  | { readonly kind: 'sum' | 'sqrt'; readonly terms: Written }
  /** `isInDegrees` is set where the operand is an angle and a plain number. */
  | { readonly kind: 'call'; readonly name: WrittenFunction; readonly terms: Written; readonly isInDegrees: boolean }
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
  const texts = terms.map((term, index) => {
    const { isNegative, over, under } = term;
    const sign = index === 0 ? (isNegative ? '-' : '') : isNegative ? ' - ' : ' + ';
    if (isLoneMeasure(term)) return sign + product(over).slice(1, -1);
    const divisor = under.length === 0 ? '' : under.length === 1 ? `/${product(under)}` : `/(${product(under)})`;
    return `${sign}${product(over) || '1'}${divisor}`;
  });
  return texts.join('') || '0';
}

export function inequalityText({ left, sign, right }: WrittenInequality, digits?: number): string {
  return `${formulaText(left, digits)} ${sign} ${formulaText(right, digits)}`;
}

const EXACT_DIGITS = 7;

export function isShortDecimal(value: number): boolean {
  return Number(decimalText(value, EXACT_DIGITS)) === value;
}

/** A short number with a unit is exact, and is written in full. */
export function digitsFor({ value, unit }: Extract<WrittenFactor, { kind: 'decimal' }>, digits: number): number {
  return unit && isShortDecimal(value) ? Math.max(digits, EXACT_DIGITS) : digits;
}

/** A number with a unit needs brackets, unless it is a whole term. */
export function isLoneMeasure({ over: [first, ...others], under }: WrittenTerm): boolean {
  return first?.kind === 'decimal' && !!first.unit && others.length + under.length === 0;
}

/** For print: kN·m². */
export function printedUnit(unit: string): string {
  return unit
    .replaceAll('*', '·')
    .replace(/\^(\d+)/g, (_, power: string) => [...power].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join(''));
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
    case 'decimal': {
      const number = digits === undefined ? `${factor.value}` : decimalText(factor.value, digitsFor(factor, digits));
      return factor.unit ? `(${number} ${factor.unit})` : number;
    }
    case 'symbol':
      return factor.name;
    case 'pi':
      return 'pi';
    case 'sum':
      return `(${formulaText(factor.terms, digits)})`;
    case 'sqrt':
      return `sqrt(${formulaText(factor.terms, digits)})`;
    case 'call': {
      const angle = formulaText(factor.terms, digits);
      return `${factor.name}(${factor.isInDegrees ? `${angle.includes('/') ? `(${angle})` : angle} deg` : angle})`;
    }
  }
}

/** A term that is only a bracket needs no bracket. */
export function spread(term: WrittenTerm): Written {
  const [only] = term.over;
  if (term.over.length !== 1 || term.under.length > 0 || only?.kind !== 'sum' || only.power !== 1) return [term];
  return positiveFirst(only.terms.map((one) => ({ ...one, isNegative: one.isNegative !== term.isNegative })));
}

/** Puts a sum in the place of a symbol. */
export function replaced(terms: Written, name: string, sum: Written): Written {
  const factor = (one: WrittenFactor): WrittenFactor => {
    if ('terms' in one) return { ...one, terms: replaced(one.terms, name, sum) };
    return one.kind === 'symbol' && one.name === name ? { kind: 'sum', terms: sum, power: one.power } : one;
  };
  return terms.flatMap((term) => spread({ ...term, over: term.over.map(factor), under: term.under.map(factor) }));
}

/** A number in front of a sum. It is left out if it is 1. */
export function scaled(terms: Written, value: number): Written {
  if (Math.abs(value) === 1) return terms.map((term) => ({ ...term, isNegative: term.isNegative !== value < 0 }));
  const [only, ...others] = terms;
  const own = others.length === 0 && only?.over[0] && 'value' in only.over[0] ? only.over[0] : undefined;
  const size = Number((Math.abs(value) * Number(own?.value ?? 1) ** (own?.power ?? 1)).toPrecision(12));
  const number: WrittenFactor = { kind: 'decimal', value: size, power: 1 };
  if (only && others.length === 0) {
    return [{ ...only, isNegative: only.isNegative !== value < 0, over: [number, ...only.over.slice(own ? 1 : 0)] }];
  }
  return [{ isNegative: value < 0, over: [number, { kind: 'sum', terms, power: 1 }], under: [] }];
}

/** Puts `ratio` times a symbol in its place. The ratio goes into the number below the line if there is one. */
export function stretched(terms: Written, name: string, ratio: number): Written {
  const inside = (one: WrittenFactor): WrittenFactor =>
    'terms' in one ? { ...one, terms: stretched(one.terms, name, ratio) } : one;
  const powerIn = (factors: readonly WrittenFactor[]): number =>
    factors.reduce((total, one) => total + (one.kind === 'symbol' && one.name === name ? one.power : 0), 0);
  return terms.flatMap(({ isNegative, over, under }) => {
    const size = ratio ** (powerIn(over) - powerIn(under));
    const term = { isNegative, over: over.map(inside), under: under.map(inside) };
    if (!under[0] || !('value' in under[0])) return scaled([term], size);
    return [{ ...term, under: scaled([{ isNegative, over: term.under, under: [] }], 1 / size)[0]!.over }];
  });
}

/** A sum starts with a minus sign only if all its terms have one. */
export function positiveFirst(terms: Written): Written {
  const lead = terms.findIndex(({ isNegative }) => !isNegative);
  return lead > 0 ? [terms[lead]!, ...terms.toSpliced(lead, 1)] : terms;
}
