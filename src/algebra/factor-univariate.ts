import { abs, gcd } from '../math/integer.js';
import { spend } from './budget.js';
import { type Coefficients, derivativeOf, Modular, trimmed } from './modular.js';

/**
 * The distinct irreducible factors of a polynomial in one variable, by Zassenhaus's method: factor it modulo a small
 * prime, lift those factors to a large power of the prime, and find which of them multiply to a true factor.
 */
export function irreducibleFactors(polynomial: Coefficients): Coefficients[] {
  const f = primitive(quotientOf(polynomial, commonFactor(polynomial, derivativeOf(polynomial)))!);
  if (f.length <= 2) return [f];
  const field = suitablePrime(f);
  const factors = field.factors(field.reduce(f));
  if (factors.length === 1) return [f];

  // Mignotte's bound on the coefficients of a factor, times the leading coefficient.
  const bound = (abs(f.at(-1)!) * f.reduce((total, one) => total + abs(one), 0n)) << BigInt(f.length);
  let modulus = field.modulus;
  while (modulus <= 2n * bound) modulus *= modulus;
  return recombined(
    f,
    factors.map((g) => lifted(f, g, field, modulus)),
    new Modular(modulus),
  );
}

/** A prime modulo which `f` keeps its degree and has no repeated factor. */
function suitablePrime(f: Coefficients): Modular {
  for (let candidate = 11; ; candidate += 2) {
    const isPrime = Array.from({ length: Math.floor(Math.sqrt(candidate)) - 1 }).every(
      (_, index) => candidate % (index + 2) !== 0,
    );
    if (!isPrime || f.at(-1)! % BigInt(candidate) === 0n) continue;
    const field = new Modular(BigInt(candidate));
    if (field.gcd(field.reduce(f), field.reduce(derivativeOf(f))).length === 1) return field;
  }
}

/** Hensel's lifting. Each step of Newton's method squares the modulus up to which `factor` divides `f`. */
function lifted(f: Coefficients, factor: Coefficients, field: Modular, modulus: bigint): Coefficients {
  const order = field.modulus ** BigInt(factor.length - 1);
  let [g, ring] = [factor, field];
  let inverseOfCofactor = field.raiseWithin(field.divide(f, g).quotient, order - 2n, g);
  while (ring.modulus < modulus) {
    ring = new Modular(ring.modulus ** 2n);
    g = ring.add(g, ring.multiplyWithin(ring.divide(f, g).remainder, inverseOfCofactor, g));
    const nearlyOne = ring.multiplyWithin(ring.divide(f, g).quotient, inverseOfCofactor, g);
    inverseOfCofactor = ring.multiplyWithin(inverseOfCofactor, ring.add([2n], nearlyOne, -1n), g);
  }
  return g;
}

function recombined(f: Coefficients, parts: readonly Coefficients[], ring: Modular): Coefficients[] {
  for (let size = 1; 2 * size <= parts.length; size++) {
    for (const chosen of subsets(parts, size)) {
      const product = chosen.reduce((total, part) => ring.multiply(total, part), [f.at(-1)!]);
      const factor = primitive(product.map((one) => (2n * one > ring.modulus ? one - ring.modulus : one)));
      const rest = quotientOf(f, factor);
      if (rest)
        return [
          factor,
          ...recombined(
            rest,
            parts.filter((part) => !chosen.includes(part)),
            ring,
          ),
        ];
    }
  }
  return [f];
}

function* subsets<T>(items: readonly T[], size: number): Iterable<T[]> {
  if (size === 0) return yield [];
  for (const [index, item] of items.entries()) {
    for (const others of subsets(items.slice(index + 1), size - 1)) yield [item, ...others];
  }
}

function primitive(f: Coefficients): Coefficients {
  const content = f.reduce((common, one) => gcd(common, one), 0n);
  return f.map((one) => one / content);
}

/** Nothing if there is a remainder. */
function quotientOf(f: Coefficients, g: Coefficients): Coefficients | undefined {
  const rest = [...f];
  const quotient: bigint[] = [];
  for (let power = f.length - g.length; power >= 0; power--) {
    const share = rest[power + g.length - 1]! / g.at(-1)!;
    quotient.unshift(share);
    for (const [index, one] of g.entries()) rest[power + index]! -= share * one;
  }
  return rest.every((one) => one === 0n) ? quotient : undefined;
}

/** Euclid's method, with each remainder scaled to whole numbers. */
function commonFactor(f: Coefficients, g: Coefficients): Coefficients {
  if (g.length === 0) return primitive(f);
  let rest = f;
  while (rest.length >= g.length) {
    spend(rest.length);
    const [shift, lead] = [rest.length - g.length, rest.at(-1)!];
    rest = trimmed(rest.map((one, power) => one * g.at(-1)! - lead * (g[power - shift] ?? 0n)));
  }
  return commonFactor(g, primitive(rest));
}
