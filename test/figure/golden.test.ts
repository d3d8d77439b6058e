import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ROOT, spawnBeamfig } from '../support/cli.js';

// To accept a change, look at it with `--report`, and then run `npm run goldens`.
it.each([
  ['beams', 'test/golden/beams'],
  ['test/hard-cases', 'test/golden/hard-cases'],
  ['docs/examples', 'docs/pictures'],
])('%s match their goldens and their expected answers', (beams, goldens) => {
  const { status, stdout, stderr } = spawnBeamfig(['check', beams, '--golden', goldens], { cwd: ROOT });
  expect(stdout + stderr).toMatch(/^(\d+) figures: \1 passed\n$/);
  expect(status).toBe(0);
});

it("the README's beam is the one in its picture", () => {
  const [, shown] = /```yaml\n([^`]+)```/.exec(readFileSync(`${ROOT}/README.md`, 'utf8'));
  const defaults = 'figure: {width: 150 mm, panels: [beam, shear, moment, axial]}\n';
  expect(readFileSync(`${ROOT}/docs/examples/readme.yaml`, 'utf8')).toBe(shown + defaults);
});
