import type { Written, WrittenFactor, WrittenInequality, WrittenTerm } from '../algebra/written.js';
import { digitsFor, isLoneMeasure, isTallRoot, printedUnit } from '../algebra/written.js';
import { fromName } from './markup.js';
import type { NumberStyle } from './numbers.js';
import { decimalSpans, MINUS } from './numbers.js';
import type { RichText, Span } from './rich-text.js';
import { asValue, bracketed, inline, italic, plainText, upright } from './rich-text.js';

const THIN_SPACE = upright('\u2009');
const GREEK: Readonly<Record<string, string>> = {
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  delta: 'δ',
  Delta: 'Δ',
  epsilon: 'ε',
  eta: 'η',
  theta: 'θ',
  kappa: 'κ',
  lambda: 'λ',
  mu: 'μ',
  xi: 'ξ',
  rho: 'ρ',
  phi: 'φ',
  omega: 'ω',
};

/** `alpha_1` as `α_1`, since few keyboards have Greek letters. */
export function withGreekLetter(name: string): string {
  return name.replace(/^[A-Za-z]+/, (word) => (Object.hasOwn(GREEK, word) ? GREEK[word]! : word));
}

/** A formula as a book prints it, with built-up fractions. */
export function formulaSpans(terms: Written, style: NumberStyle): RichText {
  if (terms.length === 0) return asValue([upright('0')], 0);
  const text = terms.flatMap((term, index) => {
    const sign = index > 0 ? ` ${term.isNegative ? MINUS : '+'} ` : term.isNegative ? MINUS : '';
    return [...(sign ? [upright(sign)] : []), ...termSpans(term, style)];
  });
  return asValue(text, plainText(text));
}

export function inequalitySpans({ left, sign, right }: WrittenInequality, style: NumberStyle): RichText {
  const mark = { '<': '<', '>': '>', '<=': '≤', '>=': '≥' }[sign];
  return inline([...formulaSpans(left, style), upright(` ${mark} `), ...formulaSpans(right, style)]);
}

/** A decimal goes in front of the fraction, and a root that has a fraction in it goes behind. */
function termSpans(term: WrittenTerm, style: NumberStyle): RichText {
  const { over, under } = term;
  const [first] = over;
  if (first?.kind === 'decimal' && isLoneMeasure(term)) return numberSpans(first, style);
  const hasDecimal = first?.kind === 'decimal' && !first.unit && over.length > 1;
  const top = over.filter((factor, index) => !isTallRoot(factor) && !(hasDecimal && index === 0));
  const roots = over.filter(isTallRoot).flatMap((factor) => factorSpans(factor, style));
  const decimal = hasDecimal
    ? [
        ...factorSpans(first, style),
        ...(top.length + under.length > 1 ? [upright(' ')] : top[0]?.kind === 'call' ? [THIN_SPACE] : []),
      ]
    : [];
  if (under.length === 0) return over.length === 0 ? [upright('1')] : [...decimal, ...product(top, style), ...roots];

  const side = (factors: readonly WrittenFactor[]): RichText =>
    loneSum(factors)
      ? inline(formulaSpans(loneSum(factors)!, style))
      : factors.length > 0
        ? inline(product(factors, style))
        : [upright('1')];
  const brackets = {
    over: !!loneSum(top),
    under: !!loneSum(under) || (under.length > 1 && under.some(({ kind }) => ['sum', 'sqrt', 'call'].includes(kind))),
  };
  return [...decimal, { over: side(top), under: side(under), brackets }, ...roots];
}

/** A sum that is all of a numerator or a denominator needs no brackets there. */
function loneSum([first, ...others]: readonly WrittenFactor[]): Written | undefined {
  return first?.kind === 'sum' && first.power === 1 && others.length === 0 ? first.terms : undefined;
}

function product(factors: readonly WrittenFactor[], style: NumberStyle): RichText {
  return factors.flatMap((factor, index) => {
    const isSpaced = index > 0 && (factor.kind === 'call' || isWord(factor) || isWord(factors[index - 1]!));
    return [...(isSpaced ? [THIN_SPACE] : []), ...factorSpans(factor, style)];
  });
}

/** A name such as `span` must not run into its neighbours. */
function isWord(factor: WrittenFactor): boolean {
  return factor.kind === 'symbol' && /^\p{L}\p{Ll}{2,}/u.test(withGreekLetter(factor.name));
}

function numberSpans(factor: Extract<WrittenFactor, { kind: 'decimal' }>, style: NumberStyle): Span[] {
  const number = decimalSpans(factor.value, { ...style, digits: digitsFor(factor, style.digits) });
  return factor.unit ? [...number, upright(`\u00a0${printedUnit(factor.unit)}`)] : [...number];
}

function factorSpans(factor: WrittenFactor, style: NumberStyle): RichText {
  const power: Span[] = factor.power === 1 ? [] : [{ text: `${factor.power}`, script: 'sup' }];
  switch (factor.kind) {
    case 'integer':
      return [upright(`${factor.value}`), ...power];
    case 'decimal':
      return [...(factor.unit ? bracketed(numberSpans(factor, style)) : numberSpans(factor, style)), ...power];
    case 'symbol':
      return [...fromName(withGreekLetter(factor.name)), ...power];
    case 'pi':
      return [italic('π'), ...power];
    case 'sum':
      return [...bracketed(inline(formulaSpans(factor.terms, style))), ...power];
    case 'sqrt':
      return [{ radicand: formulaSpans(factor.terms, style) }, ...power];
    case 'call': {
      const angle = inline(formulaSpans(factor.terms, style));
      if (factor.name === 'abs') return [upright('|'), ...angle, upright('|'), ...power];
      const [term, ...others] = factor.terms;
      const isBare =
        others.length === 0 &&
        term!.under.length === 0 &&
        !term!.isNegative &&
        factor.name !== 'exp' &&
        term!.over.every(({ kind }) => kind !== 'sum');
      const argument = factor.isInDegrees ? [...angle, upright('°')] : angle;
      return [upright(factor.name), ...power, ...(isBare ? [THIN_SPACE, ...argument] : bracketed(argument))];
    }
  }
}
