import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Tests of many random inputs. They take their counts from test/support/sweeps.ts. */
const SWEEPS = 'test/**/{random-*,fuzz,equations,other-values,properties}.test.ts';
/** A sample of each sweep, and the tests that start processes or a browser. */
const THOROUGH = [
  SWEEPS,
  'test/{cli,check}/**/*.test.ts',
  'test/**/{symbols,page,golden}.test.ts',
  'test/library/chromium.test.ts',
];
const SITE = 'test/site/**/*.test.ts';
/** The rest of the gallery's tests keep a browser busy for minutes. */
const SITE_SAMPLE = 'test/site/{beam-page,command}.test.ts';
const PROGRAMS = ['test/programs/**/*.test.ts', 'test/output/memory.test.ts'];

// docs/development.md says which command runs which projects.
export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    // Loading the source once for each worker, and not once for each file, saves about a minute.
    isolate: false,
    // The limits are generous, because CI machines are busy. Speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      { name: 'site', include: [SITE_SAMPLE], globalSetup: 'test/site/build-sites.ts' },
      { name: 'browser', include: [SITE], exclude: [SITE_SAMPLE], globalSetup: 'test/site/build-sites.ts' },
      { name: 'thorough', include: THOROUGH },
      { name: 'unit', include: ['test/**/*.test.ts'], exclude: [...THOROUGH, SITE, ...PROGRAMS] },
      { name: 'programs', include: PROGRAMS, globalSetup: 'test/programs/pack.ts' },
      {
        name: 'sweeps',
        include: [SWEEPS],
        env: { BEAMFIG_SWEEP_PERCENT: process.env.BEAMFIG_SWEEP_PERCENT ?? '100' },
        testTimeout: 1_800_000,
      },
    ].map((test) => ({ extends: true, test })),
    // As a list, it comes before a project's own set-up and is not replaced by it.
    globalSetup: ['test/support/global-setup.ts'],
  },
});
