import { expect, it } from 'vitest';
import { beamfig, tempFolder } from '../support/cli.js';
import { run } from './run.js';

it.each([
  ['.', 'package-lock.json'],
  ['my books/statics', 'pnpm-lock.yaml'],
  ['notes', 'yarn.lock'],
])('actionlint accepts the workflow for a book in %s with %s', async (book, lock) => {
  const cwd = tempFolder({ '.git/HEAD': '', [lock]: '' });
  await beamfig(['init', book], { cwd });
  expect(run(cwd, 'actionlint', '.github/workflows/figures.yml')).toBe('');
});
