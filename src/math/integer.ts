export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function sign(value: bigint): -1 | 0 | 1 {
  return value < 0n ? -1 : value > 0n ? 1 : 0;
}

/** Below this, Euclid's steps cost less than preparing Lehmer's. */
const SHORT = 1n << 128n;
/** So many leading bits are exact in a double, with room for the cofactors. */
const LEADING_BITS = 50;

export function gcd(first: bigint, second: bigint): bigint {
  if (first === 1n || second === 1n) return 1n;
  let a = abs(first);
  let b = abs(second);
  if (a >= SHORT && b >= SHORT) [a, b] = a < b ? shorten(b, a) : shorten(a, b);
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** Lehmer's method: a pair with the same divisors as a ≥ b, of which the second is short. */
function shorten(larger: bigint, smaller: bigint): [bigint, bigint] {
  let [a, b] = [larger, smaller];
  let bits = roughBitLength(a);
  while (b >= SHORT) {
    const top = Number(a >> BigInt(bits - LEADING_BITS));
    bits = top === 0 ? roughBitLength(a) : bits - LEADING_BITS + Math.floor(Math.log2(top)) + 1;
    const shift = BigInt(bits - LEADING_BITS);
    const [p, q, r, s] = cofactors(Number(a >> shift), Number(b >> shift));
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  return [a, b];
}

/** As many of Euclid's steps as the leading bits of two numbers settle, as one matrix. */
function cofactors(first: number, second: number): [number, number, number, number] {
  let [x, y, p, q, r, s] = [first, second, 1, 0, 0, 1];
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    [x, y, p, q, r, s] = [y, x - quotient * y, r, s, p - quotient * r, q - quotient * s];
  }
  return [p, q, r, s];
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === b || b === 1n ? a : a === 1n ? b : (a / gcd(a, b)) * b;
}

/** At most three more than the number of binary digits. */
export function roughBitLength(value: bigint): number {
  return abs(value).toString(16).length * 4;
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** The double nearest to a ratio, however long its terms are. The denominator is positive. */
export function ratioToNumber(numerator: bigint, denominator: bigint): number {
  if (numerator === 0n) return 0;
  const size = abs(numerator);
  if (size <= SAFE && denominator <= SAFE) return Number(numerator) / Number(denominator);

  const shift = 64 + roughBitLength(denominator) - roughBitLength(size);
  const top = shift > 0 ? size << BigInt(shift) : size;
  const bottom = shift > 0 ? denominator : denominator << BigInt(-shift);
  const quotient = top / bottom;
  // A set last bit records the remainder, so that the one rounding that follows is the right one.
  const rounded = Number(quotient * bottom === top ? quotient : quotient | 1n);
  const half = Math.trunc(shift / 2);
  return sign(numerator) * rounded * 2 ** -half * 2 ** (half - shift);
}
