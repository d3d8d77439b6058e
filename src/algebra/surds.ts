import { fractionText, toNumber } from '../math/rational.js';
import { evaluate, isSymbol, PI_VARIABLE } from './evaluate.js';
import { Formula } from './formula.js';
import { cosineOf, rootOf, sineOf } from './functions.js';
import { hasLongNumbers, PlainWriter } from './plain-writer.js';
import { fromMonomials, type Monomial, monomialsOf, multiply, type Poly, polyOf, type Variable } from './poly.js';
import { formulaText, positiveFirst, type Written, type WrittenFactor } from './written.js';

// A surd is a number that is made of fractions and square roots of whole numbers: 2/3, 2√2/3 or 1 + √3.

/** Under this size, `rootOf` finds every prime factor. Different roots are then independent, so a zero is seen as one. */
const LARGEST_RADICAND = 4_000_000n;
/** In characters. Past this, a surd tells a reader less than a decimal does. */
const LONGEST_TEXT = 18;

const NO_SYMBOLS = new Map<string, never>();

export function isSurd({ isApproximate, variables }: Formula): boolean {
  const isPlainRoot = ({ radicand }: Variable): boolean => typeof radicand === 'bigint' && radicand < LARGEST_RADICAND;
  return !isApproximate && variables.every(isPlainRoot);
}

/** Whether it is a surd that is worth printing. A plain fraction always is, since its printer has its own limit. */
export function isShortSurd(formula: Formula): boolean {
  if (!isSurd(formula)) return false;
  if (formula.asNumber) return true;
  return !hasLongNumbers(formula) && surdText(formula).replaceAll(' ', '').length <= LONGEST_TEXT;
}

/** The formula, if it is a short surd of this value. A place that was found in rounded numbers may have another. */
export function shortSurdOf(formula: Formula | undefined, value: number): Formula | undefined {
  if (!formula || !isShortSurd(formula)) return undefined;
  return Math.abs(toNumber(evaluate(formula, NO_SYMBOLS)) - value) <= 1e-9 * Math.abs(value) ? formula : undefined;
}

/** As books write it, over one whole number: (2 − √2)/2, and not 1 − 1/√2. */
export function writtenSurd({ scale, numerator, isZero }: Formula): Written {
  if (isZero) return [];
  const writer = new PlainWriter(writtenSurd);
  const radicandOf = ({ powers }: Monomial): number =>
    powers.reduce((product, [{ radicand }]) => product * Number(radicand), 1);
  const terms = positiveFirst(
    monomialsOf(multiply(numerator, scale.s * scale.n))
      .toSorted((a, b) => radicandOf(a) - radicandOf(b))
      .flatMap((term) => writer.expanded(fromMonomials([term]))),
  );
  if (scale.d === 1n) return terms;
  const under: WrittenFactor[] = [{ kind: 'integer', value: scale.d, power: 1 }];
  if (terms.length === 1) return [{ ...terms[0]!, under }];
  const isNegative = terms.every((term) => term.isNegative);
  const sum = terms.map((term) => ({ ...term, isNegative: term.isNegative !== isNegative }));
  return [{ isNegative, over: [{ kind: 'sum', terms: sum, power: 1 }], under }];
}

/** A sum with no line under it needs brackets before a unit or a factor: (2 − √2) kN. */
export function isBareSum(surd: Formula): boolean {
  return writtenSurd(surd).length > 1;
}

/** For people: `-2√2/3`. */
export function surdText(surd: Formula): string {
  if (surd.asNumber) return fractionText(surd.asNumber);
  return formulaText(writtenSurd(surd))
    .replace(/sqrt\((\d+)\)/g, '√$1')
    .replaceAll('*', '');
}

/** Puts a number in the place of every symbol, also under roots and in angles. */
export function withNumbers(formula: Formula, numberFor: (symbol: string) => Formula): Formula {
  const ofVariable = (variable: Variable): Formula => {
    const { name, radicand, angle } = variable;
    if (radicand) return rootOf(ofPoly(radicand), NO_SYMBOLS);
    if (angle) return (angle.ratio === 'sin' ? sineOf : cosineOf)(ofPoly(angle.top).div(ofPoly(angle.bottom)));
    return isSymbol(variable) ? numberFor(name) : Formula.fromPoly(polyOf(PI_VARIABLE));
  };
  const ofPoly = (poly: Poly): Formula => {
    if (typeof poly === 'bigint') return Formula.fromPoly(poly);
    const value = ofVariable(poly.variable);
    return poly.coefficients.reduceRight((total, one) => total.mul(value).add(ofPoly(one)), Formula.ZERO);
  };
  const scale = formula.isApproximate ? Formula.approximately(formula.scale) : Formula.of(formula.scale);
  return formula.denominator.reduce(
    (rest, { poly, power }) => rest.div(ofPoly(poly).pow(power)),
    scale.mul(ofPoly(formula.numerator)),
  );
}
