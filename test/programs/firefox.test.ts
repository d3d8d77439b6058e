import { rmSync } from 'node:fs';
import { type Browser, launch, type Page } from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { eventually } from '../site/browser-site.js';
import { buildSites } from '../site/build-sites.js';
import { serve } from '../site/serve.js';
import { findFirefox, lacksFirefox } from '../support/firefox.js';

// Playwright needs a Firefox of its own making, so Puppeteer drives the ordinary one here, through WebDriver BiDi.

let book: string;
let browser: Browser;
let server: Awaited<ReturnType<typeof serve>>;

/** The test fails if the page throws or misses a file. */
async function open(path: string, width = 1280) {
  const page = await browser.newPage();
  const faults: string[] = [];
  page.on('pageerror', (error) => void faults.push(String(error)));
  page.on('response', (response) => void (response.status() >= 400 && faults.push(`missing: ${response.url()}`)));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.setViewport({ width, height: 900 });
  await page.goto(server.root + path);
  return page;
}

const shown = (page: Page, selector: string) =>
  page.$$eval(selector, (all) =>
    all
      .filter((one) => one.checkVisibility())
      // biome-ignore lint/performance/useDomNodeTextContent: the cells of a row must stay apart
      .map((one) => ((one as HTMLElement).innerText ?? one.textContent).replace(/\s+/g, ' ').trim()),
  );

/** A point of the first such element on show, as fractions of its size. */
const pointIn = (page: Page, selector: string, across: number) =>
  page.$$eval(
    selector,
    (all, share) => {
      const one = all.find((candidate) => candidate.checkVisibility())!;
      one.scrollIntoView({ block: 'center' });
      const { x, y, width, height } = one.getBoundingClientRect();
      return [x + share * width, y + height / 2] as const;
    },
    across,
  );

describe.skipIf(lacksFirefox())('in Firefox', () => {
  beforeAll(async () => {
    ({ book } = await buildSites(['site', 'structures']));
    browser = await launch({ browser: 'firefox', executablePath: findFirefox(), timeout: 120_000 });
    server = await serve(book, '/');
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
    if (book) rmSync(book, { recursive: true });
  });

  it('the index searches and filters', async () => {
    const page = await open('site/index.html');
    await page.type('#q', 'first of');
    await page.select('#kind', 'cantilever');
    expect(await shown(page, '.card .caption')).toEqual(['First of chapter two']);
    expect(await page.evaluate(() => location.search)).toBe('?q=first+of&kind=cantilever');
  });

  it('the read-out follows the pointer, the keys and the convention', async () => {
    const page = await open('site/beams/overhang.html');
    await page.mouse.click(...(await pointIn(page, '.track', 0.6)));
    expect(await shown(page, '.readout tbody tr')).toEqual(['6 0 −37.5 45']);
    await page.keyboard.press('End');
    await page.click('[value=right-hand]');
    expect(await shown(page, '.readout tbody tr')).toEqual(['10 0 −40 0']);
    expect(await shown(page, '.results tr')).toContain('Vmax = 87.5 kN at x = 8 m');
  });

  it('the worked solution has its formulas and its figures', async () => {
    const page = await open('site/beams/overhang.html');
    await page.click('.working summary');
    expect(await shown(page, '.solution mn')).toContain('127.5');
    const inked = await page.$eval('.solution svg', (svg) => (svg.lastElementChild as SVGUseElement).getBBox().width);
    expect(inked).toBeGreaterThan(1);
  });

  it('a load can be dragged', async () => {
    const page = await open('structures/beams/moving/unit.html');
    await page.waitForSelector('.overlay .axis');
    await page.mouse.move(...(await pointIn(page, '.overlay .envelope', 0.2)));
    await page.mouse.down();
    await page.mouse.move(...(await pointIn(page, '.overlay .envelope', 1 / 3)), { steps: 3 });
    await page.mouse.up();
    expect(await shown(page, '.moving tr')).toContain('MB = 2.667 m');
    await page.keyboard.press('ArrowRight');
    expect(await shown(page, '.moving tr')).toContain('VB = 0.6583');
  });

  it('the playground draws, marks an error, explains and keeps its address', async () => {
    const page = await open('site/playground.html');
    const description = () => page.evaluate(() => document.querySelector<HTMLImageElement>('.preview img')?.alt);
    await eventually(description).toContain('Overhanging beam');
    await page.click('.playground-solution summary');
    await eventually(() => shown(page, '.solution h3')).toContainEqual(expect.stringContaining('Reactions'));
    await page.focus('.cm-content');
    await page.keyboard.type('slip');
    await eventually(() => shown(page, '.problems li')).toContainEqual(expect.stringMatching(/^Line 1: /));
    await eventually(() => page.evaluate(() => location.hash)).toMatch(/^#v1\./);
  });

  it.each([
    'structures/index.html',
    'site/beams/overhang.html',
    'structures/beams/frames/portal.html',
    'structures/beams/moving/truck.html',
    'site/formulas.html',
    'site/conventions.html',
    'site/manual/figures.html',
  ])('%s fits a phone', async (path) => {
    const page = await open(path, 390);
    await page.$$eval('details', (folds) => folds.map((fold) => fold.setAttribute('open', '')));
    expect(await page.$eval('html', (root) => root.scrollWidth - root.clientWidth)).toBe(0);
  });
});
