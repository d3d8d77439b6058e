import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { findPngResolution, readPngChunks, writePngChunks } from '../../src/output/png-chunks.js';
import { acceptedBook, beam, newBook } from '../check/book.js';
import { beamfig, listFiles, spawnBeamfig } from '../support/cli.js';

const TWO = { 'beams/a.yaml': beam(12), 'beams/sub/b.yaml': beam(9) };
const ONE = { 'beams/a.yaml': beam(12) };

const dpiOf = (png) => findPngResolution(readPngChunks(png));
const stripped = (png) => writePngChunks(readPngChunks(png).filter(({ type }) => /^[A-Z]/.test(type)));

test('new figures fail, and only --update writes', async () => {
  const book = newBook(TWO);
  const first = await book.check('beams');
  expect(first.status).toBe(1);
  expect(first.stdout).toContain('2 figures: 0 passed, 2 new');
  expect(listFiles(book.folder)).toEqual(Object.keys(TWO));

  expect((await book.check('beams', '--update')).status).toBe(0);
  expect(book.goldens()).toEqual(['a.png', 'sub/b.png']);
  expect(await book.check('beams')).toMatchObject({ status: 0, stdout: '2 figures: 2 passed\n', stderr: '' });
});

test('a change is told in values, and --update rewrites that golden alone', async () => {
  const book = await acceptedBook(TWO);
  const before = book.stamps();
  book.write({ 'beams/a.yaml': beam(15) });
  const { status, stdout } = await book.check('beams');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^changed +beams\/a\.yaml\n +M max 16 → 20\n/);
  expect(book.stamps()).toEqual(before);

  expect((await book.check('beams', '--update')).stdout).toContain('1 passed, 1 updated');
  expect(book.stamps()['a.png']).not.toBe(before['a.png']);
  expect(book.stamps()['sub/b.png']).toBe(before['sub/b.png']);
  expect((await book.check('beams')).status).toBe(0);
});

test('a golden has the same bytes wherever the book stands and the command is run', async () => {
  const [first, second] = [await acceptedBook(ONE), newBook(ONE)];
  await beamfig(['check', '.', '--golden', second.path('golden'), '--update'], { cwd: second.path('beams') });
  expect(second.read('golden/a.png')).toEqual(first.read('golden/a.png'));
});

test('values that change without changing the picture pass, and --update keeps them', async () => {
  const unlabelled = (load) => `${beam(load)}figure: {values: none, panels: [moment]}`;
  const book = await acceptedBook({ 'beams/a.yaml': unlabelled(12) });
  book.write({ 'beams/a.yaml': unlabelled(24) });
  expect((await book.check('beams')).status).toBe(0);
  expect((await book.check('beams', '--update')).stdout).toContain('1 refreshed');
  expect((await book.check('beams', '--set', 'figure.fill=none')).stdout).toContain('drawing only; values unchanged');
});

test('a golden whose line endings were converted names Git as the cause', async () => {
  const book = await acceptedBook(ONE);
  const golden = readFileSync(join(book.folder, 'golden/a.png'), 'latin1');
  for (const damaged of [golden.replaceAll('\r\n', '\n'), golden.replace(/\r?\n/g, '\r\n')]) {
    book.write({ 'golden/a.png': Buffer.from(damaged, 'latin1') });
    expect(await book.check('beams')).toMatchObject({ status: 1, stdout: expect.stringContaining('.gitattributes') });
  }
});

test('in GitHub Actions a job summary is written, and JUnit has times', async () => {
  const cwd = newBook(ONE).folder;
  const env = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: 'summary.md' };
  await beamfig(['check', 'beams', '--golden', 'golden', '--junit', 'out.xml'], { cwd, env });
  expect(readFileSync(join(cwd, 'summary.md'), 'utf8')).toContain('<td>new</td>');
  const tags = readFileSync(join(cwd, 'out.xml'), 'utf8').match(/<test(suite|case)[^>]*>/g);
  expect(tags.length).toBeGreaterThan(1);
  for (const tag of tags) expect(tag).toMatch(/ time="\d+\.\d+"/);
});

test('another size is a difference', async () => {
  const { status, stdout } = await (await acceptedBook(ONE)).check('beams', '--set', 'figure.width=75 mm');
  expect(status).toBe(1);
  expect(stdout).toMatch(/size 886 × \d+ → 443 × \d+ pixels/);
});

test.each([
  ['cut short', (png) => png.subarray(0, 900), 'the golden is damaged'],
  ['empty', () => '', 'the golden is damaged'],
  ['not fetched', () => 'version https://git-lfs.github.com/spec/v1\n', 'git lfs pull'],
])('a golden that is %s is a difference, which --update mends', async (_, spoil, note) => {
  const book = await acceptedBook(ONE);
  const whole = book.read('golden/a.png');
  book.write({ 'golden/a.png': spoil(whole) });
  const { status, stdout } = await book.check('beams', '--report', 'report');
  expect(status).toBe(1);
  expect(stdout).toContain(note);
  expect((await book.check('beams', '--update')).status).toBe(0);
  expect(book.read('golden/a.png')).toEqual(whole);
});

describe('a golden that check did not write', () => {
  test.each([
    ['straight from render', (png) => png],
    ['stripped of its resolution', stripped],
    ['encoded anew', (png) => PNG.sync.write(PNG.sync.read(png), { colorType: 2 })],
  ])('%s is compared by its pixels, and left as it is', async (_, rework) => {
    const book = newBook(ONE);
    await beamfig(['render', 'beams', '--format', 'png', '-o', 'golden'], { cwd: book.folder });
    book.write({ 'golden/a.png': rework(book.read('golden/a.png')) });
    const before = book.stamps();
    expect((await book.check('beams', '--update')).stdout).toBe('1 figure: 1 passed\n');
    expect(book.stamps()).toEqual(before);
    book.write({ 'beams/a.yaml': beam(15) });
    expect(await book.check('beams')).toMatchObject({ status: 1, stdout: expect.stringContaining('holds no values') });
  });
});

test('a golden keeps its resolution until --dpi gives another', async () => {
  const book = newBook(ONE);
  await book.check('beams', '--update', '--dpi', '96');
  book.write({ 'beams/a.yaml': beam(15) });
  await book.check('beams', '--update');
  expect(dpiOf(book.read('golden/a.png'))).toBe(96);
  expect((await book.check('beams')).status).toBe(0);
  expect((await book.check('beams', '--dpi', '200')).status).toBe(1);
});

test('a missed answer fails, and its figure is not accepted', async () => {
  const expecting = (load, moment) => ({ 'beams/a.yaml': `${beam(load)}expect: [{what: M, at: 2, value: ${moment}}]` });
  const book = await acceptedBook(expecting(12, 16));
  const before = book.stamps();
  book.write(expecting(12, 17));
  const { status, stdout, stderr } = await book.check('beams');
  expect(status).toBe(1);
  expect(stdout).toContain('0 passed, 1 broken');
  expect(stderr).toMatch(/^beams\/a\.yaml:7:\d+: .*(16.*17|17.*16)/);

  book.write(expecting(15, 16));
  expect(await book.check('beams', '--update')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('not written'),
  });
  expect(book.stamps()).toEqual(before);
});

test('a broken beam exits with 2, and stops no other', async () => {
  const book = newBook({ ...TWO, 'beams/a.yaml': 'length: 6\nsuports: []' });
  const { status, stderr } = await book.check('beams', '--update');
  expect(status).toBe(2);
  expect(stderr).toMatch(/^beams\/a\.yaml:2:1: /);
  expect(book.goldens()).toEqual(['sub/b.png']);
});

test('two beams with one golden are both refused', async () => {
  const book = newBook({ ...TWO, 'beams/a.yml': beam(3) });
  const { status, stdout, stderr } = await book.check('beams', '--update');
  expect(status).toBe(2);
  expect(stdout).toContain('1 added, 2 broken');
  expect(stderr).toContain('beams/a.yaml and beams/a.yml would both be written to golden/a.png');
  expect(book.goldens()).toEqual(['sub/b.png']);
});

test('a folder in the place of a golden is reported, not replaced', async () => {
  const book = newBook(ONE);
  mkdirSync(book.path('golden/a.png'), { recursive: true });
  const { status, stderr } = await book.check('beams', '--update');
  expect(status).toBe(2);
  expect(stderr).toContain('cannot read golden/a.png: it is not a file');
});

test.each([
  [['empty'], 'no beam files'],
  [['beams/*.json'], 'no beam files'],
  [['beams', '--golden', 'beams/a.yaml'], '--golden needs a folder'],
  [['beams', '--golden', ''], 'The path is empty'],
  [['beams', '--report', ''], 'The path is empty'],
  [['beams', '--report', 'site'], 'would overwrite site/index.html'],
  [['beams', '--shard', '0/2'], 'Write it like 2/4'],
  [['beams', '--shard', '3/2'], 'Write it like 2/4'],
  [['beams', '--tolerance', '0.5'], 'whole number of pixels'],
  [['beams', '--tolerance', '101%'], 'whole number of pixels'],
  [['beams', '--dpi', 'high'], 'Give a whole number'],
  [['beams', '--junit', 'beams/a.yaml'], 'would overwrite the input'],
  [['beams/a.yaml', '--junit', 'beams/sub/b.yaml'], 'is the name of a beam'],
  [['beams', '--junit', 'out/index.html', '--report', 'out'], 'would both be written'],
])('%j is refused before anything is written', async (args, message) => {
  const files = { ...TWO, 'empty/notes.txt': '', 'site/index.html': '<title>Mine</title>' };
  const book = newBook(files);
  expect(await book.check(...args, '--update')).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(listFiles(book.folder)).toEqual(Object.keys(files));
});

test('the report and JUnit describe the last run, also when all is well', async () => {
  const book = await acceptedBook(TWO);
  const reports = ['--report', 'out', '--junit', 'out/results.xml'];
  book.write({ 'beams/a.yaml': beam(15) });
  expect((await book.check('beams', ...reports)).status).toBe(1);
  expect(listFiles(book.path('out'))).toEqual(['index.html', 'results.xml']);
  expect(`${book.read('out/index.html')}`.match(/src="data:image\/png/g)).toHaveLength(3);
  expect(`${book.read('out/results.xml')}`).toContain('message="changed: M max 16 → 20"');

  book.write(ONE);
  await book.check('beams', ...reports);
  expect(`${book.read('out/index.html')}`).toContain('<h1>2 passed</h1>');
  expect(`${book.read('out/results.xml')}`).toContain('tests="2" failures="0" errors="0"');
});

test("in GitHub Actions the faults are annotated, and users' text is fenced off", async () => {
  const book = newBook({ 'book/##[error]\u001b[2J\n::a.yaml': beam(12) });
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: book.folder };
  const lines = (await beamfig(['check', '.', '--golden', 'golden'], { cwd: book.path('book'), env })).stdout.split(
    '\n',
  );
  const token = /^::stop-commands::(.+)$/.exec(lines[0])[1];
  expect(lines[1]).toBe('new       ##[error]\\u001b[2J\\u000a::a.yaml');
  expect(lines.slice(lines.indexOf(`::${token}::`) + 1)).toEqual([
    '::error file=book/##[error]\ufffd[2J %3A%3Aa.yaml,title=Figure new::no golden yet',
    '',
  ]);
});

test('a book large enough for the workers gives the results of its shards, in order', async () => {
  const name = (index) => `beams/${`${index}`.padStart(2, '0')}.yaml`;
  const book = await acceptedBook(Object.fromEntries(Array.from({ length: 20 }, (_, i) => [name(i), beam(i + 1)])));
  book.write({ [name(3)]: beam(50), [name(8)]: 'length: x', [name(17)]: beam(60), [name(20)]: beam(1) });
  book.remove(name(12));
  const findings = ({ stdout }) => stdout.match(/^[a-z]+ +\S+$/gm) ?? [];

  const whole = spawnBeamfig(['check', 'beams', '--golden', 'golden', '--report', 'report'], { cwd: book.folder });
  expect(whole.status).toBe(2);
  expect(findings(whole)).toEqual([
    'changed   beams/03.yaml',
    'broken    beams/08.yaml',
    'changed   beams/17.yaml',
    'new       beams/20.yaml',
    'stale     golden/12.png',
  ]);
  expect(`${book.read('report/index.html')}`.match(/src="data:image\/png;base64,iVBOR/g)).toHaveLength(8);

  const shards = await Promise.all([1, 2, 3].map((index) => book.check('beams', '--shard', `${index}/3`)));
  expect(shards.flatMap(findings).sort()).toEqual(findings(whole).sort());
  expect(shards.reduce((sum, { stdout }) => sum + Number(/(\d+) passed/.exec(stdout)[1]), 0)).toBe(16);
});
