import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readConfig } from '../../src/read/read-config.js';
import { checkExpectations } from '../../src/results/expectations.js';
import { solved } from '../support/reading.js';

const blocks = Array.from(
  readFileSync('docs/beam-file.md', 'utf8').matchAll(/```yaml\n(.*?)```/gs),
  ([, text]) => text,
);

it('each beam in the reference solves and meets its answers', () => {
  const beams = blocks.filter((text) => /^length:/m.test(text)).map((text) => solved(text));
  expect(beams.length).toBeGreaterThan(3);
  expect(beams.flatMap((beam) => [...beam.file.warnings, ...checkExpectations(beam)])).toEqual([]);
});

it('the config in the reference is valid', () => {
  const source = blocks.find((text) => /^gallery:/m.test(text));
  expect(readConfig({ name: 'config', source })).toEqual({
    convention: 'sagging-up',
    gallery: { title: 'Beams of chapter 4' },
    warnings: [],
  });
});
