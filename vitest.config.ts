import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: 2,
    globalSetup: 'test/support/global-setup.ts',
    // Generous, because many tests start processes and CI machines are busy. Speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
