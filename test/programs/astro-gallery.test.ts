import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { digestOf } from '../../src/gallery/publish/manifest.js';
import { listFiles, writeFiles } from '../support/cli.js';
import { installed, PATIENTLY, serve, uniform } from './sites.js';

const FILES = {
  'src/pages/index.md': '# The course\n',
  'src/pages/notes.md': '# The notes\n',
  'beams/beamfig.config.yaml': 'gallery: {title: Statics}\n',
  'beams/simple/uniform.yaml': uniform(8),
  'beams/Träger no #1.yaml': `${uniform(2)}moving: {axles: [10]}\n`,
  'beams/frame.yaml': `nodes: {A: [0, 0], B: [0, 3], C: [2, 3]}
members: [A-B-C]
supports: [{type: fixed, at: A}]
loads: [{type: point, at: C, value: 5}]
`,
};

const config = (options: object, site: object = {}) => ({
  'astro.config.mjs': `import { gallery } from 'beamfig/astro';
    export default { ...${JSON.stringify(site)}, integrations: [gallery(${JSON.stringify(options)})] };`,
});

/** Without the hidden records that the command keeps for its next run. */
function digestsIn(folder: string) {
  const paths = listFiles(folder).filter((path) => !path.startsWith('.'));
  return Object.fromEntries(paths.map((path) => [path, digestOf(join(folder, path))]));
}

describe.each([
  { astro: 'astro@5', node: process.execPath },
  { astro: 'astro@7', node: process.env.BEAMFIG_NODE24 },
])('the gallery in a site on $astro', ({ astro, node }) => {
  const site = installed([astro, '@resvg/resvg-js', 'tinypool'], () => {
    if (!node) throw new Error('These tests need Node 24 in BEAMFIG_NODE24. See docs/development.md.');
    return node;
  });
  const run = (program: string, ...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(program, args, { ...site, encoding: 'utf8' });
    return { status, log: stdout + stderr };
  };
  const build = (files: Record<string, string>) => {
    writeFiles(site.cwd, { ...FILES, ...files });
    return run('node_modules/.bin/astro', 'build');
  };
  const options = { prefix: 'solved/beams', set: ['figure.digits=3'] };

  it('has the files that the command writes, byte for byte', () => {
    const built = build(config(options, { base: '/statics', trailingSlash: 'always' }));
    expect(built.status, built.log).toBe(0);
    const flags = ['-o', 'own', '--base', '/statics/solved/beams', '--set', 'figure.digits=3'];
    expect(run(node!, 'node_modules/beamfig/dist/cli.js', 'gallery', 'beams', ...flags).status).toBe(0);

    const files = digestsIn(join(site.cwd, 'dist/solved/beams'));
    expect(files).toEqual(digestsIn(join(site.cwd, 'own')));
    expect(Object.keys(files)).toEqual(
      expect.arrayContaining(['index.html', 'manual/index.html', 'beams/Träger no ~231.html', 'beams/frame.pdf']),
    );
    expect(readFileSync(join(site.cwd, 'dist/notes/index.html'), 'utf8')).toContain('The notes');
  }, 600_000);

  it('fails the build for a wrong beam, a wrong config or a folder with no beams', () => {
    for (const [files, message] of [
      [{ 'beams/simple/uniform.yaml': uniform(8).replace('loads', 'laods') }, 'uniform.yaml:4:1: unknown key "laods"'],
      [{ 'beams/beamfig.config.yaml': 'galery: {}' }, 'beamfig.config.yaml:1:1: unknown key "galery"'],
      [config({ beams: ['beams', 'src'] }), 'no beam files (.yaml, .yml or .json) in src'],
    ] as const) {
      const { status, log } = build({ ...config(options), ...files });
      expect(status, log).toBe(1);
      expect(log).toContain(message);
    }
  }, 600_000);

  it.each([
    { name: 'the defaults', settings: {}, options: {}, root: '/', prefix: 'gallery/' },
    {
      name: 'a base and trailing slashes',
      settings: { base: '/statics', trailingSlash: 'always' },
      options: { prefix: '/' },
      root: '/statics/',
      prefix: '',
    },
  ])(
    'follows the beams in the dev server, with $name',
    async ({ settings, options, root, prefix }) => {
      writeFiles(site.cwd, { ...FILES, ...config({ ...options, home: 'Year <1>' }, settings) });
      for (const path of ['beams/new.yaml', 'src/pages/index.md']) rmSync(join(site.cwd, path), { force: true });
      const address = await serve(site, 'node_modules/.bin/astro', 'dev');
      const get = (path: string) => fetch(address + root + prefix + path);
      const text = (path: string) => async () => (await get(path)).text();

      const index = await text('')();
      expect(index).toContain('<h1>Statics</h1>');
      expect(index).toContain(`href="${root}">Year &lt;1&gt;</a>`);
      const style = await fetch(address + /"([^"]*\.css)"/.exec(index)![1]);
      expect([style.status, style.headers.get('content-type')]).toEqual([200, 'text/css']);
      expect((await get('beams/Tr%C3%A4ger%20no%20~231.svg')).headers.get('content-type')).toBe('image/svg+xml');
      expect((await get('.beamfig-cache')).status).toBe(404);
      expect(await (await fetch(`${address}${root}notes/`)).text()).toContain('The notes');

      expect(await text('beams/simple/uniform.html')()).toMatch(/=&nbsp;36.kN·m/);
      writeFiles(site.cwd, { 'beams/simple/uniform.yaml': uniform(16) });
      await expect.poll(text('beams/simple/uniform.html'), PATIENTLY).toMatch(/=&nbsp;72.kN·m/);
      writeFiles(site.cwd, { 'beams/new.yaml': uniform(4).replace('loads', 'laods') });
      await expect.poll(async () => (await get('')).status, PATIENTLY).toBe(500);
      expect((await fetch(`${address}${root}notes/`)).status).toBe(200);
      writeFiles(site.cwd, { 'beams/new.yaml': uniform(4) });
      await expect.poll(text('beams/new.html'), PATIENTLY).toMatch(/=&nbsp;18.kN·m/);
    },
    600_000,
  );
});
