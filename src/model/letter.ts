/** The letter of a point, counted from 0: A to Z, and then A_1 onward. */
export function letter(index: number): string {
  const round = Math.floor(index / 26);
  return String.fromCharCode(65 + (index % 26)) + (round === 0 ? '' : `_${round}`);
}
