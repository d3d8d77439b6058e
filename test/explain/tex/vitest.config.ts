import { defineConfig } from 'vitest/config';

/** These tests need pdflatex and pdftotext, so `npm test` leaves them out. Run them with `npm run test:tex`. */
export default defineConfig({ test: { include: ['test/explain/tex/*.check.ts'], testTimeout: 300_000 } });
