import { gapBetween, overlap } from '../../../geometry/plane.js';
import type { Choice } from './choices.js';

/** So many symbols choose together. */
const GROUP = 5;
/**
 * In pairs of discs compared. Past `together`, a group takes the best set that it has, and each symbol after it chooses
 * alone. Past `most`, all stay as they are. Only a heap of loads at one point needs so many.
 */
const WORK = { together: 3e6, most: 4e6 };

/** One choice from each list. Each starts as its cheapest, and one that is in another's way chooses again with its neighbours. */
export function chooseTogether<C extends Choice>(
  lists: readonly (readonly C[])[],
  costOfPair: (first: C, second: C) => number,
): C[] {
  const sorted = lists.map((list) => list.toSorted((a, b) => rounded(a.cost - b.cost)));
  const chosen = sorted.map((list) => list[0]!);
  const indices = [...chosen.keys()];
  const isTroubled = (own: number): boolean =>
    indices.some((other) => other !== own && costOfPair(chosen[own]!, chosen[other]!) > 0);
  const gapTo = ({ discs }: Choice, { box }: Choice): number =>
    discs.reduce((least, disc) => Math.min(least, gapBetween(box, disc)), Infinity);
  let work = 0;
  const search: Search<C> = {
    costOfPair: (first, second) => {
      work += overlap(first.box, second.box) ? Math.min(first.discs.length, second.discs.length) ** 2 : 1;
      return costOfPair(first, second);
    },
    isSpent: () => work > WORK.together,
  };
  const tried = new Set<string>();
  for (const own of [...indices, ...indices]) {
    if (work > WORK.most) break;
    if (!isTroubled(own)) continue;
    const gaps = sorted.map(([first], other) => (other === own ? -1 : gapTo(sorted[own]![0]!, first!)));
    const group = indices
      .toSorted((a, b) => gaps[a]! - gaps[b]!)
      .slice(0, search.isSpent() ? 1 : GROUP)
      .sort((a, b) => a - b);
    if (tried.has(group.join())) continue;
    tried.add(group.join());
    const rest = chosen.filter((_, index) => !group.includes(index));
    const offers = group.map((index) =>
      rest.reduce(
        (list, other) => offersBeside(list, other, search.costOfPair),
        sorted[index]!.map((choice) => ({ choice, cost: choice.cost })),
      ),
    );
    for (const [rank, choice] of cheapestSet(offers, Infinity, search)!.set.entries()) chosen[group[rank]!] = choice;
  }
  return chosen;
}

interface Search<C> {
  costOfPair(first: C, second: C): number;
  isSpent(): boolean;
}

/** A choice, with what it costs beside those that are made already. */
interface Offer<C> {
  readonly choice: C;
  readonly cost: number;
}

/** Two costs that differ only by rounding are equal, so that the order of the lists decides between them. */
function rounded(difference: number): number {
  return Math.round(difference * 1e6);
}

function offersBeside<C>(offers: readonly Offer<C>[], other: C, costOfPair: (a: C, b: C) => number): Offer<C>[] {
  return offers
    .map(({ choice, cost }) => ({ choice, cost: cost + costOfPair(choice, other) }))
    .sort((a, b) => rounded(a.cost - b.cost));
}

/** Branch and bound, on lists that have their cheapest first. Nothing if every set costs `budget` or more. */
function cheapestSet<C>(
  [first, ...rest]: readonly (readonly Offer<C>[])[],
  budget: number,
  search: Search<C>,
): { set: C[]; cost: number } | undefined {
  if (!first) return { set: [], cost: 0 };
  const leastOfRest = rest.reduce((sum, list) => sum + (list[0]?.cost ?? Infinity), 0);
  let best: { set: C[]; cost: number } | undefined;
  for (const { choice, cost } of first) {
    const left = (best?.cost ?? budget) - cost - 1e-6;
    if (leastOfRest >= left) break;
    const affordable = rest.map((list) => list.filter((offer) => offer.cost - list[0]!.cost + leastOfRest < left));
    const found = cheapestSet(
      affordable.map((list) => offersBeside(list, choice, search.costOfPair)),
      left,
      search,
    );
    if (found) best = { set: [choice, ...found.set], cost: cost + found.cost };
    if (search.isSpent()) break;
  }
  return best;
}
