import type { Rational } from '../../math/rational.js';
import { fromNumber, rational } from '../../math/rational.js';

const SPAN = /^[Llℓ](?:_?\d+)?$/;
const SPANS = [10, 8, 9, 7, 6];
const DISTANCES = [4, 3, 2.5, 3.5, 2];

/** Whether a name looks like a pure number, as n does in `n*EI` and `L/n`. */
export function isFactorName(name: string): boolean {
  return /^(?:[nrαβλμ]|alpha|beta|lambda|mu)\d*$/.test(name);
}

/** The number that a name gets if nothing speaks against it: L is 10, a is 4 and b is 3. */
export function usualSample(name: string): Rational {
  if (isFactorName(name)) return rational(3);
  const index = Math.max(0, Number(/\d{1,3}$/.exec(name)?.[0] ?? 1) - 1);
  if (SPAN.test(name)) return fromNumber(SPANS[index % SPANS.length]!);
  return fromNumber(DISTANCES[(Math.abs(name.codePointAt(0)! - 'a'.codePointAt(0)!) + index) % DISTANCES.length]!);
}
