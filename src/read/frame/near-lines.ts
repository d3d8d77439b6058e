import type { Frame } from '../../model/frame/frame.js';
import type { NearLine } from '../../model/frame/frame-file.js';
import { endsAt, isBar } from '../../model/frame/layout.js';
import type { RoundedCoordinates } from './rounded-coordinates.js';

type Three = readonly [number, number, number];

/** The places where it may matter that nodes are only nearly in line. The solver finds out whether it does. */
export function nearLinesOf(frame: Frame<unknown>, coordinates: RoundedCoordinates): NearLine[] {
  if (coordinates.areAllExact) return [];
  const lines: NearLine[] = [];
  for (const three of [...kinksOf(frame), ...hingesOf(frame)]) {
    if (lines.some(({ nodes }) => three.every((node) => nodes.includes(node)))) continue;
    const line = coordinates.lineThrough(...three);
    if (line) lines.push(line);
  }
  return lines;
}

/** Each two members that meet. */
function kinksOf(frame: Frame<unknown>): Three[] {
  return frame.nodes.flatMap((_, node) => {
    const neighbours = endsAt(frame, node).map(
      ({ member, end }) => frame.members[member]![end === 'from' ? 'to' : 'from'],
    );
    return pairsOf(neighbours).map(([first, last]): Three => [first, node, last]);
  });
}

/** Each three nodes that rigid parts may turn about. A joint of bars alone counts only with two of the others. */
function hingesOf(frame: Frame<unknown>): Three[] {
  const nodes = [...frame.nodes.keys()];
  const isHeld = (node: number): boolean => frame.supports.some((support) => support.node === node);
  const pins = nodes.filter(
    (node) => isHeld(node) || endsAt(frame, node).some(({ member, end }) => frame.members[member]!.isPinned[end]),
  );
  const pivots = pins.filter((node) => isHeld(node) || endsAt(frame, node).some(({ member }) => !isBar(frame, member)));
  return pairsOf(pivots).flatMap(([first, last]) =>
    pins.filter((node) => node > last || !pivots.includes(node)).map((node): Three => [first, node, last]),
  );
}

function pairsOf(nodes: readonly number[]): [number, number][] {
  return nodes.flatMap((first, rank) => nodes.slice(rank + 1).map((last): [number, number] => [first, last]));
}
