import { gcd } from '../math/integer.js';
import { spend } from './budget.js';

/** A symbol, or something irrational that the algebra treats like one. Variables with the same name are the same. */
export interface Variable {
  readonly name: string;
  /** Set for a square root. */
  readonly radicand?: Poly;
  /** Set for the sine or cosine of an angle of `top` / `bottom` degrees. */
  readonly angle?: { readonly ratio: 'sin' | 'cos'; readonly top: Poly; readonly bottom: Poly };
}

/**
 * A polynomial in several variables with integer coefficients. It is either an integer, or a polynomial in its first
 * variable by name, whose coefficients are polynomials in the later ones. They ascend, and the last is never zero.
 */
export type Poly = bigint | { readonly variable: Variable; readonly coefficients: readonly Poly[] };

export interface Monomial {
  readonly coefficient: bigint;
  readonly powers: readonly (readonly [Variable, number])[];
}

export function polyOf(variable: Variable): Poly {
  return { variable, coefficients: [0n, 1n] };
}

/** The coefficients must have only variables that come after this one. */
function nested(variable: Variable, coefficients: Poly[]): Poly {
  while (coefficients.at(-1) === 0n) coefficients.pop();
  return coefficients.length > 1 ? { variable, coefficients } : (coefficients[0] ?? 0n);
}

/** Two polynomials, of which at least one is not an integer, as lists of coefficients of their first variable. */
function aligned(a: Poly, b: Poly): [Variable, readonly Poly[], readonly Poly[]] {
  if (typeof a !== 'bigint' && (typeof b === 'bigint' || a.variable.name <= b.variable.name)) {
    const isShared = typeof b !== 'bigint' && b.variable.name === a.variable.name;
    return [a.variable, a.coefficients, isShared ? b.coefficients : [b]];
  }
  const { variable, coefficients } = b as Exclude<Poly, bigint>;
  return [variable, [a], coefficients];
}

export function add(a: Poly, b: Poly): Poly {
  if (a === 0n || b === 0n) return a === 0n ? b : a;
  spend(1);
  if (typeof a === 'bigint' && typeof b === 'bigint') return a + b;
  const [variable, left, right] = aligned(a, b);
  const [longer, shorter] = left.length < right.length ? [right, left] : [left, right];
  return nested(
    variable,
    longer.map((one, power) => add(one, shorter[power] ?? 0n)),
  );
}

export function negate(a: Poly): Poly {
  return multiply(a, -1n);
}

export function multiply(a: Poly, b: Poly): Poly {
  if (a === 0n || b === 0n) return 0n;
  if (a === 1n || b === 1n) return a === 1n ? b : a;
  spend(1);
  if (typeof a === 'bigint' && typeof b === 'bigint') return a * b;
  const [variable, left, right] = aligned(a, b);
  const product = new Array<Poly>(left.length + right.length - 1).fill(0n);
  for (let i = 0; i < left.length; i++) {
    for (let j = 0; j < right.length; j++) product[i + j] = add(product[i + j]!, multiply(left[i]!, right[j]!));
  }
  return nested(variable, product);
}

export function raise(base: Poly, power: number): Poly {
  return power === 0 ? 1n : multiply(base, raise(base, power - 1));
}

/** The quotient, if the division leaves no remainder. */
export function divideExactly(a: Poly, b: Poly): Poly | undefined {
  if (a === 0n || b === 1n) return a;
  spend(1);
  if (typeof a === 'bigint') return typeof b === 'bigint' && a % b === 0n ? a / b : undefined;
  const [variable, dividend, divisor] = aligned(a, b);
  const [rest, last] = [[...dividend], divisor.length - 1];
  const quotient: Poly[] = [];
  for (let power = rest.length - 1 - last; power >= 0; power--) {
    const share = divideExactly(rest[power + last]!, divisor[last]!);
    if (share === undefined) return undefined;
    quotient.unshift(share);
    const taken = last > 0 ? negate(share) : 0n;
    for (let index = 0; index < last; index++) {
      rest[power + index] = add(rest[power + index]!, multiply(taken, divisor[index]!));
    }
  }
  return rest.slice(0, last).every((one) => one === 0n) ? nested(variable, quotient) : undefined;
}

/** The greatest integer that divides it, with the sign of its leading coefficient. */
export function contentOf(poly: Poly): bigint {
  const divisor = (one: Poly, soFar: bigint): bigint =>
    typeof one === 'bigint'
      ? gcd(soFar, one)
      : one.coefficients.reduce<bigint>((common, part) => (common === 1n ? common : divisor(part, common)), soFar);
  let lead = poly;
  while (typeof lead !== 'bigint') lead = lead.coefficients.at(-1)!;
  return lead < 0n ? -divisor(poly, 0n) : divisor(poly, 0n);
}

/** The coefficients of the ascending powers of any one of its variables. */
export function coefficientsIn(poly: Poly, variable: Variable): readonly Poly[] {
  if (typeof poly === 'bigint' || poly.variable.name > variable.name) return [poly];
  if (poly.variable.name === variable.name) return poly.coefficients;
  spend(poly.coefficients.length);
  const rows = poly.coefficients.map((one) => coefficientsIn(one, variable));
  const length = Math.max(...rows.map((row) => row.length));
  return Array.from({ length }, (_, power) =>
    nested(
      poly.variable,
      rows.map((row) => row[power] ?? 0n),
    ),
  );
}

/** The polynomial that has these coefficients, at a given value of its variable. */
export function valueFrom(coefficients: readonly Poly[], value: Poly): Poly {
  return coefficients.reduceRight((total, one) => add(multiply(total, value), one), 0n);
}

/** In order of name. */
export function variablesOf(...polys: readonly Poly[]): Variable[] {
  const found = new Map<string, Variable>();
  const visit = (poly: Poly): void => {
    if (typeof poly === 'bigint') return;
    found.set(poly.variable.name, poly.variable);
    poly.coefficients.forEach(visit);
  };
  polys.forEach(visit);
  return [...found.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function monomialsOf(poly: Poly): Monomial[] {
  if (typeof poly === 'bigint') return poly === 0n ? [] : [{ coefficient: poly, powers: [] }];
  return poly.coefficients.flatMap((one, power) =>
    monomialsOf(one).map(
      (term): Monomial => (power === 0 ? term : { ...term, powers: [[poly.variable, power], ...term.powers] }),
    ),
  );
}

export function fromMonomials(monomials: readonly Monomial[]): Poly {
  const products = monomials.map(({ coefficient, powers }) =>
    powers.reduce<Poly>((product, [variable, power]) => multiply(product, raise(polyOf(variable), power)), coefficient),
  );
  return products.reduce(add, 0n);
}

export function termCount(poly: Poly): number {
  return typeof poly === 'bigint'
    ? Number(poly !== 0n)
    : poly.coefficients.reduce<number>((count, one) => count + termCount(one), 0);
}

/** Equal polynomials have equal keys. */
export function keyOf(poly: Poly): string {
  return typeof poly === 'bigint' ? `${poly}` : `${poly.variable.name}[${poly.coefficients.map(keyOf).join()}]`;
}

/** The variable, if the polynomial is nothing else. */
export function variableIn(poly: Poly): Variable | undefined {
  return typeof poly !== 'bigint' && keyOf(poly) === keyOf(polyOf(poly.variable)) ? poly.variable : undefined;
}
