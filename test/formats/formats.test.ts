import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { beamfig } from '../support/cli.js';

// A release wrote the goldens and the results in each of these folders. Never update them.
const RELEASES = [
  { folder: 'version-1', figures: 3 },
  { folder: 'version-2', figures: 4 },
];

const folderOf = (name: string) => fileURLToPath(new URL(`./${name}/`, import.meta.url));

describe.each(RELEASES)('what was stored in $folder', ({ folder, figures }) => {
  const cwd = folderOf(folder);

  it('is still valid, and gives the same results', async () => {
    expect((await beamfig(['validate', 'beams'], { cwd })).status).toBe(0);
    expect((await beamfig(['solve', 'beams', '--json'], { cwd })).stdout).toBe(
      readFileSync(`${cwd}results.txt`, 'utf8'),
    );
  });

  it('has goldens that report no value as changed', async () => {
    // Values are reported only for a picture that differs, so every picture is made to differ.
    const { stdout } = await beamfig(['check', 'beams', '--golden', 'golden', '--set', 'figure.width=123'], { cwd });
    expect(stdout.match(/^changed .*\n +drawing only; values unchanged$/gm)).toHaveLength(figures);
  });
});

it('the goldens of version-2 still show a changed value, in a beam and in a frame', async () => {
  const { stdout } = await beamfig(['check', 'beams', '--golden', 'golden', '--set', 'loads.0.value=24'], {
    cwd: folderOf('version-2'),
  });
  expect(stdout).toMatch(/beam\.yaml\n +moving M max /);
  // The tie carries (P/2)·4/3.
  expect(stdout).toMatch(/truss\.yaml\n +N in AB 8 → 16\n/);
});
