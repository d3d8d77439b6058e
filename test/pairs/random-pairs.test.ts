import { describe, expect, it } from 'vitest';
import { beamfig, tempFolder } from '../support/cli.js';
import { scaled } from '../support/sweeps.js';
import { coveringFiles, validFile } from './covering.js';
import { BEAM, FRAME } from './features.js';

const FILES = process.env.BEAMFIG_ALL_PAIRS ? Infinity : scaled(10);
const SEED = BigInt(process.env.BEAMFIG_PAIRS_SEED ?? 1);

const COMMANDS = [
  'validate',
  'render -o out --format svg,png,pdf',
  ...['text', 'json', 'tex', 'typst', 'csv'].map((format) => `solve --format ${format}`),
  'solve --exact',
  ...['md', 'tex', 'html'].map((format) => `explain -o solution.${format}`),
  'exercises -n 1 --format html,tex,moodle',
  'check --golden golden --update',
  'check --golden golden',
  'gallery -o site',
];

describe.each([
  ['beam', BEAM],
  ['frame', FRAME],
])('the features of a %s', (_, kind) => {
  it('are each valid alone', () => {
    expect(Object.keys(kind.features).filter((name) => !validFile(kind, [name]))).toEqual([]);
  });

  it('go through every command in pairs', { timeout: 0 }, async () => {
    let count = 0;
    for (const yaml of coveringFiles(kind, SEED)) {
      const cwd = tempFolder({ 'a.yaml': yaml });
      for (const line of yaml.includes('symbolic') ? [...COMMANDS, 'solve --symbolic'] : COMMANDS) {
        const [command, ...options] = line.split(' ');
        const { status, stdout, stderr } = await beamfig([command, 'a.yaml', ...options], { cwd });
        const about = `${line} on ${yaml.split('\n')[0]}\n${stderr}`;
        expect.soft(status, about).toBe(0);
        expect.soft(stdout, about).not.toMatch(/NaN|Infinity|undefined|\[object/);
      }
      if (++count === FILES) break;
    }
    expect(count).toBeGreaterThanOrEqual(Math.min(FILES, 10));
  });
});
