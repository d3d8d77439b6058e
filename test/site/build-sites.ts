import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import type { TestProject } from 'vitest/node';
import { findChromium } from '../support/chromium.js';
import { writeFiles } from '../support/write-files.js';
import { BOOK, COURSE } from './book.js';

/** The book's gallery with relative links and under a base path, and the course's, by the folder that each goes to. */
const SITES = {
  site: ['beams'],
  based: ['beams', '--base', '/my books/statics'],
  structures: ['course'],
};

export async function buildSites(outputs: string[]) {
  const book = mkdtempSync(join(tmpdir(), 'beamfig-site-'));
  writeFiles(book, { ...BOOK, ...COURSE });
  const build = (output: string) =>
    promisify(execFile)(process.execPath, [resolve('dist/cli.js'), 'gallery', ...SITES[output], '-o', output], {
      cwd: book,
    });
  const builds = await Promise.all(outputs.map(build));
  return { book, stderr: builds.map(({ stderr }) => stderr).join('') };
}

/** Builds each site once. The tests only read them. */
export default async function setup(project: TestProject) {
  if (!findChromium()) return;
  const sites = await buildSites(Object.keys(SITES));
  project.provide('sites', sites);
  return () => rmSync(sites.book, { recursive: true });
}
