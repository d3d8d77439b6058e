// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

function isInstalled([folder, { version, optional }]) {
  try {
    return readJson(`${folder}/package.json`).version === version;
  } catch {
    return optional === true;
  }
}

if (!Object.entries(readJson('package-lock.json').packages).every((entry) => entry[0] === '' || isInstalled(entry))) {
  console.error('Installing dependencies…');
  // No dependency needs its install script, and this package's own would build everything twice.
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev', { shell: true, stdio: 'inherit' });
  process.exitCode = status ?? 1;
}
