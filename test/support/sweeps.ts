/** `npm test` tries a tenth of each random sweep. The project `sweeps` of vitest.config.ts tries all of it. */
const PERCENT = Number(process.env.BEAMFIG_SWEEP_PERCENT ?? 10);

/**
 * This run's part of a whole sweep's count: of the inputs to try, or of the checks that they must lead to.
 * Give `least` where a smaller sample could not meet what the test asks of it.
 */
export const scaled = (whole: number, least = 1) => Math.max(least, Math.ceil((whole * PERCENT) / 100));

/** The seeds of this run, for a sweep of `whole` inputs. */
export const seeds = (whole: number) => Array.from({ length: scaled(whole) }, (_, seed) => seed);
