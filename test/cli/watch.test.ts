import { once } from 'node:events';
import { existsSync, readFileSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { ROOT, SIMPLE_BEAM, startBeamfig, tempFolder, writeFiles } from '../support/cli.js';

const titled = (title: string) => `${SIMPLE_BEAM}title: ${title}\n`;

function soon(check: () => void) {
  return vi.waitFor(check, { timeout: 20_000, interval: 25 });
}

async function watching(path: string, files: Record<string, string>, links: Record<string, string> = {}) {
  const cwd = tempFolder(files);
  for (const [link, target] of Object.entries(links)) symlinkSync(target, join(cwd, link));
  const child = startBeamfig(['render', path, '-o', 'out', '--watch'], { cwd });
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  const reports = (text: string) => soon(() => expect(stderr).toContain(text));
  const draws = (name: string, text: string) =>
    soon(() => expect(readFileSync(join(cwd, 'out', name), 'utf8')).toContain(text));
  await reports('Watching');
  return { cwd, child, reports, draws, save: (changed: Parameters<typeof writeFiles>[1]) => writeFiles(cwd, changed) };
}

describe('render --watch', () => {
  it('redraws only what was saved, survives a bad save, and stops cleanly', async () => {
    const { cwd, child, reports, draws, save } = await watching('beams', {
      'beams/a.yaml': titled('one'),
      'beams/b.yaml': titled('b'),
    });
    await draws('a.svg', '<title>one<');
    const untouched = statSync(join(cwd, 'out/b.svg')).ino;

    save({ 'beams/a.yaml': 'length: 5\nsuports: []' });
    await reports('beams/a.yaml:2:1: ');
    await draws('a.svg', '<title>one<');
    save({ 'beams/a.yaml': titled('two') });
    await draws('a.svg', '<title>two<');
    expect(statSync(join(cwd, 'out/b.svg')).ino).toBe(untouched);

    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  it('follows one file through saves that replace it', async () => {
    const { cwd, draws, save } = await watching('a.yaml', { 'a.yaml': titled('one') });
    for (const title of ['two', 'three', 'four']) {
      save({ 'a.yaml~': titled(title) });
      renameSync(join(cwd, 'a.yaml~'), join(cwd, 'a.yaml'));
      await draws('a.svg', `<title>${title}<`);
    }
  });

  it.each(['beams', 'beams/**/*.yaml'])(
    'notices new files and folders in %s, even after the folder is replaced',
    async (path) => {
      const { cwd, reports, draws, save } = await watching(path, { 'beams/a.yaml': titled('a') });
      save({ 'beams/new/deep/b.yaml': titled('b') });
      await draws('new/deep/b.svg', '<title>b<');
      rmSync(join(cwd, 'beams'), { recursive: true });
      await reports('beams');
      save({ 'beams/c.yaml': titled('c') });
      await draws('c.svg', '<title>c<');
      save({ 'beams/c.yaml': titled('d') });
      await draws('c.svg', '<title>d<');
      expect(existsSync(join(cwd, 'out/a.svg'))).toBe(true);
    },
  );

  it('notices a config above the folder as it comes, changes, breaks and goes', async () => {
    const { cwd, reports, draws, save } = await watching('book/beams', { 'book/beams/a.yaml': SIMPLE_BEAM });
    for (const width of [100, 120]) {
      save({ 'beamfig.config.yaml': `figure: {width: ${width} mm}` });
      await draws('a.svg', `width="${width}mm"`);
    }
    save({ 'beamfig.config.yaml': 'figure: {theme: pink}' });
    await reports('beamfig.config.yaml:1:');
    rmSync(join(cwd, 'beamfig.config.yaml'));
    await draws('a.svg', 'width="150mm"');
  });

  it.each(['book/beams', 'book/beams/a.yaml'])(
    'follows a config that is a chain of links, watching %s',
    async (path) => {
      const width = (mm: number) => `figure: {width: ${mm} mm}`;
      const { cwd, draws, save } = await watching(
        path,
        { 'book/beams/a.yaml': SIMPLE_BEAM, 'styles/print.yaml': width(100), 'shared/readme': '' },
        { 'book/beamfig.config.yaml': '../shared/current.yaml', 'shared/current.yaml': '../styles/print.yaml' },
      );
      await draws('a.svg', 'width="100mm"');
      save({ 'styles/print.yaml': width(110) });
      await draws('a.svg', 'width="110mm"');

      // The middle link now leads to a file that does not exist yet.
      rmSync(join(cwd, 'shared/current.yaml'));
      symlinkSync('../styles/slides.yaml', join(cwd, 'shared/current.yaml'));
      await draws('a.svg', 'width="150mm"');
      save({ 'styles/slides.yaml': width(120) });
      await draws('a.svg', 'width="120mm"');
    },
  );

  it('notices the font as it comes and changes', async () => {
    const beam = `${SIMPLE_BEAM}figure: {font: ../fonts/my.ttf, text: text}`;
    const { reports, draws, save } = await watching('beams', { 'beams/a.yaml': beam, 'fonts/readme': '' });
    await reports('cannot use the font');
    save({ 'fonts/my.ttf': readFileSync(join(ROOT, 'dist/fonts/math.ttf')) });
    await draws('a.svg', "'STIX Two Math'");
    save({ 'fonts/my.ttf': readFileSync(join(ROOT, 'dist/fonts/regular.ttf')) });
    await draws('a.svg', "'STIX Two Text'");
  });
});
