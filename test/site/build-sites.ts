import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { TestProject } from 'vitest/node';
import { findChromium } from '../support/chromium.js';
import { writeFiles } from '../support/write-files.js';
import { BOOK } from './book.js';

/** Builds the test book's gallery once with relative links and once under a base path. The tests only read them. */
export default async function setup(project: TestProject) {
  if (!findChromium()) return;
  const book = mkdtempSync(join(tmpdir(), 'beamfig-site-'));
  writeFiles(book, BOOK);
  const cli = join(project.config.root, 'dist', 'cli.js');
  const build = (...flags: string[]) =>
    promisify(execFile)(process.execPath, [cli, 'gallery', 'beams', ...flags], { cwd: book });
  const builds = await Promise.all([build('-o', 'site'), build('-o', 'based', '--base', '/my books/statics')]);
  project.provide('sites', { book, stderr: builds.map(({ stderr }) => stderr).join('') });
  return () => rmSync(book, { recursive: true });
}
