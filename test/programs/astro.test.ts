import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeFiles } from '../support/cli.js';
import { installed, NOTES_COLLECTION, PATIENTLY, serve, uniform } from './sites.js';

function node24() {
  const node = process.env.BEAMFIG_NODE24 ?? '';
  if (!existsSync(node)) throw new Error('These tests need Node 24 in BEAMFIG_NODE24. See docs/development.md.');
  return node;
}

const page = (file: string) => `---
title: Beams
---

Its moment is \`{beam} M.max\`.

\`\`\`beam {#fig-a file="${file}" solution=true echo=true}
#| caption: A *beam* under \`{beam} let.w\`
\`\`\`
`;

const FILES = {
  ...NOTES_COLLECTION,
  'src/pages/index.md': page('other.yaml'),
  'src/pages/mixed.mdx': page('other.yaml'),
  'src/pages/other.yaml': uniform(2),
  'notes/entry.md': page('beam.yaml'),
  'notes/beam.yaml': uniform(8),
};

const config = (imports: string, integrations: string, markdown = '') => `import mdx from '@astrojs/mdx';
  import beamfig from 'beamfig/astro';
  import remarkBeamfig from 'beamfig/remark';
  ${imports}
  export default { integrations: [mdx(), ${integrations}], markdown: { ${markdown} } };`;
const UNIFIED = "import { unified } from '@astrojs/markdown-remark';";

describe.each([
  {
    name: 'Astro 5',
    packages: ['astro@5', '@astrojs/mdx@4'],
    node: undefined,
    configs: {
      'the integration': config('', 'beamfig()'),
      'the remark plugin': config('', '', 'remarkPlugins: [remarkBeamfig]'),
    },
  },
  {
    name: 'Astro 7',
    packages: ['astro@7', '@astrojs/mdx@8', '@astrojs/markdown-remark@7'],
    node: node24,
    configs: {
      'the integration': config('', 'beamfig()'),
      'the integration on unified': config(UNIFIED, 'beamfig()', 'processor: unified()'),
      'the remark plugin': config(UNIFIED, '', 'processor: unified({ remarkPlugins: [remarkBeamfig] })'),
    },
  },
])('$name', ({ packages, node, configs }) => {
  const site = installed(packages, node);
  const read = (path: string) => readFileSync(join(site.cwd, 'dist', path, 'index.html'), 'utf8');
  const build = (files: Record<string, string>) => {
    writeFiles(site.cwd, files);
    const { status, stdout, stderr } = spawnSync('node_modules/.bin/astro', ['build'], { ...site, encoding: 'utf8' });
    return { status, log: stdout + stderr };
  };

  it.each(Object.entries(configs))(
    'with %s, draws, follows a beam file, and fails while that is wrong',
    (_, text) => {
      const first = build({ ...FILES, 'astro.config.mjs': text });
      expect(first.status, first.log).toBe(0);
      for (const [path, w, moment] of [
        ['entry', 8, 36],
        ['', 2, 9],
        ['mixed', 2, 9],
      ] as const) {
        expect(read(path)).toMatch(/<figure class="beamfig" id="fig-a">\s*<svg [^>]*viewBox=.*stroke-dasharray=/s);
        expect(read(path)).toMatch(/<figcaption>A <em>beam<\/em> under .*class="beamfig-solution".*<math/s);
        expect(read(path).replace(/<[^>]*>/g, '')).toMatch(new RegExp(`is ${moment}.kN·m.*under ${w}.kN/m`, 's'));
      }

      // The second of these builds finds the entry in Astro's cache.
      for (const files of [{ 'notes/beam.yaml': uniform(8).replace('loads', 'laods') }, {}]) {
        const { status, log } = build(files);
        expect(status, log).toBe(1);
        expect(log).toContain('beam.yaml:4:1: unknown key "laods"');
      }

      expect(build({ 'notes/beam.yaml': uniform(16) }).status).toBe(0);
      expect(read('entry')).toMatch(/>72.kN·m</);
    },
    600_000,
  );

  it('shows a changed beam file in the dev server', async () => {
    writeFiles(site.cwd, { ...FILES, 'astro.config.mjs': configs['the integration'] });
    const address = await serve(site, 'node_modules/.bin/astro', 'dev');
    const entry = async () => (await fetch(`${address}/entry`)).text();
    await expect.poll(entry, PATIENTLY).toMatch(/>36.kN·m</);
    writeFiles(site.cwd, { 'notes/beam.yaml': uniform(16) });
    await expect.poll(entry, PATIENTLY).toMatch(/>72.kN·m</);
  });
});
