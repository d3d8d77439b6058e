// A page that is open in a browser follows the files that its beams come from.
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { ROOT, tempFolder, writeFiles } from '../support/cli.js';
import { installed, PATIENTLY, serve, siteEnvironment, uniform } from './sites.js';

const PAGE = '# Beams\n\nIts moment is `{beam} M.max`.\n\n```beam\nbeams/a.yaml\n```\n';
const BEAMS = { 'beams/a.yaml': uniform(8), 'beams/beamfig.config.yaml': 'figure: {digits: 4}' };

async function expectToFollow(cwd: string, address: string) {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  await page.goto(address);
  const text = async () => {
    const body = await page.textContent('body');
    // Quarto's server now and then answers with this error of its own, and that page never loads itself again.
    if (body?.includes('Bad resource ID')) await page.reload();
    return body;
  };
  await expect.poll(text, PATIENTLY).toMatch(/moment is \W*36\b/);
  for (const [files, moment] of [
    [{ 'beams/a.yaml': uniform(16) }, /moment is \W*72\b/],
    [{ 'beams/a.yaml': uniform(5) }, /moment is \W*22\.5\b/],
    [{ 'beams/beamfig.config.yaml': 'figure: {decimal: comma}' }, /moment is \W*22\{?,\}?5\b/],
  ] as const) {
    await page.waitForLoadState('networkidle');
    writeFiles(cwd, files);
    await expect.poll(text, PATIENTLY).toMatch(moment);
  }
}

describe('quarto preview', () => {
  const filters = `filters: [{path: ${join(ROOT, 'dist/pandoc.js')}, type: json, at: pre-ast}]\n`;

  it.each([
    ['a single page', filters, ['index.qmd']],
    ['a website', `${filters}project: {type: website}`, []],
  ])('follows the beams of %s', async (_, config, args) => {
    const cwd = tempFolder({ ...BEAMS, '_quarto.yml': config, 'index.qmd': PAGE });
    await expectToFollow(
      cwd,
      await serve({ cwd, env: siteEnvironment() }, 'quarto', 'preview', ...args, '--no-browser'),
    );
  });
});

describe('vitepress dev', () => {
  const site = installed(['vitepress@1']);

  it('follows the beams of a page', async () => {
    writeFiles(site.cwd, {
      ...BEAMS,
      'index.md': PAGE,
      '.vitepress/config.mjs':
        "import beamfig from 'beamfig/markdown-it';\nexport default { markdown: { config: (md) => md.use(beamfig) } };",
    });
    await expectToFollow(site.cwd, await serve(site, 'node_modules/.bin/vitepress', 'dev'));
  });
});
