import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomMovingFiles } from '../../solve/influence/random-files.js';
import { figureOf, textsOf } from '../../support/figures.js';
import { faultsOf } from '../../support/ink.js';
import { scaled } from '../../support/sweeps.js';

it('keeps labels clear on random beams', () => {
  const count = scaled(20);
  const anyOptions = fc.record({
    width: fc.constantFrom(70, 100, 150, 150),
    convention: fc.constantFrom('tension-side', 'sagging-up', 'right-hand'),
    values: fc.constantFrom('decimal', 'decimal', 'decimal', 'fraction', 'none'),
    fill: fc.constantFrom('hatch', 'tint', 'none'),
    origin: fc.constantFrom('left', 'right'),
    vehicle: fc.constantFrom('once', 'each'),
    released: fc.boolean(),
    areas: fc.boolean(),
    captions: fc.boolean(),
    blank: fc.constantFrom(false, false, false, false, false, true),
  });
  const choices = fc.sample(anyOptions, { numRuns: count, seed: 17, unbiased: true });
  const faults = randomMovingFiles(count, 17).flatMap((file, index) => {
    const text = JSON.stringify({ ...file, figure: choices[index] });
    const scene = figureOf(text);
    const garbled = [...textsOf(scene), scene.description].filter((one) =>
      /NaN|Infinity|undefined|−0(?![.,\d])/.test(one),
    );
    const own = [...faultsOf(scene), ...garbled];
    return own.length > 0 ? [`${own.join(', ')}\n${text}`] : [];
  });
  expect(faults.join('\n'), faults.join('\n')).toBe('');
});
