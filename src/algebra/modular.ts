import { spend } from './budget.js';

/** A polynomial in one variable with integer coefficients. They ascend, and the last is never zero. */
export type Coefficients = readonly bigint[];

export function trimmed(coefficients: Coefficients): bigint[] {
  return coefficients.slice(0, coefficients.findLastIndex((one) => one !== 0n) + 1);
}

export function derivativeOf(f: Coefficients): bigint[] {
  return f.slice(1).map((one, index) => one * BigInt(index + 1));
}

/** Arithmetic on polynomials whose coefficients are taken modulo a prime, or modulo a power of a prime. */
export class Modular {
  constructor(readonly modulus: bigint) {}

  reduce(f: Coefficients): bigint[] {
    return trimmed(f.map((one) => ((one % this.modulus) + this.modulus) % this.modulus));
  }

  /** f + factor · g. */
  add(f: Coefficients, g: Coefficients, factor: bigint = 1n): bigint[] {
    const length = Math.max(f.length, g.length);
    return this.reduce(Array.from({ length }, (_, power) => (f[power] ?? 0n) + factor * (g[power] ?? 0n)));
  }

  multiply(f: Coefficients, g: Coefficients): bigint[] {
    spend(f.length * g.length);
    const product = new Array<bigint>(f.length + g.length).fill(0n);
    for (const [i, a] of f.entries()) for (const [j, b] of g.entries()) product[i + j]! += a * b;
    return this.reduce(product);
  }

  /** The last coefficient of `g` must be 1. */
  divide(f: Coefficients, g: Coefficients): { quotient: bigint[]; remainder: bigint[] } {
    const [rest, last] = [[...f], g.length - 1];
    const quotient: bigint[] = [];
    for (let power = f.length - g.length; power >= 0; power--) {
      const share = rest[power + last]! % this.modulus;
      quotient.unshift(share);
      for (const [index, one] of g.entries()) rest[power + index]! -= share * one;
    }
    return { quotient: this.reduce(quotient), remainder: this.reduce(rest.slice(0, last)) };
  }

  /** f · g, modulo the polynomial `by`. */
  multiplyWithin(f: Coefficients, g: Coefficients, by: Coefficients): bigint[] {
    return this.divide(this.multiply(f, g), by).remainder;
  }

  /** f to a power, modulo the polynomial `by`. */
  raiseWithin(f: Coefficients, power: bigint, by: Coefficients): bigint[] {
    if (power === 0n) return [1n];
    const half = this.raiseWithin(f, power / 2n, by);
    const square = this.multiplyWithin(half, half, by);
    return power % 2n === 0n ? square : this.multiplyWithin(square, f, by);
  }

  /** The multiple of `f` whose last coefficient is 1. The modulus must be a prime. */
  monic(f: Coefficients): bigint[] {
    return this.multiply(f, this.raiseWithin([f.at(-1)!], this.modulus - 2n, [0n, 1n]));
  }

  /** The greatest common divisor. The modulus must be a prime. */
  gcd(f: Coefficients, g: Coefficients): bigint[] {
    return g.length === 0 ? this.monic(f) : this.gcd(g, this.divide(f, this.monic(g)).remainder);
  }

  /** The irreducible factors of a polynomial with no repeated factor, by Cantor and Zassenhaus's method. */
  factors(f: Coefficients): bigint[][] {
    const found: bigint[][] = [];
    let [rest, power] = [this.monic(f), [0n, 1n]];
    for (let degree = 1; 2 * degree < rest.length; degree++) {
      // x^(p^degree) − x is the product of all irreducible polynomials whose degree divides `degree`.
      power = this.raiseWithin(power, this.modulus, rest);
      const ofThisDegree = this.gcd(rest, this.add(power, [0n, 1n], -1n));
      if (ofThisDegree.length === 1) continue;
      found.push(...this.splitEvenly(ofThisDegree, degree));
      rest = this.divide(rest, ofThisDegree).quotient;
    }
    return rest.length > 1 ? [...found, rest] : found;
  }

  /** Splits a product of factors that all have the same degree. Each trial finds about half of them. */
  private splitEvenly(f: bigint[], degree: number): bigint[][] {
    if (f.length - 1 === degree) return [f];
    const half = (this.modulus ** BigInt(degree) - 1n) / 2n;
    for (let trial = this.modulus; ; trial++) {
      const digits = f.map((_, place) => trial / this.modulus ** BigInt(place));
      const part = this.gcd(f, this.add(this.raiseWithin(this.reduce(digits), half, f), [1n], -1n));
      if (part.length === 1 || part.length === f.length) continue;
      return [part, this.divide(f, part).quotient].flatMap((one) => this.splitEvenly(one, degree));
    }
  }
}
