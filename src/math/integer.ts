export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function sign(value: bigint): -1 | 0 | 1 {
  return value < 0n ? -1 : value > 0n ? 1 : 0;
}

export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === b ? a : (a / gcd(a, b)) * b;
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
