import { expect, it } from 'vitest';
import { readBeam } from '../../src/read/read-beam.js';
import { meaning } from '../support/reading.js';

// The schema allows these for editors, and the reader validates with the same schema. None may be silently dropped.

const withArm = (arm) => `length: 6\nloads: [{type: point, at: 2, value: 1, angle: 30, arm: ${arm}}]`;

it('reads the key true as y, which YAML 1.1 turns into it', () => {
  expect(meaning(withArm('{true: 1}'))).toEqual(meaning(withArm('{y: 1}')));
});

it('refuses a merge key in a setting', () => {
  expect(() => readBeam('length: 6', { set: ['figure.<<=1'] })).toThrow('--set takes key=value');
});
