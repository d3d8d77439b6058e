import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { beamfig, listFiles, tempFolder } from '../support/cli.js';

function schemaOf(file: string) {
  return join(dirname(file), /^# yaml-language-server: \$schema=(.*)/.exec(readFileSync(file, 'utf8'))![1]!);
}

describe('init', () => {
  it('writes a book whose beams are valid and name a schema that exists', async () => {
    const cwd = tempFolder();
    expect((await beamfig(['init', 'my book'], { cwd })).status).toBe(0);
    expect(await beamfig(['validate', 'my book'], { cwd })).toMatchObject({
      status: 0,
      stdout: '3 beams: 3 valid\n',
      stderr: '',
    });
    const title = (file: string) => JSON.parse(readFileSync(schemaOf(join(cwd, 'my book', file)), 'utf8')).title;
    expect(title('beams/simple.yaml')).toMatch(/beam file/);
    expect(title('beamfig.config.yaml')).toMatch(/config/);
  });

  it("names the schema of the book's own beamfig, where it has one", async () => {
    const cwd = tempFolder({ 'node_modules/beamfig/schema/beam.schema.json': '{}' });
    await beamfig(['init', 'book'], { cwd });
    expect(schemaOf(join(cwd, 'book/beams/simple.yaml'))).toBe(
      join(cwd, 'node_modules/beamfig/schema/beam.schema.json'),
    );
    expect(existsSync(join(cwd, 'book/.beamfig'))).toBe(false);
  });

  it('writes a workflow that publishes only what has passed the check', async () => {
    const cwd = tempFolder();
    await beamfig(['init'], { cwd });
    const { jobs } = parse(readFileSync(join(cwd, '.github/workflows/figures.yml'), 'utf8'));
    expect(jobs.check.steps).toContainEqual({ run: expect.stringContaining('beamfig check beams --golden golden') });
    expect(jobs.publish.needs).toBe('check');
    expect(jobs.publish.steps.at(-1).uses).toMatch(/^actions\/deploy-pages@/);
  });

  it('overwrites nothing, and hides no config behind a new one', async () => {
    const cwd = tempFolder({ 'beamfig.config.yml': 'units: {force: kip}', 'book/beams/simple.yaml': 'mine' });
    symlinkSync('elsewhere', join(cwd, 'book/.gitignore'));
    const { status, stdout } = await beamfig(['init', 'book'], { cwd });
    expect(status).toBe(0);
    expect(stdout.match(/(?<=^kept +)\S+/gm)).toEqual([
      'beamfig.config.yml',
      'book/beams/simple.yaml',
      'book/.gitignore',
    ]);
    expect(readFileSync(join(cwd, 'book/beams/simple.yaml'), 'utf8')).toBe('mine');
    expect(listFiles(cwd)).not.toContain('book/beamfig.config.yaml');
  });

  it.each([
    ['package-lock.json', 'npm ci', 'npx --no -- beamfig check'],
    ['pnpm-lock.yaml', 'pnpm install --frozen-lockfile', 'pnpm exec beamfig check'],
    ['yarn.lock', 'yarn install --frozen-lockfile', 'yarn exec -- beamfig check'],
  ])('in a subfolder with %s, writes the workflow at the root of the repository', async (lock, install, check) => {
    const cwd = tempFolder({ '.git/HEAD': '', [`books/statics/${lock}`]: '' });
    await beamfig(['init'], { cwd: join(cwd, 'books/statics') });
    const { defaults, jobs } = parse(readFileSync(join(cwd, '.github/workflows/figures.yml'), 'utf8'));
    expect(defaults.run['working-directory']).toBe('books/statics');
    expect(jobs.check.steps).toContainEqual({ run: install });
    expect(jobs.check.steps).toContainEqual({ run: expect.stringContaining(check) });
    expect(jobs.check.steps.at(-1).with.path).toBe('books/statics/report');
    expect(existsSync(join(cwd, 'books/statics/.github'))).toBe(false);
  });

  it("keeps Git from changing a golden, and from ignoring a chapter's own figures", async () => {
    const cwd = tempFolder({ '.gitattributes': '* text eol=lf\n' });
    const git = (line: string) => spawnSync('git', line.split(' '), { cwd, encoding: 'utf8' }).stdout;
    git('init');
    await beamfig(['init'], { cwd });
    expect(git('check-attr text golden/a.png')).toBe('golden/a.png: text: unset\n');
    expect(git('check-ignore figures/a.svg chapters/ch1/figures/a.svg ch1/site/a ch1/report/a')).toBe(
      'figures/a.svg\n',
    );
  });

  it('refuses a file for a folder', async () => {
    expect(await beamfig(['init', 'book'], { cwd: tempFolder({ book: '' }) })).toMatchObject({
      status: 2,
      stderr: 'beamfig: book is a file, not a folder\n',
    });
  });
});
