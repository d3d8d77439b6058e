import type { NearLine } from './frame-file.js';

/** Both ways to settle whether nodes are in line. `names` are those of all nodes. */
export function roundingRemedy({ coordinates }: NearLine, names: readonly string[]): string {
  const exact = coordinates.map(({ node, axis, exact }) => `${exact} as the ${axis} of ${names[node]}`);
  const asGiven = coordinates.map(({ asFraction }) => asFraction);
  return `for a straight line, write ${exact.join(', ')}; to keep the kink, write ${asGiven.join(', ')}`;
}
