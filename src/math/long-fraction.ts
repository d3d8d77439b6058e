import Fraction, { type FractionInput } from 'fraction.js';
import { gcd } from './integer.js';

/** The library declares its operations as properties, which TypeScript does not let a method override. */
const Base: new () => Omit<Fraction, 'neg' | 'abs' | 'inverse' | 'add' | 'sub' | 'mul' | 'div'> = Fraction;

/**
 * A fraction whose four operations stay quick with thousands of digits, as on a beam of many spans. fraction.js
 * multiplies out and then reduces by Euclid's method; this cancels first, and never reduces what is reduced.
 */
export class LongFraction extends Base {
  /** The terms have no common factor, and the denominator is positive. */
  private constructor(numerator: bigint, denominator: bigint) {
    super();
    this.s = numerator < 0n ? -1n : 1n;
    this.n = numerator < 0n ? -numerator : numerator;
    this.d = denominator;
  }

  static of(numerator: bigint, denominator: bigint): LongFraction {
    if (denominator === 1n) return new LongFraction(numerator, 1n);
    if (denominator === 0n) throw new RangeError('Division by zero.');
    const common = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
    return new LongFraction(numerator / common, denominator / common);
  }

  neg(): Fraction {
    return new LongFraction(-this.s * this.n, this.d);
  }

  abs(): Fraction {
    return new LongFraction(this.n, this.d);
  }

  inverse(): Fraction {
    if (this.n === 0n) throw new RangeError('Division by zero.');
    return new LongFraction(this.s * this.d, this.n);
  }

  add(other: FractionInput, over?: number | bigint): Fraction {
    const { s, n, d } = operand(other, over);
    return this.plus(s * n, d);
  }

  sub(other: FractionInput, over?: number | bigint): Fraction {
    const { s, n, d } = operand(other, over);
    return this.plus(-s * n, d);
  }

  mul(other: FractionInput, over?: number | bigint): Fraction {
    const { s, n, d } = operand(other, over);
    return this.times(s * n, d);
  }

  div(other: FractionInput, over?: number | bigint): Fraction {
    const { s, n, d } = operand(other, over);
    if (n === 0n) throw new RangeError('Division by zero.');
    return this.times(s * d, n);
  }

  /** Only a factor that the denominators share can cancel from a sum. */
  private plus(numerator: bigint, denominator: bigint): Fraction {
    if (numerator === 0n) return this;
    if (denominator === this.d) return LongFraction.of(this.s * this.n + numerator, denominator);
    const shared = gcd(this.d, denominator);
    const top = this.s * this.n * (denominator / shared) + numerator * (this.d / shared);
    const common = gcd(top, shared);
    return new LongFraction(top / common, (this.d / shared) * (denominator / common));
  }

  private times(numerator: bigint, denominator: bigint): Fraction {
    if (numerator === denominator) return this;
    const [mine, theirs] = [gcd(this.n, denominator), gcd(numerator, this.d)];
    return new LongFraction(this.s * (this.n / mine) * (numerator / theirs), (this.d / theirs) * (denominator / mine));
  }
}

function operand(value: FractionInput, over: number | bigint | undefined): Fraction {
  if (over !== undefined) return new Fraction(value as number | bigint, over);
  return value instanceof Fraction ? value : new Fraction(value);
}
