import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { beamfig } from '../support/cli.js';

// The first release wrote the goldens and the results in this folder. Never update them.
const cwd = fileURLToPath(new URL('./version-1/', import.meta.url));

describe('what the first release stored', () => {
  it('is still valid, and gives the same results', async () => {
    expect((await beamfig(['validate', 'beams'], { cwd })).status).toBe(0);
    expect((await beamfig(['solve', 'beams', '--json'], { cwd })).stdout).toBe(
      readFileSync(`${cwd}results.txt`, 'utf8'),
    );
  });

  it('has goldens that report no value as changed', async () => {
    const { stdout } = await beamfig(['check', 'beams', '--golden', 'golden'], { cwd });
    const changed = stdout.match(/^changed .*\n.*/gm) ?? [];
    expect(changed.filter((report) => !report.endsWith('drawing only; values unchanged'))).toEqual([]);
    expect(stdout).toMatch(/^3 figures: (?:\d (?:passed|changed)(?:, )?)+$/m);
  });
});
