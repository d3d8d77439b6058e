/** Thrown when algebra takes more steps than it was allowed. */
export class TooLarge extends Error {
  override readonly name = 'TooLarge';
}

// Steps are counted, not timed, so that a file gives the same result on every machine.
let stepsLeft = Infinity;

export function spend(steps: number): void {
  stepsLeft -= steps;
  if (stepsLeft < 0) throw new TooLarge('The formulas are too large.');
}

/** Does some algebra. If that would take more than `steps`, it stops and returns the result of `otherwise`. */
export function within<T>(steps: number, work: () => T, otherwise: () => T): T {
  const outer = stepsLeft;
  stepsLeft = steps;
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
  } finally {
    stepsLeft = outer;
  }
  return otherwise();
}
