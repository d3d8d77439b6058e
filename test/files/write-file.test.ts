import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeAtomically } from '../../src/files/write/write-file.js';
import { listFiles, tempFolder } from '../support/cli.js';

describe('writeAtomically', () => {
  it('makes the folders, and leaves nothing else behind', () => {
    const folder = tempFolder();
    writeAtomically(join(folder, 'a/b/c.svg'), 'new');
    expect(listFiles(folder)).toEqual(['a/b/c.svg']);
  });

  it('never writes into the old file, so a kill cannot leave half of one', () => {
    const path = join(tempFolder({ 'a.svg': 'old' }), 'a.svg');
    const before = statSync(path).ino;
    writeAtomically(path, 'new');
    expect(readFileSync(path, 'utf8')).toBe('new');
    expect(statSync(path).ino).not.toBe(before);
  });

  it('writes through a link, and keeps permissions', () => {
    const folder = tempFolder({ 'real.svg': 'old' });
    chmodSync(join(folder, 'real.svg'), 0o640);
    symlinkSync('real.svg', join(folder, 'link.svg'));
    writeAtomically(join(folder, 'link.svg'), 'new');
    expect(lstatSync(join(folder, 'link.svg')).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(folder, 'real.svg'), 'utf8')).toBe('new');
    expect(statSync(join(folder, 'real.svg')).mode & 0o777).toBe(0o640);
  });

  it('says why it cannot write', () => {
    const folder = tempFolder({ file: '', 'folder.svg/x': '' });
    expect(() => writeAtomically(join(folder, 'file/a.svg'), '')).toThrow('a file stands where a folder is needed');
    expect(() => writeAtomically(join(folder, 'folder.svg'), '')).toThrow('it is a folder');
  });
});
