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
