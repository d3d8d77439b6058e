import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Tests of hundreds of random inputs, and tests that start processes or a browser. */
const THOROUGH = [
  'test/{cli,check}/**/*.test.ts',
  'test/**/{random-*,fuzz,equations,other-values,symbols,page,golden,memory}.test.ts',
  'test/library/chromium.test.ts',
];
const SITE = 'test/site/**/*.test.ts';
const PROGRAMS = 'test/programs/**/*.test.ts';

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
      { name: 'site', include: [SITE], globalSetup: 'test/site/build-sites.ts' },
      { name: 'thorough', include: THOROUGH },
      { name: 'unit', include: ['test/**/*.test.ts'], exclude: [...THOROUGH, SITE, PROGRAMS] },
      { name: 'programs', include: [PROGRAMS], globalSetup: 'test/programs/pack.ts' },
    ].map((test) => ({ extends: true, test })),
    globalSetup: ['test/support/global-setup.ts'],
  },
});
