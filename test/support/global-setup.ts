import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { globSync } from 'tinyglobby';

function newest(patterns: string[]) {
  return Math.max(0, ...globSync(patterns).map((file) => statSync(file).mtimeMs));
}

/**
 * Tests of the command run dist/, so `npx vitest` first brings up to date whatever is stale.
 * A failed build leaves no command, which fails just the tests that need one.
 */
export default function setup() {
  const run = (script: string) => spawnSync(`npm run --silent ${script}`, { shell: true, stdio: 'inherit' });
  if (newest(['src/generated/**']) < newest(['scripts/generate*', 'schema/**'])) run('generate');
  if (newest(['dist/THIRD-PARTY-LICENSES.txt']) < newest(['{src,site,scripts}/**', 'package*.json'])) run('bundle');
}
