import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { ROOT, writeFiles } from '../support/cli.js';
import { run } from './run.js';
import { uniform } from './sites.js';

/** All posts have the same words in their titles, so that only a link tells them apart. */
const post = (order: number, settings = '') => `---
title: "Moment \`{beam} M.max\`"
description: "Load \`{beam} let.w\`"
order: ${order}
${settings}
---

See @fig-beam.

\`\`\`{.beam #fig-beam file=beam.yaml caption="A beam"}
\`\`\`
`;

describe('a dark Quarto website', () => {
  let cwd: string;
  let browser: Browser;

  beforeAll(async () => {
    cwd = realpathSync(mkdtempSync(join(tmpdir(), 'beamfig-quarto-')));
    writeFiles(cwd, {
      '_quarto.yml': `project: {type: website}
website: {page-navigation: true, sidebar: {contents: [a/post.qmd, b/post.qmd, c/post.qmd]}}
format: {html: {theme: darkly}}
filters: [{path: ${join(ROOT, 'dist/pandoc.js')}, type: json, at: pre-ast}]`,
      'index.qmd': '---\ntitle: All\nlisting: {contents: "*/post.qmd", sort: order}\n---\n',
      'a/post.qmd': post(1, 'beamfig: {set: [figure.theme=auto]}'),
      'a/beam.yaml': uniform(8),
      'b/post.qmd': post(2, 'beamfig: {set: [let.w=2*3*4]}'),
      'b/beam.yaml': uniform(8),
      'c/post.qmd': post(3),
      'c/beam.yaml': uniform(8),
      'c/_metadata.yml': 'beamfig: {set: [let.w=2]}',
    });
    run(cwd, 'quarto', 'render');
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(cwd, { recursive: true, force: true, maxRetries: 3 });
  });

  async function open(name: string) {
    const page = await browser.newPage({ javaScriptEnabled: false, offline: true });
    await page.goto(pathToFileURL(join(cwd, '_site', name)).href);
    const numbersIn = async (selector: string) =>
      (await page.locator(`${selector} .math`).allTextContents()).map((text) => Number(/[\d.]+/.exec(text)));
    return { page, numbersIn };
  }

  it("quotes each title's own beam in the sidebar of every page", async () => {
    for (const name of ['a', 'b', 'c'])
      expect(await (await open(`${name}/post.html`)).numbersIn('#quarto-sidebar')).toEqual([36, 108, 9]);
  });

  it('does the same in the links to other pages, and in a listing', async () => {
    const { numbersIn } = await open('b/post.html');
    expect(await numbersIn('.page-navigation')).toEqual([36, 9]);
    expect(await numbersIn('.quarto-page-breadcrumbs')).toEqual([108]);
    expect(await (await open('index.html')).numbersIn('.quarto-post')).toEqual([36, 8, 108, 24, 9, 2]);
  });

  it('draws theme: auto in the colour of the text, as a numbered figure', async () => {
    const { page } = await open('a/post.html');
    const ink = await page
      .locator('#fig-beam svg .label')
      .first()
      .evaluate((label) => getComputedStyle(label).fill);
    expect(ink).toBe('rgb(255, 255, 255)');
    expect(await page.locator('#fig-beam figcaption').textContent()).toMatch(/Figure.1: A beam/);
    expect(await page.locator('main img:visible').count()).toBe(0);
  });

  it('shows a thumbnail of each page, on white', async () => {
    const { page } = await open('index.html');
    const addresses = await page
      .locator('.thumbnail img')
      .evaluateAll((all) => all.map((one) => one.getAttribute('src')));
    expect(addresses).toHaveLength(3);
    for (const address of addresses)
      expect(readFileSync(join(cwd, '_site', address!), 'utf8')).toMatch(/<rect class="background"[^>]*fill="#ffffff"/);
  });
});
