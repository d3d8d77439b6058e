import { clamp, type Vertical } from '../../geometry/plane.js';

export interface Extent {
  readonly left: number;
  readonly right: number;
}

/** A load in a stack. Its heights are distances from the beam's axis. */
export interface Tier extends Extent {
  readonly side: Vertical;
  readonly isLevel: boolean;
  heightAt(x: number): number;
  /** The lengths over which its values are written, and need room under the next load. */
  readonly written: readonly Extent[];
}

/** Lengths shorter than this, in points, are only rounding. */
const SLIVER = 0.01;
/** Between a load and the base line of the next. */
const GAP = 5;
/** The same with a value between them, which must be plainly nearer to the lower load. */
const GAP_FOR_TEXT = 20;

export function overlaps(a: Extent, b: Extent): boolean {
  return a.left < b.right - SLIVER && a.right > b.left + SLIVER;
}

/**
 * Every load stands on one level line, so that it keeps its shape. That is the beam's `face`, or the top of a uniform
 * load that carries all of it. Failing those, it is raised on a base line of its own.
 */
export function baseOver(tiers: readonly Tier[], load: Extent, face: number): { base: number; isRaised: boolean } {
  let best = { base: face, isRaised: false };
  const clear = (base: number, isRaised: boolean): void => {
    if (base > best.base) best = { base, isRaised };
  };
  for (const tier of tiers.filter((one) => overlaps(one, load))) {
    const carries = tier.isLevel && tier.left <= load.left + SLIVER && tier.right >= load.right - SLIVER;
    clear(highest(tier, load) + (carries ? 0 : GAP), !carries);
    for (const text of tier.written) if (overlaps(text, load)) clear(highest(tier, text) + GAP_FOR_TEXT, true);
  }
  return best;
}

function highest(tier: Tier, over: Extent): number {
  const [left, right] = [clamp(over.left, tier.left, tier.right), clamp(over.right, tier.left, tier.right)];
  return Math.max(...Array.from({ length: 33 }, (_, step) => tier.heightAt(left + ((right - left) * step) / 32)));
}

/** The longest length of a load's top that has no other load over it. */
export function widestOpening({ left, right }: Extent, covers: readonly Extent[]): number {
  if (covers.length === 0) return Infinity;
  let [edge, widest] = [left, 0];
  for (const cover of [...covers.toSorted((a, b) => a.left - b.left), { left: right, right }]) {
    widest = Math.max(widest, cover.left - edge);
    edge = Math.max(edge, cover.right);
  }
  return widest;
}
