import { abs, roughBitLength } from '../math/integer.js';
import { integerRoot } from '../math/irrational.js';
import { irreducibleFactors } from './factor-univariate.js';
import {
  add,
  coefficientsIn,
  contentOf,
  divideExactly,
  keyOf,
  monomialsOf,
  multiply,
  type Poly,
  polyOf,
  termCount,
  type Variable,
  valueFrom,
  variablesOf,
} from './poly.js';

/** An irreducible polynomial with no integer content and a positive leading coefficient, raised to a power. */
export interface Factor {
  readonly poly: Poly;
  readonly key: string;
  readonly power: number;
}

/** A polynomial that would need numbers longer than this is left as it is. */
const MOST_BITS = 40_000;

/** The factors of a polynomial, without its integer content. */
export function factorise(poly: Poly): Factor[] {
  const known = new Map<string, Poly[]>();
  const factorsOf = (one: Poly): Poly[] => {
    if (typeof one === 'bigint') return [];
    const whole = primitive(one);
    const key = keyOf(whole);
    if (!known.has(key)) {
      const factor = factorLackingAVariable(whole, factorsOf) ?? factorByEvaluation(whole, factorsOf);
      known.set(key, factor ? [factor, ...factorsOf(divideExactly(whole, factor)!)] : [whole]);
    }
    return known.get(key)!;
  };
  return collected(factorsOf(poly).map((one) => ({ poly: one, key: keyOf(one), power: 1 })));
}

/** Adds up the powers of equal factors, and drops those that cancel. */
export function collected(factors: readonly Factor[]): Factor[] {
  const byKey = new Map<string, Factor>();
  for (const factor of factors) {
    byKey.set(factor.key, { ...factor, power: factor.power + (byKey.get(factor.key)?.power ?? 0) });
  }
  return [...byKey.values()].filter(({ power }) => power !== 0);
}

function primitive(poly: Poly): Poly {
  return divideExactly(poly, contentOf(poly))!;
}

/** Such a factor divides every coefficient of that variable, so it is among the factors of the shortest one. */
function factorLackingAVariable(poly: Poly, factorsOf: (poly: Poly) => Poly[]): Poly | undefined {
  const lists = variablesOf(poly).map((variable) => ({ variable, coefficients: coefficientsIn(poly, variable) }));
  const common = lists.find(({ coefficients }) => coefficients[0] === 0n);
  if (common) return polyOf(common.variable);
  for (const { coefficients } of lists) {
    const [shortest] = coefficients.filter((one) => one !== 0n).sort((a, b) => termCount(a) - termCount(b));
    const factor = factorsOf(shortest!).find((one) => divideExactly(poly, one) !== undefined);
    if (factor) return factor;
  }
  return undefined;
}

/**
 * Finds a factor that has all the variables. All but one are replaced by numbers, and the result is factored. If the
 * numbers are large enough, the digits of a factor's coefficients in those bases spell out the factor itself.
 */
function factorByEvaluation(poly: Poly, factorsOf: (poly: Poly) => Poly[]): Poly | undefined {
  const degreeIn = (one: Poly, variable: Variable): number => coefficientsIn(one, variable).length - 1;
  const [x, ...others] = variablesOf(poly).sort((a, b) => degreeIn(poly, a) - degreeIn(poly, b)) as [
    Variable,
    ...Variable[],
  ];
  const coefficients = coefficientsIn(poly, x);
  if (coefficients.length === 2) return undefined;
  const imageAt = (values: readonly bigint[]): bigint[] =>
    coefficients.map(
      (one) =>
        others.reduce(
          (rest, variable, index) => valueFrom(coefficientsIn(rest, variable), values[index]!),
          one,
        ) as bigint,
    );

  // Most polynomials are irreducible, and small numbers are enough to show it.
  const small = imageAt(others.map((_, index) => BigInt(17 + 14 * index * (index + 2))));
  if (small.at(-1) !== 0n && isIrreducible(small)) return undefined;

  // A square, such as the moment R²/2w at a zero of shear, shares its factor with its derivative.
  const derivative = valueFrom(
    coefficients.slice(1).map((one, power) => multiply(one, BigInt(power + 1))),
    polyOf(x),
  );
  const repeated =
    coefficients.length === 3 && factorsOf(derivative).find((one) => divideExactly(poly, one) !== undefined);
  if (repeated) return repeated;

  const lead = coefficients.at(-1)!;
  let bound =
    (sizeOf(poly) * sizeOf(lead)) <<
    BigInt(others.reduce((total, one) => total + degreeIn(poly, one), coefficients.length));
  const bases: bigint[] = [];
  for (const variable of others) {
    bases.push(2n * bound + 101n);
    bound *= bases.at(-1)! ** BigInt(degreeIn(poly, variable) + degreeIn(lead, variable));
    if (roughBitLength(bound) > MOST_BITS) return undefined;
  }
  const image = imageAt(bases);
  for (const factor of irreducibleFactors(image).filter(({ length }) => length < image.length)) {
    // The factor's own leading coefficient is unknown, so it borrows the whole one and gives back what it can.
    const scaled = factor.map((one) => fromDigits((one * image.at(-1)!) / factor.at(-1)!, others, bases));
    const candidate = factorsOf(lead).reduce(
      (rest, one) => divideExactly(rest, one) ?? rest,
      valueFrom(scaled, polyOf(x)),
    );
    if (divideExactly(poly, primitive(candidate)) !== undefined) return primitive(candidate);
  }
  return undefined;
}

function isIrreducible(coefficients: bigint[]): boolean {
  if (coefficients.length > 3) return irreducibleFactors(coefficients)[0]!.length === coefficients.length;
  const [c, b, a] = coefficients as [bigint, bigint, bigint];
  const discriminant = b * b - 4n * a * c;
  return discriminant < 0n || integerRoot(discriminant) ** 2n !== discriminant;
}

function sizeOf(poly: Poly): bigint {
  return monomialsOf(poly).reduce((total, { coefficient }) => total + abs(coefficient), 0n);
}

/** The polynomial with the smallest coefficients that has this value when its variables are the `bases`. */
function fromDigits(value: bigint, variables: readonly Variable[], bases: readonly bigint[]): Poly {
  const base = bases.at(-1);
  if (base === undefined || value === 0n) return value;
  const remainder = ((value % base) + base) % base;
  const digit = 2n * remainder > base ? remainder - base : remainder;
  const higher = valueFrom([0n, fromDigits((value - digit) / base, variables, bases)], polyOf(variables.at(-1)!));
  return add(fromDigits(digit, variables.slice(0, -1), bases.slice(0, -1)), higher);
}
