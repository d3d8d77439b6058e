/**
 * Writes a number in plain decimal notation with so many significant digits, rounding halves away from zero as people
 * do. Integer digits are never dropped, trailing zeros always are, and there is no `-0`.
 */
export function decimalText(value: number, digits: number): string {
  if (value === 0) return '0';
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
