import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { spread } from '../../src/placement/spread.js';

describe('spreading a row', () => {
  it('parts neighbours evenly about their middle, and leaves the rest alone', () => {
    expect(spread([49, 51, 90], [10, 10, 10], 0, 100)).toEqual([45, 55, 90]);
  });

  it('keeps order, gaps and bounds', () => {
    const item = fc.tuple(fc.integer({ min: 0, max: 300 }), fc.integer({ min: 1, max: 30 }));
    const holds = (items) => {
      const sizes = items.map(([, size]) => size);
      const centres = spread(
        items.map(([x]) => x).sort((a, b) => a - b),
        sizes,
        0,
        300,
      );
      const edges = [0, ...centres.flatMap((x, i) => [x - sizes[i] / 2, x + sizes[i] / 2]), 300];
      return edges.slice(1).every((edge, i) => edge > edges[i] - 1e-9);
    };
    fc.assert(fc.property(fc.array(item, { maxLength: 10 }), holds), { seed: 2026 });
  });
});
