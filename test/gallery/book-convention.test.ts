import { expect, it } from 'vitest';
import { readConfig } from '../../src/read/read-config.js';

it("takes a book's convention from its config, or from --set", () => {
  const config = { name: 'beamfig.config.yaml', source: 'figure: {convention: sagging-up}' };
  expect(readConfig(undefined).convention).toBe('tension-side');
  expect(readConfig(config, ['length=5']).convention).toBe('sagging-up');
  expect(readConfig(config, ['figure.convention=right-hand']).convention).toBe('right-hand');
  expect(() => readConfig(config, ['figure.convention=upside-down'])).toThrow(/convention/);
});
