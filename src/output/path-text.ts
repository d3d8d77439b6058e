const MINUS = 45;
const POINT = 46;
const DIGIT_ZERO = 48;
const SPACE = 32;
/** A sign, the sixteen digits of a safe integer, a point, and a space or a letter. */
const LONGEST_NUMBER = 19;

const decoder = new TextDecoder();

/** Path data, gathered as bytes. A string joined from its thousands of pieces costs as much again to flatten. */
export class PathText {
  private bytes = new Uint8Array(1 << 14);
  private length = 0;

  letter(letter: string): void {
    this.reserve(1);
    this.bytes[this.length++] = letter.charCodeAt(0);
  }

  /** Two coordinates in hundredths of a point, after a space unless they follow the letter. */
  point(x: number, y: number, isFirst = true): void {
    this.reserve(2 * LONGEST_NUMBER);
    if (!isFirst) this.bytes[this.length++] = SPACE;
    this.number(x);
    this.bytes[this.length++] = SPACE;
    this.number(y);
  }

  append(ascii: Uint8Array): void {
    this.reserve(ascii.length);
    this.bytes.set(ascii, this.length);
    this.length += ascii.length;
  }

  clear(): void {
    this.length = 0;
  }

  toString(): string {
    return decoder.decode(this.bytes.subarray(0, this.length));
  }

  private number(hundredths: number): void {
    const { bytes } = this;
    if (hundredths < 0) bytes[this.length++] = MINUS;
    const size = Math.abs(hundredths);
    let whole = Math.trunc(size / 100);
    const decimals = size - 100 * whole;
    for (let power = 10; power <= whole; power *= 10) this.length++;
    for (let at = this.length++; ; at--) {
      const rest = Math.trunc(whole / 10);
      bytes[at] = DIGIT_ZERO + whole - 10 * rest;
      if (rest === 0) break;
      whole = rest;
    }
    if (decimals === 0) return;
    const tenths = Math.trunc(decimals / 10);
    bytes[this.length++] = POINT;
    bytes[this.length++] = DIGIT_ZERO + tenths;
    if (decimals > 10 * tenths) bytes[this.length++] = DIGIT_ZERO + decimals - 10 * tenths;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
