/**
 * Writes a number in plain decimal notation with so many significant digits, rounding halves away from zero as people
 * do. Integer digits are never dropped, trailing zeros always are, and there is no `-0`.
 */
export function decimalText(value: number, digits: number): string {
  if (value === 0) return '0';
  return roundedInFloats(value, digits) ?? roundedInDigits(value, digits);
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** The quick way. It gives up near a half, where the last bit of a product could tip the rounding. */
function roundedInFloats(value: number, digits: number): string | undefined {
  const size = Math.abs(value);
  if (size < 1e-5 || size >= 1e9 || digits > 9) return undefined;
  const scale = POWERS_OF_TEN[Math.max(0, digits - Math.floor(Math.log10(size)) - 1)]!;
  const scaled = size * scale;
  const rounded = Math.round(scaled);
  return Math.abs(scaled - rounded) > 0.4999 ? undefined : `${(Math.sign(value) * rounded) / scale}`;
}

function roundedInDigits(value: number, digits: number): string {
  const [mantissa = '', exponent = ''] = Math.abs(value).toExponential().split('e');
  const figures = mantissa.replace('.', '');
  const wholeDigits = Number(exponent) + 1;
  const kept = Math.max(digits, wholeDigits);
  const truncated = BigInt(figures.slice(0, kept).padEnd(kept, '0'));
  const rounded = figures.charAt(kept) >= '5' ? truncated + 1n : truncated;

  const places = kept - wholeDigits;
  const padded = rounded.toString().padStart(places + 1, '0');
  const whole = padded.slice(0, padded.length - places);
  const decimals = padded.slice(padded.length - places).replace(/0+$/, '');
  return `${value < 0 ? '-' : ''}${whole}${decimals ? `.${decimals}` : ''}`;
}
