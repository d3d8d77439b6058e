/**
 * A length in whole hundredths of a point. Everything is written on this grid, so that the last bit of a sine, which
 * differs between machines, does not reach the file.
 */
export function hundredths(points: number): number {
  if (!Number.isFinite(points)) throw new RangeError(`the figure has a coordinate that is ${points}`);
  return Math.round(points * 100) + 0;
}

export function rounded(points: number): number {
  return hundredths(points) / 100;
}

/** What follows the whole part of a number, for each count of hundredths. */
const DECIMALS = Array.from({ length: 100 }, (_, count) => `${count / 100}`.slice(1));

/** The same text as `${count / 100}`. Whole numbers are written several times faster than fractions. */
export function hundredthsText(count: number): string {
  const size = Math.abs(count);
  return `${count < 0 ? '-' : ''}${Math.floor(size / 100)}${decimalsText(size)}`;
}

/** A length as a file writes it. */
export function roundedText(points: number): string {
  return hundredthsText(hundredths(points));
}

/** The point and the digits after it, for a count that is not negative. It is empty for a whole number. */
export function decimalsText(count: number): string {
  return DECIMALS[count % 100]!;
}
