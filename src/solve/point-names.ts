import type { Beam } from '../model/beam.js';
import { letter } from '../model/letter.js';
import type { CharacteristicPoint } from '../model/solution.js';
import type { Node } from './nodes.js';

/** Letters the unnamed points from the left, A to Z and then A_1 onward, passing over the author's own names. */
export function namePoints(beam: Beam, nodes: readonly Readonly<Node>[]): CharacteristicPoint[] {
  const taken = new Set([...beam.points, ...beam.supports].map(({ name }) => name));
  const nameOf = (index: number): string => (beam.hasSmallLetters ? letter(index).toLowerCase() : letter(index));
  let count = 0;
  const nextFree = (): string => {
    while (taken.has(nameOf(count))) count++;
    return nameOf(count++);
  };
  return nodes.map(({ at, name }) => ({ name: name ?? nextFree(), at }));
}
