import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { beamfig } from '../support/cli.js';
import { acceptedBook, beam } from './book.js';

const BOOK = {
  'beams/a.yaml': beam(3),
  'beams/one/a.yaml': beam(6),
  'beams/one/b.yaml': beam(9),
  'beams/two/c.yaml': beam(12),
};
const GOLDENS = ['a.png', 'one/a.png', 'one/b.png', 'two/c.png'];

const without = (...names) => GOLDENS.filter((name) => !names.includes(name));

test('the golden of a deleted beam is stale, and --update removes it with its empty folder', async () => {
  const book = await acceptedBook(BOOK);
  book.remove('beams/two');
  expect(await book.check('beams')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^stale +golden\/two\/c\.png/),
  });
  expect(book.goldens()).toEqual(GOLDENS);
  expect(await book.check('beams', '--update')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 removed'),
  });
  expect(book.goldens()).toEqual(without('two/c.png'));
  expect(() => book.remove('golden/two')).toThrow('ENOENT');
});

test('a stray copy of a golden is stale', async () => {
  const book = await acceptedBook(BOOK);
  book.write({ 'golden/one/b copy.png': book.read('golden/one/b.png') });
  expect((await book.check('beams')).stdout).toContain('4 passed, 1 stale');
});

test('a beam keeps its golden when its extension changes, or when both are renamed', async () => {
  const book = await acceptedBook(BOOK);
  book.move('beams/a.yaml', 'beams/a.yml');
  book.move('beams/one/b.yaml', 'beams/one/é d.yaml');
  book.move('golden/one/b.png', 'golden/one/é d.png');
  expect((await book.check('beams', '--update')).stdout).toBe('4 figures: 4 passed\n');
});

describe('part of a book', () => {
  test('finds its goldens in their places in the whole', async () => {
    const book = await acceptedBook(BOOK);
    expect((await book.check('beams/one/a.yaml')).stdout).toBe('1 figure: 1 passed\n');
    expect((await book.check('beams/one', 'beams/two', 'beams/a.yaml')).stdout).toBe('4 figures: 4 passed\n');
    expect((await book.check('beams/one/*.yaml')).stdout).toBe('2 figures: 2 passed\n');
    expect((await book.check('beams/one', '--golden', 'golden/one')).stdout).toBe('2 figures: 2 passed\n');

    book.write({ 'beams/three/d.yaml': beam(15) });
    await book.check('beams/three/d.yaml', '--update');
    expect((await book.check('beams')).stdout).toBe('5 figures: 5 passed\n');
  });

  test.each([
    [['beams/one/a.yaml'], []],
    [['beams/one'], ['one/b.png']],
    [['beams/one', '--golden', 'golden/one'], ['one/b.png']],
    [['beams/**/[ac].yaml'], ['two/c.png']],
    [['beams/*.yaml'], []],
    [['beams/one', 'beams/two'], ['one/b.png']],
    [['beams/one/a.yaml', 'beams/one/b.yaml'], []],
  ])('%j removes only %j', async (args, removed) => {
    const book = await acceptedBook(BOOK);
    book.remove('beams/one/b.yaml');
    book.remove('beams/two/c.yaml');
    await book.check(...args, '--update');
    expect(book.goldens()).toEqual(without(...removed));
  });

  test('one shard alone removes a stale golden, and none removes those of another shard', async () => {
    const book = await acceptedBook(BOOK);
    book.remove('beams/one/b.yaml');
    const runs = await Promise.all([1, 2, 3, 4].map((index) => book.check('beams', '--shard', `${index}/4`)));
    expect(runs.map(({ status }) => status).sort()).toEqual([0, 0, 0, 1]);
    const owner = runs.findIndex(({ status }) => status === 1) + 1;
    await book.check('beams', '--update', '--shard', `${(owner % 4) + 1}/4`);
    expect(book.goldens()).toEqual(GOLDENS);
    await book.check('beams', '--update', '--shard', `${owner}/4`);
    expect(book.goldens()).toEqual(without('one/b.png'));
  });
});

describe('--update never removes', () => {
  test('the golden of a beam that is broken or cannot be reached', async () => {
    const book = await acceptedBook(BOOK);
    const before = book.stamps();
    book.write({ 'beams/a.yaml': 'length: [' });
    book.remove('beams/one/b.yaml');
    symlinkSync('/not/mounted.yaml', book.path('beams/one/b.yaml'));
    expect((await book.check('beams', '--update')).status).toBe(2);
    expect(book.stamps()).toEqual(before);
  });

  test('a file that it did not write', async () => {
    const book = await acceptedBook(BOOK);
    await beamfig(['render', 'beams/a.yaml', '-o', 'golden/cover.png'], { cwd: book.folder });
    book.write({ 'golden/README.md': 'Notes', 'golden/two/odd.png': 'not an image' });
    book.remove('beams/two');
    const { status, stderr } = await book.check('beams', '--update');
    expect(status).toBe(0);
    expect(stderr).toContain('left alone 2 images that no beam of this run uses: golden/cover.png, golden/two/odd.png');
    expect(book.goldens()).toEqual(['README.md', 'a.png', 'cover.png', 'one/a.png', 'one/b.png', 'two/odd.png']);
  });

  test('the goldens of another theme in a folder inside', async () => {
    const book = await acceptedBook(BOOK);
    await book.check('beams', '--golden', 'golden/dark', '--set', 'figure.theme=dark', '--update');
    expect(await book.check('beams', '--update')).toMatchObject({ stdout: '4 figures: 4 passed\n', stderr: '' });
    expect(book.goldens()).toHaveLength(8);
  });
});

describe('two books with one golden folder', () => {
  const BOOKS = { 'first/a.yaml': beam(3), 'first/b.yaml': beam(6), 'second/c.yaml': beam(9) };

  test("leave each other's goldens alone, stale or not", async () => {
    const book = await acceptedBook(BOOKS, ['first', 'second']);
    book.remove('first/b.yaml');
    expect(await book.check('second', '--update')).toMatchObject({
      status: 0,
      stdout: '1 figure: 1 passed\n',
      stderr: '',
    });
    expect((await book.check('first', '--update')).stdout).toContain('1 passed, 1 removed');
    expect(book.goldens()).toEqual(['a.png', 'c.png']);
  });

  test("cannot overwrite each other's goldens", async () => {
    const book = await acceptedBook(BOOKS, ['first', 'second']);
    const before = book.stamps();
    book.write({ 'second/a.yaml': beam(15) });
    const { status, stderr } = await book.check('second', '--update');
    expect(status).toBe(2);
    expect(stderr).toContain('golden/a.png is the golden of first/a.yaml');
    expect(book.stamps()).toEqual(before);
  });
});

describe('a book whose folder is renamed', () => {
  test('passes, and --update links its goldens to the new folder', async () => {
    const book = await acceptedBook(BOOK);
    book.move('beams', 'figures');
    expect((await book.check('figures')).stdout).toBe('4 figures: 4 passed\n');
    expect((await book.check('figures', '--update')).stdout).toContain('4 refreshed');
    book.remove('figures/a.yaml');
    expect((await book.check('figures', '--update')).stdout).toContain('3 passed, 1 removed');
  });

  test('fails on a golden left behind, which is too uncertain to remove', async () => {
    const book = await acceptedBook(BOOK);
    book.move('beams', 'figures');
    book.remove('figures/a.yaml');
    expect(await book.check('figures', '--update')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('1 stale'),
    });
    expect(book.goldens()).toEqual(GOLDENS);
  });
});
