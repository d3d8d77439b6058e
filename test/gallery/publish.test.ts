import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, statSync } from 'node:fs';
import { copyFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { MANIFEST_FILE } from '../../src/gallery/publish/manifest.js';
import { ForeignFilesError, publish } from '../../src/gallery/publish/publish.js';
import { tempFolder, writeFiles } from '../support/cli.js';
import { readFiles } from './folders.js';

vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>();
  return { ...real, copyFile: vi.fn(real.copyFile), rename: vi.fn(real.rename) };
});

const FIRST = { 'index.html': 'one', 'beams/old/a.html': 'a', 'beams/b.svg': 'b' };
const SECOND = { 'index.html': 'two', 'beams/c.html': 'c', 'beams/c.svg': 'new', 'beams/b.svg': 'b' };

let root: string;
let output: string;

beforeEach(() => {
  root = tempFolder();
  output = join(root, 'deep', 'site');
});

afterEach(() => {
  vi.resetAllMocks();
});

const build = (files: Record<string, string>) => publish(tempFolder(files), output);

function published() {
  const { [MANIFEST_FILE]: _, ...files } = readFiles(output);
  return files;
}

/** Lets a mocked function work so many times, and then fail once. */
function failAfter(mock: typeof copyFile | typeof rename, calls: number, code: string) {
  const real = vi.mocked(mock).getMockImplementation()!;
  for (let call = 0; call < calls; call++) vi.mocked(mock).mockImplementationOnce(real);
  vi.mocked(mock).mockRejectedValueOnce(Object.assign(new Error(code), { code }));
}

describe('publishing a site', () => {
  it('replaces the previous one, down to its empty folders', async () => {
    await build(FIRST);
    await build(SECOND);
    expect(published()).toEqual(SECOND);
    expect(existsSync(join(output, 'beams/old'))).toBe(false);
  });

  it('does not touch files that are unchanged', async () => {
    await build(FIRST);
    const before = statSync(join(output, 'beams/b.svg')).ino;
    await build(SECOND);
    expect(statSync(join(output, 'beams/b.svg')).ino).toBe(before);
  });

  it('keeps files that it did not write, and old ones that someone has edited', async () => {
    writeFiles(output, { CNAME: 'mine' });
    await build(FIRST);
    const theirs = { 'beams/old/notes.txt': 'mine', 'beams/old/a.html': 'edited' };
    writeFiles(output, theirs);
    await build(SECOND);
    expect(published()).toEqual({ ...SECOND, ...theirs, CNAME: 'mine' });
  });

  it.each([{ 'index.html': 'my home page' }, { beams: 'a file' }, { 'index.html/inside': 'a folder' }])(
    'changes nothing where %j is in the way',
    async (theirs) => {
      writeFiles(output, theirs as Record<string, string>);
      await expect(build(FIRST)).rejects.toThrow(ForeignFilesError);
      expect(readFiles(output)).toEqual(theirs);
    },
  );

  it('leaves the previous site whole when the disk fills', async () => {
    await build(FIRST);
    const before = readFiles(output);
    failAfter(copyFile, 2, 'ENOSPC');
    await expect(build(SECOND)).rejects.toThrow('ENOSPC');
    expect(readFiles(output)).toEqual(before);
  });

  it.each([0, 1, 2, 3, 4])('stopped after %i renames, is mended by the next build', async (renames) => {
    await build(FIRST);
    failAfter(rename, renames, 'EIO');
    await expect(build(SECOND)).rejects.toThrow('EIO');
    const files = published();
    if (files['index.html'] === 'two' || 'beams/c.html' in files) expect(files['beams/c.svg']).toBe('new');
    await build({ 'index.html': 'three' });
    expect(published()).toEqual({ 'index.html': 'three' });
  });

  it('removes nothing outside its folder, whatever the manifest says', async () => {
    await build(FIRST);
    writeFiles(root, { 'deep/outside.txt': 'mine' });
    const digest = createHash('sha256').update('mine').digest('hex');
    appendFileSync(join(output, MANIFEST_FILE), `${digest}  ../outside.txt\n`);
    await build(SECOND);
    expect(existsSync(join(root, 'deep/outside.txt'))).toBe(true);
  });
});
